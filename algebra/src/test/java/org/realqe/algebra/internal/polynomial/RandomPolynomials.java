package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded polynomials for property tests. */
public final class RandomPolynomials {
    private static final int[] BITS = {1, 3, 3, 8, 30, 31, 56, 61, 62, 63, 64, 112, 130, 500};

    public final Random random;

    public RandomPolynomials(long seed) {
        random = new Random(seed);
    }

    public static Variable x(int index) {
        return Variable.of("x" + index);
    }

    /** Often just below a power of two, where overflow would show. */
    BigInteger integer(int bits) {
        BigInteger magnitude = random.nextInt(4) == 0
                ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
                : new BigInteger(bits, random);
        return random.nextBoolean() ? magnitude : magnitude.negate();
    }

    /** A non-zero polynomial within the bounds, in some of the variables x0, x1, and so on. */
    public Polynomial next(int variables, int degree, int terms, int bits) {
        List<Variable> order = new ArrayList<>();
        for (int v = variables - 1; v >= 0; v--) {
            if (v == 0 || random.nextInt(5) > 0) {
                order.add(x(v));
            }
        }
        Polynomial.Builder builder = new Polynomial.Builder(order);
        for (int t = random.nextInt(terms); t >= 0; t--) {
            int[] exponents = new int[order.size()];
            for (int v = 0; v < exponents.length; v++) {
                exponents[v] = random.nextInt(variables + 2) < 4 ? random.nextInt(degree + 1) : 0;
            }
            builder.add(integer(bits), exponents);
        }
        Polynomial p = builder.build();
        return p.isZero() ? next(variables, degree, terms, bits) : p;
    }

    /** One with coefficients of a size drawn from those around the limits of a word. */
    public Polynomial next(int variables, int degree, int terms) {
        return next(variables, degree, terms, BITS[random.nextInt(BITS.length)]);
    }
}
