package org.realqe.qe.internal.optimum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.BoundText;
import org.realqe.qe.internal.task.Settings;

class OptimumTest {
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    /** From {@code minimum; term; x,y; constraints}. */
    static Objective objective(String text) {
        String[] parts = text.split("; ");
        return new Objective(
                Formulas.parse("value = " + parts[1] + " and (" + parts[3] + ")"),
                Variable.of("value"),
                Stream.of(parts[2].split(",")).map(Variable::of).toList(),
                parts[0].equals("maximum"));
    }

    private static Optimum solve(String text) {
        return Budget.unlimited().run(() -> Optimum.of(ENGINE, objective(text)).supplemented(ENGINE, true));
    }

    private static void assertReads(String problem, String expected) {
        assertEquals(expected.strip(), OptimumText.plain(solve(problem)));
    }

    /** The cases, from a run in which asking for the set of all values fails the test. */
    private static List<Optimum.Case> byStructure(String text) {
        Supplier<Formula> forbidden = () -> {
            throw new AssertionError("all values were asked for");
        };
        return Budget.unlimited()
                .run(() -> Optimum.of(ENGINE, objective(text), forbidden).cases());
    }

    @Test
    void aParabolaOnAMovingIntervalHasThreeCasesFromLeftToRight() {
        assertReads("minimum; x^2 - 4*x + 1; x; t <= x <= t + 2", """
                The minimum is t^2 - 3  for t <= 0
                  at x = t + 2
                The minimum is -3  for 0 <= t <= 2
                  at x = 2
                The minimum is t^2 - 4*t + 1  for t >= 2
                  at x = t
                """);
    }

    @Test
    void tiedPointsAreListedTogether() {
        assertReads("maximum; abs(x^2 - a); x; -1 <= x <= 1", """
                The maximum is 1 - a  for a <= 1/2
                  at x = -1
                  at x = 1
                The maximum is a  for a >= 1/2
                  at x = 0
                """);
    }

    @Test
    void allFourOutcomesCanOccurInOneProblem() {
        assertReads("minimum; x + a/x; x; x > 0 and a <= 4", """
                The minimum is 2*sqrt(a)  for 0 < a <= 4
                  at x = sqrt(a)
                There is no minimum: the infimum 0 is not attained  for a = 0
                There is no minimum: the term is unbounded below  for a < 0
                There is no minimum: no point is feasible  for a > 4
                """);
    }

    @Test
    void aValueStaysOneCaseWhereOnlyItsPointDegenerates() {
        Optimum optimum = solve("maximum; a*x + b*y; x,y; x^2 + y^2 = 1");
        assertEquals(1, optimum.cases().size());
        assertEquals(2, optimum.cases().get(0).places().size());
        assertTrue(OptimumText.plain(optimum)
                .startsWith("The maximum is sqrt(a^2 + b^2)\n  at x = a / sqrt(a^2 + b^2), y = b / sqrt(a^2 + b^2)"));
    }

    @Test
    void anIsolatedPointThatAnotherCaseCoversIsLeftOut() {
        String text = OptimumText.plain(solve("minimum; m; m; forall x: 0 <= x <= 1 -> abs(x^2 - a*x) <= m"));
        assertEquals(6, text.lines().count(), text);
        assertFalse(text.contains(" or "), text);
    }

    @Test
    void aValueWithoutRadicalsIsANumberedRoot() {
        assertReads("minimum; x^4 - a*x; x; true", """
                The minimum is root(256*value^3 + 27*a^4, value, 1)
                  at x = root(4*x^3 - a, x, 1)
                """);
    }

    @Test
    void aConvexProblemHasACaseForEachFaceAndNeedsNoSetOfValues() {
        assertEquals(
                7,
                byStructure("minimum; (x - a)^2 + 2*(y - b)^2 + x*y; x,y; x >= 0 and y >= 0 and x + 2*y <= 2")
                        .size());
        assertEquals(
                5,
                byStructure("minimum; sqrt((x - a)^2 + (y - b)^2); x,y; x^2 + y^2 <= 1 and y >= 0")
                        .size());
        assertEquals(
                9,
                byStructure("minimum; (x - a)^2 + (y - b)^2; x,y; abs(x) + abs(y) <= 1")
                        .size());
    }

    @Test
    void aConvexProblemOnAnOpenSetApproachesTheValuesOfItsFaces() {
        List<Optimum.Case> cases = byStructure("minimum; (x - a)^2 + (y - b)^2; x,y; x > 0 and y > 0 and x + y < 1");
        assertEquals(7, cases.size());
        assertEquals(
                6,
                cases.stream()
                        .filter(each -> each.attainment() == Attainment.APPROACHED)
                        .count());
    }

    /** Twelve unknowns from 0 to 1 with a sum of at most a bound: millions of faces. */
    private static String knapsack(String bound, IntFunction<String> summand) {
        List<String> names = IntStream.rangeClosed(1, 12).mapToObj(i -> "x" + i).toList();
        return IntStream.rangeClosed(1, 12).mapToObj(summand).collect(Collectors.joining(" + ")) + "; "
                + String.join(",", names) + "; 0 <= " + String.join(" <= 1 and 0 <= ", names) + " <= 1 and "
                + String.join(" + ", names) + " <= " + bound;
    }

    @Test
    void aLargeProgrammeGoesFromBestFaceToBestFace() {
        List<String> values = byStructure("maximum; " + knapsack("a and 0 <= a <= 3", i -> i + "*x" + i)).stream()
                .flatMap(each -> each.value().stream())
                .map(BoundText::plain)
                .toList();
        assertEquals(List.of("12*a", "11*a + 1", "10*a + 3"), values);
        String nearest = OptimumText.plain(solve("minimum; " + knapsack("3", i -> "(x" + i + " - 1)^2")));
        assertTrue(nearest.startsWith("The minimum is 27/4\n  at x1 = 1/4, x2 = 1/4"), nearest);
    }

    @Test
    void onACompactSetOnlyCriticalValuesCompete() {
        assertEquals(3, byStructure("maximum; x^3 - 3*a*x; x; -1 <= x <= 1").size());
        assertEquals(
                3,
                byStructure("maximum; (x - a)^2 + (y - b)^2; x,y; x >= 0 and y >= 0 and x + y <= 1")
                        .size());
    }

    @Test
    void withoutParametersTheValueAndThePointAreNumbers() {
        assertReads("maximum; x + y; x,y; x^2 + y^2 <= 1", """
                The maximum is sqrt(2), about 1.414214
                  at x = sqrt(2)/2, y = sqrt(2)/2, about (0.7071068, 0.7071068)
                """);
        assertReads("minimum; (x*y - 1)^2 + x^2; x,y; true", "There is no minimum: the infimum 0 is not attained");
        assertReads("maximum; x^3; x; x != 1", "There is no maximum: the term is unbounded above");
        assertReads("minimum; sqrt(x); x; x < 0", "There is no minimum: no point is feasible");
    }
}
