package org.realqe.qe.internal.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Trace;

class ClauseLearningTest {
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    private static String joined(int count, String joint, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(joint, "(", ")"));
    }

    private static void assertEliminates(String question, String expected) {
        Formula answer = ModelProjection.eliminate(Formulas.parse(question), Truth.TRUE);
        assertEquals(
                Optional.empty(),
                Cad.sample(Formula.iff(answer, Formulas.parse(expected)).negate()),
                answer::toString);
    }

    private static Decision byLemmasAlone(String formula) {
        return Linearisation.decide(Formulas.parse(formula), conjunction -> {
            throw new AssertionError("asked about " + conjunction);
        });
    }

    @Test
    void strictAndWeakBoundsThatTieKeepTheirKinds() {
        assertEliminates("exists x: a <= x and b < x and x <= c and x <= 1", "a <= c and b < c and a <= 1 and b < 1");
        assertEliminates("exists x: a <= x and x <= b and x != c", "a < b or (a = b and a != c)");
    }

    @Test
    void alternationsAreEliminatedWhereverTheyStand() {
        assertEliminates("forall x: exists y: (x <= a or y > x) and (y < b or x >= b) and y != x", "true");
        assertEliminates("forall x: x <= a or exists y: b < y and y < x", "b <= a");
        assertEliminates("exists x: (forall y: y < x implies y < a) and (forall y: y > x implies y > b)", "b <= a");
        assertEliminates("(exists x: a < x and x < b) iff (forall x: x > a implies x > 0)", "a < b iff a >= 0");
    }

    @Test
    void aNameThatIsBoundTwiceOrAlsoFreeKeepsItsMeanings() {
        assertEliminates(
                "x > 0 and (exists x: x < a and x > 0) and (exists x: x < 0 and x > b)", "x > 0 and a > 0 and b < 0");
    }

    @Test
    void freeVariablesMayOccurInAnyDegreeButNotAsCoefficients() {
        assertEliminates("exists x: a^2 < x and x < a*b", "a^2 < a*b");
        assertFalse(ModelProjection.appliesTo(Formulas.parse("exists x: a*x > 1")));
        assertFalse(Linearisation.appliesTo(Formulas.parse("forall x: exists y: a*y > x")));
    }

    @Test
    void theShadowOfACubeHasOnlyItsFacets() {
        Formula answer = ENGINE.eliminate(Formulas.parse("exists x0, x1, x2, x3, x4, x5, x6, x7: "
                + joined(8, " and ", i -> "0 <= x" + i + " <= 1")
                + " and a = " + joined(8, " + ", i -> "x" + i)
                + " and b = " + joined(8, " + ", i -> i + "*x" + i)
                + " and c = " + joined(8, " + ", i -> i * i + "*x" + i)));
        // A zonotope of eight generators in general position has two facets for each pair.
        assertEquals(56, answer.size());
        assertEquals(56, answer.conjuncts().size());
    }

    @Test
    void redundantAtomsFallButNotOnTheStrengthOfEachOther() {
        assertEquals(
                Formulas.parse("a < b and b < c"),
                Redundancy.drop(Formulas.parse("a < b and b < c and a < c"), Truth.TRUE, 1_000_000));
        assertEquals(
                2,
                Redundancy.drop(Formulas.parse("a = b and b = c and a = c"), Truth.TRUE, 1_000_000)
                        .size());
        assertEquals(
                Formulas.parse("a > 0"),
                Redundancy.drop(Formulas.parse("a > 0 or (a > b and b > c)"), Formulas.parse("c > 0"), 1_000_000));
    }

    @Test
    void productsAreRefutedByTheirSignsMultiplesAndIntervals() {
        assertInstanceOf(Decision.Refutation.class, byLemmasAlone("x*y > 0 and y*z > 0 and x*z < 0"));
        assertInstanceOf(Decision.Refutation.class, byLemmasAlone("x > y + z and w > 0 and w*x < w*y + w*z"));
        assertInstanceOf(Decision.Refutation.class, byLemmasAlone("x^2 + 1 < 2*x"));
        assertInstanceOf(
                Decision.Refutation.class,
                byLemmasAlone(
                        joined(30, " + ", i -> "x" + i + "^2") + " < 1 and " + joined(30, "*", i -> "x" + i) + " > 1"));
    }

    @Test
    void aCaseWithNoRationalPointIsLeftToTheCoverings() {
        Formula formula = Formulas.parse("x^2 = 2 and (p > 0 or x*y = 3) and (p <= 0 or x > 2)");
        Settings forced =
                new Settings(MethodChoice.AUTO, 1, Truth.TRUE, Trace.SILENT, Switches.forcing("ClauseLearning"));
        SamplePoint point = new PointFinder(new Engine(forced)).sample(formula).orElseThrow();
        assertTrue(formula.holds(point::sign));
        assertEquals(List.copyOf(formula.freeVariables()), point.variables());
    }

    @Test
    void simpleValuesAreWidenedUntilTheRestIsLinearAndSatisfiable() {
        Formula formula = Formulas.parse("x > 2 and y >= 0 and x*u + y*v = 7 and x*v < -4 and u > 3*v + 2");
        for (GridSearch.Preference preference : GridSearch.Preference.values()) {
            Decision decision = GridSearch.decide(formula, preference).orElseThrow();
            assertEquals(
                    Truth.TRUE,
                    formula.specialize(assertInstanceOf(Decision.RationalModel.class, decision)
                            .values()));
        }
        assertEquals(Optional.empty(), GridSearch.decide(Formulas.parse("x^2 = 2"), GridSearch.Preference.FREQUENT));
    }

    @Test
    void aCoreLeavesOutWhatTheRefutationDidNotUse() {
        List<Formula> parts = Stream.of("x < y", "w > 3", "y < z or p > 0", "w*w < 100", "z < x")
                .map(Formulas::parse)
                .toList();
        assertEquals(Optional.of(List.of(0, 2, 4)), new PointFinder(ENGINE).core(parts, Formulas.parse("p <= 0")));
    }

    @Test
    void aChainOfCasesTakesStepsInProportionToItsLength() {
        List<Long> steps = new ArrayList<>();
        for (int links : List.of(500, 2000)) {
            Formula chain = Formulas.parse(
                    joined(links, " and ", i -> "(x%1$d = x%2$d + 1 or x%1$d > x%2$d + 2)".formatted(i + 1, i)));
            Budget budget = Budget.unlimited();
            Decision decision = budget.run(() -> Linearisation.decide(chain, conjunction -> true));
            assertEquals(
                    Truth.TRUE,
                    chain.specialize(assertInstanceOf(Decision.RationalModel.class, decision)
                            .values()));
            steps.add(budget.spent());
        }
        assertTrue(steps.get(1) < 5 * steps.get(0), steps.toString());
    }
}
