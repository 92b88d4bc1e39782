package org.realqe.prover.internal.grassmann;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.language.Script;

class AffineTheoremTest {
    @Test
    void theGaussLineIsProvedAndItsHypothesesForceAPlane() {
        assertEquals(new AffineOutcome(2, OptionalInt.empty()), AffineOutcome.of(example("gauss-line")));
    }

    @Test
    void theHypothesesOfPappusDoNotForceAPlane() {
        assertEquals(3, AffineOutcome.of(example("pappus")).forcedDimension());
    }

    /** Tchoupaeva reports d = 2. But degenerate plane figures break the conclusion, so it cannot be in the ideal. */
    @Test
    void pappusIsNotProvedInThePlaneEither() {
        assertEquals(OptionalInt.of(1), AffineOutcome.of(example("pappus")).provedDimension());
        AffineTheorem pappus = AffineReader.read(example("pappus"));
        List<OuterProduct> plane = new ArrayList<>(pappus.hypotheses());
        plane.addAll(AffineReader.read(script("points A1, A2, A3, B1, B2, B3, C1, C2, C3\n"
                        + "prove coplanar(A1, A2, A3, B1, B2, B3, C1, C2, C3)"))
                .conclusions());
        assertFalse(new AffineTheorem(9, plane, pappus.conclusions()).prove().proved());
    }

    @Test
    void everyAlgebraProvesTheGaussLineAndNoneProvesPappus() {
        for (boolean squares : List.of(false, true)) {
            assertTrue(
                    AffineOutcome.inFreeAlgebra(example("gauss-line"), squares).proved());
            assertFalse(AffineOutcome.inFreeAlgebra(example("pappus"), squares).proved());
        }
    }

    @Test
    void withoutTheSquaresEvenTheOrderOfThreeCollinearPointsMatters() {
        Script swapped = script("points A, B, C; given collinear(A, B, C); prove collinear(B, A, C)");
        assertEquals(new AffineOutcome(1, OptionalInt.of(1)), AffineOutcome.inFreeAlgebra(swapped, false));
        assertEquals(new AffineOutcome(1, OptionalInt.empty()), AffineOutcome.inFreeAlgebra(swapped, true));
    }

    @Test
    void aLinearHypothesisBringsTheSquaresOfItsPoints() {
        Script midpoint = script("points A, B, M; given 2*M = A + B; prove collinear(A, M, B) and collinear(M, B, A)");
        assertTrue(AffineOutcome.inFreeAlgebra(midpoint, false).proved());
    }

    @Test
    void aConclusionThatIsZeroOnlyByTheSquaresHasItsDegree() {
        Script trivial = script("points A, B; prove collinear(A, B, B)");
        assertEquals(
                OptionalInt.of(1), AffineOutcome.inFreeAlgebra(trivial, false).provedDimension());
        assertTrue(AffineOutcome.of(trivial).proved());
    }

    @Test
    void theMidpointsOfASkewQuadrilateralFormAParallelogram() {
        assertEquals(new AffineOutcome(3, OptionalInt.empty()), prove("""
                points A, B, C, D
                let P = midpoint(A, B), Q = midpoint(B, C), R = midpoint(C, D), S = midpoint(D, A)
                prove coplanar(P, Q, R, S) and parallel(line(P, Q), line(S, R)) and P + R = Q + S
                """));
    }

    @Test
    void theCentroidOfATetrahedronDividesEachMedianThreeToOne() {
        assertTrue(prove("points A, B, C, D; prove divide(A, centroid(B, C, D), 3, 1) = (A + B + C + D)/4")
                .proved());
        assertFalse(prove("points A, B, C, D; prove divide(A, centroid(B, C, D), 2, 1) = (A + B + C + D)/4")
                .proved());
    }

    @Test
    void thePlaneThroughTheMidpointsOfThreeEdgesIsParallelToTheBase() {
        assertTrue(prove("""
                points S, A, B, C
                prove parallel(plane(midpoint(S, A), midpoint(S, B), midpoint(S, C)), plane(A, B, C))
                """).proved());
    }

    @Test
    void twoLinesThatMeetLieInAPlane() {
        assertEquals(
                new AffineOutcome(2, OptionalInt.empty()),
                prove("points A, B, C, D, X; given 3*X = A + 2*B and on(X, line(C, D)); prove in_flat(2, A, B, C, D)"));
    }

    @Test
    void fourFreePointsAreCoplanarUpToDimensionTwo() {
        AffineOutcome outcome = prove("points A, B, C, D; prove coplanar(A, B, C, D)");
        assertEquals(new AffineOutcome(3, OptionalInt.of(2)), outcome);
        assertTrue(outcome.text().startsWith("not proved"));
    }

    @Test
    void lengthsAndUnbalancedSumsAreRefused() {
        assertEquals(
                2,
                assertThrows(InputError.class, () -> prove("points A, B\nprove dist(A, B) = dist(B, A)"))
                        .line());
        assertTrue(assertThrows(InputError.class, () -> prove("points A, B, C; prove C = A + B"))
                .reason()
                .contains("weights"));
    }

    private static AffineOutcome prove(String text) {
        return AffineOutcome.of(script(text));
    }

    private static Script script(String text) {
        return Script.read(Source.of("test.geo", text));
    }

    private static Script example(String name) {
        return Script.read(Source.read(Path.of("..", "examples", "theorems", name + ".geo")));
    }
}
