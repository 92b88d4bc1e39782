package org.realqe.algebra.internal.resultant;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** The Sylvester determinant for degrees n and m, also where a leading coefficient vanishes, with its bounds. */
final class ModularResultant implements DenseInterpolation.Function {
    private final long n;
    private final long m;

    private ModularResultant(long n, long m) {
        this.n = n;
        this.m = m;
    }

    /** Both operands must contain x. */
    static Optional<DenseInterpolation> plan(Polynomial p, Polynomial q, Variable x) {
        return DenseInterpolation.plan(new ModularResultant(p.degree(x), q.degree(x)), List.of(p, q), x);
    }

    /**
     * Give x any weight w: if the operands have weighted degrees D and E, every term of the resultant has degree at most
     * {@code m*D + n*E - w*n*m}.
     */
    @Override
    public long degree(long[][] degrees) {
        long best = Long.MAX_VALUE;
        for (int twelfths : new int[] {0, 3, 4, 6, 8, 12, 18, 24, 36, 48, -6, -12, -24}) {
            long bound = m * weighted(degrees[0], twelfths) + n * weighted(degrees[1], twelfths) - twelfths * n * m;
            best = Math.min(best, Math.max(0, bound / 12));
        }
        return best;
    }

    private static long weighted(long[] degrees, long twelfths) {
        long largest = Long.MIN_VALUE;
        for (int i = 0; i < degrees.length; i++) {
            largest = degrees[i] < 0 ? largest : Math.max(largest, 12 * degrees[i] + twelfths * i);
        }
        return largest;
    }

    /** Hadamard's bound for the matrix of norms bounds every coefficient (Goldstein and Graham). */
    @Override
    public long bits(BigInteger[][] norms) {
        return (m * sixteenthsOfBits(norms[0]) + n * sixteenthsOfBits(norms[1])) / 16 + 1;
    }

    /** Of the Euclidean length, rounded up. */
    private static long sixteenthsOfBits(BigInteger[] row) {
        BigInteger square = BigInteger.ZERO;
        for (BigInteger norm : row) {
            square = square.add(Integers.multiply(norm, norm));
        }
        int dropped = Math.max(0, square.bitLength() - 7);
        long top = square.shiftRight(dropped).longValue() + 1;
        return 8L * dropped + BigInteger.valueOf(top).pow(8).bitLength();
    }

    @Override
    public long steps() {
        return 4 + 2 * Math.min(n, m) + Math.max(n, m) * (n + m) / 10;
    }

    @Override
    public void value(FieldPolynomials ring, long[][] arguments, long[] numerators, long[] denominators, int index) {
        // Long operands are charged for as they are reduced.
        Budget.spend(Math.min(steps(), 1000));
        ring.resultant(arguments[0], arguments[1], numerators, denominators, index);
    }
}
