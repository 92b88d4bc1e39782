package org.realqe.geometry.internal.answer;

import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** Names the line or conic that a locus lies on. */
final class Conics {
    private static final Variable X = Variable.of("x");
    private static final Variable Y = Variable.of("y");

    private Conics() {}

    static Optional<String> describe(Formula locus, Notation notation) {
        List<Polynomial> equations = locus.conjuncts().stream()
                .filter(part -> part instanceof Atom atom && atom.relation() == Relation.EQ)
                .map(part -> ((Atom) part).polynomial())
                .toList();
        if (equations.size() != 1 || !List.of(X, Y).containsAll(locus.freeVariables())) {
            return Optional.empty();
        }
        Polynomial f = equations.get(0);
        String lead = locus instanceof Atom ? "The locus is " : "The locus lies on ";
        if (f.totalDegree() != 2) {
            return f.totalDegree() == 1 ? Optional.of(notation.words(lead + "a straight line.")) : Optional.empty();
        }
        BigFraction a = coefficient(f, 2, 0);
        BigFraction b = coefficient(f, 1, 1).divide(2);
        BigFraction c = coefficient(f, 0, 2);
        BigFraction d = coefficient(f, 1, 0).divide(2);
        BigFraction e = coefficient(f, 0, 1).divide(2);
        BigFraction minor = a.multiply(c).subtract(b.pow(2));
        BigFraction determinant = minor.multiply(coefficient(f, 0, 0))
                .add(b.multiply(d).multiply(e).multiply(2))
                .subtract(a.multiply(e.pow(2)))
                .subtract(c.multiply(d.pow(2)));
        if (determinant.signum() == 0 || (minor.signum() > 0 && determinant.signum() == a.signum())) {
            return Optional.empty();
        }
        if (b.signum() != 0 || !a.equals(c)) {
            String name = minor.signum() > 0 ? "an ellipse." : minor.signum() < 0 ? "a hyperbola." : "a parabola.";
            return Optional.of(notation.words(lead + name));
        }
        Ratio squaredRadius = Ratio.of(determinant.negate().divide(a.pow(3)));
        RealAlgebraic radius = RealAlgebraic.roots(
                        Ratio.of(X).squared().minus(squaredRadius).numerator())
                .get(1);
        return Optional.of(notation.words(lead + "the circle with centre ")
                + "(" + notation.number(RealAlgebraic.of(d.negate().divide(a)))
                + ", " + notation.number(RealAlgebraic.of(e.negate().divide(a))) + ")"
                + notation.words(" and radius ") + notation.number(radius) + ".");
    }

    private static BigFraction coefficient(Polynomial f, int i, int j) {
        return new BigFraction(f.coefficient(X, i).coefficient(Y, j).constantTerm());
    }
}
