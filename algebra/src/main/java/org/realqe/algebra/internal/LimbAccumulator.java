package org.realqe.algebra.internal;

import java.math.BigInteger;

/**
 * Sums of products of coefficients a few words long, without allocation. Coefficients are cut into signed limbs of 56
 * bits, limb products are summed in 128 bits, and carries wait until the end.
 */
final class LimbAccumulator extends Accumulator {
    private static final int LIMB_BYTES = 7;
    static final int LIMB_BITS = 8 * LIMB_BYTES;

    private final long[] a;
    private final long[] b;
    private final int aLimbs;
    private final int bLimbs;
    private final int count;
    private final int width;
    private long[] cells = {};

    LimbAccumulator(Terms a, int aBits, Terms b, int bBits) {
        this.aLimbs = limbs(aBits);
        this.bLimbs = limbs(bBits);
        this.a = cut(a, aLimbs);
        this.b = cut(b, bLimbs);
        this.count = b.size;
        this.width = 2 * (aLimbs + bLimbs - 1);
    }

    /** Whether this is the faster way, and a cell's 2^14 products of 112 bits are room enough. */
    static boolean suits(Terms a, int aBits, int bBits) {
        long products = (long) limbs(aBits) * limbs(bBits);
        return a.size >= 4 && products <= 49 && (long) a.size * limbs(Math.min(aBits, bBits)) <= 1 << 14;
    }

    static int limbs(int bits) {
        return (bits + LIMB_BITS - 1) / LIMB_BITS;
    }

    /** The limbs of each coefficient, lowest first, each with the sign of the whole. */
    static long[] cut(Terms terms, int limbs) {
        Budget.spend((long) terms.size * (3 + limbs));
        long[] cut = grown(new long[0], (long) terms.size * limbs);
        for (int t = 0; t < terms.size; t++) {
            byte[] bytes = terms.coefficient(t).abs().toByteArray();
            long sign = terms.signum(t);
            for (int k = 0; k < Math.min(bytes.length, limbs * LIMB_BYTES); k++) {
                cut[t * limbs + k / LIMB_BYTES] +=
                        sign * ((bytes[bytes.length - 1 - k] & 0xFFL) << 8 * (k % LIMB_BYTES));
            }
        }
        return cut;
    }

    @Override
    int slotWords() {
        return width;
    }

    @Override
    void reserve(int slots) {
        cells = grown(cells, (long) width * slots);
    }

    @Override
    void addRow(int i, int base, int[] slots) {
        Budget.spend(1 + (long) count * aLimbs * (bLimbs + 1) / 4);
        for (int k = 0; k < aLimbs; k++) {
            long x = a[i * aLimbs + k];
            for (int j = 0; j < count && x != 0; j++) {
                int at = width * (base + slots[j]) + 2 * k;
                for (int l = 0; l < bLimbs; l++) {
                    ProductSums.multiplyAdd(cells, at + 2 * l, x, b[j * bLimbs + l]);
                }
            }
        }
    }

    @Override
    boolean isEmpty(int slot) {
        long union = 0;
        for (int k = 0; k < width; k++) {
            union |= cells[slot * width + k];
        }
        return union == 0;
    }

    @Override
    void emit(int slot, Terms out, long[] monomials, int index) {
        Budget.spend(4 + width);
        int digits = width / 2 + 2;
        byte[] bytes = new byte[digits * LIMB_BYTES];
        long low = 0;
        long high = 0;
        for (int k = 0; k < digits; k++) {
            if (2 * k < width) {
                long cell = cells[slot * width + 2 * k];
                low += cell;
                high += cells[slot * width + 2 * k + 1] + (Long.compareUnsigned(low, cell) < 0 ? 1 : 0);
            }
            for (int place = 0; place < LIMB_BYTES; place++) {
                bytes[bytes.length - 1 - k * LIMB_BYTES - place] = (byte) (low >>> 8 * place);
            }
            low = low >>> LIMB_BITS | high << (64 - LIMB_BITS);
            high >>= LIMB_BITS;
        }
        out.add(monomials, index, new BigInteger(bytes));
    }
}
