package org.realqe.qe.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Task;

/** The method's own step on each question. The engine answers only the borders that the step leaves. */
class OpenCellsTest {
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true | a^2 + 3 | b^2 + 3 | c^2 + 3 | p + q + r < 5 | false
            a + b + c = 3 | a^2 + 3 | b^2 + 3 | c^2 + 3 | p + q + r < 6 | false
            a + b + c = 3 | a^2 + 3 | b^2 + 3 | c^2 + 3 | 10000*(p + q + r) < 60001 | true
            a*b*c = 1 | a + 3 | b + 3 | c + 3 | p + q + r < 6 | false
            a*b*c = 1 | a + 3 | b + 3 | c + 3 | 10000*(p + q + r) < 60001 | true
            a^2 + b^2 + c^2 = 3 | a + 3*b | b + 3*c | c + 3*a | p + q + r > 6 | false
            a^2 + b^2 + c^2 = 3 | a + 3*b | b + 3*c | c + 3*a | 10000*(p + q + r) > 59999 | true
            true | a^2 + 3*b^2 | b^2 + 3*c^2 | c^2 + 3*a^2 | p + q + r < 2*(a + b + c) | false
            true | a^2 + 3*b^2 | b^2 + 3*c^2 | c^2 + 3*a^2 | 10000*(p + q + r) < 20001*(a + b + c) | true
            a + b + c = 3 | a + b | b + c | c + a | p + q + r > 4 and a > b and c > a | true
            """)
    void oneSampleOfEachOpenCellDecides(String given, String p, String q, String r, String goal, boolean holds) {
        String matrix =
                "a >= 0 and b >= 0 and c >= 0 and p >= 0 and q >= 0 and r >= 0 and %s and p^2 = %s and q^2 = %s and r^2 = %s and %s"
                        .formatted(given, p, q, r, goal);
        Formula step = step(matrix).orElseThrow();
        assertEquals(holds, step == Truth.TRUE);
        assertEquals(holds, ENGINE.decide(step));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p >= 0 and q >= 0 and p^2 = x and q^2 = 2 - x and p + q >= 2
            p >= 0 and q >= 0 and p^2 = x and q^2 = -x and p + q < 1
            x*p^2 = x^2 and q^2 = x^2 + 1 and q > 0 and p^2 > x + q
            (x - y)^2 + (y - z)^2 + (z - x)^2 = 0 and p^2 = x + y + z and q^2 = x*y*z and p > q
            """)
    void aSolutionThatHasNoOthersAroundItIsLeftToTheBorders(String matrix) {
        Formula step = step(matrix).orElseThrow();
        assertTrue(step instanceof Quantified || step instanceof Or, step::toString);
        assertTrue(ENGINE.decide(step));
    }

    @Test
    void aConditionThatVanishesOnAWholeSheetIsDeclined() {
        assertEquals(Optional.empty(), step("p^2 = x^2 + 1 and q^2 = x^2 + 1 and p + q > 0"));
    }

    private static Optional<Formula> step(String matrix) {
        Formula parsed = Formulas.parse(matrix);
        Task task = new Task(List.copyOf(parsed.freeVariables()), parsed, Truth.TRUE);
        return new OpenCells().propose(task).get(0).work().get().map(Step.Outcome::formula);
    }
}
