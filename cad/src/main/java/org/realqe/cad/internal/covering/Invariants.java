package org.realqe.cad.internal.covering;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Factors that must be sign-invariant on a cell around a sample, some of them order-invariant too. For a factor that
 * is not zero at the sample the two are the same.
 */
final class Invariants {
    /** Twice a factor's id, plus one if its order matters. */
    private int[] codes = new int[8];

    private int size;

    static int id(int code) {
        return code >> 1;
    }

    static boolean needsOrder(int code) {
        return (code & 1) == 1;
    }

    void add(Factor factor, boolean order) {
        add(2 * factor.id + (order ? 1 : 0));
    }

    void add(int code) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, 2 * size);
        }
        codes[size++] = code;
    }

    void addAll(int[] others) {
        for (int code : others) {
            add(code);
        }
    }

    /** Ascending, with the stronger demand for each factor. */
    int[] codes() {
        Budget.spend(5 + size);
        Arrays.sort(codes, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (i + 1 == size || id(codes[i + 1]) != id(codes[i])) {
                codes[kept++] = codes[i];
            }
        }
        size = kept;
        return Arrays.copyOf(codes, size);
    }
}
