package org.realqe.algebra.internal.polynomial;

import org.realqe.algebra.internal.budget.Budget;

/** Sums of products of coefficients a few words long, limb by limb and without allocation. Carries wait to the end. */
final class LimbAccumulator extends Accumulator {
    private final Limbs a;
    private final Limbs b;

    LimbAccumulator(PackedTerms a, int aBits, PackedTerms b, int bBits) {
        super(2 * (Limbs.count(aBits) + Limbs.count(bBits) - 1));
        this.a = new Limbs(a);
        this.b = new Limbs(b);
    }

    /** The cost of the product; infinite unless a cell's room for 2^14 products of limbs is enough. */
    static double steps(PackedTerms a, int aBits, PackedTerms b, int bBits, long productSize) {
        double aLimbs = Limbs.count(aBits);
        double bLimbs = Limbs.count(bBits);
        if (a.size * Math.min(aLimbs, bLimbs) > 1 << 14 || aLimbs + bLimbs > 64) {
            return Double.POSITIVE_INFINITY;
        }
        return aLimbs * (bLimbs + 1) * a.size * b.size / 5 + (4 + aLimbs + bLimbs) * (productSize + a.size + b.size);
    }

    @Override
    void addRow(int i, int base, int[] slots, int from, int to) {
        int limbs = b.count;
        long[] words = b.words;
        Budget.spend(1 + (long) (to - from) * a.count * (limbs + 1) / 5);
        for (int k = 0; k < a.count; k++) {
            long x = a.words[i * a.count + k];
            for (int l = 0; l < limbs && x != 0; l++) {
                int offset = width * base + 2 * (k + l);
                for (int j = from; j < to; j++) {
                    ProductSums.multiplyAdd(cells, offset + width * slots[j], x, words[j * limbs + l]);
                }
            }
        }
    }

    @Override
    void emit(int slot, PackedTerms out, long[] monomials, int index) {
        out.add(monomials, index, Limbs.carry(cells, slot * width, width / 2));
    }
}
