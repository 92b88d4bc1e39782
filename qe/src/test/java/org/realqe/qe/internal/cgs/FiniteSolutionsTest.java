package org.realqe.qe.internal.cgs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.qe.internal.cgs.Systems.assertEquivalent;
import static org.realqe.qe.internal.cgs.Systems.task;

import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Formulas;

class FiniteSolutionsTest {
    @Test
    void signsPickOneOfTheConjugatesOfNestedRoots() {
        check(
                "exists u, v, w: u^2 = 2 and v^2 = 3 and w^2 = 5 + 2*u*v and u > 0 and v > 0 and w > 0 and m = w - v",
                "m^2 = 2 and m > 0");
    }

    @Test
    void aLongChainOfRootsStaysInASmallField() {
        StringBuilder names = new StringBuilder("r0");
        StringBuilder chain = new StringBuilder("r0^2 = 2 and r0 > 0");
        for (int i = 1; i <= 30; i++) {
            names.append(", r").append(i);
            chain.append(" and r%d^2 = (r%d + 1)^2 and r%d > 0".formatted(i, i - 1, i));
        }
        check("exists " + names + ": " + chain + " and m = r30", "(m - 30)^2 = 2 and m > 30");
    }

    @Test
    void coordinatesOfDifferentSolutionsAreNotMixed() {
        check("exists t: t^2 = 2 and a^2 + b^2 = 4 and a*b = 2 and a = t", "a^2 = 2 and a = b");
        check("exists t: t^2 = t and a^2 + b^2 = 5 and a*b = 2*t and a > b and b > 0", "a = 2 and b = 1");
    }

    @Test
    void multipleAndComplexSolutionsAreCountedOnceAndNever() {
        assertEquals(4, FiniteSolutions.count(Formulas.parse("(x^2 + y^2 - 2)^2 = 0 and x^4 = y^4"), 99));
    }

    @Test
    void aCurveIsDeclined() {
        assertTrue(FiniteSolutions.eliminate(task("exists x: x*m = 0 and x^2 = x*m"))
                .isEmpty());
    }

    private static void check(String question, String expected) {
        assertEquivalent(expected, FiniteSolutions.eliminate(task(question)).orElseThrow());
    }
}
