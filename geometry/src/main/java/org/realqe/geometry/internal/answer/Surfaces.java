package org.realqe.geometry.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** Names the plane or sphere that a locus in space lies on. */
final class Surfaces {
    private static final List<Variable> AXES =
            Stream.of("x", "y", "z").map(Variable::of).toList();

    private Surfaces() {}

    static Optional<String> describe(Formula locus, Notation notation) {
        List<Polynomial> equations = locus.conjuncts().stream()
                .filter(part -> part instanceof Atom atom && atom.relation() == Relation.EQ)
                .map(part -> ((Atom) part).polynomial())
                .toList();
        if (equations.size() != 1 || !AXES.containsAll(locus.freeVariables())) {
            return Optional.empty();
        }
        Polynomial f = equations.getFirst();
        String lead = locus instanceof Atom ? "The locus is " : "The locus lies on ";
        return f.totalDegree() == 1 ? Optional.of(notation.words(lead + "a plane.")) : sphere(f, lead, notation);
    }

    private static Optional<String> sphere(Polynomial f, String lead, Notation notation) {
        Polynomial scale = f.coefficient(AXES.getFirst(), 2);
        Polynomial squares = Polynomial.sum(
                AXES.stream().map(axis -> Polynomial.of(axis).pow(2)).toList());
        Polynomial rest = f.subtract(squares.multiply(scale));
        if (f.totalDegree() != 2 || scale.isZero() || rest.totalDegree() > 1) {
            return Optional.empty();
        }
        List<BigFraction> centre = AXES.stream()
                .map(axis -> new BigFraction(rest.coefficient(axis, 1).constantTerm(), scale.constantTerm()).divide(-2))
                .toList();
        BigFraction square = centre.stream()
                .map(part -> part.pow(2))
                .reduce(new BigFraction(rest.constantTerm().negate(), scale.constantTerm()), BigFraction::add);
        if (square.signum() <= 0) {
            return Optional.empty();
        }
        RealAlgebraic radius = RealAlgebraic.roots(Ratio.of(AXES.getFirst())
                        .squared()
                        .minus(Ratio.of(square))
                        .numerator())
                .getLast();
        return Optional.of(notation.words(lead + "the sphere with centre ")
                + centre.stream()
                        .map(part -> notation.number(RealAlgebraic.of(part)))
                        .collect(Collectors.joining(", ", "(", ")"))
                + notation.words(" and radius ") + notation.number(radius) + ".");
    }
}
