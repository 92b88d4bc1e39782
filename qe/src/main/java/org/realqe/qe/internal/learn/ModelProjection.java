package org.realqe.qe.internal.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.Polyhedra;

/**
 * Eliminates bound variables that occur linearly: finds a model outside the answer so far, and adds the projection of a
 * polyhedron around it (Monniaux, 2008). Monomials in the free variables count as independent, so the answer is right
 * for all their values, the real ones among them.
 */
public final class ModelProjection {
    /** What the first whole projection may take. Each that fails halves it. */
    private static final long WHOLE_STEPS = 200_000_000;
    /** With disjunctions, many polyhedra are to come. */
    private static final long CASE_STEPS = 3_000_000;

    private static final long SHORTENING_STEPS = 10_000_000;

    private ModelProjection() {}

    public static boolean appliesTo(Formula formula) {
        return QuantifierShape.bindLinearly(formula, true);
    }

    /** A formula without quantifiers that is equivalent wherever the context holds. */
    public static Formula eliminate(Formula formula, Formula context) {
        if (formula instanceof Quantified block && block.quantifier() == Quantifier.FORALL) {
            return eliminate(formula.negate(), context).negate();
        }
        Budget own = Budget.current().child(Long.MAX_VALUE);
        Formula answer = own.run(() -> cover(QuantifierShape.apart(formula, context.freeVariables()), context));
        return answer.disjuncts().size() < 2
                ? answer
                : Redundancy.drop(answer, context, SHORTENING_STEPS + own.spent());
    }

    private static Formula cover(Formula formula, Formula context) {
        Columns columns = new Columns();
        Player player = new Player(formula, columns);
        player.skeleton().require(Redundancy.usable(context));
        BitSet bound = player.columnsBeside(Player.columnsIn(formula, formula.freeVariables(), columns));
        List<Formula> cases = new ArrayList<>();
        long steps = WHOLE_STEPS;
        for (Optional<Player.Move> next = player.move(); next.isPresent(); next = player.move()) {
            Player.Move move = next.get();
            steps = cases.isEmpty() && isConvex(formula) ? steps : Math.min(steps, CASE_STEPS);
            Optional<List<HalfSpace>> whole = Budget.attempt(steps, () -> Polyhedra.project(move.polyhedron(), bound));
            steps /= whole.isPresent() ? 1 : 2;
            List<HalfSpace> region = whole.orElseGet(
                    () -> Polyhedra.irredundant(Polyhedra.projectAround(move.polyhedron(), bound, move.point())));
            cases.add(columns.formula(region));
            player.solver().add(region.stream().map(HalfSpace::negate).toList());
        }
        return Formula.or(cases);
    }

    private static boolean isConvex(Formula formula) {
        Formula matrix = formula instanceof Quantified block ? block.body() : formula;
        return matrix.isQuantifierFree() && matrix.conjuncts().size() == matrix.size();
    }
}
