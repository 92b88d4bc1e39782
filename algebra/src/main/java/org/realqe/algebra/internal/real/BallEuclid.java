package org.realqe.algebra.internal.real;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Euclid's algorithm on polynomials whose coefficients are balls, for as long as the degrees are certain. */
final class BallEuclid {
    private BallEuclid() {}

    /**
     * Encloses a multiple of the remainder of degree 1, which the gcd divides; null if the sequence may skip a degree
     * before. The first polynomial has the higher degree.
     */
    static Ball @Nullable [] linearRemainder(Ball[] first, Ball[] second, int precision) {
        Ball[] a = first;
        Ball[] b = second;
        while (b[b.length - 1].sign() != 0) {
            if (b.length == 2) {
                return b;
            }
            while (a.length >= b.length) {
                a = withoutLeadingTerm(a, b, precision);
            }
            Ball[] remainder = a;
            a = b;
            b = remainder;
        }
        return null;
    }

    /** lc(b) a - lc(a) x^k b, scaled down to the precision. */
    private static Ball[] withoutLeadingTerm(Ball[] a, Ball[] b, int precision) {
        Ball[] result = Arrays.copyOf(a, a.length - 1);
        Ball factor = new Ball(a[a.length - 1].middle().negate(), a[a.length - 1].radius());
        int offset = a.length - b.length;
        int excess = 0;
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i].times(b[b.length - 1], 0);
            if (i >= offset) {
                result[i] = result[i].plus(b[i - offset].times(factor, 0));
            }
            excess = Math.max(
                    excess, result[i].middle().abs().max(result[i].radius()).bitLength() - precision);
        }
        for (int i = 0; i < result.length; i++) {
            result[i] = Ball.rounded(result[i].middle(), result[i].radius(), excess);
        }
        return result;
    }
}
