package org.realqe.qe.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.logic.internal.testing.RootSampling;
import org.realqe.qe.internal.task.Task;

class VirtualSubstitutionTest {
    private static List<Step> steps(Formula formula) {
        Quantified block = (Quantified) formula;
        return new VirtualSubstitution().propose(new Task(block.variables(), block.body(), Truth.TRUE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x: a*x = b and x^3 > c                                 ; linear equation in x
            exists x: a*x = b and a < 0 and x >= c                        ; linear equation in x
            exists x: a*x^2 + b*x = c and x^3 + x > 1                     ; quadratic equation in x
            exists x: a*x^2 + b*x = c and x^4 - x <= 0 and a != c         ; quadratic equation in x
            exists x: x^2 = a and x < 0 and x^3 < b                       ; quadratic equation in x
            exists x: x^2 = a and b*x = c                                 ; linear equation in x
            exists x: x^2 < a and x > b and c > 0                         ; virtual substitution of x
            exists x: a = b and x^2 < a                                   ; virtual substitution of x
            exists x: x*(x^2 - a) = 0 and x > b                           ; virtual substitution of x
            exists x: a*x = 1 and (exists a: a^2 = x and a > b)           ; linear equation in x
            exists x: x = a and (exists a: a^2 = x and a > b)             ; linear equation in x
            exists x: x = a and x > b and (exists x: x^2 < b)             ; linear equation in x
            """)
    void aStepKeepsTheMeaningAlsoWhereCoefficientsVanish(String text, String name) {
        Formula formula = FormulaText.formula(text);
        List<Step> steps = steps(formula);
        assertEquals(List.of(name), steps.stream().map(Step::name).toList());
        RootSampling.assertAgree(
                formula, steps.get(0).work().get().orElseThrow().formula(), List.of(-1.0, 0.0, 1.0, 2.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exists x: x^3 + x = a",
                "exists x: x^2 = a and (forall y: y^2 > x)",
                "exists x: x > a and (forall y: y^2 > x)"
            })
    void neitherACubicNorASquareRootUnderAQuantifierIsProposed(String text) {
        assertEquals(List.of(), steps(FormulaText.formula(text)));
    }

    @Test
    void theThreeCheapestVariablesAreProposedWithFallingWeights() {
        List<Step> steps = steps(
                FormulaText.formula("exists w, x, y, z: w^2 + w*x < z and x^2 = a + z^2 and y = x*z and z*a > w"));
        assertEquals(3, steps.size());
        assertEquals("linear equation in y", steps.get(0).name());
        assertTrue(steps.get(0).weight() > steps.get(1).weight()
                && steps.get(1).weight() > steps.get(2).weight());
    }
}
