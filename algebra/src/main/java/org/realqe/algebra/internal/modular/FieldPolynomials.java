package org.realqe.algebra.internal.modular;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;

/** Polynomials in one variable over a prime field: arrays from the constant term up, without leading zeros. */
public final class FieldPolynomials {
    /** Below this, a word holds the sum of as many products of elements as an array can be long. */
    private static final long SMALL_PRIME = 1 << 16;

    public final PrimeField field;

    public FieldPolynomials(PrimeField field) {
        this.field = field;
    }

    public static long[] trim(long[] a) {
        int length = length(a, a.length);
        return length == a.length ? a : Arrays.copyOf(a, length);
    }

    private static int length(long[] a, int atMost) {
        int length = atMost;
        while (length > 0 && a[length - 1] == 0) {
            length--;
        }
        return length;
    }

    public long[] scale(long[] a, long factor) {
        long[] scaled = new long[a.length];
        field.addMultiple(scaled, 0, factor, a, a.length);
        return trim(scaled);
    }

    public long[] monic(long[] a) {
        return a.length == 0 ? a : scale(a, field.inverse(a[a.length - 1]));
    }

    public long[] subtract(long[] a, long[] b) {
        long[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
        for (int i = 0; i < b.length; i++) {
            difference[i] = field.subtract(difference[i], b[i]);
        }
        return trim(difference);
    }

    public long[] multiply(long[] a, long[] b) {
        long[] product = new long[a.length == 0 || b.length == 0 ? 0 : a.length + b.length - 1];
        Budget.spend(product.length / 4);
        if (field.prime >= SMALL_PRIME) {
            addProduct(product, a, b);
            return product;
        }
        for (int i = 0; i < a.length; i++) {
            charge(i, a.length, a[i], b.length / 3);
            addUnreduced(product, i, a[i], b, b.length);
        }
        return reduce(product, product.length);
    }

    /** For a small prime: adds a multiple, and leaves the reduction for later. */
    public static void addUnreduced(long[] target, int offset, long factor, long[] source, int length) {
        for (int i = 0; i < length && factor != 0; i++) {
            target[offset + i] += factor * source[i];
        }
    }

    /** The elements that the first sums of products stand for. Overwrites the sums. */
    public long[] reduce(long[] sums, int length) {
        for (int i = 0; i < length; i++) {
            sums[i] = field.multiply(sums[i], 1);
        }
        int used = length(sums, length);
        return used == sums.length ? sums : Arrays.copyOf(sums, used);
    }

    public void addProduct(long[] target, long[] a, long[] b) {
        if (a.length > b.length) {
            addProduct(target, b, a);
            return;
        }
        for (int i = 0; i < a.length; i++) {
            charge(i, a.length, a[i], b.length);
            if (a[i] != 0) {
                field.addMultiple(target, i, a[i], b, b.length);
            }
        }
    }

    /** Charges for one row of a loop. Short rows are paid for sixteen at a time. */
    private static void charge(int row, int rows, long factor, int width) {
        if (width >= 64) {
            if (factor != 0) {
                Budget.spend(width / 7);
            }
        } else if (row % 16 == 0) {
            Budget.spend(2 + (long) Math.min(16, rows - row) * (width + 3) / 7);
        }
    }

    public long[] derivative(long[] a) {
        long[] derivative = new long[Math.max(0, a.length - 1)];
        for (int i = 1; i < a.length; i++) {
            derivative[i - 1] = field.multiply(a[i], field.of(i));
        }
        return trim(derivative);
    }

    public long evaluate(long[] a, long point) {
        long value = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            value = field.add(field.multiply(value, point), a[i]);
        }
        return value;
    }

    /** The quotient and the remainder. */
    public long[][] divide(long[] a, long[] b) {
        int degree = b.length - 1;
        if (a.length <= degree) {
            return new long[][] {{}, a};
        }
        Budget.spend(2 + a.length / 4);
        long inverse = field.inverse(b[degree]);
        long[] rest = a.clone();
        long[] quotient = new long[a.length - degree];
        if (field.prime < SMALL_PRIME && quotient.length > 3) {
            for (int i = 0; i < rest.length; i++) {
                rest[i] *= field.one;
            }
            long scale = field.multiply(inverse, 1);
            for (int i = quotient.length - 1; i >= 0; i--) {
                quotient[i] = field.multiply(rest[i + degree], scale);
                charge(i, quotient.length, quotient[i], degree / 3);
                addUnreduced(rest, i, field.negate(quotient[i]), b, degree);
            }
            return new long[][] {quotient, reduce(rest, degree)};
        }
        for (int i = quotient.length - 1; i >= 0; i--) {
            quotient[i] = field.multiply(rest[i + degree], inverse);
            charge(i, quotient.length, quotient[i], degree);
            if (quotient[i] != 0) {
                field.addMultiple(rest, i, field.negate(quotient[i]), b, degree);
            }
        }
        return new long[][] {quotient, Arrays.copyOf(rest, length(rest, degree))};
    }

