package org.realqe.qe.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;

class ModelSearchTest {
    @Test
    void elevenBallsTouchATwelfth() {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < 11; i++) {
            parts.add("xI^2 + yI^2 + zI^2 = 4".replace("I", "" + i));
            for (int j = 0; j < i; j++) {
                parts.add("(xI - xJ)^2 + (yI - yJ)^2 + (zI - zJ)^2 >= 4"
                        .replace("I", "" + i)
                        .replace("J", "" + j));
            }
        }
        Formula formula = Formulas.parse(String.join(" and ", parts));
        assertTrue(formula.holds(ModelSearch.find(formula, 50).orElseThrow()::sign));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2 + y^2 + z^2 = 7 and x*y*z = 1 and x > y > z",
                "x^2 = 2 and y^2 = x + 1 and x*y*z = 1 and z < 0",
                "x > 0 and y > 0 and x^3*y > 1000000*(x^4*y^3 + x^2 + y)",
                "x*y > 0 and (x + y < -100 or x^2 + y^2 < 0) and (x = 3*y or x*y = -1)",
                "x > 0 and y > 0 and z > 0 and x^3 + y^3 + z^3 < 3.000001*x*y*z and x != y"
            })
    void aPointIsFoundAndHoldsExactly(String text) {
        Formula formula = Formulas.parse(text);
        assertTrue(formula.holds(ModelSearch.find(formula, 200).orElseThrow()::sign));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2 + y^2 < 2*x*y",
                "x^2 + y^2 = 1 and x*y >= 1/2 + 1/10^20",
                "x = y and x^2 = 2 and 10^20*y^2 = 2*10^20 + 1"
            })
    void whatHoldsOnlyInFloatingPointIsNoPoint(String text) {
        assertEquals(Optional.empty(), ModelSearch.find(Formulas.parse(text), 30));
    }
}
