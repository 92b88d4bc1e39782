package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.solved.Bound;

/**
 * A critical point in closed form, with conditions on the parameters. Each implies that the closed forms exist.
 *
 * @param point the coordinates, unless they need a second square root
 * @param feasible where it is a point of the graph
 * @param best where it is also proved to be a best one
 * @param approached where its value is proved to be the bound, and not attained, if there is any point at all
 */
record Candidate(
        Bound value, Optional<Map<Variable, Bound>> point, Formula feasible, Formula best, Formula approached) {
    private static final int MOST_FACES_OF_ONE_SIZE = 2_000;

    /**
     * The candidates, found as they are asked for. They need not be all.
     *
     * @param whole whether the programme is the whole graph, so that a Lagrangian can prove a point best
     */
    static Stream<Candidate> of(Programme programme, boolean whole, boolean greatest) {
        boolean limits = whole && !programme.isClosed() && Lagrangian.fillsClosure(programme);
        return programme.faces(limits, MOST_FACES_OF_ONE_SIZE).flatMap(face -> {
            List<RadicalPoint> points = RadicalSolver.solve(programme.critical(face), programme.unknowns());
            return points.stream()
                    .flatMap(point -> at(
                            programme,
                            point,
                            limits,
                            () -> whole ? Lagrangian.at(programme, face, point, greatest) : Optional.empty()));
        });
    }

    /** For the whole graph: those of the point that an active set finds best at these values of the parameters. */
    static Stream<Candidate> guessed(ActiveSet guide, Map<Variable, BigFraction> parameters, boolean greatest) {
        Programme whole = guide.programme();
        return guide.at(parameters).stream()
                .flatMap(guess -> at(
                        whole,
                        guess.point(),
                        false,
                        () -> Lagrangian.at(whole, guess.face(), guess.point(), greatest)));
    }

    private static Stream<Candidate> at(
            Programme programme, RadicalPoint point, boolean limits, Supplier<Optional<Lagrangian>> lagrangian) {
        Formula feasible = Formula.and(point.exists(), point.satisfies(programme.limits()));
        Formula near = limits ? onlyInClosure(programme, point, feasible) : Truth.FALSE;
        if (feasible == Truth.FALSE && near == Truth.FALSE) {
            return Stream.empty();
        }
        Optional<Lagrangian> proof = lagrangian.get();
        Formula bound = proof.map(Lagrangian::provesBound).orElse(Truth.FALSE);
        Formula approached = near == Truth.FALSE || proof.isEmpty()
                ? Truth.FALSE
                : Formula.and(near, bound, proof.get().provesNoRival());
        return values(programme, point).stream()
                .map(plain -> new Candidate(
                        plain.value,
                        plain.point,
                        Formula.and(plain.feasible, feasible),
                        Formula.and(plain.feasible, feasible, bound),
                        Formula.and(plain.feasible, approached)));
    }

    private static Formula onlyInClosure(Programme programme, RadicalPoint point, Formula feasible) {
        List<Formula> all = new ArrayList<>(List.of(point.exists(), feasible.negate()));
        programme.inequalities().forEach(each -> all.add(point.at(each.slack()).is(Relation.GE)));
        return Formula.and(all);
    }

    /** The objective's value at a point. That of a root has a form for each sign of what stands before the root. */
    private static List<Candidate> values(Programme programme, RadicalPoint point) {
        QuadraticNumber own = point.at(Polynomial.of(programme.value()));
        if (!programme.squared()) {
            return List.of(unproved(own.bound(), coordinates(programme, point, Optional.of(own)), Truth.TRUE));
        }
        List<QuadraticNumber> roots = own.squareRoots();
        if (roots.isEmpty()) {
            Bound nested = new Bound.Root(own.bound(), 1);
            return List.of(unproved(nested, coordinates(programme, point, Optional.empty()), nested.exists()));
        }
        return roots.stream()
                .map(root -> unproved(
                        root.bound(),
                        coordinates(programme, point, Optional.of(root)),
                        Formula.and(root.exists(), root.is(Relation.GE))))
                .toList();
    }

    private static Candidate unproved(Bound value, Optional<Map<Variable, Bound>> point, Formula right) {
        return new Candidate(value, point, right, Truth.FALSE, Truth.FALSE);
    }

    private static Optional<Map<Variable, Bound>> coordinates(
            Programme programme, RadicalPoint point, Optional<QuadraticNumber> value) {
        Optional<RadicalPoint> whole = value.flatMap(known -> point.with(programme.value(), known));
        Map<Variable, Bound> coordinates = new LinkedHashMap<>();
        for (Map.Entry<Variable, PolynomialFraction> entry :
                programme.coordinates().entrySet()) {
            Polynomial above = entry.getValue().numerator();
            if (whole.isEmpty() && above.contains(programme.value())) {
                return Optional.empty();
            }
            QuadraticNumber below = QuadraticNumber.of(entry.getValue().denominator());
            coordinates.put(
                    entry.getKey(), whole.orElse(point).at(above).over(below).bound());
        }
        return Optional.of(coordinates);
    }
}
