package org.realqe.cad.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.z3.Status;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

class CadAgreesWithZ3Test {
    private static final int FIRST_SEED = Integer.getInteger("cad.seed", 0);
    private static final int ROUNDS = Integer.getInteger("cad.rounds", 60);
    private static final long STEPS = 10_000_000;

    private final Z3 z3 = new Z3();
    private int proved;

    private void assertEquivalent(Formula input, Formula answer, Formula context, int seed) {
        assertTrue(answer.isQuantifierFree() && input.freeVariables().containsAll(answer.freeVariables()));
        Status more = z3.check(Formula.and(context, answer, input.negate()));
        Status less = z3.check(Formula.and(context, answer.negate(), input));
        assertFalse(
                more == Status.SATISFIABLE || less == Status.SATISFIABLE,
                () -> "seed " + seed + ": " + input + "  gave  " + answer + "  given  " + context);
        proved += more == Status.UNSATISFIABLE && less == Status.UNSATISFIABLE ? 1 : 0;
    }

    @Test
    void eliminationKeepsTheMeaningUnderEveryOrder() {
        try (z3) {
            for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
                int count = 2 + seed % 3;
                int variant = seed % 5;
                DegenerateCadInputs formulas = new DegenerateCadInputs(seed, count);
                Formula input = formulas.quantified(seed % 7 % count, 1 + seed % 4);
                Formula context = seed % 11 < 2 ? formulas.quantifierFree(1) : Truth.TRUE;
                Optional<Formula> answer = Budget.attempt(STEPS, () -> Cad.eliminate(input, context, variant));
                if (answer.isPresent()) {
                    assertEquivalent(input, answer.get(), context, seed);
                }
            }
        }
        assertTrue(proved > ROUNDS * 2 / 3, "only " + proved + " were proved");
    }

    @Test
    void simplificationKeepsTheMeaningAndAddsNoAtom() {
        try (z3) {
            for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS / 2; seed++) {
                DegenerateCadInputs formulas = new DegenerateCadInputs(seed, 1 + seed % 3);
                Formula input = formulas.quantifierFree(3 + seed % 5);
                Formula context = seed % 4 == 0 ? formulas.quantifierFree(2) : Truth.TRUE;
                Optional<Formula> answer = Budget.attempt(STEPS, () -> Cad.simplify(input, context));
                if (answer.isPresent()) {
                    assertTrue(answer.get().size() <= input.size());
                    assertEquivalent(input, answer.get(), context, seed);
                }
            }
        }
        assertTrue(proved > ROUNDS / 3, "only " + proved + " were proved");
    }

    @Test
    void aSampleSatisfiesTheFormulaAndIsFoundIfThereIsOne() {
        try (z3) {
            for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
                DegenerateCadInputs formulas = new DegenerateCadInputs(seed, 2 + seed % 3);
                Formula input =
                        Formula.and(formulas.quantifierFree(3), formulas.quantifierFree(2), formulas.quantifierFree(1));
                Optional<Optional<SamplePoint>> outcome = Budget.attempt(STEPS, () -> Cad.sample(input));
                if (outcome.isPresent() && outcome.get().isPresent()) {
                    assertTrue(input.holds(outcome.get().get()::sign), "seed " + seed);
                    proved++;
                } else if (outcome.isPresent()) {
                    assertEquivalent(input, Truth.FALSE, Truth.TRUE, seed);
                }
            }
        }
        assertTrue(proved > ROUNDS * 2 / 3, "only " + proved + " were proved");
    }
}
