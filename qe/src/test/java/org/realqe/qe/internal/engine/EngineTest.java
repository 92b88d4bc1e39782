package org.realqe.qe.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.Z3Oracle;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

class EngineTest {
    private static Engine engine(MethodChoice method, int threads) {
        return new Engine(new Settings(method, threads, Truth.TRUE, Trace.SILENT));
    }

    @ParameterizedTest
    @EnumSource(MethodChoice.class)
    void everyMethodAgreesWithZ3OnDegenerateFormulas(MethodChoice method) {
        try (Z3Oracle z3 = new Z3Oracle()) {
            for (int seed = 0; seed < 150; seed++) {
                Formula formula = new RandomFormulas(seed, "x", "y", "a").quantified(1 + seed % 2, 2 + seed % 3);
                int threads = 1 + seed % 2;
                Formula answer =
                        Budget.unlimited().run(() -> engine(method, threads).eliminate(formula));
                assertTrue(answer.isQuantifierFree());
                assertTrue(formula.freeVariables().containsAll(answer.freeVariables()));
                z3.assertEquivalent(formula, answer, Truth.TRUE);
            }
            assertTrue(z3.proofs() > 130);
        }
    }

    @Test
    void answersHoldUnderTheAssumption() {
        try (Z3Oracle z3 = new Z3Oracle()) {
            for (int seed = 0; seed < 100; seed++) {
                Formula formula = new RandomFormulas(seed, "x", "a", "b").quantified(1, 3);
                Formula assumption = new RandomFormulas(-seed, "a", "b").matrix(1 + seed % 2);
                Engine engine = new Engine(new Settings(MethodChoice.AUTO, 1, assumption, Trace.SILENT));
                z3.assertEquivalent(formula, Budget.unlimited().run(() -> engine.eliminate(formula)), assumption);
            }
            assertTrue(z3.proofs() > 85);
        }
    }

    @Test
    void simplificationKeepsTheMeaning() {
        try (Z3Oracle z3 = new Z3Oracle()) {
            for (int seed = 0; seed < 500; seed++) {
                RandomFormulas random = new RandomFormulas(seed, "x", "y", "z");
                Formula formula = random.matrix(2 + seed % 7);
                Formula context = seed % 2 == 0 ? Truth.TRUE : random.matrix(2);
                z3.assertEquivalent(formula, Simplifier.simplify(formula, context), context);
            }
            assertTrue(z3.proofs() > 450);
        }
    }

    @Test
    void witnessesSatisfyTheMatrixExactly() {
        int found = 0;
        Engine engine = engine(MethodChoice.AUTO, 1);
        for (int seed = 0; seed < 100; seed++) {
            RandomFormulas random = new RandomFormulas(seed, "x", "y", "a");
            Formula matrix = random.matrix(4);
            Formula formula = Formula.exists(List.of(random.variable(0), random.variable(1)), matrix);
            Optional<SamplePoint> witness = new PointFinder(engine).witness(formula, Map.of());
            assertEquals(engine.decide(Formula.exists(formula.freeVariables(), formula)), witness.isPresent());
            if (witness.isPresent()) {
                assertTrue(matrix.holds(witness.get()::sign), formula::toString);
                found++;
            }
        }
        assertTrue(found > 50);
    }

    @Test
    void aSampleOfAQuantifiedFormulaMayBeIrrational() {
        Formula formula = Formulas.parse(
                "b = a^3 and a > 0 and (exists x: x^2 + 2*a*x + 2 = 0) and (forall x: x^2 + 2*a*x + 2 >= 0)");
        SamplePoint point =
                new PointFinder(engine(MethodChoice.AUTO, 1)).sample(formula).orElseThrow();
        assertTrue(Formulas.parse("a^2 = 2 and b = 2*a and a > 0").holds(point::sign));
    }

    @Test
    void aLongChainOfBoundsTakesWorkInProportionToItsLength() {
        assertTrue(stepsForChain(1000) < 20 * stepsForChain(100));
    }

    private static long stepsForChain(int length) {
        List<Variable> links = new ArrayList<>();
        List<Formula> bounds = new ArrayList<>(List.of(Formulas.parse("a < x0 and x" + length + " < b")));
        for (int i = 0; i <= length; i++) {
            links.add(Variable.of("x" + i));
            for (int slack = 0; slack < 10 && i > 0; slack++) {
                bounds.add(Formulas.parse("x" + (i - 1) + " <= x" + i + " + " + slack));
            }
        }
        Budget budget = Budget.unlimited();
        Formula chain = Formula.exists(links, Formula.and(bounds));
        assertEquals(
                Formulas.parse("a < b"),
                budget.run(() -> engine(MethodChoice.AUTO, 1).eliminate(chain)));
        return budget.spent();
    }

    @Test
    void anEndedBudgetEndsTheSearch() {
        Formula formula = Formulas.parse(
                "exists x, y: x^5 + a*x^3*y + b*y^4 + c < 0 and y^5 + d*x^4*y + e*x + f < 0 and x^6 + y^6 < 1");
        assertEquals(
                Optional.empty(),
                Budget.attempt(5_000_000, () -> engine(MethodChoice.AUTO, 2).eliminate(formula)));
    }
}
