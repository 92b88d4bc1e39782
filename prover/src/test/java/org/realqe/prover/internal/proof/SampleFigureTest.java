package org.realqe.prover.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.InputError;
import org.realqe.prover.internal.theorem.Claim;
import org.realqe.prover.internal.verdict.Judgement;
import org.realqe.prover.internal.verdict.Verdict;
import org.realqe.qe.internal.task.Settings;

class SampleFigureTest {
    private static final String ARC = "points A, B, C; given triangle(A, B, C);"
            + " let M = intersection(perpendicular_bisector(B, C), circumcircle(A, B, C));"
            + " prove dist(M, incentre(A, B, C)) = dist(M, B)\n";
    private static final String CORNERS = "figure A = (1, 3), B = (0, 0), C = (4, 0)";

    private static Judgement judge(Claim claim) {
        return Budget.unlimited()
                .run(() -> Proof.of(claim, false, false, Settings.DEFAULT).outcome());
    }

    private static Verdict verdict(String text) {
        return judge(Theorems.text(text)).verdict();
    }

    private static void refused(String text, String message) {
        String said = String.valueOf(
                assertThrows(InputError.class, () -> verdict(text)).getMessage());
        assertTrue(said.contains(message), said);
    }

    @Test
    void theVerdictSaysWhichArcItIsAbout() {
        assertEquals(
                List.of("A and M lie on opposite sides of line(B, C), as in the figure"),
                Theorems.conditions(judge(Theorems.file("trillium.geo"))));
        assertEquals(
                List.of("C and P lie on opposite sides of line(A, B), as in the figure"),
                Theorems.conditions(judge(Theorems.file("van-schooten.geo"))));
    }

    @Test
    void whatIsPartlyTrueIsTrueOnOneArcAndFalseOnTheOther() {
        assertEquals(Verdict.PARTLY, verdict(ARC));
        assertEquals(Verdict.GENERICALLY, verdict(ARC + CORNERS + ", M = (2, -1.2)"));
        assertEquals(Verdict.FALSE, verdict(ARC + CORNERS + ", M = (2, 3.2)"));
    }

    @Test
    void theFigureMayBeMovedMirroredAndScaled() {
        assertEquals(
                Verdict.GENERICALLY,
                verdict(ARC + "figure A = (400, 110), B = (100, 10), C = (100, 410), M = (-20, 210)"));
    }

    @Test
    void aNumberPicksItsRoot() {
        assertEquals(Verdict.GENERICALLY, verdict("given b > 0, a^2 = b; figure a = 2, b = 4; prove a > 0"));
        assertEquals(Verdict.FALSE, verdict("given b > 0, a^2 = b; figure a = -2, b = 4; prove a > 0"));
    }

    @Test
    void aFigureDoesNotProveWhatIsTrueOfItsMeasuresOnly() {
        assertEquals(Verdict.PARTLY, verdict("points A, B, C; " + CORNERS + "; prove dist(A, B) < dist(A, C)"));
        assertEquals(
                Verdict.FALSE,
                verdict("points A, B, C; figure A = (2, 3), B = (0, 0), C = (4, 0); prove dist(A, B) = dist(A, C)"));
    }

    @Test
    void aFigureThatFitsNoBranchOrSeveralIsRefusedWhereItErrs() {
        refused(ARC + CORNERS + ", M = (2, 1)", ":2:44: no figure was found in which M is near this");
        refused(ARC + CORNERS, "several choices of M");
        refused(ARC + "figure A = (1, 3), B = (0, 0)", "needs a position for C");
        refused(ARC + CORNERS + ", X = (0, 1)", ":2:44: 'X' is not a point");
        refused(ARC + CORNERS + ", M = 2", "needs two coordinates");
        refused(ARC + CORNERS + ", A = (1, 3)", "has A twice");
        refused(ARC + CORNERS + ", M = (2, 1/0)", "expected a decimal");
        refused(
                "points A, B; let P = point_on(line(A, B)); figure A = (0, 0), B = (1, 0); prove dist(A, P) < 1",
                "value for P");
        refused(
                "points A, B, C; figure A = (2, 3), B = (0, 0), C = (4, 0); prove dist(A, B) < dist(A, C)",
                "too near a border");
        refused("given a > 0; figure a = 1; range of a", "picks the branch of a theorem");
    }
}
