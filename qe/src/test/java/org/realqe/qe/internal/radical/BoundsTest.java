package org.realqe.qe.internal.radical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Task;

class BoundsTest {
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    /** A point of the triangle (0, 0), (a, 0), (b, c), with twice its distance from the second corner. */
    private static final String TRIANGLE = "a > 0 and c > 0 and y >= 0 and c*x >= b*y and c*(a - x) >= (a - b)*y"
            + " and p >= 0 and q >= 0 and r >= 0 and p^2 = x^2 + y^2 and q^2 = 4*(x - a)^2 + 4*y^2"
            + " and r^2 = (x - b)^2 + (y - c)^2";

    private static final String QUADRILATERAL = "p >= 0 and q >= 0 and r >= 0 and p^2 = (x - a)^2 + y^2"
            + " and q^2 = (x - b)^2 + (y - c)^2 and r^2 = b^2 + c^2 and s = a + p + q + r and t = a*y + x*c - y*b";

    private static Task task(String matrix) {
        Formula parsed = Formulas.parse(matrix);
        return new Task(List.copyOf(parsed.freeVariables()), parsed, Truth.TRUE);
    }

    private static boolean isSatisfiable(Formula formula) {
        return ENGINE.decide(Formula.exists(formula.freeVariables(), formula));
    }

    /** Small coordinates put many points at corners and on sides, where the bounds are tight. */
    private static void assertFollows(Formula consequence, Formula matrix) {
        Random random = new Random(1);
        for (int solutions = 0; solutions < 15; ) {
            Map<Variable, BigFraction> point = new HashMap<>();
            for (String name : List.of("a", "b", "c", "x", "y")) {
                point.put(Variable.of(name), new BigFraction(random.nextInt(6) - 1));
            }
            if (isSatisfiable(matrix.specialize(point))) {
                solutions++;
                assertTrue(isSatisfiable(Formula.and(matrix, consequence).specialize(point)), point::toString);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(DistanceBounds.Inequality.class)
    void everySolutionSatisfiesTheBoundsOnDistances(DistanceBounds.Inequality family) {
        Task task = task(TRIANGLE);
        assertFollows(
                DistanceBounds.relax(Distances.of(task).orElseThrow(), family).orElseThrow(), task.matrix());
    }

    @Test
    void everySolutionSatisfiesTheBoundsOnAreas() {
        Task task = task(QUADRILATERAL);
        assertFollows(CrossProducts.of(task).orElseThrow().relaxed(), task.matrix());
    }

    @Test
    void theBoundsOnAreasAreTightAtTheSquare() {
        Formula relaxed = CrossProducts.of(task(QUADRILATERAL + " and a >= 0"))
                .orElseThrow()
                .relaxed();
        assertFalse(isSatisfiable(Formula.and(relaxed, Formulas.parse("s = 4 and t > 2"))));
        assertTrue(isSatisfiable(Formula.and(relaxed, Formulas.parse("s = 4 and t = 2"))));
    }

    /** The centres are (0, 0), (4, 0) and (0, 3), and one more. No place is claimed where the last column is false. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - 4)^2 + (y - 3)^2 | v = p + q + r + s | x = 2 and 2*y = 3
            (x - 1)^2 + (y - 1)^2 | v = p + q + r + s | x = 1 and y = 1
            (x - 4)^2 + (y - 3)^2 | v = 3*p + q + r + s | x = 0 and y = 0
            (x - 4)^2 + (y - 3)^2 | v = 3*p + q + r + s - 9*x | false
            (x - 4)^2 + (y - 3)^2 | v = 2*p + q + r + s | false
            (x - 4)^2 + (y - 3)^2 | v = p + q + r + s and x > 3 | false
            (x - 4)^2 + (y - 3)^2 | v = p + q + r + s and v > 11 | false
            (x - 4)^2 + (y - 3)^2 | v + p + q + r + s = 0 | false
            (x - 4)^2 + (y - 3)^2 | v = 5*p - q + r + s | false
            """)
    void aPlaceIsClaimedOnlyWhereZeroIsASubgradient(String last, String objective, String place) {
        Formula graph = Formulas.parse("p >= 0 and q >= 0 and r >= 0 and s >= 0 and p^2 = x^2 + y^2"
                + " and q^2 = (x - 4)^2 + y^2 and r^2 = x^2 + (y - 3)^2 and s^2 = " + last + " and " + objective);
        assertEquals(
                Formulas.parse(place),
                ConvexMinimum.place(graph, Variable.of("v")).orElse(Truth.FALSE));
    }
}
