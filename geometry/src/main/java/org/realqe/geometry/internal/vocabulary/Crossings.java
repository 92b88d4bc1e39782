package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.count.SolutionCounts;
import org.realqe.qe.internal.task.Settings;

/** The number of common points of two objects, which exists where it is finite. */
final class Crossings {

    private Crossings() {}

    static Ratio count(Call call) {
        Construction c = call.c();
        SolutionCounts.Regions regions = ofCircle(call).orElseGet(() -> {
            Variable x = c.fresh("%common_x");
            Variable y = c.fresh("%common_y");
            Point point = new Point(Ratio.of(x), Ratio.of(y));
            Formula common = c.underBinding(
                    () -> Formula.and(Incidence.on(c, point, call.value(0)), Incidence.on(c, point, call.value(1))));
            if (c.dependsOnTurns(common)) {
                throw new Misuse("common points cannot be counted on a curve whose formula compares an unknown angle;"
                        + " compare its sine or cosine, or move the comparison to a 'given'");
            }
            return Budget.memo(
                    Crossings.class,
                    List.of(x, y, common),
                    key -> SolutionCounts.of(List.of(x, y), common, Settings.DEFAULT));
        });
        c.require(regions.infinite().negate(), call.text(0) + " and " + call.text(1) + " do not overlap");
        if (regions.finite().size() <= 1) {
            return Ratio.of(regions.finite().isEmpty() ? 0 : regions.finite().firstKey());
        }
        Variable count = c.fresh("count");
        List<Polynomial> values = new ArrayList<>();
        List<Formula> cases = new ArrayList<>();
        regions.finite().forEach((n, region) -> {
            Polynomial difference = Polynomial.of(count).subtract(Polynomial.of(n));
            values.add(difference);
            cases.add(Formula.and(Formula.atom(difference, Relation.EQ), region));
        });
        return c.define(count, Polynomial.product(values), Formula.or(cases)).within(Signs.NONNEGATIVE);
    }

    static Formula meet(Call call) {
        return ofCircle(call)
                .map(regions -> regions.finite().getOrDefault(0, Truth.FALSE).negate())
                .orElseGet(() -> call.c().exists(() -> {
                    Incidence.commonPoint(call);
                    return Truth.TRUE;
                }));
    }

    /** A circle meets a line or another circle as the sign of one discriminant says. */
    private static Optional<SolutionCounts.Regions> ofCircle(Call call) {
        Construction c = call.c();
        if (call.value(0) instanceof Circle && call.value(1) instanceof Line) {
            return ofCircle(call.pick(1, 0));
        }
        Ratio room;
        Formula same = Truth.FALSE;
        if (call.value(0) instanceof Line line && call.value(1) instanceof Circle circle) {
            room = circle.squaredRadius().minus(Lines.squaredDistance(c, circle.centre(), line));
        } else if (call.value(0) instanceof Circle k && call.value(1) instanceof Circle l) {
            Ratio excess = k.power(l.centre()).minus(l.squaredRadius());
            room = k.squaredRadius().times(l.squaredRadius()).times(4).minus(excess.squared());
            same = Arithmetic.compare(c, k, Relation.EQ, l);
        } else {
            return Optional.empty();
        }
        SortedMap<Integer, Formula> finite = new TreeMap<>();
        finite.put(0, c.compare(room, Relation.LT));
        finite.put(1, Formula.and(c.isZero(room), same.negate()));
        finite.put(2, c.compare(room, Relation.GT));
        return Optional.of(new SolutionCounts.Regions(finite, same));
    }
}
