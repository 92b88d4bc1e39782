package org.realqe.prover.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.prover.internal.proof.Theorems.conditions;
import static org.realqe.prover.internal.proof.Theorems.file;
import static org.realqe.prover.internal.proof.Theorems.outcome;
import static org.realqe.prover.internal.proof.Theorems.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.prover.internal.theorem.Claim;
import org.realqe.prover.internal.verdict.Judgement;
import org.realqe.prover.internal.verdict.Verdict;
import org.realqe.qe.internal.task.Settings;

class ClassicalTheoremsTest {
    @ParameterizedTest
    @ValueSource(strings = {"parallelogram.geo", "euler-line.geo", "feuerbach-circle.geo"})
    void holdsInEveryTriangle(String name) {
        Judgement outcome = outcome(file(name));
        assertEquals(Verdict.GENERICALLY, outcome.verdict());
        assertEquals(List.of("A, B, C are not collinear"), conditions(outcome));
    }

    @ParameterizedTest
    @ValueSource(strings = {"morley-extended.geo", "pascal.geo", "exeter.geo", "pappus.geo", "altitudes.xml"})
    void holdsGenerically(String name) {
        assertEquals(Verdict.GENERICALLY, outcome(file(name)).verdict());
    }

    @ParameterizedTest
    @ValueSource(strings = {"napoleon.geo", "euler-inequality.geo", "gauss-line.geo"})
    void holdsAlways(String name) {
        assertEquals(Verdict.ALWAYS, outcome(file(name)).verdict());
    }

    @Test
    void theNapoleonPointIsNotOnTheEulerLine() {
        Claim claim = file("napoleon-point.geo");
        Judgement outcome = outcome(claim);
        assertEquals(Verdict.FALSE, outcome.verdict());
        SamplePoint point = outcome.counterexample().orElseThrow();
        assertTrue(claim.theorem().hypotheses().holds(point::sign));
        assertFalse(claim.theorem().conclusion().holds(point::sign));
    }

    @Test
    void eighteenOfTheTwentySevenTangentTrisectionsAreEquilateral() {
        Judgement outcome = outcome(file("morley-tangents.geo"));
        assertEquals(Verdict.PARTLY, outcome.verdict());
        assertTrue(outcome.remarks().get(0).contains("18 of the 27"));
    }

    @Test
    void soTheyAreWhenTheTrisectorsAreCubicCurves() {
        Judgement outcome = outcome(text("""
                points A, B, C, D, E, F
                given trisects(p3_angle(B, A, C), p3_angle(B, A, D)) and eq_angle(B, A, D, F, A, C)
                given trisects(p3_angle(C, B, A), p3_angle(C, B, E)) and eq_angle(C, B, E, D, B, A)
                given trisects(p3_angle(A, C, B), p3_angle(A, C, F)) and eq_angle(A, C, F, E, C, B)
                prove dist(D, E) = dist(E, F)
                """));
        assertEquals(Verdict.PARTLY, outcome.verdict());
        assertTrue(outcome.remarks().get(0).contains("18 of the 27"));
    }

    @Test
    void simsonsLineDiscoversTheCircumcircle() {
        Proof proof = Proof.of(file("simson.geo"), false, true, Settings.DEFAULT);
        assertEquals(Verdict.FALSE, proof.outcome().verdict());
        assertEquals(
                "P lies on the circle through A, B, C",
                proof.discovery().orElseThrow().words());
    }

    @Test
    void pythagorasDiscoversTheRightAngle() {
        Claim claim = text("points A, B, C; given triangle(A, B, C); prove dist(A, B)^2 + dist(B, C)^2 = dist(A, C)^2");
        assertEquals(
                "AB is perpendicular to BC",
                Proof.of(claim, false, true, Settings.DEFAULT)
                        .discovery()
                        .orElseThrow()
                        .words());
    }
}
