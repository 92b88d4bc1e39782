package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.cgs.Constraints;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;

/**
 * The values at the critical points of all faces. A best point of a programme is critical on some face (Fritz John), so
 * where the extremum is known to be attained, it is the best of these values, which are finitely many (Sard).
 */
record CriticalValues(Engine engine, List<Programme> programmes, boolean greatest) {
    private static final int MOST_FACES = 200;

    /** A formula in the value and the parameters, if every programme that has a point in the region has a best one. */
    Optional<Formula> within(Formula region) {
        PointFinder finder = new PointFinder(engine);
        boolean known = programmes.stream()
                .allMatch(programme -> programme.isClosed()
                        && programme.faces(false, MOST_FACES).count() < MOST_FACES
                        && !finder.isSatisfiable(Formula.and(region, escape(programme))));
        return known ? Optional.of(Formula.or(programmes.stream().map(this::of).toList())) : Optional.empty();
    }

    private Formula of(Programme programme) {
        Formula values = Formula.or(programme
                .faces(false, MOST_FACES)
                .map(face -> Formula.and(Constraints.all(programme.critical(face), Relation.EQ), programme.formula()))
                .map(critical -> engine.eliminateUnshortened(Formula.exists(programme.others(), critical)))
                .toList());
        Polynomial value = Polynomial.of(programme.value());
        return programme.squared()
                ? Formula.and(
                        Formula.atom(value, Relation.GE), values.substitute(Map.of(programme.value(), value.pow(2))))
                : values;
    }

    /**
     * That the unknowns are a direction in which feasible points might run off without their values getting worse. The
     * leading forms of the constraints hold weakly in such a direction. If there is none, the points that are at least as
     * good as a given one form a compact set, on which the extremum is attained (Weierstrass).
     */
    private Formula escape(Programme programme) {
        Variable value = programme.value();
        Optional<Polynomial> definition = programme.definition();
        Polynomial objective = programme.objective();
        List<Variable> moving = definition.isPresent() ? programme.others() : programme.unknowns();
        List<Atom> constraints = new ArrayList<>(programme.formula().conjuncts().stream()
                .filter(Atom.class::isInstance)
                .map(Atom.class::cast)
                .filter(atom -> definition.isEmpty() || !atom.polynomial().contains(value))
                .toList());
        List<Formula> all = new ArrayList<>();
        constraints.forEach(
                atom -> all.add(Formula.atom(Programme.leadingForm(atom.polynomial(), moving), atom.relation())));
        if (!Collections.disjoint(objective.variables(), moving)) {
            all.add(Formula.atom(Programme.leadingForm(objective, moving), greatest ? Relation.GE : Relation.LE));
        }
        all.add(Formula.or(moving.stream()
                .map(v -> Formula.atom(Polynomial.of(v), Relation.NE))
                .toList()));
        return Formula.and(all);
    }
}
