package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.PrimeField;

/**
 * Sums of products of long coefficients, modulo enough primes to fix them. A product of two terms then costs the sum of
 * their lengths, not the product; only each finished coefficient costs a square.
 */
final class ResidueAccumulator extends Accumulator {
    /** Residues are below 2^56, so a cell has room for this many products. */
    private static final int MAX_TERMS = 1 << 14;

    private static final int MAX_PRIMES = 1000;
    private static final int FRACTION_BITS = 32;

    private final int primes;
    private final PrimeField[] fields;
    private final long[] a;
    private final long[] b;
    private final int limbs;
    /** By limb: that of the product of all other primes for each prime, and then that of minus the product of all. */
    private final long[] cofactors;

    private final long[] reciprocals;
    private final long[] digits;
    private final long[] sums;

    /** For sums of at most this many bits. */
    ResidueAccumulator(PackedTerms first, PackedTerms second, int bits) {
        super(2 * primes(bits));
        this.primes = primes(bits);
        this.fields = new PrimeField[primes];
        BigInteger modulus = BigInteger.ONE;
        for (int l = 0; l < primes; l++) {
            fields[l] = l == 0 ? new PrimeField((1L << Limbs.BITS) - 5) : fields[l - 1].previous();
            modulus = modulus.multiply(BigInteger.valueOf(fields[l].prime));
        }
        this.limbs = Limbs.count(modulus.bitLength());
        this.cofactors = new long[limbs * (primes + 1)];
        this.reciprocals = new long[primes];
        this.digits = new long[primes + 1];
        this.sums = new long[2 * limbs];
        this.a = grown(new long[0], (long) first.size * primes);
        this.b = grown(new long[0], (long) second.size * primes);
        Limbs aLimbs = new Limbs(first);
        Limbs bLimbs = new Limbs(second);
        keep(modulus.negate(), primes);
        for (int l = 0; l < primes; l++) {
            PrimeField field = fields[l];
            BigInteger prime = BigInteger.valueOf(field.prime);
            keep(Integers.divideAndRemainder(modulus, prime)[0], l);
            reciprocals[l] =
                    BigInteger.ONE.shiftLeft(64 + FRACTION_BITS).divide(prime).longValue();
            long cofactor = field.one;
            for (PrimeField other : fields) {
                cofactor = other.prime == field.prime ? cofactor : field.multiply(cofactor, field.of(other.prime));
            }
            long inverse = field.inverse(cofactor);
            long[] residues = aLimbs.modulo(field);
            for (int t = 0; t < residues.length; t++) {
                a[t * primes + l] = field.multiply(residues[t], inverse);
            }
            residues = bLimbs.modulo(field);
            for (int t = 0; t < residues.length; t++) {
                b[t * primes + l] = residues[t];
            }
        }
    }

    /** Enough that a sum is below a quarter of their product. Each of them is above 2^(56 - 1/1000). */
    private static int primes(int bits) {
        return Limbs.count(bits + 3);
    }

    /** The cost of the product; infinite where this way does not apply. */
    static double steps(PackedTerms a, PackedTerms b, int bits, long productSize) {
        double primes = primes(bits);
        if (a.size > MAX_TERMS || primes > MAX_PRIMES) {
            return Double.POSITIVE_INFINITY;
        }
        double conversions = (productSize + (a.size + b.size) / 2.0) * (3 + primes / 7);
        return primes * (700 + 5 * primes + (double) a.size * b.size / 5 + conversions);
    }

    private void keep(BigInteger value, int column) {
        long[] cut = new long[limbs];
        Limbs.cut(value, cut, 0);
        for (int k = 0; k < limbs; k++) {
            cofactors[k * (primes + 1) + column] = cut[k];
        }
    }

    @Override
    void addRow(int i, int base, int[] slots, int from, int to) {
        Budget.spend(1 + (long) (to - from) * (primes + 1) / 5);
        for (int j = from; j < to; j++) {
            int at = width * (base + slots[j]);
            for (int l = 0; l < primes; l++) {
                ProductSums.multiplyAdd(cells, at + 2 * l, a[i * primes + l], b[j * primes + l]);
            }
        }
    }

    /** The digits over their primes add up to a whole number and the sum over the modulus, which is near zero. */
    @Override
    void emit(int slot, PackedTerms out, long[] monomials, int index) {
        Budget.spend(primes + (long) primes * limbs / 7);
        long whole = 1L << (FRACTION_BITS - 1);
        for (int l = 0; l < primes; l++) {
            int at = slot * width + 2 * l;
            digits[l] = fields[l].reduce(cells[at + 1], cells[at]);
            whole += Math.multiplyHigh(digits[l], reciprocals[l]);
            cells[at] = 0;
            cells[at + 1] = 0;
        }
        digits[primes] = whole >> FRACTION_BITS;
        for (int k = 0; k < limbs; k++) {
            ProductSums.addDot(sums, 2 * k, digits, 0, cofactors, k * (primes + 1), primes + 1);
        }
        out.add(monomials, index, Limbs.carry(sums, 0, limbs));
    }
}
