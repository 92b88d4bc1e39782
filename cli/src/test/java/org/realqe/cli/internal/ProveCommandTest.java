package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ProveCommandTest {
    @Test
    void aConditionComesWithItsCertificate() {
        assertEquals(
                """
                generically: true provided that
                  x != 0
                Certificate, checked by multiplying out:
                  c1 = x*y - x
                  t1 = y - 1
                  (x)*t1 = c1
                """,
                Run.of("prove", "-e", "given x*y = x; prove y = 1", "--certificate")
                        .out());
    }

    @Test
    void aFalseStatementIsAnsweredWithStatusZeroAndACounterexample() {
        Run run = Run.of("prove", "--json", "-e", "given x^2 = 2 and x > 0; prove x = 1");
        assertEquals(0, run.status());
        assertTrue(run.out().replace(" ", "").startsWith("{\"verdict\":\"false\""), run.out());
        assertTrue(run.out().replace(" ", "").contains("\"counterexample\":{\"x\":\"sqrt(2)\"}"), run.out());
    }

    @Test
    void anAssumptionIsOneMoreHypothesis() {
        assertTrue(Run.of("prove", "-e", "given x*y = x; prove y = 1", "--assume", "x > 0")
                .out()
                .startsWith("always"));
    }

    @Test
    void theCoordinateFreeMethodSaysWhenItHasNoAnswer() {
        Run run = Run.of("prove", "--coordinate-free", "--json", "../examples/theorems/pappus.geo");
        assertTrue(run.out().contains("\"not proved\""), run.out());
    }

    @Test
    void theAlgebraOfACoordinateFreeProofCanBeChosen() {
        String swapped = "points A, B, C; given collinear(A, B, C); prove collinear(B, A, C)";
        assertTrue(Run.of("prove", "--algebra", "free", "-e", swapped).out().startsWith("not proved"));
        assertTrue(Run.of("prove", "--algebra", "free-with-squares", "-e", swapped)
                .out()
                .startsWith("always"));
        Run unknown = Run.of("prove", "--algebra", "clifford", "-e", swapped);
        assertEquals(2, unknown.status());
        assertTrue(unknown.err().contains("grassmann, free or free-with-squares"), unknown.err());
    }

    @Test
    void aDamagedSchemeIsRefusedWithItsPlaceAndCause() {
        Run run = Run.withInput(
                "<Construction>\n<Conclusions><prop>on_line[$P, $l]</prop></Conclusions></Construction>", "prove", "-");
        assertEquals(2, run.status());
        assertTrue(run.err().contains(":2:28: undefined name $P"), run.err());
    }

    @Test
    void solveReadsOpenMath() {
        String formula = "<OMBIND><OMS cd='quant1' name='exists'/><OMBVAR><OMV name='x'/></OMBVAR>"
                + "<OMA><OMS cd='relation1' name='eq'/><OMV name='a'/>"
                + "<OMA><OMS cd='arith1' name='abs'/><OMV name='x'/></OMA></OMA></OMBIND>";
        assertEquals("a >= 0\n", Run.withInput(formula, "solve", "-").out());
    }
}
