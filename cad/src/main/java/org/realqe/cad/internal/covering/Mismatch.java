package org.realqe.cad.internal.covering;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds at the points of a context where a formula and a region disagree. */
public final class Mismatch extends CellCondition {
    private final CellCondition formula;
    private final CellTree region;

    private Mismatch(CellCondition formula, CellTree region, int dimension) {
        super(dimension, false);
        this.formula = formula;
        this.region = region;
    }

    public static CellCondition of(CellCondition formula, CellTree region, CellCondition context, int dimension) {
        return Connective.of(true, List.of(context, new Mismatch(formula, region, dimension)));
    }

    /** A connected cell stays between two cuts if their factors are sign-invariant on it. */
    @Override
    @Nullable
    Justification evaluate(Sample sample, boolean search) {
        Justification claimed = formula.evaluate(sample, search);
        if (claimed == null) {
            return null;
        }
        Invariants invariants = new Invariants();
        CellTree part = region;
        while (part instanceof CellTree.Stack stack) {
            if (!stack.cuts().isEmpty() && stack.cuts().get(0).factor().level() > sample.level()) {
                return null;
            }
            int place = stack.locate(sample);
            for (int i = Math.max(0, place - 1); i <= place && i < stack.cuts().size(); i++) {
                invariants.add(stack.cuts().get(i).factor(), false);
            }
            part = stack.parts().get(place);
        }
        CellTree.Leaf leaf = (CellTree.Leaf) part;
        boolean differs = leaf.value() == (claimed.truth ? CellTree.Value.FALSE : CellTree.Value.TRUE);
        return Justification.all(
                differs, List.of(claimed, Justification.ofCell(differs, invariants, leaf.strictLevel())));
    }
}
