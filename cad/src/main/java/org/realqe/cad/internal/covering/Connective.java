package org.realqe.cad.internal.covering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/** A conjunction or disjunction. Of the parts that decide it alone, the cheapest gives the reason. */
final class Connective extends CellCondition {
    private final boolean conjunction;
    private final List<CellCondition> parts;

    private Connective(boolean conjunction, List<CellCondition> parts, int level, boolean costly) {
        super(level, costly);
        this.conjunction = conjunction;
        this.parts = parts;
    }

    static CellCondition of(boolean conjunction, List<CellCondition> parts) {
        int level = 0;
        boolean costly = false;
        for (CellCondition part : parts) {
            level = Math.max(level, part.level);
            costly |= part.costly;
        }
        return new Connective(conjunction, parts, level, costly);
    }

    @Override
    @Nullable
    Justification evaluate(Sample sample, boolean search) {
        Sample prefix = sample.upTo(level);
        Justification reason = prefix.recall(this);
        if (reason == null) {
            reason = combine(prefix, false);
            if (reason == null && search && costly) {
                reason = combine(prefix, true);
            }
            if (reason != null && prefix.level() < sample.level()) {
                prefix.remember(this, reason);
            }
        }
        return reason;
    }

    private @Nullable Justification combine(Sample sample, boolean search) {
        Budget.spend(8 + 2L * parts.size());
        List<Justification> agreeing = new ArrayList<>();
        Justification deciding = null;
        for (CellCondition part : parts) {
            Justification reason = part.evaluate(sample, search);
            if (reason == null) {
                continue;
            }
            if (reason.truth == conjunction) {
                agreeing.add(reason);
            } else if (search) {
                return reason;
            } else if (deciding == null || reason.cost < deciding.cost) {
                deciding = reason;
            }
        }
        return deciding != null || agreeing.size() < parts.size() ? deciding : Justification.all(conjunction, agreeing);
    }
}
