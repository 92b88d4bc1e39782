package org.realqe.cad.internal.covering;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds at the points of a context where a formula and a region disagree. */
public final class Mismatch extends Condition {
    private final Condition formula;
    private final Region region;

    private Mismatch(Condition formula, Region region, int dimension) {
        super(dimension, false);
        this.formula = formula;
        this.region = region;
    }

    public static Condition of(Condition formula, Region region, Condition context, int dimension) {
        return Connective.of(true, List.of(context, new Mismatch(formula, region, dimension)));
    }

    /** A connected cell stays between two cuts if their factors are sign-invariant on it. */
    @Override
    @Nullable
    Reason evaluate(Sample sample, boolean search) {
        Reason claimed = formula.evaluate(sample, search);
        if (claimed == null) {
            return null;
        }
        Invariants invariants = new Invariants();
        Region part = region;
        while (part instanceof Region.Stack stack) {
            if (!stack.cuts().isEmpty() && stack.cuts().get(0).factor().level() > sample.level()) {
                return null;
            }
            int place = stack.locate(sample);
            for (int i = Math.max(0, place - 1); i <= place && i < stack.cuts().size(); i++) {
                invariants.add(stack.cuts().get(i).factor(), false);
            }
            part = stack.parts().get(place);
        }
        Region.Leaf leaf = (Region.Leaf) part;
        boolean differs = leaf.value() == (claimed.truth ? Region.Value.FALSE : Region.Value.TRUE);
        return Reason.all(differs, List.of(claimed, Reason.ofCell(differs, invariants, leaf.strictLevel())));
    }
}
