package org.realqe.benchmarks.internal.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Trace;

class TrialTest {
    private static final Referee POINTS_ONLY = new Referee(Optional.empty(), false);

    private static final BoundaryPoints POINTS = new BoundaryPoints(15, 1_000_000);

    private static Formula eliminate(Formula formula, Settings settings) {
        return new Engine(settings).eliminate(formula);
    }

    @Test
    void allMethodsAndDisguisesAgreeOnDegenerateFormulas() {
        Trial trial = new Trial(TrialTest::eliminate, 500_000, 4, POINTS_ONLY);
        Tally tally = new Tally();
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            assertEquals(Optional.empty(), trial.check(DegenerateFormulas.next(random), i, false, tally));
        }
        assertTrue(tally.of("eliminations, auto: answered") > 50, tally.table());
    }

    @Test
    void forcedMethodsAreRightOnTheBoundariesOfTheirAnswers() {
        Tally tally = new Tally();
        Random random = new Random(1);
        for (String method : StructuredFormulas.METHODS) {
            Engine engine =
                    new Engine(new Settings(MethodChoice.AUTO, 1, Truth.TRUE, Trace.SILENT, Switches.forcing(method)));
            for (int i = 0; i < 25; i++) {
                Formula question = StructuredFormulas.next(method, random);
                Optional<SamplePoint> wrong = Budget.unlimited()
                        .run(() -> Budget.attempt(1_000_000, () -> engine.eliminateUnshortened(question))
                                .flatMap(answer -> POINTS.refute(question, answer, Truth.TRUE, random, tally)));
                assertEquals(Optional.empty(), wrong, () -> Formulas.text(question));
            }
        }
        assertTrue(tally.of("points on a boundary: true") > 50, tally.table());
        assertTrue(tally.of("points on a boundary: false") > 50, tally.table());
    }

    @Test
    void anAnswerThatIsWrongOnlyOnItsDiscriminantIsRefuted() {
        Formula question = Formulas.parse("exists x: x^2 + a*x + 3*b + 7 = 0");
        Formula answer = Formulas.parse("a^2 > 12*b + 28");
        assertTrue(POINTS.refute(question, answer, Truth.TRUE, new Random(1), new Tally())
                .isPresent());
    }

    @Test
    void aStrictSignMadeWeakIsCaughtAndShrunk() {
        Trial trial = new Trial(
                (formula, settings) -> eliminate(formula, settings)
                        .mapAtoms(atom ->
                                atom.relation() == Relation.GT ? Formula.atom(atom.polynomial(), Relation.GE) : atom),
                5_000_000,
                Trial.ALL_RUNS,
                POINTS_ONLY);
        Formula formula = Formulas.parse("exists x, y: x^2 + y^2 < a and (y > -5 or x*y = b)");
        assertEquals(
                Trial.Kind.ANSWERS_DIFFER,
                trial.check(formula, 1, false, new Tally()).orElseThrow().kind());
        Formula small = Shrinker.shrink(
                formula, smaller -> trial.check(smaller, 1, false, new Tally()).isPresent());
        assertEquals(1, small.size());
    }
}
