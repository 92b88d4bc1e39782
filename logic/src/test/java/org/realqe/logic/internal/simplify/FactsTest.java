package org.realqe.logic.internal.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;

class FactsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            true                    ; -2              ; -
            true                    ; 0               ; 0
            true                    ; x               ; -0+
            true                    ; -(x - y)^2      ; -0
            true                    ; x^2 - 2*x + 2   ; +
            x > 1                   ; 1 - 2*x         ; -
            x >= 1                  ; x - 1           ; 0+
            x > 1                   ; x - 2           ; -0+
            x > 1 and y <= -1       ; x - y           ; +
            x >= 0 and y >= 0       ; x + y           ; 0+
            x < 0 and y > 0         ; x*y^2 - y       ; -
            x != 0 and x < 5        ; x^2 + y^2       ; +
            x*(y - 1) > 0           ; y - 1           ; -+
            x*(y - 1) >= 0          ; y - 1           ; -0+
            x^2 - y^2 > 0           ; y^2 - x^2       ; -
            x*y = 1                 ; x*y + 1         ; +
            x > 0 or y > 0          ; x               ; -0+
            x > 0 and x < -1        ; x               ; +
            """)
    void theSignsOfAPolynomialFollowFromTheFacts(String known, String polynomial, String expected) {
        int signs = expected.chars().map(sign -> 1 << "-0+".indexOf(sign)).sum();
        Facts facts = Facts.of(FormulaText.formula(known));
        assertEquals(signs, facts.signs(Polynomial.parse(polynomial)));
        assertEquals(!expected.contains("0"), facts.isNonzero(Polynomial.parse(polynomial)));
    }

    /** The grid has a point at each threshold and in each gap, so the signs seen on it are all that there are. */
    @Test
    void twoBoundsOnAVariableLeaveExactlyTheSignsThatOccur() {
        List<Polynomial> distances =
                Stream.of("x + 1", "x", "x - 1").map(Polynomial::parse).toList();
        List<Formula> bounds = distances.stream()
                .flatMap(distance -> Stream.of(Relation.values())
                        .filter(relation -> relation != Relation.NE)
                        .map(relation -> Formula.atom(distance, relation)))
                .toList();
        List<Map<Variable, Double>> line = DyadicGrid.points(Set.of(Variable.of("x")), DyadicGrid.VALUES);
        for (Formula first : bounds) {
            for (Formula second : bounds) {
                for (Polynomial distance : distances) {
                    int seen = line.stream()
                            .filter(point -> DyadicGrid.holds(first, point) && DyadicGrid.holds(second, point))
                            .mapToInt(point -> 1 << (1 + (int) Math.signum(DyadicGrid.value(distance, point))))
                            .reduce(Signs.NONE, (a, b) -> a | b);
                    if (seen != Signs.NONE) {
                        assertEquals(
                                seen,
                                Facts.of(first, second).signs(distance),
                                () -> first + ", " + second + ": " + distance);
                    }
                }
            }
        }
    }

    @Test
    void aRangeKeepsWhetherItsEndsBelongToIt() {
        Range closed = Range.ALL.narrow(BigFraction.ZERO, Signs.NONNEGATIVE).narrow(BigFraction.ONE, Signs.NONPOSITIVE);
        assertEquals(Signs.NONNEGATIVE, closed.signsAbout(BigFraction.ZERO));
        assertEquals(Signs.NONPOSITIVE, closed.signsAbout(BigFraction.ONE));
        Range open = closed.narrow(BigFraction.ZERO, Signs.POSITIVE).narrow(BigFraction.ONE, Signs.NEGATIVE);
        assertEquals(Signs.POSITIVE, open.signsAbout(BigFraction.ZERO));
        assertEquals(Signs.NEGATIVE, open.signsAbout(BigFraction.ONE));
    }
}
