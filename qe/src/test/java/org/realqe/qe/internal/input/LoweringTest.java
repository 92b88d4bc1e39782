package org.realqe.qe.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Relation;

class LoweringTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 120);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/x > 0                         ; x > 0
            not 1/x > 0                     ; x <= 0
            x/x = 1                         ; x != 0
            0/x != 1                        ; x != 0
            (1/x)^0 = 1                     ; x != 0
            1/(1/x) >= 0                    ; x > 0
            sqrt(x) >= 0                    ; x >= 0
            not sqrt(x) != 2                ; x < 0 or x = 4
            sqrt(x)^2 = x                   ; x >= 0
            sqrt(x^2) = -x                  ; x <= 0
            sqrt(1/x) < 1                   ; x > 1
            sqrt(1 - sqrt(x)) >= 0          ; 0 <= x <= 1
            max(1/x, 5) > 0                 ; x != 0
            min(x, y, 1) = 1                ; x >= 1 and y >= 1
            x < root(t^3 - 2, 1)            ; x^3 < 2
            forall x: sqrt(x) >= a          ; false
            forall x: not sqrt(x) < a       ; a <= 0
            sqrt(x) > 1 and (exists x: sqrt(x) + sqrt(x + 1) = 1) ; x > 1
            """)
    void anUndefinedAtomIsFalseAndItsNegationTrue(String text, String meaning) {
        Meaning.assertEquivalent(meaning, Formulas.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abs(x) < y                      ; x < y and -x < y
            max(a, b) >= c                  ; a >= c or b >= c
            x/y^2 > 1                       ; y != 0 and x > y^2
            sqrt(x) = y                     ; y >= 0 and x = y^2
            sqrt(x) > 2                     ; x > 4
            sqrt((x - y)^2 + 3*y^2) < 1     ; (x - y)^2 + 3*y^2 < 1
            sqrt(4) = x                     ; x = 2
            sqrt(8) = 2*sqrt(2)             ; true
            """)
    void simpleTermsNeedNoVariablesOrCases(String text, String lowered) {
        assertEquals(Formulas.parse(lowered), Formulas.parse(text));
    }

    @Test
    void aSharedRadicalIsOneVariableInTheEnclosingBlock() {
        for (String text : new String[] {
            "exists x: sqrt(x) + x > a and x*sqrt(x) < b + x", "forall x: sqrt(x) + x > a -> x*sqrt(x) < b + x"
        }) {
            Quantified block = assertInstanceOf(Quantified.class, Formulas.parse(text));
            assertEquals(2, block.variables().size(), block.toString());
            assertTrue(block.body().isQuantifierFree());
        }
    }

    @Test
    void aLongSumOfAbsoluteValuesStaysSmall() {
        StringJoiner sum = new StringJoiner(" + ", "", " < 1");
        for (int i = 0; i < 60; i++) {
            sum.add("abs(x" + i + ")");
        }
        assertTrue(Formulas.parse(sum.toString()).size() < 3000);
    }

    /** The reference is floating point with NaN for undefined; at such small points, a near tie is a tie. */
    @Test
    void randomFormulasAgreeWithDirectEvaluation() {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            Condition condition = condition(random, 2);
            Formula formula = Formulas.parse(condition.text);
            for (int trial = 0; trial < 4; trial++) {
                int x = random.nextInt(7) - 2;
                int y = random.nextInt(5) - 2;
                Formula closed = formula.specialize(
                        Map.of(Variable.of("x"), new BigFraction(x), Variable.of("y"), new BigFraction(y)));
                assertEquals(
                        condition.holds.test((double) x, (double) y),
                        Meaning.isSatisfiable(closed),
                        condition.text + " at " + x + ", " + y);
            }
        }
    }

    private record Expression(String text, DoubleBinaryOperator value) {}

    private record Condition(String text, BiPredicate<Double, Double> holds) {}

    private static Condition condition(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(6);
        if (kind == 0) {
            Expression left = expression(random, 3);
            Expression right = expression(random, 1);
            Relation relation = Relation.values()[random.nextInt(6)];
            return new Condition(left.text + " " + relation.symbol() + " " + right.text, (x, y) -> {
                double difference = snap(left.value.applyAsDouble(x, y) - right.value.applyAsDouble(x, y));
                return !Double.isNaN(difference) && relation.holds((int) Math.signum(difference));
            });
        }
        Condition a = condition(random, depth - 1);
        Condition b = condition(random, depth - 1);
        return switch (kind) {
            case 1 -> new Condition("not (" + a.text + ")", a.holds.negate());
            case 2 -> new Condition("(" + a.text + ") and (" + b.text + ")", a.holds.and(b.holds));
            case 3 ->
                new Condition(
                        "(" + a.text + ") -> (" + b.text + ")", a.holds.negate().or(b.holds));
            case 4 -> new Condition("exists x: x = y + 1 and (" + a.text + ")", (x, y) -> a.holds.test(y + 1, y));
            default -> new Condition("forall y: y = x - 1 -> (" + a.text + ")", (x, y) -> a.holds.test(x, x - 1));
        };
    }

    private static Expression expression(Random random, int depth) {
        if (depth == 0) {
            int leaf = random.nextInt(7);
            return leaf < 3
                    ? new Expression(String.valueOf(leaf), (x, y) -> leaf)
                    : new Expression(leaf < 5 ? "x" : "y", (x, y) -> leaf < 5 ? x : y);
        }
        Expression a = expression(random, depth - 1);
        Expression b = expression(random, random.nextInt(depth));
        return switch (random.nextInt(10)) {
            case 0 -> apply("(A + B)", a, b, Double::sum);
            case 1 -> apply("(A - B)", a, b, (p, q) -> p - q);
            case 2 -> apply("(A * B)", a, b, (p, q) -> p * q);
            case 3 -> apply("(A / B)", a, b, (p, q) -> q == 0 ? Double.NaN : p / q);
            case 4 -> apply("abs(A)", a, b, (p, q) -> Math.abs(p));
            case 5 -> apply("min(A, B)", a, b, Math::min);
            case 6 -> apply("max(A, B)", a, b, Math::max);
            case 7 -> apply("(A^2)", a, b, (p, q) -> p * p);
            default -> apply("sqrt(A)", a, b, (p, q) -> Math.sqrt(p));
        };
    }

    private static Expression apply(String shape, Expression a, Expression b, DoubleBinaryOperator operation) {
        return new Expression(
                shape.replace("A", a.text).replace("B", b.text),
                (x, y) -> snap(operation.applyAsDouble(a.value.applyAsDouble(x, y), b.value.applyAsDouble(x, y))));
    }

    private static double snap(double value) {
        return Math.abs(value) < 1e-10 ? 0 : value;
    }
}
