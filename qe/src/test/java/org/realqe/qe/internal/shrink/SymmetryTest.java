package org.realqe.qe.internal.shrink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.FormulaText;

class SymmetryTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x, y: (x - 2*y)^2 < a                            ; exists x, y: x = 0 and (x - 2*y)^2 < a
            exists x, y: x^2 + y^2 = a                              ; exists x, y: x = 0 and y >= 0 and x^2 + y^2 = a
            exists x, y: (x - 1)^2 + 2*y^2 <= a                     ; exists x, y: x = 1 and y >= 0 and (x - 1)^2 + 2*y^2 <= a
            exists x, y: x*y = a and x < 0                          ; exists x, y: x = -1 and x*y = a and x < 0
            exists x, y: x*y = a and x != 0                         ; exists x, y: x = 1 and x*y = a and x != 0
            exists x, y: x^2*y^2 <= a                               ; (exists x, y: x = 1 and x^2*y^2 <= a) or (exists x, y: x = 0 and x^2*y^2 <= a)
            exists x, y: x*y^2 = a and y > 0                        ; exists x, y: y = 1 and x*y^2 = a and y > 0
            exists x, y: x^2 + y^2 = 1 and x*a + y > 1              ; nothing
            exists x, y: x^2 + y^2 > 1 and x^2 + y^2 + x^3 < a      ; nothing
            exists x, y: x^2 + y^2 = 1 or x^4 + x^3*y + y^4 + x < a ; nothing
            exists x, y: x^2 + y^2 < a and (forall z: z^2 + x > 1)  ; nothing
            """)
    void eachOrbitMeetsThePlaceThatIsKept(String task, String result) {
        Rewriting.assertRewrites(new Symmetry(), task, result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exists x, y: x*y^2 = a and x^3*y^6 < 1",
                "exists x, y: x^3*y = a and x*y <= 0",
                "exists x, y: x*y = a and (x < 0 or a > 1)",
                "exists x, y: y - x^2 = a",
                "exists x, y, z: x*z + y = a and z^3 + z <= 0",
                "exists x, y, z: x*z + y*z^2 = a and z^3 + z <= 0",
                "exists x, y, z: x*z + y*z^2 = a and z^3 > 2",
                "exists x, y: x = y and x^2 - y^2 + (x - y)*a >= a",
                "exists x, y: x - y < a and (forall z: (z - x)^2 + x - y > 0)"
            })
    void aSymmetryIsFoundAndUsingItKeepsTheMeaning(String text) {
        Formula task = FormulaText.formula(text);
        Rewriting.assertEquivalent(
                task, Rewriting.apply(new Symmetry(), task, Truth.TRUE).orElseThrow());
    }

    @Test
    void aTriangleInThePlaneLosesThreeCoordinates() {
        Formula formula = FormulaText.formula("exists x1, y1, x2, y2, x3, y3: (x1 - x2)^2 + (y1 - y2)^2 = a"
                + " and (x1 - x3)^2 + (y1 - y3)^2 = b and (x2 - x3)^2 + (y2 - y3)^2 = c");
        for (int round = 0; round < 3; round++) {
            formula = Rewriting.apply(new Symmetry(), formula, Truth.TRUE).orElseThrow();
            formula = Rewriting.apply(new LinearEquation(true), formula, Truth.TRUE)
                    .orElseThrow();
        }
        assertEquals(3, ((Quantified) formula).variables().size());
    }

    @Test
    void aShearFixesACoordinateOnlyWhereItMoves() {
        Formula task = FormulaText.formula("exists x, y, z, w: x*w - y*z = a and y^2 + w^2 = b and y > w^3");
        Formula result = Rewriting.apply(new Symmetry(), task, Truth.TRUE).orElseThrow();
        assertInstanceOf(Or.class, result);
        Rewriting.assertEquivalent(task, result);
    }
}
