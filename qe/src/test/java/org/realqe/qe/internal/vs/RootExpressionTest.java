package org.realqe.qe.internal.vs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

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
}
