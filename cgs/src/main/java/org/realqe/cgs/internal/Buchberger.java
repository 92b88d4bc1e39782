package org.realqe.cgs.internal;

import java.util.List;
import java.util.Objects;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cgs.internal.CriticalPairs.Pair;

/** Buchberger's algorithm: one pair at a time, in integers. */
final class Buchberger implements Route {
    private final Packing packing;
    private final boolean recorded;
    private final long[] one;
    private final CriticalPairs pairs;
    private boolean graded = true;

    /** Starts from a minimal basis and further generators. */
    Buchberger(Packing packing, List<Row> known, List<Row> generators, boolean recorded) {
        this.packing = packing;
        this.recorded = recorded;
        this.one = new long[packing.words];
        this.pairs = new CriticalPairs(packing, known, generators);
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
        Row row = reduction(pairs.poll()).row();
        if (row != null) {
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
