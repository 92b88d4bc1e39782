package org.realqe.logic.internal.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.logic.internal.testing.RootSampling;

/** A lowered formula, decided exactly, must agree with the text evaluated directly, where an undefined atom is false. */
class LoweringTest {
    private static final List<Double> VALUES = List.of(-1.0, 0.0, 1.0, 2.0, 4.0);

    private static void assertMeansWhatItSays(String text, List<Double> values) {
        FormulaText tree = FormulaText.parse(text);
        Formula lowered = WrittenTerms.lowered(text);
        Set<Variable> names = new TreeSet<>();
        Stream.of("x", "y")
                .filter(Set.copyOf(List.of(text.split("\\W+")))::contains)
                .map(Variable::of)
                .forEach(names::add);
        assertTrue(names.containsAll(lowered.freeVariables()), lowered::toString);
        for (Map<Variable, Double> point : DyadicGrid.points(names, values)) {
            assertEquals(
                    WrittenTerms.holds(tree, point),
                    RootSampling.holds(lowered, point),
                    () -> text + " at " + point + " as " + lowered);
        }
    }

    /** The question mark stands for each relation in turn. */
    private static void assertUnderEveryRelation(String text) {
        for (Relation relation : Relation.values()) {
            assertMeansWhatItSays(text.replace("?", relation.symbol()), VALUES);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/x ? y
            x/x ? 1
            0/x ? 0
            x/0 ? 0
            1/(1/x) ? y
            (1/x)^0 ? y
            x^(-3) ? y
            (2/(3*x))^2 ? y/9
            x/2 + y/3 ? 5/6
            x/4 + y/6 ? 2/3
            1/x + 1/x^2 ? 2/y
            1/x * (1/x) ? y
            (x^2 - 1)/(2 - 2*x) ? y
            x^2/(x^3*y^2) ? 1
            x^16/(2 - 2*x^17) ? y
            (-1)^2 * x + (-1)^3 * y ? 0^2
            over(x, y, 2) ? 2
            over(1/x, abs(y) - 1, 1) ? 1
            """)
    void aQuotientIsDefinedWhereNoDivisorVanishes(String text) {
        assertUnderEveryRelation(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sqrt(x) ? y
            sqrt(x) ? 1
            sqrt(x) ? -1
            sqrt(x) ? 0
            y*sqrt(x) ? 0
            y*sqrt(x) ? 2
            (y - 1)*sqrt(x) ? x - 2
            sqrt(x) + y ? 1
            sqrt(x)^2 ? y
            (-2*sqrt(x)/y)^2 ? 4
            sqrt(x)^3 + sqrt(x) ? 2*y
            sqrt(x)*sqrt(x) ? y
            sqrt(x^2) ? -x
            sqrt(x^3) ? y
            sqrt(x^2 - 1) ? y
            sqrt(-1 * x^2) ? 0
            sqrt(x^2 * y) ? 1
            sqrt((1/x)^2) ? y
            sqrt(0*x) + sqrt(9/4) ? x + 1/2
            sqrt(-1) ? x
            sqrt(8*x/9) ? 4/3
            sqrt(x/y) ? 1
            sqrt(1/x)^2 ? y
            sqrt(x) + sqrt(y) ? 2
            sqrt(2 - sqrt(x)) ? y
            sqrt(1/sqrt(x)) ? 1
            sqrt(abs(x) - 1) ? 1
            sqrt(x) + sqrt(x + 5) + sqrt(x + 12) ? 9
            cbrt(2) ? x
            cbrt(-3) ? x - 2
            2*x ? 3*cbrt(2)
            cbrt(2)^3 ? x
            x*cbrt(2) ? 2
            cbrt(8) ? x
            """)
    void aRootIsDefinedWhereItsRadicandIsNotNegative(String text) {
        assertUnderEveryRelation(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abs(x) ? y
            y ? abs(x - 1)
            -abs(x) ? y
            y - abs(x) ? 0
            abs(x)*abs(x) + abs(x) ? 2*abs(y)
            abs(x - 1)^3 ? y
            1/(abs(x) - 1) ? y
            1/max(x, 0) ? y
            1/abs(x) ? y
            max(x, y, 1) ? 2
            1 ? min(x, y)
            max(min(x, 1), y) ? min(max(x, 0), 2)
            max(max(x, 1), -abs(y)) ? 1
            max(1/x, 2) ? y
            max(2, sqrt(x)) ? y
            max(1, 2) ? x
            if(x > 0, 1/y, sqrt(y)) ? 1
            if(x > y, x, 1) ? 1
            """)
    void casesAreDefinedWhereTheirPartsAre(String text) {
        assertUnderEveryRelation(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            not sqrt(x/y) > 1
            y > 1 or sqrt(1/x) < 1
            not (sqrt(1/x) > 0 and sqrt(1/x) < y)
            sqrt(x) > 1 or y > 0
            x >= 0 and not sqrt(x) > y
            (sqrt(x) = 1 or y > 0) and x >= 0
            exists x: (x = y or x = -1) and sqrt(x) > 1
            exists x: x = y and not sqrt(x) + x > 1 and not x*sqrt(x) < 0
            exists x: x = y and sqrt(x) + x > 1 and x*sqrt(x) < 8
            forall x: x = y -> sqrt(x) + x > 1 and x*sqrt(x) < 8
            forall x: x = y -> not sqrt(x) >= 1
            forall x: x = 1 or x = 4 -> sqrt(x) > sqrt(y)
            exists x: x = 1 and sqrt(y) > x
            exists x: x = 1 and sqrt(1/y) < x
            not (exists x: x = 1 and sqrt(1/y) < x)
            sqrt(x) > 1 and (exists x: x = y and sqrt(x) + x < 3 and x*sqrt(x) > 0)
            exists x: x = y and sqrt(x + sqrt(x)) + x > 1 and x*sqrt(x + sqrt(x)) < 4
            exists x: x = y and sqrt(x) + sqrt(x + 1) > 2 and sqrt(x)*sqrt(x + 1) < 3
            abs(x) + abs(x - 1) + abs(x - 2) + abs(y) + abs(y - 1) + abs(x - y) <= 6
            not abs(abs(x) + abs(x - 1) + abs(1/y) + abs(x - y) - 4) > 1
            """)
    void aNamedValueIsBoundWithinTheScopeOfItsVariables(String text) {
        assertMeansWhatItSays(text, VALUES);
    }

    @ParameterizedTest
    @EnumSource(Relation.class)
    void anAlgebraicNumberIsComparedRightlyInsideItsIsolatingInterval(Relation relation) {
        for (RealAlgebraic number : RealAlgebraic.roots(Polynomial.parse("t^3 - 3*t + 1"))) {
            // The name r comes after a and before x, so the atom has the number with either sign.
            for (Variable variable : List.of(Variable.of("a"), Variable.of("x"))) {
                Lowering lowering = new Lowering();
                Formula formula =
                        lowering.finish(lowering.compare(lowering.algebraic(number), relation, Term.of(variable)));
                BigFraction lower = number.lower();
                BigFraction step = number.upper().subtract(lower).divide(8);
                for (int i = -1; i <= 9; i++) {
                    BigFraction value = lower.add(step.multiply(i));
                    assertEquals(
                            Truth.of(DyadicGrid.holds(relation, number.compareTo(RealAlgebraic.of(value)))),
                            formula.specialize(Map.of(variable, value)));
                }
            }
        }
    }

    @Test
    void randomTermsUnderRandomConnectivesMeanWhatTheySay() {
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("rounds", 120); round++) {
            assertMeansWhatItSays(condition(random, 2), List.of(round % 3 - 1.0, round % 2 == 0 ? 2.0 : 4.0));
        }
    }

    private static String condition(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return term(random, 3) + " " + Relation.values()[random.nextInt(6)].symbol() + " " + term(random, 1);
        }
        List<String> shapes =
                List.of("not (A)", "(A) and (B)", "(A) -> (B)", "exists x: x = y and (A)", "forall y: y = 1 -> (A)");
        return fill(
                shapes.get(random.nextInt(shapes.size())), condition(random, depth - 1), condition(random, depth - 1));
    }

    private static String term(Random random, int depth) {
        List<String> shapes = depth == 0
                ? List.of("0", "1", "2", "x", "x", "y", "y")
                : List.of(
                        "(A + B)",
                        "(A - B)",
                        "(A * B)",
                        "(A / B)",
                        "abs(A)",
                        "min(A, B)",
                        "max(A, B)",
                        "(A^2)",
                        "sqrt(A)",
                        "sqrt(A)");
        String shape = shapes.get(random.nextInt(shapes.size()));
        return depth == 0 ? shape : fill(shape, term(random, depth - 1), term(random, random.nextInt(depth)));
    }

    private static String fill(String shape, String first, String second) {
        return shape.replace("A", first).replace("B", second);
    }
}
