package org.realqe.cad.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.solution.SampledFormula;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.RandomFormulas.Family;
import org.realqe.logic.internal.testing.Z3Oracle;

class CadAgreesWithZ3Test {
    private static final int FIRST_SEED = Integer.getInteger("cad.seed", 0);
    private static final int ROUNDS = Integer.getInteger("cad.rounds", 60);
    private static final long STEPS = 10_000_000;

    private final Z3Oracle z3 = new Z3Oracle();

    private static RandomFormulas formulas(int seed, int variables) {
        return new RandomFormulas(
                Family.SINGULAR, seed, List.of("w", "x", "y", "z").subList(0, variables));
    }

    private void assertEquivalent(Formula input, Formula answer, Formula context) {
        assertTrue(answer.isQuantifierFree() && input.freeVariables().containsAll(answer.freeVariables()));
        z3.assertEquivalent(input, answer, context);
    }

    @Test
    void eliminationKeepsTheMeaningUnderEveryOrder() {
        try (z3) {
            for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
                int count = 2 + seed % 3;
                int variant = seed % 5;
                RandomFormulas formulas = formulas(seed, count);
                Formula input = formulas.quantified(count - seed % 7 % count, 1 + seed % 4);
                Formula context = seed % 11 < 2 ? formulas.matrix(1) : Truth.TRUE;
                Optional<Formula> answer = Budget.attempt(STEPS, () -> Cad.eliminate(input, context, variant));
                if (answer.isPresent()) {
                    assertEquivalent(input, answer.get(), context);
                }
            }
        }
        assertTrue(z3.proofs() > ROUNDS * 2 / 3, "only " + z3.proofs() + " were proved");
    }

    @Test
    void simplificationKeepsTheMeaningAndAddsNoAtom() {
        try (z3) {
            for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS / 2; seed++) {
                RandomFormulas formulas = formulas(seed, 1 + seed % 3);
                Formula input = formulas.matrix(3 + seed % 5);
                Formula context = seed % 4 == 0 ? formulas.matrix(2) : Truth.TRUE;
                Optional<Formula> answer = Budget.attempt(STEPS, () -> Cad.simplify(input, context));
                if (answer.isPresent()) {
                    assertTrue(answer.get().size() <= input.size());
                    assertEquivalent(input, answer.get(), context);
                }
            }
        }
        assertTrue(z3.proofs() > ROUNDS / 3, "only " + z3.proofs() + " were proved");
    }

    @Test
    void aFormulaGuessedFromSamplesKeepsTheMeaning() {
        try (z3) {
            for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS / 2; seed++) {
                RandomFormulas formulas = formulas(seed, 2 + seed % 2);
                Formula input = formulas.matrix(4 + seed % 7);
                Formula context = seed % 4 == 0 ? formulas.matrix(2) : Truth.TRUE;
                Set<Variable> variables = new TreeSet<>(input.freeVariables());
                variables.addAll(context.freeVariables());
                Optional<Formula> answer = variables.isEmpty()
                        ? Optional.empty()
                        : Budget.attempt(
                                        STEPS,
                                        () -> new SampledFormula(input, context, List.copyOf(variables)).shorter())
                                .flatMap(found -> found);
                if (answer.isPresent() && answer.get().size() < input.size()) {
                    assertEquivalent(input, answer.get(), context);
                }
            }
        }
        assertTrue(z3.proofs() > ROUNDS / 4, "only " + z3.proofs() + " were proved");
    }

    @Test
    void aSampleSatisfiesTheFormulaAndIsFoundIfThereIsOne() {
        int found = 0;
        try (z3) {
            for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
                RandomFormulas formulas = formulas(seed, 2 + seed % 3);
                Formula input = Formula.and(formulas.matrix(3), formulas.matrix(2), formulas.matrix(1));
                Optional<Optional<SamplePoint>> outcome = Budget.attempt(STEPS, () -> Cad.sample(input));
                if (outcome.isPresent() && outcome.get().isPresent()) {
                    assertTrue(input.holds(outcome.get().get()::sign), "seed " + seed);
                    found++;
                } else if (outcome.isPresent()) {
                    assertEquivalent(input, Truth.FALSE, Truth.TRUE);
                }
            }
        }
        assertTrue(found + z3.proofs() > ROUNDS * 2 / 3, found + " found, " + z3.proofs() + " refuted");
    }
}
