package org.realqe.cgs.internal.linear;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.modular.ResidueSystem;

/**
 * Proves that rows lie in the rational span of pivot rows, by fraction-free division with the integers held as residues.
 * Each quotient is recovered as an integer, which bounds the entries of {@code scale * row - sum of quotient * pivot}. An
 * integer that every prime divides, and that is smaller than their product, is zero.
 */
final class ExactDivision {
    enum Finding {
        IN_SPAN,
        OUTSIDE,
        TOO_FEW_PRIMES
    }

    private final ResidueSystem system;
    private final @Nullable SparseRow[] pivots;
    /** If no summand of an entry exceeds 2 to this power, the residues determine the entry. */
    private final int room;

    private final long[][] dense;
    private final boolean[] touched;
    private final long[] quotient;
    private final long[] digits;
    /** Kept from row to row, since their quotients have much the same denominators. */
    private BigInteger scale;

    ExactDivision(ResidueSystem system, @Nullable SparseRow[] pivots, BigInteger scale) {
        Budget.spend(10 + (long) system.size() * pivots.length / 16);
        this.system = system;
        this.pivots = pivots;
        this.scale = scale;
        this.room = system.capacity() - (32 - Integer.numberOfLeadingZeros(pivots.length + 1));
        this.dense = new long[system.size()][pivots.length];
        this.touched = new boolean[pivots.length];
        this.quotient = new long[system.size()];
        this.digits = new long[system.size()];
    }

    BigInteger scale() {
        return scale;
    }

    /** After any finding but the first, this object is spent. */
    Finding divide(SparseRow row) {
        Budget.spend(10 + (pivots.length - row.columns[0]) / 16);
        subtract(system.residues(scale.negate()), row);
        int bits = scale.bitLength() + row.vector.bits;
        for (int column = row.columns[0]; column < pivots.length && bits <= room; column++) {
            if (touched[column] && !isZero(column)) {
                SparseRow pivot = pivots[column];
                if (pivot == null) {
                    return Finding.OUTSIDE;
                }
                int summand = quotientBits(column, pivot) + pivot.vector.bits;
                if (summand > room) {
                    bits += makeDivisible(column, pivot.vector.entries[0]);
                    summand = quotientBits(column, pivot) + pivot.vector.bits;
                }
                bits = Math.max(bits, summand);
                subtract(quotient, pivot);
            }
            touched[column] = false;
        }
        return bits <= room ? Finding.IN_SPAN : Finding.TOO_FEW_PRIMES;
    }

    private boolean isZero(int column) {
        Budget.spend(1 + dense.length / 8);
        for (long[] image : dense) {
            if (image[column] != 0) {
                return false;
            }
        }
        return true;
    }

    private int quotientBits(int column, SparseRow pivot) {
        for (int j = 0; j < dense.length; j++) {
            quotient[j] = system.field(j).multiply(dense[j][column], pivot.vector.inverses[j]);
        }
        return system.digits(quotient, digits);
    }

    /** Scales the row so that the divisor divides this entry, and returns by how many bits that may lengthen it. */
    private int makeDivisible(int column, BigInteger divisor) {
        for (int j = 0; j < dense.length; j++) {
            quotient[j] = dense[j][column];
        }
        system.digits(quotient, digits);
        BigInteger factor = divisor.abs().divide(Integers.gcd(divisor, system.fromDigits(digits)));
        scale = Integers.multiply(scale, factor);
        long[] residues = system.residues(factor);
        for (int at = column; at < touched.length; at++) {
            if (touched[at]) {
                Budget.spend(1 + dense.length / 5);
                for (int j = 0; j < dense.length; j++) {
                    dense[j][at] = system.field(j).multiply(dense[j][at], residues[j]);
                }
            }
        }
        return factor.subtract(BigInteger.ONE).bitLength();
    }

    private void subtract(long[] factor, SparseRow row) {
        for (int column : row.columns) {
            touched[column] = true;
        }
        for (int j = 0; j < dense.length; j++) {
            PrimeField field = system.field(j);
            field.subtractMultiple(dense[j], row.columns, factor[j], row.vector.images[j]);
        }
    }
}