    public long[] remainder(long[] a, long[] b) {
        return divide(a, b)[1];
    }

    public long[] power(long[] base, long exponent, long[] modulus) {
        long[] result = remainder(base, modulus);
        for (int bit = 62 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
            result = remainder(multiply(result, result), modulus);
            result = (exponent >> bit & 1) == 0 ? result : remainder(multiply(result, base), modulus);
        }
        return result;
    }

    /** The monic gcd. Short operands are reduced without inversions, which would cost more than the rest. */
    public long[] gcd(long[] x, long[] y) {
        long[] a = x;
        long[] b = y;
        while (b.length > 32 || (b.length > 0 && a.length > 32)) {
            long[] rest = remainder(a, b);
            a = b;
            b = rest;
        }
        a = a.clone();
        b = b.clone();
        int aLength = a.length;
        int bLength = b.length;
        Budget.spend(5 + (long) aLength * bLength / 4);
        while (bLength > 1) {
            while (aLength >= bLength) {
                cancelTop(a, aLength - 1, b, bLength - 1);
                aLength = length(a, aLength - 1);
            }
            long[] rest = a;
            int restLength = aLength;
            a = b;
            aLength = bLength;
            b = rest;
            bLength = restLength;
        }
        return bLength == 1 ? new long[] {field.one} : monic(Arrays.copyOf(a, aLength));
    }

    /** Replaces a, of degree n, by {@code b[m] * a - a[n] * x^(n - m) * b}. */
    private void cancelTop(long[] a, int n, long[] b, int m) {
        long lead = b[m];
        long top = a[n];
        for (int i = 0; i < n - m; i++) {
            a[i] = field.multiply(a[i], lead);
        }
        for (int i = 0; i < m; i++) {
            a[n - m + i] = field.cross(a[n - m + i], lead, b[i], top);
        }
    }

    /** The inverse of {@code a} modulo {@code modulus}; zero if they have a common factor. */
    public long[] inverse(long[] a, long[] modulus) {
        long[] r = modulus;
        long[] nextR = remainder(a, modulus);
        long[] t = {};
        long[] nextT = {field.one};
        while (nextR.length > 1) {
            long[][] division = divide(r, nextR);
            long[] cofactor = subtract(t, multiply(division[0], nextT));
            r = nextR;
            nextR = division[1];
            t = nextT;
            nextT = cofactor;
        }
        return nextR.length == 0 ? nextR : scale(nextT, field.inverse(nextR[0]));
    }

    /**
     * The Sylvester determinant of two arrays, which may have leading zeros and are overwritten. It is left as a
     * numerator and a non-zero denominator at the index, so that many can share one inversion.
     */
    public void resultant(long[] x, long[] y, long[] numerators, long[] denominators, int index) {
        long[] a = x;
        long[] b = y;
        int n = a.length - 1;
        int m = b.length - 1;
        long numerator = field.one;
        long denominator = field.one;
        boolean negative = false;
        while (n > 0 && m > 0) {
            if (a[n] == 0) {
                numerator = field.multiply(numerator, b[m]);
                negative ^= m % 2 == 1;
                n--;
            } else if (b[m] == 0) {
                numerator = field.multiply(numerator, a[n]);
                m--;
            } else {
                // Each cancellation multiplies the determinant by b[m]^m, and the fall in degree gives one b[m] back.
                int steps = Math.max(0, n - m + 1);
                for (int i = 0; i < steps; i++) {
                    if (n > 64) {
                        Budget.spend(n / 5);
                    }
                    cancelTop(a, n--, b, m);
                }
                denominator = field.multiply(denominator, field.pow(b[m], (long) steps * (m - 1)));
                negative ^= (m & (n + steps) & 1) == 1;
                long[] rest = a;
                int restDegree = n;
                a = b;
                n = m;
                b = rest;
                m = restDegree;
            }
        }
        numerator = field.multiply(numerator, m == 0 ? field.pow(b[0], n) : field.pow(a[0], m));
        numerators[index] = negative ? field.negate(numerator) : numerator;
        denominators[index] = denominator;
    }

    /** Replaces y by {@code y + amount} in a polynomial whose coefficient of {@code y^k} is row k. */
    public void shift(long[][] rows, long amount) {
        for (int i = 0; i < rows.length - 1; i++) {
            Budget.spend(1 + (long) (rows.length - i) * (rows[0].length + 2) / 7);
            for (int k = rows.length - 2; k >= i; k--) {
                field.addMultiple(rows[k], 0, amount, rows[k + 1], rows[k].length);
            }
        }
    }
}
