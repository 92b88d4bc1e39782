package org.realqe.cgs.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cgs.internal.linear.IntegerVector;
import org.realqe.cgs.internal.linear.SparseRow;

/** Multiples of rows, with a column for each monomial in descending order: F4's symbolic preprocessing. */
final class MacaulayMatrix {
    private final Packing packing;
    private final int words;
    private final Function<Row, IntegerVector> vectors;
    private final List<SparseRow> pivots = new ArrayList<>();
    private final List<SparseRow> targets = new ArrayList<>();
    private final Set<Multiple> halves = new HashSet<>();
    /** The monomials that need no further pivot. */
    private final BitSet settled = new BitSet();

    /** Numbered as they are met. */
    private long[] monomials;

    private int count;
    /** An open hash table of the monomials' numbers, plus one. */
    private int[] table = new int[64];

    private Integer[] descending = {};

    private record Multiple(int lead, Row row) {}

    MacaulayMatrix(Packing packing, Function<Row, IntegerVector> vectors) {
        this.packing = packing;
        this.words = packing.words;
        this.vectors = vectors;
        this.monomials = new long[table.length * words];
    }

    /** Adds half of an S-polynomial. The first with its leading monomial is the pivot for the others. */
    void addHalf(long[] lead, Row row) {
        int number = number(lead);
        if (halves.add(new Multiple(number, row))) {
            (settled.get(number) ? targets : pivots).add(multiple(lead, row));
            settled.set(number);
        }
    }

    void addTarget(Row row) {
        targets.add(multiple(row.lead, row));
    }

    /** Adds a target of which only the tail is to be reduced. */
    void addTail(Row row) {
        addTarget(row);
        settled.set(number(row.lead));
    }

    /** Adds a pivot for each monomial that a divisor's leading monomial divides, and returns the pivots by column. */
    @Nullable
    SparseRow[] close(List<Row> divisors) {
        for (int number = settled.nextClearBit(0); number < count; number = settled.nextClearBit(number + 1)) {
            Row divisor = Reduction.divisorOf(packing, divisors, monomials, number * words);
            if (divisor != null) {
                pivots.add(multiple(Arrays.copyOfRange(monomials, number * words, (number + 1) * words), divisor));
            }
        }
        Budget.spend(30L * count);
        descending = new Integer[count];
        Arrays.setAll(descending, number -> number);
        Arrays.sort(descending, (s, t) -> packing.compare(monomials, t * words, monomials, s * words));
        int[] columns = new int[count];
        for (int column = 0; column < count; column++) {
            columns[descending[column]] = column;
        }
        targets.forEach(target -> renumber(target, columns));
        @Nullable SparseRow[] byColumn = new SparseRow[count];
        for (SparseRow pivot : pivots) {
            renumber(pivot, columns);
            byColumn[pivot.columns[0]] = pivot;
        }
        return byColumn;
    }

    /** Whether the closed matrix has no pivot, and no target has a term where another leads. */
    boolean isReduced() {
        BitSet leads = new BitSet();
        targets.forEach(target -> leads.set(target.columns[0]));
        return pivots.isEmpty()
                && targets.stream()
                        .noneMatch(
                                target -> Arrays.stream(target.columns).skip(1).anyMatch(leads::get));
    }

    List<SparseRow> targets() {
        return targets;
    }

    /** The polynomial that a row of the closed matrix stands for. */
    OrderedTerms terms(SparseRow row) {
        long[] own = new long[row.columns.length * words];
        for (int t = 0; t < row.columns.length; t++) {
            System.arraycopy(monomials, descending[row.columns[t]] * words, own, t * words, words);
        }
        BigInteger[] coefficients = row.vector.entries();
        return OrderedTerms.of(own, coefficients, coefficients.length);
    }

    private static void renumber(SparseRow row, int[] columns) {
        for (int t = 0; t < row.columns.length; t++) {
            row.columns[t] = columns[row.columns[t]];
        }
    }

    private SparseRow multiple(long[] lead, Row row) {
        Budget.spend(20 + row.terms.size * (2L + words) / 2);
        long[] factor = packing.quotient(lead, row.lead);
        long[] product = new long[words];
        int[] numbers = new int[row.terms.size];
        for (int t = 0; t < numbers.length; t++) {
            for (int w = 0; w < words; w++) {
                product[w] = row.terms.monomials[t * words + w] + factor[w];
            }
            numbers[t] = number(product);
        }
        return new SparseRow(numbers, vectors.apply(row));
    }

    private int number(long[] monomial) {
        int slot = slot(monomial, 0);
        if (table[slot] != 0) {
            return table[slot] - 1;
        }
        for (int w = 0; w < words; w++) {
            if ((monomial[w] & Packing.GUARDS) != 0) {
                throw Packing.overflow();
            }
            monomials[count * words + w] = monomial[w];
        }
        table[slot] = ++count;
        if (2 * count > table.length) {
            table = new int[2 * table.length];
            monomials = Arrays.copyOf(monomials, (table.length / 2 + 1) * words);
            for (int number = 0; number < count; number++) {
                table[slot(monomials, number * words)] = number + 1;
            }
        }
        return count - 1;
    }

    /** Where the monomial is in the table, or belongs. */
    private int slot(long[] source, int at) {
        long hash = 0;
        for (int w = 0; w < words; w++) {
            hash = (hash ^ hash >>> 29 ^ source[at + w]) * 0x9E37_79B9_7F4A_7C15L;
        }
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
        while (table[slot] != 0 && packing.compare(source, at, monomials, (table[slot] - 1) * words) != 0) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
