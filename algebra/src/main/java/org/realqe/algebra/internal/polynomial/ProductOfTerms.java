package org.realqe.algebra.internal.polynomial;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;

/**
 * One product of many terms by many. It is formed in chunks that share their exponents of the first, outer, variables,
 * so that the sums in hand stay in cache. Within a chunk, a sum's slot is its place in the box of the inner exponents
 * where that is dense enough, and comes from a hash table otherwise.
 */
final class ProductOfTerms {
    private static final long CHUNK_WORDS = 1 << 15;
    private static final long MAX_DENSE_WORDS = 1 << 23;
    private static final int MIN_ROW = 24;

    private final PackedTerms a;
    private final PackedTerms b;
    private final int[] degrees;
    private final ExponentLayout layout;
    private final Accumulator sums;
    private final PackedTerms product;
    private final int outer;

    private ProductOfTerms(PackedTerms a, PackedTerms b, int[] degrees, Accumulator sums) {
        this.a = a;
        this.b = b;
        this.degrees = degrees;
        this.layout = a.layout;
        this.sums = sums;
        long pairs = (long) a.size * b.size;
        this.product = new PackedTerms(layout, (int) Math.min(pairs, 2L * (a.size + b.size)));
        int count = 0;
        for (long chunks = degrees[0] + 1L; count < degrees.length - 1; chunks *= degrees[count] + 1) {
            if (box(degrees, count) * sums.width <= CHUNK_WORDS
                    || pairs < CHUNK_WORDS
                    || chunks * MIN_ROW > 4L * b.size) {
                break;
            }
            count++;
        }
        this.outer = count;
    }

    /** The product, which has these degrees. The shorter operand comes first. */
    static PackedTerms of(PackedTerms a, PackedTerms b, int[] degrees) {
        long pairs = (long) a.size * b.size;
        long size = Math.min(pairs, box(degrees, 0));
        size = pairs < 1000 ? size : Math.min(size, simplex(a, b));
        if (!a.allSmall() || !b.allSmall()) {
            TransformProduct transform = new TransformProduct(a, b, box(degrees, 0));
            if (transform.steps() < Accumulator.steps(a, b, size)) {
                int count = degrees.length;
                return transform.compute(places(a, degrees, 0, count), places(b, degrees, 0, count), degrees);
            }
        }
        return new ProductOfTerms(a, b, degrees, Accumulator.of(a, b, size)).compute();
    }

    /** The number of exponent vectors of the variables from this one on, or a very large number. */
    private static long box(int[] degrees, int from) {
        long box = 1;
        for (int v = from; v < degrees.length && box < 1L << 36; v++) {
            box = Math.min(1L << 36, box * (degrees[v] + 1));
        }
        return box;
    }

    /** The number of monomials up to the total degree of the product. */
    private static long simplex(PackedTerms a, PackedTerms b) {
        long total = totalDegree(a) + totalDegree(b);
        double simplex = 1;
        for (int v = 1; v <= a.layout.count; v++) {
            simplex = simplex * (double) (total + v) / v;
        }
        return (long) simplex;
    }

    private static long totalDegree(PackedTerms terms) {
        long largest = 0;
        for (int t = 0; t < terms.size; t++) {
            largest = Math.max(largest, terms.layout.totalDegree(terms.monomials, t));
        }
        return largest;
    }

    private PackedTerms compute() {
        long pairs = (long) a.size * b.size;
        boolean dense = box(degrees, outer) * sums.width <= MAX_DENSE_WORDS && box(degrees, 0) <= 8 * pairs;
        int[] aSlots = places(a, degrees, dense ? outer : degrees.length, degrees.length);
        int[] bSlots = places(b, degrees, dense ? outer : degrees.length, degrees.length);
        int[] aChunks = places(a, degrees, 0, outer);
        int[] bChunks = places(b, degrees, 0, outer);
        // The terms of b in chunk c are those from ends[c + 1] to ends[c].
        int[] ends = new int[bChunks[0] + 2];
        for (int j = 0; j < b.size; j++) {
            ends[bChunks[j]]++;
        }
        for (int c = ends.length - 2; c >= 0; c--) {
            ends[c] += ends[c + 1];
        }
        MonomialTable table = new MonomialTable(layout, dense ? 0 : (int) Math.min(pairs, 4L * b.size + 64));
        sums.reserve(dense ? (int) box(degrees, outer) : (int) Math.min(pairs, 4L * b.size + 64));
        for (int chunk = aChunks[0] + bChunks[0]; chunk >= 0; chunk--) {
            Budget.spend(1 + a.size / 8);
            boolean touched = false;
            for (int i = 0; i < a.size; i++) {
                int c = chunk - aChunks[i];
                if (c >= 0 && c <= bChunks[0] && ends[c + 1] < ends[c]) {
                    touched = true;
                    if (!dense) {
                        lookUp(table, i, bSlots, ends[c + 1], ends[c]);
                    }
                    sums.addRow(i, aSlots[i], bSlots, ends[c + 1], ends[c]);
                }
            }
            if (touched && dense) {
                emitBox(chunk);
            } else if (touched) {
                for (int slot : MonomialSort.descending(layout, table.monomials, table.size)) {
                    sums.emit(slot, product, table.monomials, slot);
                }
                table.clear();
            }
        }
        Budget.spend(product.size);
        return product;
    }

    /** Each term's place in the box of some variables. The place of a product is the sum of the places. */
    private static int[] places(PackedTerms terms, int[] degrees, int from, int to) {
        int[] places = new int[terms.size];
        Budget.spend((long) terms.size * (to - from) / 6);
        for (int v = from; v < to; v++) {
            for (int t = 0; t < terms.size; t++) {
                places[t] = places[t] * (degrees[v] + 1) + terms.layout.get(terms.monomials, t, v);
            }
        }
        return places;
    }

    private void lookUp(MonomialTable table, int i, int[] slots, int from, int to) {
        Budget.spend((long) (to - from) * (layout.words + (table.size > 1 << 16 ? 3 : 1)) / 2);
        for (int j = from; j < to; j++) {
            slots[j] = table.product(a.monomials, i, b.monomials, j);
        }
        sums.reserve(table.size);
    }

    private void emitBox(int chunk) {
        int box = (int) box(degrees, outer);
        Budget.spend((long) box * (sums.width + 1) / 12);
        int[] digits = Arrays.copyOf(degrees, degrees.length);
        for (int v = outer - 1, rest = chunk; v >= 0; rest /= degrees[v] + 1, v--) {
            digits[v] = rest % (degrees[v] + 1);
        }
        long[] monomial = layout.allocate(1);
        for (int v = 0; v < digits.length; v++) {
            layout.raise(monomial, 0, v, digits[v]);
        }
        int last = digits.length - 1;
        for (int base = box - degrees[last] - 1; base >= 0; base -= degrees[last] + 1) {
            for (int e = degrees[last]; e >= 0; e--) {
                if (!sums.isEmpty(base + e)) {
                    layout.raise(monomial, 0, last, (long) e - digits[last]);
                    digits[last] = e;
                    sums.emit(base + e, product, monomial, 0);
                }
            }
            for (int v = last - 1; v >= outer; v--) {
                int step = digits[v] > 0 ? -1 : degrees[v];
                digits[v] += step;
                layout.raise(monomial, 0, v, step);
                if (step < 0) {
                    break;
                }
            }
        }
    }
}
