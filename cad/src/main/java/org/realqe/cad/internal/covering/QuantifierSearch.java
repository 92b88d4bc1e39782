package org.realqe.cad.internal.covering;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;

/** One quantifier. It samples its variable until a value decides it, or the cells of the other values cover the line. */
final class QuantifierSearch extends CellCondition {
    private final boolean existential;
    private final Variable variable;
    private final CellCondition body;
    private final Projection projection;

    QuantifierSearch(boolean existential, Variable variable, CellCondition body, int level, Projection projection) {
        super(level, true);
        this.existential = existential;
        this.variable = variable;
        this.body = body;
        this.projection = projection;
    }

    @Override
    @Nullable
    Justification evaluate(Sample sample, boolean search) {
        Sample base = sample.upTo(level);
        Justification reason = base.recall(this);
        if (reason == null) {
            reason = body.evaluate(base, search);
            if (reason == null && search && sample.level() >= level) {
                reason = search(base);
            }
            if (reason != null) {
                base.remember(this, reason);
            }
        }
        return reason;
    }

    private Justification search(Sample base) {
        Covering covering = new Covering(base, variable, Covering.GENERIC, projection);
        for (Sample sample = covering.next(); sample != null; sample = covering.next()) {
            Justification reason = Objects.requireNonNull(body.evaluate(sample, true));
            if (reason.truth == existential) {
                return base.isPinned()
                        ? Justification.ofCell(existential, new Invariants(), base.level())
                        : new BaseCell(base, projection).under(Interval.around(sample, base, reason, projection));
            }
            covering.add(Interval.around(sample, base, reason, projection));
        }
        return new BaseCell(base, projection).underAll(!existential, covering.intervals());
    }
}
