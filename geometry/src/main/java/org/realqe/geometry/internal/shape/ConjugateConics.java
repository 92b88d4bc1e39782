package org.realqe.geometry.internal.shape;

import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;

/**
 * Splits a quartic into two conics with a square root in their coefficients: an answer has rational polynomials only, so
 * it knows {@code y^2 = sqrt(5)*x} by {@code y^4 = 5*x^2}. The method is Trager's, and the result is checked.
 */
final class ConjugateConics {
    /** Stands for the square root. */
    static final Variable SURD = Variable.of("surd");

    /** The roots that exams have. */
    private static final List<Integer> RADICANDS = List.of(2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 17, 19, 21);

    private static final Polynomial T = Polynomial.of(SURD);

    private final Polynomial modulus;

    private ConjugateConics(int radicand) {
        modulus = T.pow(2).subtract(Polynomial.of(radicand));
    }

    /** For an irreducible polynomial: the real upright conics among its factors over one such field. */
    static List<FixedConic> among(Polynomial f) {
        Variable main = f.degree(Y) == 4 ? Y : X;
        if (f.totalDegree() != 4 || f.degree(main) != 4) {
            return List.of();
        }
        for (int radicand : RADICANDS) {
            ConjugateConics field = new ConjugateConics(radicand);
            Optional<Polynomial> factor = field.factor(f, main);
            if (factor.isPresent()) {
                return RealAlgebraic.roots(field.modulus).stream()
                        .flatMap(root -> FixedConic.of(factor.get(), SamplePoint.EMPTY.with(SURD, root)).stream())
                        .filter(conic -> conic.equation().isUpright())
                        .toList();
            }
        }
        return List.of();
    }

    private Polynomial reduce(Polynomial p) {
        return p.pseudoRemainder(modulus, SURD);
    }

    private static Polynomial conjugate(Polynomial p) {
        return p.substitute(SURD, T.negate());
    }

    private Polynomial norm(Polynomial p) {
        return reduce(p.multiply(conjugate(p)));
    }

    private Polynomial shifted(Polynomial p, Variable main, Polynomial shift) {
        return reduce(p.substitute(main, Polynomial.of(main).add(shift)));
    }

    /** The norm of f, shifted by a multiple of the root, has a factor for each that f has over the field. */
    private Optional<Polynomial> factor(Polynomial f, Variable main) {
        Polynomial shift = T.multiply(7);
        List<Polynomial> norms = Factorization.of(norm(shifted(f, main, shift))).bases();
        if (norms.size() != 2) {
            return Optional.empty();
        }
        Polynomial dividend = f;
        Polynomial divisor = shifted(norms.getFirst(), main, shift.negate());
        while (divisor.degree(main) > 2) {
            Polynomial remainder = reduce(dividend.pseudoRemainder(divisor, main));
            dividend = divisor;
            divisor = remainder;
        }
        if (divisor.degree(main) != 2) {
            return Optional.empty();
        }
        Polynomial leading = divisor.leadingCoefficient(main);
        return reduce(divisor.multiply(conjugate(leading)))
                .tryDivide(norm(leading).primitive())
                .map(Polynomial::primitive)
                .filter(factor -> norm(factor).normalized().equals(f.normalized()));
    }
}
