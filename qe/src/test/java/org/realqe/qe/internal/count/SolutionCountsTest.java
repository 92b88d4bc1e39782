package org.realqe.qe.internal.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.realqe.qe.internal.cgs.Systems.assertEquivalent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.cgs.Systems;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Task;

class SolutionCountsTest {
    @Test
    void theCubicHasThreeRootsWhereItsDiscriminantIsPositive() {
        check(
                "exists x: x^3 + p*x + q = 0",
                Map.of(
                        1, "4*p^3 + 27*q^2 > 0 or p = 0 and q = 0",
                        2, "4*p^3 + 27*q^2 = 0 and p != 0",
                        3, "4*p^3 + 27*q^2 < 0"),
                "false");
    }

    @Test
    void aLinearEquationMayHoldEverywhere() {
        check("exists x: a*x = b", Map.of(0, "a = 0 and b != 0", 1, "a != 0"), "a = 0 and b = 0");
    }

    @Test
    void aComplexCurveMayHaveOneRealPoint() {
        check("exists x, y: x^2 + y^2 = a", Map.of(0, "a < 0", 1, "a = 0"), "a > 0");
    }

    @Test
    void inequalitiesAloneMayLeaveFinitelyManyPoints() {
        check("exists x: (x^2 - 1)^2 <= a", Map.of(0, "a < 0", 2, "a = 0"), "a > 0");
    }

    @Test
    void randomCountsAgreeWithRootIsolation() {
        Random random = new Random(5);
        Variable x = Variable.of("x");
        for (int round = 0; round < 15; round++) {
            Polynomial shared = Polynomial.parse("x - a*" + random.nextInt(2));
            Polynomial f = Polynomial.parse("x^3 - " + random.nextInt(3) + "*a*x^2 - " + random.nextInt(4) + "*x + a")
                    .multiply(shared.pow(round % 3));
            Formula condition = Formula.atom(shared, Relation.of(1 + round % 6));
            Formula formula = Formula.and(Formula.atom(f, Relation.EQ), condition);
            SolutionCounts.Regions regions = count(List.of(x), formula);
            for (int i = -6; i <= 6; i++) {
                Map<Variable, BigFraction> point = Map.of(Variable.of("a"), new BigFraction(i, 2));
                int expected = (int) RealAlgebraic.roots(f.specialize(point)).stream()
                        .filter(root -> condition.specialize(point).holds(root::signOf))
                        .count();
                Map<Integer, Formula> holding = new TreeMap<>(regions.finite());
                holding.values().removeIf(region -> region.specialize(point) == Truth.FALSE);
                assertEquals(List.of(expected), List.copyOf(holding.keySet()), () -> formula + " at " + point);
            }
        }
    }

    @Test
    void oneUnknownIsCountedWithoutDecomposingFourParameters() {
        Formula formula = Formulas.parse("x^4 + a*x^3 + b*x^2 + c*x + d = 0 and x > 0");
        SolutionCounts.Regions regions = count(List.of(Variable.of("x")), formula);
        assertEquals(Set.of(0, 1, 2, 3, 4), regions.finite().keySet());
        for (int i = 0; i < 4 * 4 * 4 * 4; i++) {
            List<Integer> roots = List.of(i % 4 - 1, i / 4 % 4 - 1, i / 16 % 4 - 1, i / 64 - 1);
            Polynomial product = Polynomial.product(roots.stream()
                    .map(root -> Polynomial.parse("x").subtract(Polynomial.of(root)))
                    .toList());
            Map<Variable, Polynomial> point = new HashMap<>();
            for (int power = 0; power < 4; power++) {
                point.put(
                        Variable.of("dcba".substring(power, power + 1)), product.coefficient(Variable.of("x"), power));
            }
            long positive = roots.stream().filter(root -> root > 0).distinct().count();
            regions.finite()
                    .forEach((count, region) ->
                            assertEquals(Truth.of(count == positive), region.substitute(point), roots::toString));
        }
    }

    private static void check(String system, Map<Integer, String> finite, String infinite) {
        Task task = Systems.task(system);
        SolutionCounts.Regions regions = count(task.variables(), task.matrix());
        assertEquals(finite.keySet(), regions.finite().keySet());
        regions.finite().forEach((count, region) -> assertEquivalent(finite.getOrDefault(count, "false"), region));
        assertEquivalent(infinite, regions.infinite());
    }

    private static SolutionCounts.Regions count(List<Variable> unknowns, Formula formula) {
        return Budget.unlimited().run(() -> SolutionCounts.of(unknowns, formula, Settings.DEFAULT));
    }
}
