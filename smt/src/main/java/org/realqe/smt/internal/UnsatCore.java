package org.realqe.smt.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.AssertionStack.Assertion;
import org.realqe.logic.internal.Formula;

/**
 * Shrinks a set of assertions that is unsatisfiable beside a background. Runs of them are left out, ever shorter, and
 * only when the rest has been refuted; so the set is a core at every moment, and minimal if every trial was decided.
 */
final class UnsatCore {
    /** A part can be harder to refute than the whole, so a trial may take a few times its steps, and a second anyway. */
    private static final long TRIAL_FACTOR = 4;

    private static final long TRIAL_STEPS = 100_000_000;

    /** The search ends after this many trials in vain, since the core in hand is right. */
    private static final int MOST_UNDECIDED = 5;

    /** With more candidates than this, one search that tells which it used is cheaper than the first trials. */
    private static final int MANY = 16;

    private final Formula background;
    private List<Assertion> kept;

    UnsatCore(Formula background, List<Assertion> candidates) {
        this.background = background;
        this.kept = candidates;
    }

    List<String> labels() {
        return kept.stream().map(assertion -> assertion.label().orElseThrow()).toList();
    }

    /** @param refutation the steps that it took to refute the whole */
    UnsatCore shrink(Queries queries, long refutation) {
        List<Assertion> all = kept;
        if (all.size() > MANY) {
            queries.used(all.stream().map(Assertion::formula).toList(), background)
                    .ifPresent(
                            used -> kept = used.stream().sorted().map(all::get).toList());
        }
        int undecided = 0;
        for (int run = kept.size(); run > 0; run = run == 1 ? 0 : (run + 1) / 2) {
            for (int from = 0; from < kept.size() && undecided < MOST_UNDECIDED; ) {
                List<Assertion> rest = new ArrayList<>(kept);
                rest.subList(from, Math.min(from + run, rest.size())).clear();
                var refuted = Budget.attempt(
                        TRIAL_STEPS + TRIAL_FACTOR * refutation,
                        () -> queries.refutes(Formula.and(background, AssertionStack.conjunction(rest))));
                undecided += refuted.isEmpty() ? 1 : 0;
                if (refuted.orElse(false)) {
                    kept = rest;
                } else {
                    from += run;
                }
            }
        }
        return this;
    }
}
