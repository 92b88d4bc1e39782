package org.realqe.cad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

class CadTest {
    private static Formula parse(String text) {
        return Formulas.parse(text);
    }

    private static void assertEquivalent(String expected, Formula answer) {
        assertEquals(
                Optional.empty(),
                Cad.sample(Formula.iff(parse(expected), answer).negate()),
                answer::toString);
    }

    /** Holds under every order; the bound on atoms under the best. */
    private static void assertAnswer(String expected, int atoms, String problem) {
        for (int variant = 0; variant < 4; variant++) {
            Formula answer = Cad.eliminate(parse(problem), Truth.TRUE, variant);
            assertEquivalent(expected, answer);
            assertTrue(variant > 0 || answer.size() <= atoms, answer::toString);
        }
    }

    @Test
    void aQuadraticHasARootAlsoWhereItsCoefficientsVanish() {
        assertAnswer("a != 0 and b^2 >= 4*a*c or a = 0 and (b != 0 or c = 0)", 4, "exists x: a*x^2 + b*x + c = 0");
    }

    @Test
    void theWhitneyUmbrellaLosesItsHandleBelowZero() {
        assertAnswer("x^2 = y^2*z and z >= 0", 2, "exists u, v: x = u*v and y = v and z = u^2");
    }

    @Test
    void aProjectionFactorMayVanishOnAWholeLine() {
        assertAnswer("x != 0 or z = 0 or y*z < 0", 3, "exists w, v: x*w + y*v^2 + z = 0");
        assertAnswer("a != 0 or b > 0", 2, "exists z, w: w^2 < a*z + b");
        assertAnswer("a != 0 or b != 0 or c >= 0", 3, "exists y, z, w: w^2 = a*z + b*y + c");
    }

    @Test
    void isolatedAlgebraicPointsAreNotMissed() {
        assertAnswer("a^4 = 2", 1, "exists x: (x^2 - 2)^2 + (a^2 - x)^2 <= 0");
        assertAnswer("a^2 != 2", 1, "exists x: (a^2 - 2)*x = 1");
    }

    @Test
    void aWitnessThatEscapesToInfinityLeavesTheBoundaryOut() {
        assertAnswer("a > 0", 1, "exists x: x >= 0 and a*x >= 1");
        assertAnswer("a > 0", 1, "exists x, y: x^2 + (x*y - 1)^2 <= a");
    }

    @Test
    void aRootIsToldFromItsConjugatesBySeparators() {
        assertAnswer("x^2 >= 2 and x > 0", 2, "exists y: y^2 = 2 and 0 < y and y <= x");
        assertAnswer("x^2 + y^2 <= 1 or x^2 <= 1 and y >= 0", 3, "exists z: x^2 + z^2 = 1 and z <= y");
    }

    @Test
    void quantifiersMayBeNestedAnywhereAndReuseNames() {
        assertAnswer(
                "x > 0 and x <= 1", 2, "(forall y: y^2 + x > 0) and (exists y: y = x and (exists x: x^2 + y = 1))");
        assertAnswer("true", 0, "forall e: e > 0 -> (exists d: d > 0 and (forall x: x^2 < d^2 -> x^3 + x < e))");
    }

    @Test
    void aUnionOfIntervalsIsOneAtom() {
        assertAnswer("(x^2 - 1)*(x^2 - 4) <= 0", 1, "exists y: y^2 <= 9 and 2*x^2 = y + 5");
    }

    @Test
    void theContextTakesAtomsOutOfTheAnswer() {
        assertEquals(parse("b^2 >= 4*a*c"), Cad.eliminate(parse("exists x: a*x^2 + b*x + c = 0"), parse("a > 0"), 0));
    }

    @Test
    void simplificationFindsTheTrueBoundary() {
        Formula redundant =
                parse("x^2 + y^2 < 1 and x > y or x^2 + y^2 < 1 and x <= y and x < 2 or 4*x^2 + 9*y^2 <= 1");
        assertEquals(parse("x^2 + y^2 < 1"), Cad.simplify(redundant, Truth.TRUE));
    }

    @Test
    void pruningDropsImpliedAtomsInManyVariables() {
        Formula redundant = parse("a > b and b > c and a > c and (d*e > f*g or c > a + h^2)");
        assertEquals(3, Pruning.of(redundant, Truth.TRUE).size());
        assertEquivalent("a > b and b > c and d*e > f*g", Pruning.of(redundant, Truth.TRUE));
    }

    @Test
    void aSampleIsRationalWhereTheSetHasAnInterior() {
        SamplePoint inner = Cad.sample(parse("x^2 + y^2 = 3 or x*y >= 5")).orElseThrow();
        assertTrue(inner.variables().stream().allMatch(v -> inner.value(v).isRational()));
        SamplePoint tangent =
                Cad.sample(parse("x^2 + y^2 <= 1 and (x + y)^2 >= 2")).orElseThrow();
        assertEquals(0, tangent.sign(Polynomial.parse("2*x^2 - 1")));
    }

    @Test
    void projectionAsksTheTestOnlyWithinTheRegion() {
        Formula region = parse("x^2 + a^2 <= 2");
        Formula answer = Cad.project(
                List.of(Variable.of("x")),
                region,
                List.of(Polynomial.parse("x - 1")),
                point -> {
                    assertTrue(region.holds(point::sign));
                    return point.sign(Polynomial.parse("x - 1")) > 0;
                },
                Truth.TRUE);
        assertEquals(parse("a^2 < 1"), answer);
    }

    @Test
    void variantsProjectDifferentVariablesFirst() {
        Formula formula = parse("exists x, y, z: x^4 + y^2*x + z*a > 1");
        List<Variable> last = new ArrayList<>();
        for (int variant = 0; variant < 3; variant++) {
            List<Variable> order = VariableOrder.of(formula, variant);
            assertEquals(Variable.of("a"), order.get(0));
            last.add(order.get(3));
        }
        assertEquals(List.of(Variable.of("z"), Variable.of("y"), Variable.of("x")), last);
    }

    @Test
    void aBudgetStopsAHardProblem() {
        Formula hard = parse("forall x: x^6 + a*x^4 + b*x^3 + c*x^2 + d*x + e >= 0");
        assertEquals(Optional.empty(), Budget.attempt(200_000, () -> Cad.eliminate(hard, Truth.TRUE, 0)));
    }
}
