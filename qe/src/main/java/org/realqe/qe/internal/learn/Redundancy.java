package org.realqe.qe.internal.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Truth;

/**
 * Drops the parts of a formula that linear reasoning on its monomials shows to be needless. A part matters only where
 * the parts beside it, at every depth, leave the whole undecided (Dillig, Dillig and Aiken, 2010). Parts are replaced
 * one at a time, so no two go on the strength of each other.
 */
public final class Redundancy {
    private final LinearSolver solver = new LinearSolver(new BitSet());
    private final Skeleton skeleton = new Skeleton(new Columns(), solver);
    private final List<Integer> assumed = new ArrayList<>();
    private final Budget budget;
    /** The budget has ended, perhaps in the midst of a change to the solver, which is then of no more use. */
    private boolean ended;

    private Redundancy(Budget budget) {
        this.budget = budget;
    }

    /** A formula that is no longer, and equivalent wherever the context holds: as short as these steps make it. */
    public static Formula drop(Formula quantifierFree, Formula context, long steps) {
        if (!QuantifierShape.bindLinearly(quantifierFree, true) || quantifierFree.size() > steps / 1000) {
            return quantifierFree;
        }
        Redundancy redundancy = new Redundancy(Budget.current().child(steps));
        redundancy.skeleton.require(usable(context));
        return redundancy.shorten(quantifierFree);
    }

    /** The conjuncts of a context that columns can state. */
    static Formula usable(Formula context) {
        return Formula.and(context.conjuncts().stream()
                .filter(part -> QuantifierShape.bindLinearly(part, true))
                .toList());
    }

    private Formula shorten(Formula formula) {
        if (isImpossible(formula)) {
            return Truth.FALSE;
        }
        if (isImpossible(formula.negate())) {
            return Truth.TRUE;
        }
        if (!(formula instanceof Junction junction) || ended) {
            return formula;
        }
        boolean and = junction instanceof And;
        List<Formula> parts = new ArrayList<>(junction.parts());
        List<Integer> open = new ArrayList<>();
        parts.forEach(part -> open.add(skeleton.literal(and ? part : part.negate())));
        List<Integer> longestFirst = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Ordering.comparingLong(index -> -length(parts.get(index))))
                .toList();
        int outer = assumed.size();
        for (int i = 0; i < parts.size() && !ended; i++) {
            int index = longestFirst.get(i);
            assumed.addAll(open);
            assumed.remove(/* index */ outer + index);
            Formula shorter = shorten(parts.get(index));
            assumed.subList(outer, assumed.size()).clear();
            parts.set(index, shorter);
            open.set(index, ended ? 0 : skeleton.literal(and ? shorter : shorter.negate()));
        }
        return Junction.of(and, parts);
    }

    private static long length(Formula part) {
        return part instanceof Atom atom ? atom.polynomial().size() : (long) part.size() << 20;
    }

    private boolean isImpossible(Formula formula) {
        if (!ended) {
            var possible = budget.tryRun(() -> solver.solve(IntStream.concat(
                            assumed.stream().mapToInt(Integer::intValue), IntStream.of(skeleton.literal(formula)))
                    .toArray()));
            ended = possible.isEmpty();
            return !possible.orElse(true);
        }
        return false;
    }
}
