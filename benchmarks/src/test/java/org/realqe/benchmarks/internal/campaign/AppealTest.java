package org.realqe.benchmarks.internal.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

class AppealTest {
    private static final String ROOT_OF_TWO = "((a (root-obj (+ (^ x 2) (- 2)) 2)))";

    /** What becomes of an answer when the peer objects to it at this point. */
    private static Trial.Kind trial(String formula, String answer, String point) {
        Peer peer = (first, second, assumption) -> new Peer.Opinion(Agreement.DIFFERENT, point);
        Trial trial = new Trial((asked, settings) -> asked, 0, 0, new Referee(Optional.of(peer), false));
        return trial.askPeers(Formulas.parse(formula), Formulas.parse(answer), "", false, new Tally())
                .orElseThrow()
                .kind();
    }

    @Test
    void aPeerThatObjectsToARightAnswerIsOverruled() {
        assertEquals(Trial.Kind.PEER_OVERRULED, trial("exists x: x^2 < a^2 - 2", "a^2 > 2", ROOT_OF_TWO));
        assertEquals(Trial.Kind.PEER_OVERRULED, trial("forall x: exists y: y^2 = x^2 + a", "a >= 0", "((a 1.0))"));
        assertEquals(Trial.Kind.PEER_OVERRULED, trial("a > 0 and (forall a: a^2 >= 0)", "a > 0", ""));
        assertEquals(Trial.Kind.PEER_OVERRULED, trial("exists x: x^2 = 2", "true", ""));
    }

    @Test
    void anAlternationOnWhichTheQuantifierProcedureFailsIsSettled() {
        assertEquals(
                Trial.Kind.PEER_OVERRULED,
                trial("exists y: forall x: exists w: w^4 + y < 0 and w + x^2 > 0", "true", ""));
    }

    @Test
    void anAnswerThatIsWrongAtOneIrrationalPointFails() {
        assertEquals(Trial.Kind.PEER_DISAGREES, trial("exists x: x^2 < a^2 - 2", "a^2 >= 2", ROOT_OF_TWO));
    }

    @Test
    void aWrongAnswerFailsEvenIfThePeerNamesTheWrongPoint() {
        assertEquals(Trial.Kind.PEER_DISAGREES, trial("exists x: x^2 < a^2 - 2", "a^2 >= 2", "((a 5.0))"));
        assertEquals(Trial.Kind.PEER_DISAGREES, trial("forall x: exists y: y^2 = x^2 + a", "a > 0", "((a 1.0))"));
        assertEquals(Trial.Kind.PEER_DISAGREES, trial("exists x: x^2 = 2", "false", ""));
    }

    @Test
    void eachBlockIsDecidedAtThePoint() {
        Formula formula = Formulas.parse("(exists x: x^2 = a) and (forall x: x^2 > a - 2) or (exists a: a^2 < 0)");
        Appeal right = new Appeal(formula, Formulas.parse("0 <= a < 2"), Truth.TRUE);
        Appeal wrong = new Appeal(formula, Formulas.parse("0 <= a <= 2"), Truth.TRUE);
        assertEquals(Agreement.OVERRULED, right.settle("((a 2.0))"));
        assertEquals(Agreement.DIFFERENT, wrong.settle("((a 2.0))"));
    }

    @Test
    void whereTwoAnswersDifferTheInputDecides() {
        Referee referee = new Referee(Optional.empty(), false);
        Formula formula = Formulas.parse("exists x: x^2 = a");
        Formula right = Formulas.parse("a >= 0");
        Formula wrong = Formulas.parse("a > 0");
        assertEquals(Agreement.OVERRULED, referee.judge(formula, right, wrong, false));
        assertEquals(Agreement.DIFFERENT, referee.judge(formula, wrong, right, false));
    }

    @Test
    void aDisputeDoesNotHangOnAQuickComparison() {
        Referee referee = new Referee(Optional.empty(), false);
        Formula formula = Formulas.parse("exists x: x^2 = a");
        assertEquals(
                Agreement.EQUIVALENT,
                referee.judge(formula, Formulas.parse("a >= 0"), Formulas.parse("a^3 + a >= 0"), true));
    }
}
