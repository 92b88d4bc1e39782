package org.realqe.algebra.internal.polynomial;

import org.realqe.algebra.internal.budget.Budget;

/** Sorts packed monomials by merging the descending runs that they already form. */
final class MonomialSort {
    private MonomialSort() {}

    /** The indices of the monomials, largest first. */
    static int[] descending(ExponentLayout layout, long[] monomials, int size) {
        int[] order = new int[size];
        int[] starts = new int[size + 2];
        int runs = 0;
        for (int i = 0; i < size; i++) {
            order[i] = i;
            if (i == 0 || layout.compare(monomials, i - 1, monomials, i) < 0) {
                starts[runs++] = i;
            }
        }
        int[] merged = new int[size];
        while (runs > 1) {
            Budget.spend(1 + size / 2);
            starts[runs] = size;
            starts[runs + 1] = size;
            for (int run = 0; run < runs; run += 2) {
                int i = starts[run];
                int middle = starts[run + 1];
                int j = middle;
                int end = starts[run + 2];
                int out = i;
                starts[run / 2] = i;
                while (i < middle && j < end) {
                    merged[out++] =
                            layout.compare(monomials, order[i], monomials, order[j]) >= 0 ? order[i++] : order[j++];
                }
                System.arraycopy(order, i, merged, out, middle - i);
                System.arraycopy(order, j, merged, out + middle - i, end - j);
            }
            runs = (runs + 1) / 2;
            int[] spare = order;
            order = merged;
            merged = spare;
        }
        return order;
    }
}
