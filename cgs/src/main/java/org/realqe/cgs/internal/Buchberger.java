package org.realqe.cgs.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cgs.internal.CriticalPairs.Pair;

/** Buchberger's algorithm: one pair at a time, in integers. */
final class Buchberger implements Route {
    private final Packing packing;
    private final boolean recorded;
    private final long[] one;
    private final CriticalPairs pairs;
    private @Nullable HilbertSeries expected;
    private boolean graded = true;
    private int currentDegree = -1;
    /** How many leading monomials of the current degree are still to be found; negative if that is not known. */
    private long missing = -1;

    /** Starts from a minimal basis and further generators. */
    Buchberger(Packing packing, List<Row> known, List<Row> generators, boolean recorded) {
        this.packing = packing;
        this.recorded = recorded;
        this.one = new long[packing.words];
        this.pairs = new CriticalPairs(packing, known, generators);
    }

    /** Gives the Hilbert series of the ideal, which must be homogeneous. */
    void expect(HilbertSeries series) {
        expected = series;
    }

    List<Row> minimalRows() {
        return pairs.divisors();
    }

    /** Whether no degree has fallen so far, so that homogenising would change nothing. */
    boolean isGraded() {
        return graded;
    }

    @Override
    public int bits() {
        return pairs.bits();
    }

    @Override
    public boolean step() {
        if (pairs.isEmpty()) {
            return false;
        }
        if (expected != null && pairs.nextSugar() != currentDegree) {
            currentDegree = pairs.nextSugar();
            missing = new HilbertSeries(packing, pairs.divisors()).excessOver(expected, currentDegree);
        }
        Pair pair = pairs.poll();
        Row row = missing == 0 ? null : reduction(pair).row();
        if (row != null) {
            missing--;
            graded &= row.excess == 0;
            pairs.insert(row);
            reduceTails(List.of(row), false);
        }
        return !pairs.isEmpty();
    }

    @Override
    public List<Row> finish() {
        while (!pairs.isEmpty()) {
            step();
        }
        pairs.sortDivisors();
        reduceTails(pairs.divisors(), true);
        return List.copyOf(pairs.divisors());
    }

    private Reduction reduction(Pair pair) {
        Row first = pair.first();
        Reduction reduction =
                new Reduction(packing, pairs.divisors(), recorded, packing.quotient(pair.lcm, first.lead), first);
        return pair.isInput() ? reduction : reduction.cancelLead(pair.second());
    }

    /** Reduces the tails in which one of these rows divides a term: at the end all, before that at no cost in sugar. */
    private void reduceTails(List<Row> triggers, boolean last) {
        List<Row> divisors = pairs.divisors();
        for (int i = 0; i < divisors.size(); i++) {
            Row row = divisors.get(i);
            if (hasDivisibleTail(row, triggers, last)) {
                Row reduced = Objects.requireNonNull(new Reduction(packing, divisors, recorded, one, row)
                        .keepLead()
                        .row());
                pairs.replaceDivisor(i, reduced);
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
