package org.realqe.algebra.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.UnivariateView;

/**
 * Finds which lifted modular factors multiply to true ones. Subsets are tried by rising size, so each one found is
 * irreducible; when there are too many, lattice reduction takes over.
 */
final class Recombination {
    private static final double MAX_SUBSETS = 3e6;
    /** Bits of precision beyond the need, which give the test on the second coefficient its power. */
    private static final int SPARE_BITS = 30;

    private final FieldPolynomials field;
    private final PadicPolynomials ring;
    private final BitSet possible;
    private final List<long[]> modular;
    private final List<BigInteger[]> lifted;
    private final List<Polynomial> found = new ArrayList<>();
    private final BigInteger traceBound;
    private Polynomial rest;
    private long[] traces = {};
    private long tolerance;

    /** For a polynomial with a constant term, whose factors can only have the possible degrees. */
    Recombination(Polynomial p, FieldFactors factors, BitSet possible) {
        int degree = p.degreeAt(0);
        // If p = g*h, then lc(h)*g has Mahler measure at most |p|, and so coefficients at most 2^deg(g) * |p|.
        long normBits = p.bitLength() + (33L - Integer.numberOfLeadingZeros(p.size())) / 2;
        this.traceBound = BigInteger.valueOf(degree).shiftLeft((int) normBits);
        long bits = Math.max(
                normBits + possible.previousSetBit(degree / 2) + 1,
                traceBound.bitLength() + (factors.count() > 8 ? SPARE_BITS : 1));
        HenselLifting lifting = new HenselLifting(factors.ring, bits);
        this.field = factors.ring;
        this.ring = lifting.target;
        this.possible = possible;
        this.modular = factors.all();
        this.lifted = lifting.lift(PadicPolynomials.coefficients(p), modular);
        this.rest = p;
    }

    List<Polynomial> factors() {
        int size = 1;
        while (2 * size <= lifted.size()) {
            double subsets = 1;
            for (int i = 0; i < size; i++) {
                subsets = subsets * (lifted.size() - i) / (i + 1);
            }
            if (subsets > MAX_SUBSETS) {
                found.addAll(Knapsack.factors(rest, field, modular));
                return found;
            }
            measureTraces();
            size += search(new int[size], 0, 0, 0) ? 0 : 1;
        }
        found.add(rest);
        return found;
    }

    /** Each factor's second coefficient, times lc, as a fraction of the modulus in 64 bits. A true sum is near zero. */
    private void measureTraces() {
        traces = new long[lifted.size()];
        for (int i = 0; i < traces.length; i++) {
            BigInteger[] factor = lifted.get(i);
            BigInteger trace = ring.balanced(Integers.multiply(factor[factor.length - 2], rest.coefficient(0)));
            traces[i] = Integers.divideAndRemainder(trace.shiftLeft(64), ring.modulus)[0].longValue();
        }
        BigInteger scaled = traceBound.shiftLeft(64).divide(ring.modulus).add(BigInteger.valueOf(traces.length + 1L));
        tolerance = scaled.bitLength() < 63 ? scaled.longValue() : Long.MAX_VALUE;
    }

    private boolean search(int[] subset, int chosen, int degree, long trace) {
        int first = chosen == 0 ? 0 : subset[chosen - 1] + 1;
        Budget.spend(1 + (traces.length - first) / 4);
        for (int i = first; i <= traces.length - subset.length + chosen; i++) {
            subset[chosen] = i;
            long sum = trace + traces[i];
            if (chosen + 1 < subset.length) {
                if (search(subset, chosen + 1, degree + lifted.get(i).length - 1, sum)) {
                    return true;
                }
            } else if (Math.abs(sum) <= tolerance && tryOut(subset, degree + lifted.get(i).length - 1)) {
                return true;
            }
        }
        return false;
    }

    /** Of a factor and its cofactor, the one of lower degree is sure to be within the precision. */
    private boolean tryOut(int[] subset, int degree) {
        if (!possible.get(degree)) {
            return false;
        }
        boolean lower = 2 * degree <= rest.degreeAt(0);
        List<BigInteger[]> parts = new ArrayList<>();
        for (int i = 0, next = 0; i < lifted.size(); i++) {
            boolean member = next < subset.length && subset[next] == i;
            next += member ? 1 : 0;
            if (member == lower) {
                parts.add(lifted.get(i));
            }
        }
        Optional<Polynomial[]> split = split(rest, parts, ring);
        if (split.isEmpty()) {
            return false;
        }
        found.add(split.get()[lower ? 0 : 1]);
        rest = split.get()[lower ? 1 : 0];
        for (int k = subset.length - 1; k >= 0; k--) {
            lifted.remove(subset[k]);
            modular.remove(subset[k]);
        }
        return true;
    }

    /** The factor of p that the lifted parts multiply to, and its cofactor, if there is one. */
    static Optional<Polynomial[]> split(Polynomial p, List<BigInteger[]> parts, PadicPolynomials ring) {
        BigInteger constant = p.coefficient(0);
        for (BigInteger[] part : parts) {
            constant = ring.balanced(Integers.multiply(constant, part[0]));
        }
        BigInteger multiple = Integers.multiply(p.coefficient(0), p.constantTerm());
        if (constant.signum() == 0 || Integers.mod(multiple, constant.abs()).signum() != 0) {
            return Optional.empty();
        }
        BigInteger[] product = {p.coefficient(0)};
        for (BigInteger[] part : parts) {
            product = ring.multiply(product, part);
        }
        for (int i = 0; i < product.length; i++) {
            product[i] = ring.balanced(product[i]);
        }
        Polynomial factor =
                UnivariateView.ofIntegers(product, p.variables().get(0)).normalized();
        return p.tryDivide(factor).map(cofactor -> new Polynomial[] {factor, cofactor});
    }
}
