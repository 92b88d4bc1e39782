package org.realqe.algebra.internal.polynomial;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;

/** Numbers distinct monomials in the order in which they turn up, by open addressing. */
final class MonomialTable {
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final ExponentLayout layout;
    private final int words;
    /** One more than the number of the monomial in each bucket, or zero. */
    private int[] buckets;

    private int shift;
    long[] monomials;
    int size;

    MonomialTable(ExponentLayout layout, int expected) {
        this.layout = layout;
        this.words = layout.words;
        int capacity = Integer.highestOneBit(Math.max(4, expected)) * 2;
        this.monomials = layout.allocate(capacity);
        this.buckets = new int[2 * capacity];
        this.shift = 64 - Integer.numberOfTrailingZeros(buckets.length);
    }

    /** The number of the product of two monomials. */
    int product(long[] a, int i, long[] b, int j) {
        if (2 * size == buckets.length) {
            grow();
        }
        int last = buckets.length - 1;
        if (words == 1) {
            long key = a[i] + b[j];
            int at = (int) (mix(0, key) >>> shift);
            for (int entry = buckets[at]; entry != 0; entry = buckets[at]) {
                if (monomials[entry - 1] == key) {
                    return entry - 1;
                }
                at = (at + 1) & last;
            }
            monomials[size] = key;
            buckets[at] = ++size;
            return size - 1;
        }
        for (int w = 0; w < words; w++) {
            monomials[size * words + w] = a[i * words + w] + b[j * words + w];
        }
        int at = bucket(size);
        for (int entry = buckets[at]; entry != 0; entry = buckets[at]) {
            if (layout.compare(monomials, entry - 1, monomials, size) == 0) {
                return entry - 1;
            }
            at = (at + 1) & last;
        }
        buckets[at] = ++size;
        return size - 1;
    }

    void clear() {
        Budget.spend(buckets.length / 100);
        Arrays.fill(buckets, 0);
        size = 0;
    }

    private static long mix(long hash, long word) {
        long spread = (hash + word) * SPREAD;
        return (spread ^ spread >>> 32) * SPREAD;
    }

    private int bucket(int monomial) {
        long hash = 0;
        for (int w = 0; w < words; w++) {
            hash = mix(hash, monomials[monomial * words + w]);
        }
        return (int) (hash >>> shift);
    }

    private void grow() {
        Budget.spend(size);
        monomials = Arrays.copyOf(monomials, layout.length(2L * size));
        buckets = new int[4 * size];
        shift--;
        for (int monomial = 0; monomial < size; monomial++) {
            int at = bucket(monomial);
            while (buckets[at] != 0) {
                at = (at + 1) & (buckets.length - 1);
            }
            buckets[at] = monomial + 1;
        }
    }
}
