package org.realqe.algebra.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * Van Hoeij's recombination. For a true factor g of f, the coefficients of {@code f*g'/g} are small, and they are sums
 * of those for the modular factors. Each coefficient becomes a column of a lattice, which is cut down by reduction but
 * always keeps the 0-1 vector of every true factor.
 */
final class Knapsack {
    private final Polynomial polynomial;
    private final int count;
    private List<BigInteger[]> basis = new ArrayList<>();
    /** At least the squared length of a true factor's vector. */
    private BigInteger bound;

    private Knapsack(Polynomial polynomial, int count) {
        this.polynomial = polynomial;
        this.count = count;
        for (int i = 0; i < count; i++) {
            BigInteger[] unit = new BigInteger[count];
            Arrays.fill(unit, BigInteger.ZERO);
            unit[i] = BigInteger.valueOf(weight());
            basis.add(unit);
        }
        this.bound = BigInteger.valueOf(weight() * weight() * count);
    }

    /** The scale of the 0-1 part, which makes it as long as the rounding errors of several columns. */
    private long weight() {
        return count / 4 + 1L;
    }

    /** The irreducible factors of a normalized square-free polynomial with a constant term. */
    static List<Polynomial> factors(Polynomial p, FieldPolynomials field, List<long[]> modular) {
        Knapsack knapsack = new Knapsack(p, modular.size());
        BigInteger[] f = PadicPolynomials.coefficients(p);
        long[] sizes = sizes(f);
        List<Integer> columns = new ArrayList<>();
        for (int j = 0; j < sizes.length - 1; j++) {
            columns.add(j);
        }
        columns.sort(Ordering.comparingLong(j -> sizes[j]));
        int fed = 20 + modular.size();
        for (long bits = p.bitLength() + f.length / 2 + 2L * fed; ; bits *= 2, fed += fed / 2) {
            HenselLifting lifting = new HenselLifting(field, bits);
            List<BigInteger[]> lifted = lifting.lift(f, modular);
            List<BigInteger[]> derivatives = new ArrayList<>();
            for (BigInteger[] factor : lifted) {
                BigInteger[] derivative = new BigInteger[factor.length - 1];
                Arrays.setAll(derivative, i -> factor[i + 1].multiply(BigInteger.valueOf(i + 1L)));
                derivatives.add(lifting.target.multiply(lifting.target.divide(f, factor)[0], derivative));
            }
            for (int j : columns) {
                int usable = (int) Math.min(fed, bits - sizes[j]);
                if (usable >= 20) {
                    knapsack.addColumn(derivatives, j, usable, lifting.target.modulus);
                    Optional<List<Polynomial>> factors = knapsack.read(lifted, lifting.target);
                    if (factors.isPresent()) {
                        return factors.get();
                    }
                }
            }
        }
    }

    /**
     * Bounds the bits of each coefficient of {@code f*g'/g}, a sum of at most n polynomials {@code f/(x - a)}. For any
     * radius r, coefficient j of one is at most the sum of {@code |f[i]| * r^(i-j-1)} over i above j if {@code |a| <=
     * r}, and over the other i if not.
     */
    private static long[] sizes(BigInteger[] f) {
        int n = f.length - 1;
        long[] sizes = new long[n];
        int largest = 0;
        for (BigInteger c : f) {
            largest = Math.max(largest, c.bitLength() + 1);
        }
        for (int j = 0; j < n; j++) {
            long low = -largest;
            long high = largest;
            while (low < high) {
                long middle = (low + high) >> 1;
                if (largestTerm(f, j, middle + 1) < largestTerm(f, j, middle)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            sizes[j] = largestTerm(f, j, low) + 2L * (32 - Integer.numberOfLeadingZeros(n));
        }
        return sizes;
    }

    private static long largestTerm(BigInteger[] f, int j, long radiusBits) {
        Budget.spend(f.length / 2);
        long largest = 0;
        for (int i = 0; i < f.length; i++) {
            largest = f[i].signum() == 0 ? largest : Math.max(largest, f[i].bitLength() + 1 + (i - j - 1) * radiusBits);
        }
        return largest;
    }

    /**
     * Adds the leading bits of coefficient j, as fractions of the modulus, taken modulo 1. For a true factor they add
     * up to at most 1 in the last place, and a half for each rounding.
     */
    private void addColumn(List<BigInteger[]> derivatives, int j, int bits, BigInteger modulus) {
        BigInteger[] rounded = new BigInteger[count];
        for (int i = 0; i < count; i++) {
            BigInteger doubled = Integers.divideAndRemainder(derivatives.get(i)[j].shiftLeft(bits + 1), modulus)[0];
            rounded[i] = doubled.add(BigInteger.ONE).shiftRight(1);
        }
        int width = basis.get(0).length;
        BigInteger[] wrap = new BigInteger[width + 1];
        Arrays.fill(wrap, BigInteger.ZERO);
        wrap[width] = BigInteger.ONE.shiftLeft(bits);
        PadicPolynomials fractions = new PadicPolynomials(wrap[width]);
        List<BigInteger[]> extended = new ArrayList<>(List.<BigInteger[]>of(wrap));
        boolean informative = false;
        for (BigInteger[] vector : basis) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < count; i++) {
                sum = sum.add(Integers.multiply(vector[i], rounded[i]));
            }
            BigInteger[] longer = Arrays.copyOf(vector, width + 1);
            longer[width] = fractions.balanced(sum.divide(BigInteger.valueOf(weight())));
            informative |= longer[width].pow(2).compareTo(bound) > 0;
            extended.add(longer);
        }
        if (informative) {
            bound = bound.add(BigInteger.valueOf(count / 2 + 2).pow(2));
            basis = Lattice.shortPart(extended, bound);
        }
    }

    /**
     * Modular factors on which all basis vectors agree belong to the same true factor. So if each such class gives a
     * divisor, those are irreducible.
     */
    private Optional<List<Polynomial>> read(List<BigInteger[]> lifted, PadicPolynomials ring) {
        Map<List<BigInteger>, List<BigInteger[]>> classes = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            List<BigInteger> column = new ArrayList<>();
            for (BigInteger[] vector : basis) {
                column.add(vector[i]);
            }
            classes.computeIfAbsent(column, _ -> new ArrayList<>()).add(lifted.get(i));
        }
        if (classes.size() > basis.size()) {
            return Optional.empty();
        }
        List<List<BigInteger[]>> parts = new ArrayList<>(classes.values());
        parts.sort(Ordering.comparingInt(
                part -> part.stream().mapToInt(factor -> factor.length - 1).sum()));
        List<Polynomial> factors = new ArrayList<>();
        Polynomial rest = polynomial;
        for (List<BigInteger[]> part : parts.subList(0, parts.size() - 1)) {
            Optional<Polynomial[]> split = Recombination.split(rest, part, ring);
            if (split.isEmpty()) {
                return Optional.empty();
            }
            factors.add(split.get()[0]);
            rest = split.get()[1];
        }
        factors.add(rest);
        return Optional.of(factors);
    }
}
