package org.realqe.algebra.internal.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;

/**
 * The factors of a monic square-free polynomial modulo a small prime: grouped by degree at once, and told apart by
 * Cantor and Zassenhaus's method on request.
 */
final class FieldFactors {
    /** Degrees that are tested with one gcd. */
    private static final int BLOCK = 8;

    private static final int MAX_DEGREE = 10_000;

    final FieldPolynomials ring;
    private final PrimeField field;
    private final long[] polynomial;
    /** Row i is {@code x^(i*p)} modulo the polynomial. */
    private final long[][] frobenius;

    private final List<long[]> groups = new ArrayList<>();
    private final List<Integer> degrees = new ArrayList<>();

    FieldFactors(FieldPolynomials ring, long[] polynomial) {
        if (polynomial.length > MAX_DEGREE + 1) {
            throw new LimitExceeded("a degree above " + MAX_DEGREE + " is too high for a factorisation");
        }
        this.ring = ring;
        this.field = ring.field;
        this.polynomial = polynomial;
        this.frobenius = new long[polynomial.length - 1][];
        long[] x = {0, field.one};
        long[] step = ring.power(x, field.prime, polynomial);
        frobenius[0] = new long[] {field.one};
        for (int i = 1; i < frobenius.length; i++) {
            frobenius[i] = ring.remainder(ring.multiply(step, frobenius[i - 1]), polynomial);
        }
        groupByDegree(x);
    }

    /** The irreducible polynomials of degree dividing d are the factors of {@code x^(p^d) - x}. */
    private void groupByDegree(long[] x) {
        long[] rest = polynomial;
        long[] power = x;
        int done = 0;
        while (2 * (done + 1) < rest.length) {
            int block = rest.length < 40 ? 1 : BLOCK;
            long[][] differences = new long[block][];
            long[] product = {field.one};
            for (int i = 0; i < block; i++) {
                power = toThePrime(power);
                differences[i] = ring.remainder(ring.subtract(power, x), rest);
                product = i == 0 ? differences[0] : ring.remainder(ring.multiply(product, differences[i]), rest);
            }
            long[] found = ring.gcd(rest, product);
            rest = ring.divide(rest, found)[0];
            for (int i = 0; i < block && found.length > 1; i++) {
                long[] group = block == 1 ? found : ring.gcd(found, differences[i]);
                if (group.length > 1) {
                    groups.add(group);
                    degrees.add(done + i + 1);
                    found = ring.divide(found, group)[0];
                }
            }
            done += block;
        }
        if (rest.length > 1) {
            groups.add(rest);
            degrees.add(rest.length - 1);
        }
    }

    /** The prime is small, so sums of products fit a word and are reduced once. */
    private long[] toThePrime(long[] a) {
        long products = 0;
        long[] sum = new long[frobenius.length];
        for (int i = 0; i < a.length; i++) {
            FieldPolynomials.addUnreduced(sum, 0, a[i], frobenius[i], frobenius[i].length);
            products += a[i] == 0 ? 1 : frobenius[i].length;
        }
        Budget.spend(3 + sum.length / 4 + products / 30);
        return ring.reduce(sum, sum.length);
    }

    int count() {
        int count = 0;
        for (int i = 0; i < groups.size(); i++) {
            count += (groups.get(i).length - 1) / degrees.get(i);
        }
        return count;
    }

    /** The degrees that divisors have. */
    BitSet divisorDegrees() {
        BitSet sums = new BitSet();
        sums.set(0);
        for (int i = 0; i < groups.size(); i++) {
            int degree = degrees.get(i);
            for (int used = 0; used < groups.get(i).length - 1; used += degree) {
                for (int sum = sums.length() - 1; sum >= 0; sum = sums.previousSetBit(sum - 1)) {
                    sums.set(sum + degree);
                }
            }
        }
        return sums;
    }

    /** The monic irreducible factors. */
    List<long[]> all() {
        List<long[]> factors = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(4);
        for (int i = 0; i < groups.size(); i++) {
            separate(groups.get(i), degrees.get(i), random, factors);
        }
        return factors;
    }

    /** Modulo each factor, the trace of a random element is a number, and a square for about half of them. */
    private void separate(long[] group, int degree, SplittableRandom random, List<long[]> factors) {
        while (group.length - 1 > degree) {
            long[] conjugate = new long[group.length - 1];
            Arrays.setAll(conjugate, _ -> random.nextLong(field.prime));
            conjugate = FieldPolynomials.trim(conjugate);
            long[] negatedTrace = {};
            for (int i = 0; i < degree; i++) {
                conjugate = i == 0 ? conjugate : ring.remainder(toThePrime(conjugate), group);
                negatedTrace = ring.subtract(negatedTrace, conjugate);
            }
            long[] character = ring.power(negatedTrace, field.prime / 2, group);
            long[] part = ring.gcd(group, ring.subtract(character, new long[] {field.one}));
            if (part.length > 1 && part.length < group.length) {
                separate(part, degree, random, factors);
                separate(ring.divide(group, part)[0], degree, random, factors);
                return;
            }
        }
        factors.add(group);
    }
}
