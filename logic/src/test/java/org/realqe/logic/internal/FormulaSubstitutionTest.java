package org.realqe.logic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.logic.internal.testing.RandomFormulas;

class FormulaSubstitutionTest {
    private static final Variable X = Variable.of("x");
    private static final Variable Y = Variable.of("y");
    private static final List<Map<Variable, Double>> POINTS = DyadicGrid.points(Set.of(X, Y), List.of(-1.0, 0.0, 2.0));

    /** The substitution lemma. With two names, most substitutions meet a quantifier that would capture. */
    @Test
    void substitutingIsEvaluatingAtTheImageOfThePoint() {
        for (int seed = 0; seed < 60; seed++) {
            RandomFormulas random = new RandomFormulas(seed, "x", "y");
            Formula formula = random.nested(3);
            Map<Variable, Polynomial> values = seed % 2 == 0
                    ? Map.of(X, random.polynomial())
                    : Map.of(X, Polynomial.parse("y + 1"), Y, Polynomial.parse("x*y - 1"));
            Formula substituted = formula.substitute(values);
            for (Map<Variable, Double> point : POINTS) {
                Map<Variable, Double> image = new HashMap<>(point);
                values.forEach((variable, value) -> image.put(variable, DyadicGrid.value(value, point)));
                assertEquals(DyadicGrid.holds(formula, image), DyadicGrid.holds(substituted, point), formula::toString);
            }
        }
    }

    @Test
    void aValueReachesOnlyTheFreeOccurrences() {
        Formula formula = FormulaText.formula("x > y and (exists x: x^2 = y) and (forall z: z^2 > x)");
        assertEquals(
                FormulaText.formula("(exists x: x^2 + 1 = 0) and (forall z: 2*z^2 > -1)"),
                formula.specialize(Map.of(X, new BigFraction(-1, 2), Y, BigFraction.MINUS_ONE)));
        assertEquals(
                FormulaText.formula("3 > y and (exists x: x^2 = y) and (forall z: z^2 > 3)"),
                formula.specialize(Map.of(X, new BigFraction(3))));
        assertEquals(
                FormulaText.formula("a > b and (exists x: x^2 = b) and (forall z: z^2 > a)"),
                formula.rename(Map.of(X, Variable.of("a"), Y, Variable.of("b"))));
    }

    @Test
    void renamingIsSimultaneous() {
        assertEquals(
                FormulaText.formula("y > 2*x"), FormulaText.formula("x > 2*y").rename(Map.of(X, Y, Y, X)));
    }

    @Test
    void aNewNameForABoundVariableIsNoneThatIsInUse() {
        Variable first = Variable.fresh("x", Set.of(X));
        Formula body = FormulaText.formula("x > y").rename(Map.of(Y, first));
        Quantified free = ((Quantified) Formula.exists(List.of(X), body)).avoiding(Set.of(X));
        assertEquals(Set.of(first), free.freeVariables());
        assertEquals(2, free.body().freeVariables().size());
        Quantified both = ((Quantified) Formula.exists(List.of(X, first), body)).avoiding(Set.of(X, first));
        assertEquals(2, Set.copyOf(both.variables()).size());
        assertTrue(Collections.disjoint(Set.of(X, first), both.variables()));
    }
}
