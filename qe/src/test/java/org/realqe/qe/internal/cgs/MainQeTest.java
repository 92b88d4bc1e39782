package org.realqe.qe.internal.cgs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.qe.internal.cgs.Systems.assertEquivalent;
import static org.realqe.qe.internal.cgs.Systems.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;

class MainQeTest {
    @Test
    void descartesRuleIsRightOnAComponentWhereTheRankIsHigher() {
        Task task = task("exists x, y: a^2 + b^2 - c + (a + b)*(a - b + c + 1) = 0"
                + " and a^2 + b^2 - c - 2*(a + b)*(a - b + c + 1) = 0"
                + " and y^2 = a + b and x^3 - (a - b + c + 1)*(x + 1) = 0 and x > e");
        MainQe unsampled = new MainQe(rest -> Cad.eliminate(rest.formula(), rest.context(), 0), Trace.SILENT, 1);
        Formula answer = Budget.unlimited().run(() -> unsampled.eliminate(task));
        assertTrue(Cad.sample(Formula.and(answer, Formulas.parse("a = 0 and b = 0 and c = 0 and e = 1")))
                .isPresent());
        assertTrue(Cad.sample(Formula.and(answer, Formulas.parse("a = 0 and b = 0 and c = 0 and e = 2")))
                .isEmpty());
        assertTrue(Cad.sample(Formula.and(answer, Formulas.parse("a = 2 and b = -2 and c = 8 and e = 4")))
                .isPresent());
    }

    @Test
    void aQuadraticHasARootUnlessItsDiscriminantOrItsCoefficientsForbid() {
        check("exists x: a*x^2 + b*x + c = 0", "b^2 >= 4*a*c and (a != 0 or b != 0 or c = 0)");
    }

    @Test
    void aCubicHasAPositiveRootUpToItsDoubleRoot() {
        check("exists x: x^3 - 3*x + a = 0 and x > 0", "a <= 2");
        check("exists x: x^3 - 3*x + a = 0 and x > 1", "a < 2");
    }

    @Test
    void aWeakInequalityMayBeTightOnAWholeComponent() {
        check("exists x, y: x*y = 0 and x^3 + y^3 = a and x >= 0 and y >= 0", "a >= 0");
    }

    @Test
    void theExtremesOfASmoothCurveAreAttained() {
        check("exists x, y: x^4 + y^4 = 2 and x^3 + y^3 + a^3 = 0", "a^3 >= -2 and a^3 <= 2");
        check("exists x, y: x^4 + y^4 + a^4 = 1", "a^2 <= 1");
    }

    @Test
    void isolatedRealPointsOfASurfaceAreFound() {
        check("exists x, y: x^4 + y^4 + (a^2 - 2)^2 = 0", "a^2 = 2");
        check("exists x, y: x^4 + y^4 = a*(x^2 + y^2)", "true");
        check("exists x, y: x^4 + y^4 = a*(x^2 + y^2) and (x != 0 or y != 0)", "a > 0");
    }

    @Test
    void aSolutionOnTheEdgeOfAWeakInequalityIsFound() {
        check("exists x, y: x^4 + y^4 + a^4 = 2 and x >= 1 and y >= 1", "a = 0");
    }

    @Test
    void anEndOfTheRangeAtTheEdgeOfTheContextIsFound() {
        Task task = task("exists x, y: x^4 + y^4 + a^4 = 1");
        Formula answer = eliminate(new Task(task.variables(), task.matrix(), Formulas.parse("a >= 1")), Trace.SILENT);
        assertEquivalent("a = 1", Formula.and(answer, Formulas.parse("a >= 1")));
    }

    @Test
    void alternativeEquationsCountAsTheirProduct() {
        List<String> lines = new ArrayList<>();
        Formula answer = eliminate(task("exists x: x^3 = a and (x = 1 or x = 2)"), line -> lines.add(line.get()));
        assertEquivalent("a = 1 or a = 8", answer);
        assertEquals(List.of("cgs: finitely many solutions, found exactly"), lines);
    }

    @Test
    void aTwoLinkArmReachesAnAnnulus() {
        check(
                "exists c, s, u, v: c^2 + s^2 = 1 and u^2 + v^2 = 1 and r = c + 2*(c*u - s*v) and z = s + 2*(s*u + c*v)",
                "1 <= r^2 + z^2 <= 9");
    }

    @Test
    void theTraceNamesSegmentsDimensionsAndMethods() {
        List<String> lines = new ArrayList<>();
        eliminate(task("exists x: a*x^4 + x + 1 = 0"), line -> lines.add(line.get()));
        assertEquals("cgs: segment where a != 0: dimension 0, degree 4", lines.get(0));
        assertTrue(lines.get(1).contains("each cell"), lines::toString);
    }

    @Test
    void randomDegenerateSystemsAgreeWithDecompositionAtGridPoints() {
        Random random = new Random(Long.getLong("seed", 4));
        int rounds = Integer.getInteger("rounds", 40);
        int checked = 0;
        for (int round = 0; round < rounds; round++) {
            Task task = Systems.random(random, 1 + round % 2);
            Optional<Formula> answer = Budget.attempt(3_000_000, () -> eliminate(task, Trace.SILENT));
            for (int i = 0; i < 15 && answer.isPresent(); i++) {
                Map<Variable, BigFraction> point = Map.of(
                        Variable.of("a"), new BigFraction(i % 5 - 2), Variable.of("b"), new BigFraction(i / 5 - 1));
                assertEquals(
                        Truth.of(Cad.sample(task.matrix().specialize(point)).isPresent()),
                        answer.get().specialize(point),
                        () -> task + " at " + point);
            }
            if (answer.isPresent()) {
                checked++;
                Optional<Boolean> same = Budget.attempt(
                        1_000_000,
                        () -> Systems.equivalent(answer.get(), Cad.eliminate(task.formula(), Truth.TRUE, 0)));
                assertTrue(same.orElse(true), task::toString);
            }
        }
        assertTrue(checked > rounds * 3 / 4, "only " + checked + " were solved");
    }

    private static void check(String question, String expected) {
        assertEquivalent(expected, eliminate(task(question), Trace.SILENT));
    }

    private static Formula eliminate(Task task, Trace trace) {
        return Budget.current()
                .run(() -> new MainQe(rest -> Cad.eliminate(rest.formula(), rest.context(), 0), trace).eliminate(task));
    }
}
