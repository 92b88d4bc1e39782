package org.realqe.prover.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.realqe.prover.internal.proof.Theorems.outcome;
import static org.realqe.prover.internal.proof.Theorems.text;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.prover.internal.verdict.Verdict;

class DistanceInequalitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum > perimeter(A, B, C)/2 | ALWAYS
            sum < perimeter(A, B, C) | ALWAYS
            dist(P, B) + dist(P, C) < dist(A, B) + dist(A, C) | ALWAYS
            sum >= 2*(dist(P, line(A, B)) + dist(P, line(B, C)) + dist(P, line(C, A))) | ALWAYS
            sum >= 6*inradius(A, B, C) | ALWAYS
            dist(B, C)*dist(P, A) + dist(C, A)*dist(P, B) + dist(A, B)*dist(P, C) >= 4*area(A, B, C) | ALWAYS
            sum >= 7*inradius(A, B, C) | PARTLY
            3*sum < 2*perimeter(A, B, C) | PARTLY
            """)
    void aPointInsideATriangle(String claim, Verdict verdict) {
        String setting = """
                points A, B, C, P
                given inside(P, A, B, C)
                let sum = dist(P, A) + dist(P, B) + dist(P, C)
                """;
        assertEquals(verdict, outcome(text(setting + "prove " + claim)).verdict());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dist(A, B)*dist(C, D) + dist(B, C)*dist(A, D) >= dist(A, C)*dist(B, D)",
                "dist(P, A) + dist(P, B) + dist(P, C) + dist(P, D) >= dist(A, C) + dist(B, D)"
            })
    void holdsOfAnyPoints(String claim) {
        assertEquals(
                Verdict.ALWAYS,
                outcome(text("points A, B, C, D, P\nprove " + claim)).verdict());
    }
}
