package org.realqe.qe.internal.vs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.testing.FormulaText;

class RootExpressionTest {
    private static final Variable X = Variable.of("x");

    /** Perfect squares make the exact value an integer, and reach the cases in which the norm is zero. */
    @ParameterizedTest
    @EnumSource(Relation.class)
    void theSignAtARootIsThatOfItsValue(Relation relation) {
        RootExpression root =
                new RootExpression(Polynomial.ZERO, 1, Polynomial.parse("d"), Polynomial.parse("e"), Truth.TRUE);
        Formula there = root.sign(Polynomial.parse("a + b*x"), X, relation);
        for (int code = 0; code < 5 * 5 * 3 * 2; code++) {
            int a = code % 5 - 2;
            int b = code / 5 % 5 - 2;
            int squareRoot = code / 25 % 3;
            int e = code < 75 ? 1 : -1;
            Formula value = there.specialize(Map.of(
                    Variable.of("a"), new BigFraction(a),
                    Variable.of("b"), new BigFraction(b),
                    Variable.of("d"), new BigFraction(squareRoot * squareRoot),
                    Variable.of("e"), new BigFraction(e)));
            assertEquals(Truth.of(relation.holds(a + b * squareRoot * e)), value);
        }
    }

    /** The branch 0 is the root that is left when the leading coefficient vanishes. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a*x^2 + b*x + c ; true              ; NE ; [-1, 1, 0]
            a*x^2 + b*x + c ; b < 0             ; GT ; [1]
            x^2 + b*x + c   ; x > 0             ; NE ; [-1, 1]
            x^2 + c         ; x >= 0            ; NE ; [1]
            a*x^2 + c       ; x > 0 and a < 0   ; NE ; [-1]
            x^2 + c         ; x = 0             ; NE ; [-1, 1]
            x^2 + c         ; x > 0             ; LT ; [-1]
            """)
    void aRootIsLeftOutOnlyIfItsSlopeOrItsSignIsRuledOut(
            String polynomial, String known, Relation slope, String branches) {
        List<RootExpression> roots =
                RootExpression.of(Polynomial.parse(polynomial), X, slope.signs(), Facts.of(FormulaText.formula(known)));
        assertEquals(
                branches, roots.stream().map(RootExpression::branch).toList().toString());
    }

    /** An elimination set tries equal points once. */
    @Test
    void testPointsAreEqualOnlyInAllTheirParts() {
        List<TestPoint> points = distinctPoints();
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < points.size(); j++) {
                assertEquals(i == j, points.get(i).equals(distinctPoints().get(j)));
            }
        }
    }

    private static List<TestPoint> distinctPoints() {
        Polynomial a = Polynomial.parse("a");
        Polynomial b = Polynomial.parse("b");
        return Stream.of(
                        new RootExpression(a, 1, a, a, Truth.TRUE),
                        new RootExpression(b, 1, a, a, Truth.TRUE),
                        new RootExpression(a, -1, a, a, Truth.TRUE),
                        new RootExpression(a, 1, b, a, Truth.TRUE),
                        new RootExpression(a, 1, a, b, Truth.TRUE),
                        new RootExpression(a, 1, a, a, FormulaText.formula("a > 0")),
                        null)
                .flatMap(root -> Stream.of(new TestPoint(root, 1), new TestPoint(root, -1)))
                .toList();
    }
}
