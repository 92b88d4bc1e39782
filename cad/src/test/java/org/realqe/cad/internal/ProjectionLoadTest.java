package org.realqe.cad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;

class ProjectionLoadTest {
    private static long load(String polynomial) {
        return ProjectionLoad.of(List.of(Polynomial.parse(polynomial)));
    }

    @Test
    void factorsThatAreLinearOrInOneVariableWeighNothing() {
        assertEquals(0, load("(a^40 + a + 1)*(a + b + 1)^12*(b - a^9)"));
    }

    @Test
    void aDenseCurveWeighsFarMoreThanASparseOneOfItsDegree() {
        assertTrue(load("(a + b + 1)^12 + a*b^11 + 2*b") > 20 * load("a^12 + b^12 - 1"));
    }
}
