package org.realqe.algebra.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.FieldPolynomials;

/** Lifts a factorization modulo a prime to a power of it, two factors at a time, doubling the exponent at each step. */
final class HenselLifting {
    private final FieldPolynomials ring;
    private final BigInteger prime;
    /** The exponents passed on the way, from 1 up. */
    private final List<Integer> exponents = new ArrayList<>();

    final PadicPolynomials target;

    /** Aims at a modulus of more than this many bits. */
    HenselLifting(FieldPolynomials ring, long bits) {
        this.ring = ring;
        this.prime = BigInteger.valueOf(ring.field.prime);
        int exponent = (int) (16 * bits / (prime.pow(16).bitLength() - 1)) + 1;
        this.target = new PadicPolynomials(Integers.pow(prime, exponent));
        for (; exponent > 1; exponent = (exponent + 1) / 2) {
            exponents.add(0, exponent);
        }
        exponents.add(0, 1);
    }

    /** The monic lifts of the factors of f, in their order. */
    List<BigInteger[]> lift(BigInteger[] f, List<long[]> factors) {
        BigInteger[] inverse = {f[f.length - 1].modInverse(target.modulus)};
        List<BigInteger[]> lifted = new ArrayList<>();
        descend(target.multiply(f, inverse), factors, lifted);
        return lifted;
    }

    private void descend(BigInteger[] f, List<long[]> factors, List<BigInteger[]> lifted) {
        if (factors.size() == 1) {
            lifted.add(f);
            return;
        }
        // Factors come by rising degree; cutting at a third of the degree leaves a dominant one alone at once.
        long[] left = factors.get(0);
        int cut = 1;
        while (cut < factors.size() - 1 && 3 * left.length < f.length) {
            left = ring.multiply(left, factors.get(cut++));
        }
        long[] right = factors.get(cut);
        for (long[] factor : factors.subList(cut + 1, factors.size())) {
            right = ring.multiply(right, factor);
        }
        BigInteger[] g = split(f, left, right);
        descend(g, factors.subList(0, cut), lifted);
        descend(target.divide(f, g)[0], factors.subList(cut, factors.size()), lifted);
    }

    /**
     * Newton's iteration on the factor g alone. With {@code f = g*h + r} and s the inverse of h modulo g, the next g is
     * {@code g + (s*r mod g)}.
     */
    private BigInteger[] split(BigInteger[] f, long[] factor, long[] cofactor) {
        BigInteger[] g = integers(factor);
        BigInteger[] s = integers(ring.inverse(cofactor, factor));
        PadicPolynomials known = new PadicPolynomials(prime);
        for (int step = 1; step < exponents.size(); step++) {
            PadicPolynomials wanted = new PadicPolynomials(Integers.pow(prime, exponents.get(step)));
            BigInteger[][] division = wanted.divide(wanted.reduce(f), g);
            if (step > 1) {
                BigInteger[] h = known.divide(known.reduce(division[0]), g)[1];
                BigInteger[] twoLess = known.divide(PadicPolynomials.product(s, h), g)[1];
                for (int i = 0; i < twoLess.length; i++) {
                    twoLess[i] = (i == 0 ? BigInteger.TWO : BigInteger.ZERO).subtract(twoLess[i]);
                }
                s = known.divide(PadicPolynomials.product(s, twoLess), g)[1];
            }
            BigInteger[] error = division[1];
            for (int i = 0; i < error.length; i++) {
                error[i] = Integers.divideAndRemainder(error[i], known.modulus)[0];
            }
            BigInteger[] correction = known.divide(PadicPolynomials.product(s, error), g)[1];
            for (int i = 0; i < correction.length; i++) {
                g[i] = Integers.mod(g[i].add(correction[i].multiply(known.modulus)), wanted.modulus);
            }
            known = wanted;
        }
        return g;
    }

    private BigInteger[] integers(long[] a) {
        BigInteger[] integers = new BigInteger[a.length];
        for (int i = 0; i < a.length; i++) {
            integers[i] = BigInteger.valueOf(ring.field.balanced(a[i]));
        }
        return integers;
    }
}
