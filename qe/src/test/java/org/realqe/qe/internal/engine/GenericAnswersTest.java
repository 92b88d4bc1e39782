package org.realqe.qe.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

class GenericAnswersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    exists x: a*x^2 + b*x + c = 0 | true | b^2 >= 4*a*c | a != 0
                    exists x: a*x + b = 0 | true | true | a != 0
                    exists x, y: a*x + b*y = 1 and c*x + d*y = 1 | true | true |
                    exists x: a*x^2 + b*x + c = 0 | a = 0 and b > 0 | true | true
                    exists x: x = a and x^2 = b | true | a^2 = b | true
                    forall x: x^2 + b*x + c > 0 | true | b^2 < 4*c | true
                    a > 0 and (exists a, x: (a = 0 and x > b) or (x^2 < -1 - a^2)) | true | a > 0 | true
                    """)
    void specialCasesAreSkippedAndNamed(String question, String assumption, String answer, @Nullable String assuming) {
        for (MethodChoice method : MethodChoice.values()) {
            Settings settings = new Settings(method, 1, Formulas.parse(assumption), Trace.SILENT);
            ConditionalAnswer found =
                    Budget.unlimited().run(() -> new Engine(settings).eliminateGeneric(Formulas.parse(question)));
            Formula known = Formula.and(settings.assumption(), found.assuming());
            assertTrue(Cad.sample(known).isPresent(), found::toString);
            assertAgree(found.answer(), Formulas.parse(answer), known);
            if (assuming != null && method == MethodChoice.AUTO) {
                assertAgree(found.assuming(), Formulas.parse(assuming), Truth.TRUE);
            }
        }
    }

    private static void assertAgree(Formula found, Formula expected, Formula where) {
        assertEquals(
                Optional.empty(),
                Cad.sample(Formula.and(where, Formula.iff(found, expected).negate())),
                found::toString);
    }
}
