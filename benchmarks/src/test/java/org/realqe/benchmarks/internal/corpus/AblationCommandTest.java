package org.realqe.benchmarks.internal.corpus;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Problem;

class AblationCommandTest {
    @Test
    void aMethodIsListedWithTheProblemsThatNoOtherTakes() {
        String table = new AblationCommand()
                .table(Map.of(
                        "quartic", Problem.of(Formulas.parse("exists x: x^4 - 3*x + 1 < 0")),
                        "plain", Problem.of(Formulas.parse("a > 0"))));
        assertTrue(table.startsWith("2 of 2 problems are solved."), table);
        assertTrue(table.endsWith("| `CadElimination` | 1 | 1 | quartic |\n"), table);
    }
}
