package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/** Buchberger's algorithm, with the pair criteria of Gebauer and Möller (1988) and selection by sugar. */
final class Buchberger implements Route {
    private final Packing packing;
    private final boolean recorded;
    private final long[] one;
    /** Every row so far. A row may be replaced by one with the same leading monomial and a reduced tail. */
    private final List<Row> rows = new ArrayList<>();
    /** The positions of the rows whose leading monomials are minimal. */
    private final List<Integer> minimal = new ArrayList<>();

    private final List<Row> divisors = new ArrayList<>();
    /** Sorted, the next one last. */
    private final List<Pair> pairs = new ArrayList<>();

    private final List<Row> inputs = new ArrayList<>();
    private @Nullable HilbertSeries expected;
    private boolean graded = true;
    private int currentDegree = -1;
    /** How many leading monomials of the current degree are still to be found; negative if that is not known. */
    private long missing = -1;

    /** Two rows, or an input if {@code second} is negative. */
    private static final class Pair {
        final int first;
        final int second;
        final long[] lcm;
        final int sugar;
        final boolean coprime;

        Pair(int first, int second, long[] lcm, int sugar, boolean coprime) {
            this.first = first;
            this.second = second;
            this.lcm = lcm;
            this.sugar = sugar;
            this.coprime = coprime;
        }
    }

    /** Starts from a minimal basis and further generators. */
    Buchberger(Packing packing, List<Row> known, List<Row> generators, boolean recorded) {
        this.packing = packing;
        this.recorded = recorded;
        this.one = new long[packing.words];
        for (Row row : known) {
            minimal.add(rows.size());
            rows.add(row);
            divisors.add(row);
        }
        for (Row row : generators) {
            pairs.add(new Pair(inputs.size(), -1, row.lead, packing.degree(row.lead, 0) + row.excess, false));
            inputs.add(row);
        }
        pairs.sort(this::laterFirst);
    }

    /** Gives the Hilbert series of the ideal, which must be homogeneous. */
    void expect(HilbertSeries series) {
        expected = series;
    }

    boolean isDone() {
        return pairs.isEmpty();
    }

    /** Whether no degree has fallen so far, so that homogenising would change nothing. */
    boolean isGraded() {
        return graded;
    }

    @Override
    public int bits() {
        return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).terms.bits;
    }

    @Override
    public boolean step() {
        if (isDone()) {
            return false;
        }
        Pair pair = pairs.remove(pairs.size() - 1);
        if (expected != null && pair.sugar != currentDegree) {
            currentDegree = pair.sugar;
            missing = new HilbertSeries(packing, divisors).excessOver(expected, currentDegree);
        }
        Row row = missing == 0 ? null : reduction(pair).row();
        if (row != null) {
            missing--;
            graded &= row.excess == 0;
            insert(row);
            reduceTails(List.of(row), false);
            if (packing.degree(row.lead, 0) == 0) {
                pairs.clear();
            }
        }
        return !isDone();
    }

    List<Row> minimalBasis() {
        return List.copyOf(divisors);
    }

    @Override
    public List<Row> finish() {
        while (!isDone()) {
            step();
        }
        minimal.sort((i, j) -> packing.compare(rows.get(i).lead, 0, rows.get(j).lead, 0));
        listDivisors();
        reduceTails(divisors, true);
        return minimalBasis();
    }

    private Reduction reduction(Pair pair) {
        if (pair.second < 0) {
            return new Reduction(packing, divisors, recorded, one, inputs.get(pair.first));
        }
        Row first = rows.get(pair.first);
        return new Reduction(packing, divisors, recorded, packing.quotient(pair.lcm, first.lead), first)
                .cancelLead(rows.get(pair.second));
    }

    private int laterFirst(Pair left, Pair right) {
        return left.sugar != right.sugar
                ? Integer.compare(right.sugar, left.sugar)
                : packing.compare(right.lcm, 0, left.lcm, 0);
    }

    private void insert(Row row) {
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

    /** Reduces the tails in which one of these rows divides a term: at the end all, before that at no cost in sugar. */
    private void reduceTails(List<Row> triggers, boolean last) {
        for (int i = 0; i < divisors.size(); i++) {
            Row row = divisors.get(i);
            if (hasDivisibleTail(row, triggers, last)) {
                Row reduced = Objects.requireNonNull(new Reduction(packing, divisors, recorded, one, row)
                        .keepLead()
                        .row());
                divisors.set(i, reduced);
                rows.set(minimal.get(i), reduced);
            }
        }
    }

    private boolean hasDivisibleTail(Row row, List<Row> triggers, boolean last) {
        Budget.spend(1 + (long) row.terms.size * triggers.size() / 4);
        int sugar = packing.degree(row.lead, 0) + row.excess;
        for (Row trigger : triggers) {
            for (int at = packing.words; at < row.terms.size * packing.words; at += packing.words) {
                if (packing.divides(trigger.lead, row.terms.monomials, at)
                        && (last || packing.degree(row.terms.monomials, at) + trigger.excess <= sugar)) {
                    return true;
                }
            }
        }
        return false;
    }
}
