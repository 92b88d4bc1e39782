package org.realqe.qe.internal.vs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.RootSampling;

class EliminationSetTest {
    private static final Variable X = Variable.of("x");
    private static final List<Double> SIGNS = List.of(-1.0, 0.0, 1.0);

    private static Optional<EliminationSet> points(Formula matrix) {
        return EliminationSet.of(matrix, X, Facts.of(matrix));
    }

    private static void assertEliminates(Formula matrix, EliminationSet set, List<Double> values) {
        RootSampling.assertAgree(Formula.exists(List.of(X), matrix), set.substitute(), values);
    }

    /** Each question mark stands for each relation. With x negated, the other ends of the intervals are the fewer. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a*x^2 + b*x + c ? 0",
                "a*x^2 + b*x ? 0 and x ? 1",
                "a*x + b ? 0 and x^2 ? 1",
                "a*x^2 ? b and x ? 0",
                "a < 0 and a*x^2 ? b and x ? 0",
                "x^2 ? a and (x - b)^2 ? 0",
                "(x^2 - 1)*(a*x - 1) ? 0 and x ? b",
                "(x - a)^3 ? 0 and x^2 < 1",
                "x > 0 and x^2 - 3*x + 2 ? a and x ? 1",
                "x ? a and x^2 <= 1 and b > 0 or x = a and b < 0",
                "(x ? a or x^2 = b) and (x ? 0 or b > a) and x^2 <= 1",
                "x ? a and (x <= 0 and b > 0 or x = a and b < 0 or x ? 1 and x < b)"
            })
    void theTestPointsFindASolutionWhereverThereIsOne(String pattern) {
        List<String> texts = List.of(pattern);
        while (texts.get(0).contains("?")) {
            texts = texts.stream()
                    .flatMap(text ->
                            Stream.of(Relation.values()).map(relation -> text.replaceFirst("\\?", relation.symbol())))
                    .toList();
        }
        for (String text : texts) {
            Formula matrix = FormulaText.formula(text);
            for (Formula each : List.of(matrix, matrix.substitute(Map.of(X, Polynomial.parse("-x"))))) {
                assertEliminates(each, points(each).orElseThrow(), SIGNS);
            }
        }
    }

    @Test
    void degenerateFormulasKeepTheirMeaning() {
        int eliminated = 0;
        for (int seed = 0; seed < 150; seed++) {
            Formula matrix = new RandomFormulas(seed, "x", "a").matrix(2 + seed % 4);
            Optional<EliminationSet> set = points(matrix);
            if (set.isPresent()) {
                assertEliminates(matrix, set.get(), DyadicGrid.VALUES);
                eliminated++;
            }
        }
        assertTrue(eliminated > 100, eliminated + " eliminated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x^3 > a", "x > 0 and (x^3 + x < a or x < b)", "x*(x^3 - a) = 0 and x > b", "a*x = b and x^3 > 2"
            })
    void aCubicFactorThatMayBoundTheSolutionsHasNoTestPoints(String text) {
        assertEquals(Optional.empty(), points(FormulaText.formula(text)));
    }

    @Test
    void anEquationWithFinitelyManyRootsMakesOtherDegreesHarmless() {
        Formula matrix = FormulaText.formula("a*x^2 + x = b and x^5 + x > a");
        assertEliminates(matrix, points(matrix).orElseThrow(), DyadicGrid.VALUES);
    }

    @Test
    void theSideWithFewerEndsIsTaken() {
        int one = points(FormulaText.formula("x > a and x < b")).orElseThrow().cost();
        assertEquals(
                one,
                points(FormulaText.formula("x > a and x > c and x < b"))
                        .orElseThrow()
                        .cost());
        assertEquals(
                one,
                points(FormulaText.formula("x > a and x < c and x < b"))
                        .orElseThrow()
                        .cost());
        assertTrue(one < points(FormulaText.formula("x^2 < a")).orElseThrow().cost());
    }

    /** Beyond -4, a polynomial whose coefficients are -1, 0 or 1 has no root. */
    @ParameterizedTest
    @EnumSource(Relation.class)
    void atInfinityTheFirstCoefficientThatIsNotZeroDecides(Relation relation) {
        Formula atom = Formula.atom(Polynomial.parse("a*x^3 + b*x^2 + c*x + d"), relation);
        RootSampling.assertAgree(
                atom.specialize(Map.of(X, new BigFraction(-4))), EliminationSet.atInfinity(atom, X), SIGNS);
    }
}
