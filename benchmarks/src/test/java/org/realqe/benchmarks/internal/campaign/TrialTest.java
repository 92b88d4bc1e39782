package org.realqe.benchmarks.internal.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

class TrialTest {
    private static final Referee POINTS_ONLY = new Referee(Optional.empty(), false);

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
