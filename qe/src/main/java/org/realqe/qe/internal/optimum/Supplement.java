package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Piece;
import org.realqe.qe.internal.solved.SolvedForm;
import org.realqe.qe.internal.solved.Witnesses;

/** Supplies what square roots could not: numbered roots for values, and points for all of each case. */
record Supplement(Engine engine, Objective objective) {
    private static final long STEPS_FOR_VALUES = 60_000_000;
    private static final long STEPS_FOR_POINTS = 30_000_000;

    List<Optimum.Case> of(List<Optimum.Case> cases, boolean withPoints) {
        return cases.stream()
                .flatMap(each ->
                        Budget.ifAffordable(STEPS_FOR_VALUES, () -> solved(each)).orElse(List.of(each)).stream())
                .map(each -> withPoints
                        ? Budget.ifAffordable(STEPS_FOR_POINTS, () -> placed(each))
                                .orElse(each)
                        : each.at(List.of()))
                .toList();
    }

    private List<Optimum.Case> solved(Optimum.Case each) {
        if (!each.isUnsolved()) {
            return List.of(each);
        }
        return new SolvedForm(engine, each.condition(), objective.value())
                .cases().stream()
                        .map(part -> new Optimum.Case(
                                each.attainment(),
                                Optional.of(part.spans().get(0).bounds().get(0)),
                                part.condition(),
                                List.of()))
                        .toList();
    }

    private Optimum.Case placed(Optimum.Case each) {
        if (each.attainment() != Attainment.ATTAINED || each.value().isEmpty()) {
            return each;
        }
        Regions regions = new Regions(engine);
        Formula placed =
                Formula.or(each.places().stream().map(Optimum.Place::condition).toList());
        Formula missing = Formula.and(each.condition(), placed.negate());
        if (regions.isEmpty(missing)) {
            return each;
        }
        Variable value = objective.value();
        Formula best = Formula.and(objective.graph(), each.value().get().equalTo(Polynomial.of(value)));
        Formula points = Formula.and(regions.shortened(missing), Formula.exists(List.of(value), best));
        List<Piece<List<Bound>>> pieces = new Witnesses(engine).of(points, objective.over());
        List<Optimum.Place> places = new ArrayList<>(each.places());
        for (Piece<List<Bound>> piece : pieces) {
            Map<Variable, Bound> point = new LinkedHashMap<>();
            objective.over().forEach(v -> point.put(v, piece.value().get(point.size())));
            boolean throughout = pieces.size() == 1 && each.places().isEmpty();
            places.add(new Optimum.Place(point, throughout ? each.condition() : regions.readable(piece.condition())));
        }
        return each.at(places);
    }
}
