package org.realqe.prover.internal.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.prover.internal.proof.Theorems.conditions;
import static org.realqe.prover.internal.proof.Theorems.outcome;
import static org.realqe.prover.internal.proof.Theorems.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.prover.internal.proof.Proof;
import org.realqe.prover.internal.proof.ProofText;
import org.realqe.prover.internal.proof.Theorems;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

class ConditionsTest {
    private static final String CHORDS = "points A, B, C, D, E; given concyclic(A, B, C, D) and concyclic(A, B, C, E)"
            + " and eq_angle(A, C, E, D, C, B); ";

    private static List<String> formulas(Judgement outcome) {
        return outcome.conditions().stream()
                .map(condition -> TextWriter.inline(condition.holds()))
                .toList();
    }

    @Test
    void theWordsOfAConditionSayWhatItsFormulaDoes() {
        Judgement outcome = outcome(text("prove sqrt(x) + sqrt(-x) = 0"));
        assertEquals(List.of("x is not negative", "-x is not negative"), conditions(outcome));
        assertEquals(List.of("x >= 0", "x <= 0"), formulas(outcome));
    }

    @Test
    void aConditionThatMeansItsWordsOnlyUnderAnotherIsPrintedAsAFormula() {
        assertEquals(List.of("x >= 1"), conditions(outcome(text("prove sqrt(x) + sqrt(abs(x) - 1) >= 0"))));
        assertEquals(List.of("x - 1 is not negative"), conditions(outcome(text("prove sqrt(x) + sqrt(x - 1) >= 0"))));
    }

    @Test
    void aConditionWithQuantifiersDoesNotMakeItselfNeedless() {
        String theorem = "let k = curve(y = x^2 and (exists s: s^2 = x)); prove slope(tangent(k, (a, a^2))) = 2*a";
        assertEquals(List.of("(a, a^2) lies on k"), conditions(outcome(text(theorem))));
    }

    @Test
    void aHypothesisSimplifiedUnderAConditionDoesNotMakeItNeedless() {
        Judgement outcome = outcome(text("""
                <Construction><parameters></parameters><vars>x</vars>
                <Points><Point id='$O'>Point[0, 0]</Point><Point id='$P'>Point[x, 0]</Point></Points>
                <Assignments><Line id='$l'>pp_line[$O, $P]</Line></Assignments>
                <Properties><prop>sqrdist[$O, $P] - x</prop></Properties>
                <Conclusions><prop>x - 1</prop></Conclusions></Construction>
                """));
        assertEquals(List.of("$O and $P are distinct"), conditions(outcome));
    }

    @Test
    void aComponentOnWhichNamedPointsCoincideIsACondition() {
        Judgement outcome = outcome(text(CHORDS + "prove is_parallel(line(A, B), line(D, E))"));
        assertEquals(Verdict.GENERICALLY, outcome.verdict());
        assertTrue(conditions(outcome).contains("C and E are distinct"));
        assertTrue(conditions(outcome).stream().allMatch(words -> words.endsWith("are distinct")));
    }

    @Test
    void aTangentWhereTheGradientAlwaysVanishesIsAFigureLikeAnother() {
        String slope = "let s = slope(normal(curve(y^3 = x^3), (0, 0))); prove ";
        assertTrue(List.of(Verdict.ALWAYS, Verdict.GENERICALLY)
                .contains(outcome(text(slope + "s = -1")).verdict()));
        assertEquals(Verdict.FALSE, outcome(text(slope + "s = 0")).verdict());
    }

    @Test
    void aSegmentWithEqualEndsDoesNotMeetTheWordsForItsSlope() {
        Judgement outcome = outcome(text("points A, B; prove slope(segment(A, B))^2 >= 0"));
        assertEquals(List.of("the line of segment(A, B) is not vertical"), conditions(outcome));
    }

    @Test
    void whatHoldsOnlyWhereNamedPointsCoincideIsFalse() {
        Proof proof = Theorems.certified(text(CHORDS + "prove collinear(A, C, E)"));
        assertEquals(Verdict.FALSE, proof.outcome().verdict());

        assertEquals(List.of("Figures in which C and E coincide count as degenerate."), proof.remarks());
    }

    @Test
    void theExactConditionSaysWhichFiguresItLeavesOut() {
        String proof = ProofText.of(Theorems.certified(
                text("let A = (a, 0), P = intersection(circle((0, 0), A), line(y = 0)); prove P.x = 1")));
        assertTrue(
                proof.contains("Where the figure exists and A and P are distinct, it is true exactly when\n  a = -1"),
                proof);
    }

    @Test
    void aCoincidenceIsNotDegenerateIfItIsWhatIsClaimedOrAllThereIs() {
        String ends = "let k = circle((0, 0), 1), l = line(y = m*x), P = intersection(k, l), Q = intersection(k, l); ";
        assertEquals(Verdict.PARTLY, outcome(text(ends + "prove P = Q")).verdict());
        assertEquals(
                Verdict.PARTLY, outcome(text(ends + "prove distinct(P, Q)")).verdict());
        assertEquals(List.of("P and Q are distinct"), conditions(outcome(text(ends + "prove dist(P, Q) = 2"))));
        assertEquals(
                Verdict.FALSE,
                outcome(text(ends + "given P = Q; prove dist(P, Q) = 2")).verdict());
    }

    @Test
    void coincidenceIsDegenerateAlsoWhereOnlyRealEliminationDecides() {
        Judgement outcome = outcome(
                text("points P; let A = (u, 0), B = (u, 1); given sqrdist(P, A)*sqrdist(P, B) = 0; prove P.y = 1"));
        assertEquals(List.of("P and A are distinct"), conditions(outcome));
    }

    @Test
    void anAssumptionCannotTakeADefinedNameForAVariable() {
        Settings settings = new Settings(MethodChoice.AUTO, 1, Formulas.parse("d > 1"), Trace.SILENT);
        assertThrows(InputError.class, () -> Proof.of(text("let d = 2*u; prove u > 0"), false, false, settings));
    }
}
