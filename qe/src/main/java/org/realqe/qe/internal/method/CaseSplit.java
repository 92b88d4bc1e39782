package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Splits on one disjunction, preferring few cases that each bring an equation. */
public final class CaseSplit implements EliminationMethod {
    @Override
    public List<Step> propose(Task task) {
        Or best = null;
        double bestWeight = 0;
        for (Formula part : task.matrix().conjuncts()) {
            if (part instanceof Or or && weight(or, task) > bestWeight) {
                best = or;
                bestWeight = weight(or, task);
            }
        }
        if (best == null) {
            return List.of();
        }
        Or chosen = best;
        return List.of(
                Step.of("split into " + chosen.parts().size() + " cases", bestWeight, () -> split(task, chosen)));
    }

    private static Formula split(Task task, Or or) {
        List<Formula> cases = new ArrayList<>();
        List<Formula> rest = new ArrayList<>(List.of(task.except(or)));
        for (Formula part : or.parts()) {
            cases.add(task.over(Formula.and(Formula.and(rest), part)));
            // Later cases may leave out what an atom has covered.
            if (part instanceof Atom atom && (atom.relation() == Relation.NE || atom.relation() == Relation.EQ)) {
                rest.add(part.negate());
            }
        }
        return Formula.or(cases);
    }

    private static double weight(Or or, Task task) {
        int withEquation = 0;
        for (Formula part : or.parts()) {
            boolean equation = false;
            for (Formula conjunct : part.conjuncts()) {
                equation |= conjunct instanceof Atom atom
                        ? atom.relation() == Relation.EQ
                        : conjunct instanceof Quantified inner && inner.quantifier() == Quantifier.EXISTS;
            }
            withEquation += equation ? 1 : 0;
        }
        int cases = or.parts().size();
        double share = (double) or.size() / task.matrix().size();
        return Weights.caseSplit(cases - withEquation, or.isQuantifierFree(), share);
    }
}
