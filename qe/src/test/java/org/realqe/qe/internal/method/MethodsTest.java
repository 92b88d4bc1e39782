package org.realqe.qe.internal.method;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.Z3Oracle;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;

/** Every step of every method keeps the meaning, not only the step that happens to win a race. */
class MethodsTest {
    private static final List<Variable> BOUND = List.of(Variable.of("x"), Variable.of("y"), Variable.of("z"));
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    static Stream<Arguments> methods() {
        return Stream.of(
                Arguments.of(new VirtualSubstitution(), "true", 120),
                Arguments.of(new VirtualSubstitution(), "a*x^2 + y*x = 1", 25),
                Arguments.of(new VirtualSubstitution(), "a*x^2 = y and x <= 0", 25),
                Arguments.of(new CaseSplit(), "(x = a or y != 1 or x > y)", 25),
                Arguments.of(new InnerFirst(), "x > 0 and (forall z: z^2 + y*z + x > 0)", 25),
                Arguments.of(new ConicParametrisation(), "x^2 + 2*y^2 = 3 and z = x*y", 25),
                Arguments.of(new FiniteSet(), "x^2 = 2 and y^2 = x + 2 and a = x*y", 25),
                Arguments.of(
                        new GroebnerSystem(task -> ENGINE.eliminate(task.formula()), Trace.SILENT, Genericity.NONE),
                        "x^3 + a*x = y and x*y = 1",
                        25),
                Arguments.of(new SliceGuess(task -> ENGINE.eliminate(task.formula())), "z = x*y and a = x + y", 15));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyStepKeepsTheMeaning(EliminationMethod method, String conjunct, int trials) {
        try (Z3Oracle z3 = new Z3Oracle()) {
            for (int seed = 0; seed < trials; seed++) {
                Formula random = new RandomFormulas(seed, "x", "y", "a").matrix(2 + seed % 2);
                Formula matrix = Simplifier.simplify(Formula.and(Formulas.parse(conjunct), random));
                if (Formula.exists(BOUND, matrix) instanceof Quantified block) {
                    for (Step step : method.propose(new Task(block.variables(), block.body(), Truth.TRUE))) {
                        Budget.unlimited().run(step.work()).ifPresent(outcome -> check(z3, block, outcome));
                    }
                }
            }
            assertTrue(z3.proofs() >= trials / 3, z3.proofs() + " proved");
        }
    }

    private static void check(Z3Oracle z3, Formula task, Step.Outcome outcome) {
        Formula result =
                outcome.finish() == null ? outcome.formula() : outcome.finish().apply(decomposed(outcome.formula()));
        z3.assertEquivalent(decomposed(task), decomposed(result), Truth.TRUE);
    }

    private static Formula decomposed(Formula formula) {
        return Budget.unlimited().run(() -> Cad.eliminate(formula, Truth.TRUE, 0));
    }
}
