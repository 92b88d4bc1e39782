package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;

/** A growing basis and its open pairs, with the criteria of Gebauer and Möller (1988) and selection by sugar. */
final class CriticalPairs {
    private final Packing packing;
    /** Every row so far. A row may be replaced by one with the same leading monomial and a reduced tail. */
    private final List<Row> rows = new ArrayList<>();
    /** The positions of the rows whose leading monomials are minimal. */
    private final List<Integer> minimal = new ArrayList<>();

    private final List<Row> divisors = new ArrayList<>();
    /** Sorted, the next one last. */
    private final List<Pair> pairs = new ArrayList<>();

    private final List<Row> inputs;

    /** Two rows, or an input if {@code second} is negative. */
    final class Pair {
        final long[] lcm;
        private final int first;
        private final int second;
        private final int sugar;
        private final boolean coprime;

        private Pair(int first, int second, long[] lcm, int sugar, boolean coprime) {
            this.first = first;
            this.second = second;
            this.lcm = lcm;
            this.sugar = sugar;
            this.coprime = coprime;
        }

        boolean isInput() {
            return second < 0;
        }

        Row first() {
            return (isInput() ? inputs : rows).get(first);
        }

        Row second() {
            return rows.get(second);
        }
    }

    /** Starts from a minimal basis and further generators. */
    CriticalPairs(Packing packing, List<Row> known, List<Row> generators) {
        this.packing = packing;
        this.inputs = generators;
        for (Row row : known) {
            minimal.add(rows.size());
            rows.add(row);
            divisors.add(row);
        }
        for (Row row : generators) {
            pairs.add(new Pair(pairs.size(), -1, row.lead, packing.degree(row.lead, 0) + row.excess, false));
        }
        pairs.sort(this::laterFirst);
    }

    boolean isEmpty() {
        return pairs.isEmpty();
    }

    int nextSugar() {
        return pairs.get(pairs.size() - 1).sugar;
    }

    Pair poll() {
        return pairs.remove(pairs.size() - 1);
    }

    /** The coefficient length of the latest row. */
    int bits() {
        return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).terms.bits;
    }

    /** The rows whose leading monomials are minimal, as a list that follows every change. */
    List<Row> divisors() {
        return divisors;
    }

    void replaceDivisor(int index, Row reduced) {
        divisors.set(index, reduced);
        rows.set(minimal.get(index), reduced);
    }

    void sortDivisors() {
        minimal.sort((i, j) -> packing.compare(rows.get(i).lead, 0, rows.get(j).lead, 0));
        listDivisors();
    }

    private int laterFirst(Pair left, Pair right) {
        return left.sugar != right.sugar
                ? Integer.compare(right.sugar, left.sugar)
                : packing.compare(right.lcm, 0, left.lcm, 0);
    }

    /** Adds a row whose leading monomial no other divides. */
    void insert(Row row) {
        int index = rows.size();
        rows.add(row);
        Budget.spend(4L * pairs.size() + minimal.size() * (20L + minimal.size() / 4));
        pairs.removeIf(pair -> pair.second >= 0
                && packing.divides(row.lead, pair.lcm, 0)
                && !Arrays.equals(pair.lcm, packing.lcm(rows.get(pair.first).lead, row.lead))
                && !Arrays.equals(pair.lcm, packing.lcm(rows.get(pair.second).lead, row.lead)));
        List<Pair> fresh = new ArrayList<>();
        for (int other : minimal) {
            fresh.add(pair(other, index));
        }
        // A divisor precedes its multiples, and among equal ones a coprime pair comes first and removes the rest.
        fresh.sort((left, right) -> {
            int order = packing.compare(left.lcm, 0, right.lcm, 0);
            order = order != 0 ? order : Boolean.compare(right.coprime, left.coprime);
            return order != 0 ? order : Long.compare(rows.get(left.first).weight, rows.get(right.first).weight);
        });
        List<Pair> kept = new ArrayList<>();
        for (Pair pair : fresh) {
            if (!hasDivisor(kept, pair)) {
                kept.add(pair);
                if (!pair.coprime) {
                    pairs.add(pair);
                }
            }
        }
        pairs.sort(this::laterFirst);
        minimal.removeIf(other -> packing.divides(row.lead, rows.get(other).lead, 0));
        minimal.add(index);
        listDivisors();
        if (packing.degree(row.lead, 0) == 0) {
            pairs.clear();
        }
    }

    private boolean hasDivisor(List<Pair> candidates, Pair pair) {
        for (Pair candidate : candidates) {
            if (packing.divides(candidate.lcm, pair.lcm, 0)) {
                return true;
            }
        }
        return false;
    }

    private Pair pair(int i, int j) {
        Row first = rows.get(i);
        Row second = rows.get(j);
        long[] lcm = packing.lcm(first.lead, second.lead);
        int degree = packing.degree(lcm, 0);
        boolean coprime = degree == packing.degree(first.lead, 0) + packing.degree(second.lead, 0);
        return new Pair(i, j, lcm, degree + Math.max(first.excess, second.excess), coprime);
    }

    private void listDivisors() {
        divisors.clear();
        for (int index : minimal) {
            divisors.add(rows.get(index));
        }
    }
}
