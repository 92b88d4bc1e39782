package org.realqe.qe.internal.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Settings;

class SeveralPointsTest {
    private static void assertCount(int expected, String text, int wanted) {
        Formula formula = Formulas.parse(text);
        List<Variable> listed = List.of(Variable.of("x"), Variable.of("y"));
        List<SamplePoint> points = SamplePoints.several(Problem.of(formula), listed, wanted, Settings.DEFAULT);
        assertEquals(expected, points.size());
        assertEquals(
                expected, points.stream().map(SamplePoints::describe).distinct().count());
        assertTrue(points.stream().allMatch(point -> formula.holds(point::sign)));
    }

    @Test
    void aFiniteSetGivesNoMorePointsThanItHas() {
        assertCount(4, "x^2 = 2 and y^2 = x + 3", 7);
        assertCount(0, "x^2 + y^2 < 0", 2);
    }

    @Test
    void aVariableThatNothingConstrainsTellsPointsApart() {
        assertCount(5, "x^3 = 2", 5);
    }
}
