package org.realqe.qe.internal.method;

import java.util.List;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.sturm.LineCondition;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** One bound variable of any degree, by the signs of subresultants. The parameters are never decomposed. */
public final class SturmHabicht implements EliminationMethod {
    private static final long FIRST_STEPS = 50_000_000;
    private static final int MOST_ATOMS = 24;
    private static final int MOST_NONLINEAR = 4;

    @Override
    public List<Step> propose(Task task) {
        int free = task.formula().freeVariables().size();
        if (task.variables().size() != 1 || free == 0 || !suits(task.variables().get(0), task.matrix())) {
            return List.of();
        }
        Variable x = task.variables().get(0);
        Census census = Census.of(task.matrix());
        if (census.degree(x) < 3) {
            return List.of();
        }
        int nonlinear = nonlinear(x, task.matrix());
        double weight = Weights.sturmHabicht(free, nonlinear, census);
        long delay = Weights.sturmDelay(free, nonlinear);
        String name = "signs of subresultants in " + x;
        Supplier<Formula> work = () -> LineCondition.of(x, task.matrix(), Facts.of(task.context()));
        if (nonlinear == 1) {
            return List.of(Step.of(name, weight, work).after(delay));
        }
        // Products of several polynomials swell beyond prediction, so a run that has proved long loses its weight.
        return List.of(
                Step.tentative(name, weight, () -> Budget.attempt(FIRST_STEPS, work))
                        .after(delay),
                Step.of(name, weight * Weights.LONG_STURM_SHARE, work).after(delay));
    }

    /** Whether the formula is small enough. Each further polynomial doubles the number of sequences. */
    public static boolean suits(Variable x, Formula matrix) {
        return matrix.isQuantifierFree()
                && matrix.atoms().size() <= MOST_ATOMS
                && nonlinear(x, matrix) <= MOST_NONLINEAR;
    }

    private static int nonlinear(Variable x, Formula matrix) {
        return (int) matrix.atoms().stream()
                .map(Atom::polynomial)
                .filter(polynomial -> polynomial.degree(x) > 1)
                .distinct()
                .count();
    }
}
