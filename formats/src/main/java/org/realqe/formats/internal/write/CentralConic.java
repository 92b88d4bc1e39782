package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.write.FormulaLayout.Chain;
import org.realqe.formats.internal.write.FormulaLayout.Squares;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Relation;

/** The standard form of a circle, an ellipse or a hyperbola in x and y: {@code x^2/16 - (y - 1)^2/9 = 1}. */
final class CentralConic {
    private static final Variable X = Variable.of("x");
    private static final Variable Y = Variable.of("y");

    private CentralConic() {}

    /**
     * Empty unless the axes are parallel to those of the coordinates, the centre is a point of the integer grid, and the
     * squares of the half-axes are integers or the squares of fractions.
     */
    static Optional<Chain> of(Atom atom) {
        Polynomial p = atom.polynomial();
        if (p.totalDegree() != 2 || !p.variables().equals(List.of(X, Y)) || p.degree(X) + p.degree(Y) != 4) {
            return Optional.empty();
        }
        BigInteger a = p.leadingCoefficient(X).constantTerm();
        BigInteger b = p.leadingCoefficient(Y).constantTerm();
        Polynomial u = p.derivative(X).primitive().normalized();
        Polynomial v = p.derivative(Y).primitive().normalized();
        Polynomial rest = u.pow(2).multiply(a).add(v.pow(2).multiply(b)).subtract(p);
        if (u.contains(Y) || !rest.isConstant() || rest.isZero()) {
            return Optional.empty();
        }
        // The atom compares a*u^2 + b*v^2 with c.
        BigInteger c = rest.constantTerm();
        Relation relation = c.signum() < 0 ? atom.relation().mirror() : atom.relation();
        BigFraction first = new BigFraction(c, a);
        BigFraction second = new BigFraction(c, b);
        boolean round = a.abs().equals(b.abs());
        if ((first.signum() < 0 && second.signum() < 0) || !(round || (isPlain(first) && isPlain(second)))) {
            return Optional.empty();
        }
        BigFraction scale = round ? first.abs() : BigFraction.ONE;
        BigFraction underU = first.abs().divide(scale);
        BigFraction underV = second.abs().divide(scale);
        Squares squares = first.signum() > 0
                ? new Squares(u, underU, second.signum() < 0, v, underV)
                : new Squares(v, underV, true, u, underU);
        return Optional.of(Chain.of(squares, relation, new FormulaLayout.Exact(RealAlgebraic.of(scale), X)));
    }

    private static boolean isPlain(BigFraction value) {
        BigInteger product = value.getNumerator().abs().multiply(value.getDenominator());
        return value.getDenominator().equals(BigInteger.ONE)
                || value.getNumerator().abs().equals(BigInteger.ONE)
                || product.sqrt().pow(2).equals(product);
    }
}
