package org.realqe.qe.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.cgs.SolutionsAtLeast;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;

/** Each method's own steps, against answers found by hand. Decomposition does the rest, and the comparison. */
class SeveralVariablesTest {
    private static final Engine CELLS =
            new Engine(new Settings(MethodChoice.CAD, 1, Truth.TRUE, Trace.SILENT, Switches.without()));
    private static final Function<Task, Formula> SOLVER = task -> CELLS.eliminateUnshortened(task.formula());
    private static final SolutionsAtLeast COUNTER = new SolutionsAtLeast(SOLVER, Trace.SILENT, Genericity.NONE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    x, y, z: x^2 + y^2 + z^2 = 1 and x*y + y*z = a | 2*a^2 <= 1
                    x, y, z: x^2 + y^2 + z^2 <= a and x*y + 1 < 0 | a > 2
                    x, y, z: x^2 + y^2 + z^2 = 1 and x + a*y = 0 and x*y > z^2 | a < 0
                    x, y: (x != 0 or y != 0) and a*x + y = 0 and x + b*y = 0 | a*b = 1
                    x, y: a*x^2 + y^2 + b*x + 1 <= 0 | a < 0 or (b != 0 and b^2 >= 4*a)
                    x, y: x >= 0 and y >= 0 and a*x^2 + 2*b*x*y + y^2 < 0 | a < 0 or (b < 0 and b^2 > a)
                    x, y: x >= 0 and y >= 0 and x + y > 0 and x^2 + 2*b*x*y + y^2 <= 0 | b <= -1
                    x, y, z: x >= 0 and y >= 0 and z >= 0 and x + y + z = 1 and x*y + y*z + z*x = a | 0 <= 3*a <= 1
                    x, y: 0 <= x <= 1 and 0 <= y <= 2 and x*y - x^2 >= a | a <= 1
                    x, y: x > 0 and x^2 + y^2 + x < a | a > 0
                    x, y: (x - 3)^2 + y^2 = a and x^2 + y^2 <= 1 | 4 <= a <= 16
                    x, y: x^2 + y^2 <= a and x + y > b | (a >= 0 and b < 0) or 2*a > b^2
                    x, y: x^2 + 4*y^2 < 4 and x + 2*y = a | a^2 < 8
                    x, y, z: x^2 + y^2 = 1 - z^4 and x + y >= a | a <= 0 or a^2 <= 2
                    x, y: a*x^2 + x = 0 and y^2 < x^2 | a != 0
                    """)
    void quadraticFormsAreDecidedByMinors(String question, String answer) {
        assertStepsGive(new QuadraticForms(), question, answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    x, y, z: x > 0 and y > 0 and z > 0 and x + y + z = 3 and x*y*z = a | 0 < a <= 1
                    x, y, z: x + y + z = 0 and x*y + y*z + z*x = -3 and x^2*y + y^2*z + z^2*x = a | -6 <= a <= 6
                    x, y: x + y = a and x*y = 1 and x != y | a^2 > 4
                    """)
    void invariantsKeepTheMeaning(String question, String answer) {
        assertStepsGive(new SymmetricFunctions(), question, answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    x, y: x^2 + y^2 = a and x*y = b | a >= 2*b and a >= -2*b
                    x, y: x^2 + y^2 = a and x*y = b and x > 0 and y >= 0 | a > 0 and 0 <= 2*b <= a
                    x, y: a*x^2 = b and y^2 = x and (y > 1 or x = 0) | b = 0 or a*b > a^2
                    """)
    void signaturesCountOnEverySegment(String question, String answer) {
        assertStepsGive(new HermiteCounting(COUNTER), question, answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    x, y, z: x^3 + a*x = b and y^3 + a*y = b and z^3 + a*z = b and x < y < z | 4*a^3 + 27*b^2 < 0
                    x, y, u, v: x^2 = a and (y - x)^2 = b and u^2 = a and (v - u)^2 = b and (x != u or y != v) | a >= 0 and b >= 0 and a + b > 0
                    """)
    void copiesOfASystemAreCounted(String question, String answer) {
        assertStepsGive(new DistinctSolutions(COUNTER), question, answer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x, y: x^2 = a and y^2 = b and x != y",
                "x, y, z: x^3 = a*x and y^3 = a*y and z^3 = a*z and x < y and x < z",
                "x, y, u, v: x^2 = a and y^2 = x*y + b and u^2 = a and v^2 = u*v + b and x != u"
            })
    void linksThatDoNotTellAllSolutionsApartAreNoCount(String question) {
        assertEquals(List.of(), new DistinctSolutions(COUNTER).propose(task(question)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    x, y: x^2 + y^2 <= 1 and x^2*y >= a | a <= 0 or 27*a^2 <= 4
                    x, y: x^2 + (x*y - 1)^2 < a | a > 0
                    x, y: y^2 = (x - 1)^3 and x <= a | a >= 1
                    x, y: x > 0 and y > 0 and x + y < 1 and x*y > a | 4*a < 1
                    """)
    void criticalPointsFindSingularAndUnattainedExtremes(String question, String answer) {
        assertStepsGive(new CriticalPoints(SOLVER), question, answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    x, y: x^3 + y^3 = 3*x*y and x > 0 and y > 0 and x + y = a | 0 < a <= 3
                    x, y: x^3 + y^3 = x*y and x^2 + y^2 <= a | a >= 0
                    """)
    void aRatioKeepsTheMeaningAtTheOriginToo(String question, String answer) {
        assertStepsGive(new RatioSubstitution(), question, answer);
    }

    private static Task task(String question) {
        Quantified block = (Quantified) Formulas.parse("exists " + question);
        return new Task(block.variables(), block.body(), Truth.TRUE);
    }

    private static void assertStepsGive(EliminationMethod method, String question, String answer) {
        List<Step.Outcome> outcomes = method.propose(task(question)).stream()
                .flatMap(step -> Budget.unlimited().run(step.work()).stream())
                .toList();
        assertTrue(outcomes.size() > 0, "no step applies");
        for (Step.Outcome outcome : outcomes) {
            Formula found = Budget.unlimited().run(() -> CELLS.eliminate(outcome.formula()));
            assertEquals(
                    Optional.empty(),
                    Cad.sample(Formula.iff(found, Formulas.parse(answer)).negate()),
                    found::toString);
        }
    }
}
