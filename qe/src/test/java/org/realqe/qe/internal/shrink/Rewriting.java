package org.realqe.qe.internal.shrink;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.qe.internal.task.Task;

/** Applies a rewrite to a task that is given as text. Cylindrical decomposition, which uses no rewrite, is the judge. */
final class Rewriting {
    private static final long STEPS = 30_000_000;

    private Rewriting() {}

    static Optional<Formula> apply(Rewrite rewrite, Formula formula, Formula context) {
        Quantified block = (Quantified) formula;
        return Budget.attempt(STEPS, () -> rewrite.apply(new Task(block.variables(), block.body(), context)))
                .orElseThrow();
    }

    /** The result is the expected one but for the order of its parts, and means the same as the task. */
    static void assertRewrites(Rewrite rewrite, String task, String expected) {
        Formula formula = FormulaText.formula(task);
        Optional<Formula> result = apply(rewrite, formula, Truth.TRUE);
        assertEquals(
                expected.equals("nothing") ? expected : sorted(FormulaText.formula(expected)),
                result.map(Rewriting::sorted).orElse("nothing"));
        result.ifPresent(rewritten -> assertEquivalent(formula, rewritten));
    }

    static void assertEquivalent(Formula task, Formula result) {
        Formula same = Formula.iff(task, result);
        assertEquals(
                Optional.of(Truth.TRUE),
                Budget.attempt(STEPS, () -> Cad.eliminate(Formula.forall(same.freeVariables(), same), Truth.TRUE, 0)),
                () -> task + "\nis not\n" + result);
    }

    /** A fresh variable, such as {@code x%1}, is written {@code x_1}. */
    private static String sorted(Formula formula) {
        if (formula instanceof Junction junction) {
            return junction.parts().stream()
                    .map(Rewriting::sorted)
                    .sorted()
                    .collect(Collectors.joining(junction instanceof And ? " and " : " or ", "(", ")"));
        }
        String text = formula instanceof Quantified block
                ? block.quantifier() + " " + new TreeSet<>(block.variables()) + sorted(block.body())
                : formula.toString();
        return text.replace('%', '_');
    }
}
