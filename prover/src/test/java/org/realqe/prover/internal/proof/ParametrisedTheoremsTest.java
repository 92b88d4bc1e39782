package org.realqe.prover.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.prover.internal.verdict.Judgement;
import org.realqe.prover.internal.verdict.Prover;
import org.realqe.prover.internal.verdict.Verdict;
import org.realqe.qe.internal.task.Settings;

class ParametrisedTheoremsTest {
    private static final String TRIANGLE = "points A, B, C; given triangle(A, B, C); ";

    /** In each choice of coordinates but the plain one. */
    private static List<Judgement> judgements(String text) {
        List<Judgement> all = Budget.unlimited()
                .run(() -> Theorems.text(text).rivals().stream()
                        .flatMap(rival -> rival.get().stream())
                        .map(theorem -> Prover.prove(theorem, Settings.DEFAULT))
                        .toList());
        assertFalse(all.isEmpty());
        return all;
    }

    private static void proved(String text) {
        judgements(text).forEach(judgement -> assertTrue(judgement.verdict().isTrue(), text));
    }

    @Test
    void theFeetFromAPointOfTheCircumcircleAreCollinear() {
        proved(TRIANGLE + "let P = point_on(circumcircle(A, B, C));"
                + " prove collinear(foot(P, A, B), foot(P, B, C), foot(P, C, A))");
    }

    @Test
    void theBisectorsOfATriangleAreConcurrent() {
        proved(TRIANGLE + "prove on(intersection(bisector(A, B, C), bisector(B, C, A)), bisector(C, A, B))");
    }

    @Test
    void theOuterBisectorIsNotTakenForTheInner() {
        String foot = TRIANGLE + "let D = intersection(%s(B, A, C), line(B, C)); prove dot(B - D, C - D) < 0";
        proved(foot.formatted("bisector"));
        judgements(foot.formatted("external_bisector"))
                .forEach(judgement -> assertEquals(Verdict.FALSE, judgement.verdict()));
    }

    @Test
    void aStraightAngleHasItsBisector() {
        proved("points A, B; let M = midpoint(A, B); prove perpendicular(bisector(A, M, B), line(A, B))");
    }

    @Test
    void noPointOfTheCircleIsMissed() {
        for (String point : List.of("A", "reflect(A, O)")) {
            String text = "points O, A; given O != A; let P = point_on(circle(O, A)); prove P != " + point;
            judgements(text).forEach(judgement -> assertEquals(Verdict.GENERICALLY, judgement.verdict(), point));
        }
    }

    @Test
    void aPointThatAnEquationBindsKeepsPlainCoordinates() {
        String text = "points O, A; let P = point_on(circle(O, A)); given collinear(O, A, P); prove P = A";
        assertEquals(Optional.empty(), Theorems.text(text).rivals().getFirst().get());
    }

    @Test
    void pascalsTheoremTakesFewSteps() {
        StringBuilder text = new StringBuilder("points O, A");
        "BCDEF".chars().forEach(name -> text.append("; let %c = point_on(circle(O, A))".formatted(name)));
        text.append("; prove collinear(intersection(line(A, B), line(D, E)), intersection(line(B, C), line(E, F)),"
                + " intersection(line(C, D), line(F, A)))");
        assertEquals(
                Optional.of(Verdict.GENERICALLY),
                Budget.attempt(
                                100_000_000,
                                () -> Proof.of(Theorems.text(text.toString()), false, false, Settings.DEFAULT))
                        .map(proof -> proof.outcome().verdict()));
    }
}
