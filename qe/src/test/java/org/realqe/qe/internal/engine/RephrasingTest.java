package org.realqe.qe.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.Syntax;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Settings;

class RephrasingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a^2 + b^2 + c^2 <= a*b + b*c + c*a; a = b and b = c",
                "(u - v)^2 + (v - 2)^2 > 0; u != 2 or v != 2",
                "u^4 + v^4 + 2 = 4*u*v; (u = -1 and v = -1) or (u = 1 and v = 1)",
                "a = 0 or b = 2; a = 0 or b = 2",
                "a != 0 and b != 0; a != 0 and b != 0",
                "a*b > 0; a*b > 0",
                "a^2 = b^2; a^2 = b^2",
                "a = 2 and b^2 = a^3 + a; a = 2 and b^2 = 10",
                "forall t: -1 <= t <= 1 -> abs(a*t + b) <= 2; -2 <= a - b <= 2 and -2 <= a + b <= 2",
                "forall t: -1 <= t <= 1 -> 2 + 2*p*t + q*(2*t^2 - 1) >= 0;"
                        + "p^2 + 2*q^2 <= 4*q or (q <= 2/3 and 2*p <= q + 2 and 2*p + q >= -2)",
                "4*x^2 = 25*y^2 + 100; x^2/25 - y^2/4 = 1",
                "4*x^2 + 100 > 25*y^2; y^2/4 - x^2/25 < 1",
                "x^2 + 4*y^2 <= 8*y; x^2/4 + (y - 1)^2 <= 1",
                "x^2 + y^2 = 6*x; (x - 3)^2 + y^2 = 9"
            })
    void anAnswerIsTheOneThatATeacherWrites(String question, String expected) {
        Formula answer = new Engine(Settings.DEFAULT).answer(Formulas.parse(question));
        assertEquals(expected, Syntax.TEXT.writeAnswer(answer).text());
    }

    @Test
    void neitherSideOfADiscriminantStartsWithAMinus() {
        Formula answer = new Engine(Settings.DEFAULT).answer(Formulas.parse("forall t: t^4 + a*t^2 + b*t + c > 0"));
        String text = Syntax.TEXT.writeAnswer(answer).text();
        assertFalse(Pattern.compile("(^|[(<>=] ?|and |or )-").matcher(text).find(), text);
    }
}
