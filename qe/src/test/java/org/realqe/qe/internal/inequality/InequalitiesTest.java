package org.realqe.qe.internal.inequality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Trace;

/** Classical inequalities that no decomposition settles in the steps given, and their best constants. */
class InequalitiesTest {
    private static final long STEPS = 40_000_000;
    private static final String FOUR = "forall a, b, c, d: a > 0 and b > 0 and c > 0 and d > 0";
    private static final String FIVE = "forall a, b, c, d, e: a > 0 and b > 0 and c > 0 and d > 0 and e > 0";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    -> a/(b + c) + b/(c + d) + c/(d + e) + d/(e + a) + e/(a + b) >= 5/2 | true
                    -> a/(b + c) + b/(c + d) + c/(d + e) + d/(e + a) + e/(a + b) >= 2.500001 | false
                    -> a/(b + c) + b/(c + d) + c/(d + e) + d/(e + a) + e/(a + b) >= k | 2*k <= 5
                    -> 4*(a^5 + b^5 + c^5 + d^5 + e^5) + 5*a*b*c*d*e >= (a + b + c + d + e)*(a^4 + b^4 + c^4 + d^4 + e^4) | true
                    and a + b + c + d + e = 5 -> 1/a + 1/b + 1/c + 1/d + 1/e + 20/(a^2 + b^2 + c^2 + d^2 + e^2) >= 9 | true
                    and a*b*c*d*e = 1 -> 1/(1 + 4*a) + 1/(1 + 4*b) + 1/(1 + 4*c) + 1/(1 + 4*d) + 1/(1 + 4*e) >= 1 | true
                    """)
    void inFiveVariables(String claim, String answer) {
        assertAnswer(FIVE + " " + claim, answer, Switches.without());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    and a + b + c + d = 4 -> a/(1 + b^2) + b/(1 + c^2) + c/(1 + d^2) + d/(1 + a^2) >= k | k <= 2
                    and a + b + c + d = 4 -> a^2*b*c + b^2*c*d + c^2*d*a + d^2*a*b <= k | k >= 4
                    -> a*b + b*c + c*d + d*a >= k*(a + b + c + d)^2 | k <= 0
                    -> a^2 + b^2 + c^2 + d^2 + k*(a*b - c*d) >= 0 | -2 <= k <= 2
                    -> a^2 + b^2 + c^2 + d^2 + k*(a*b - c*d) > 0 | -2 <= k <= 2
                    -> a^2 + b^2 + c^2 + d^2 > k*(a*b + c*d) | k < 2
                    -> (a - b)^2 + (c - d)^2 > k*(a - b)*(c - d) | false
                    """)
    void aBestConstantIsGuessedAndProved(String claim, String answer) {
        assertAnswer(FOUR + " " + claim, answer, Switches.forcing("BestConstant"));
    }

    @Test
    void aConstantThatNoSliceReachesIsNotTakenFromTheSlices() {
        assertAnswer(
                "forall a, b, c: (a - 2*b)^2 + (b - 3*c)^2 + c^2 >= k*c^2", "k <= 1", Switches.forcing("BestConstant"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    and a + b + c + d = 4 -> 1/a + 1/b + 1/c + 1/d + k/(a^2 + b^2 + c^2 + d^2) >= 4 + k/4 | k <= 0 or k^2 <= 192
                    and a + b + c + d = 1 -> a^2 + b^2 + c^2 + d^2 < k | k >= 1
                    and a + b + c + d = 1 -> a*b*c*d != k | k <= 0 or 256*k > 1
                    """)
    void aSymmetricTaskNeedsFewValues(String claim, String answer) {
        assertAnswer(FOUR + " " + claim, answer, Switches.forcing("DegreePrinciple"));
    }

    @Test
    void theDegreePrincipleTakesManyVariables() {
        List<String> names = IntStream.range(0, 12).mapToObj(i -> "x" + i).toList();
        assertAnswer(
                "forall " + String.join(", ", names) + ": " + String.join(" + ", names) + " = 0 -> "
                        + String.join("^4 + ", names) + "^4 <= k*(" + String.join("^2 + ", names) + "^2)^2",
                "132*k >= 111",
                Switches.without());
    }

    private static void assertAnswer(String question, String expected, Switches switches) {
        Engine engine = new Engine(new Settings(MethodChoice.AUTO, 1, Truth.TRUE, Trace.SILENT, switches));
        Optional<Formula> answer = Budget.attempt(STEPS, () -> engine.eliminateUnshortened(Formulas.parse(question)));
        assertTrue(answer.isPresent(), "out of steps");
        assertEquals(
                Optional.empty(),
                Cad.sample(Formula.iff(answer.get(), Formulas.parse(expected)).negate()));
    }
}
