package org.realqe.qe.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Task;

/** Each polynomial is built from its roots, so the right answer is known without any algebra. */
class StabilityTest {
    private static final Variable X = Variable.of("x");
    private static final Variable Y = Variable.of("y");
    private static final Variable R = Variable.of("r");

    /** Twice the roots. Many lie on the boundaries, or are mirror images in them. */
    private static final int[][] ROOTS = {
        {0, 0}, {2, 0}, {-2, 0}, {1, 0}, {4, 0}, {-1, 0}, {-4, 0}, {0, 2}, {0, 1}, {0, 4}, {-1, 1}, {2, 2}, {-2, 2}
    };

    @ParameterizedTest
    @CsvSource({
        "5, false, x >= 0",
        "4, false, x > 0",
        "4, false, x + 1 < 0",
        "4, false, x^2 + y^2 >= 1",
        "3, false, x^2 + y^2 > 1",
        "3, false, x^2 + y^2 <= 1",
        "3, false, (x + 1)^2 + y^2 < 1",
        "2, false, x^2 + y^2 > r^2",
        "2, false, x^2 + y^2 <= r",
        "3, false, x + y >= 0 or x - y >= 0",
        "3, true, x >= r",
        "2, true, y > x",
        "2, true, x^2 + (y - 1)^2 >= 1"
    })
    void theCriterionIsRightWithRootsOnTheBoundaryAndFallingDegrees(int degree, boolean complex, String text) {
        Polynomial re = Polynomial.ZERO;
        Polynomial im = Polynomial.ZERO;
        for (int power = degree; power >= 0; power--) {
            Polynomial next = re.multiply(Polynomial.of(X)).subtract(im.multiply(Polynomial.of(Y)));
            im = re.multiply(Polynomial.of(Y)).add(im.multiply(Polynomial.of(X)));
            im = complex ? im.add(Polynomial.parse("b" + power)) : im;
            re = next.add(Polynomial.parse("a" + power));
        }
        Formula region = Formulas.parse(text);
        Formula matrix =
                Simplifier.simplify(Formula.and(Formula.atom(im, Relation.EQ), Formula.atom(re, Relation.EQ), region));
        Step step = new Stability()
                .propose(new Task(List.of(Y, X), matrix, Truth.TRUE))
                .get(0);
        Formula answer = new Engine(Settings.DEFAULT)
                .eliminateUnshortened(step.work().get().orElseThrow().formula());
        Random random = new Random(1);
        for (int trial = 0; trial < Integer.getInteger("sturm.points", 400); trial++) {
            Map<Variable, BigFraction> point = new HashMap<>(Map.of(R, new BigFraction(random.nextInt(4) - 1)));
            List<int[]> roots = roots(random.nextInt(3) == 0 ? random.nextInt(degree) : degree, complex, random);
            long[][] coefficients = new long[degree + 1][2];
            coefficients[0][0] = random.nextBoolean() ? 1 : -1;
            coefficients[0][1] = complex ? random.nextInt(2) : 0;
            boolean expected = false;
            for (int[] root : roots) {
                multiply(coefficients, root);
                Map<Variable, BigFraction> at = Map.of(X, new BigFraction(root[0], 2), Y, new BigFraction(root[1], 2));
                expected |= region.specialize(point).specialize(at) == Truth.TRUE;
            }
            for (int power = 0; power <= degree; power++) {
                point.put(Variable.of("a" + power), new BigFraction(coefficients[power][0]));
                point.put(Variable.of("b" + power), new BigFraction(coefficients[power][1]));
            }
            assertEquals(Truth.of(expected), answer.specialize(point), point::toString);
        }
    }

    private static List<int[]> roots(int count, boolean complex, Random random) {
        List<int[]> roots = new ArrayList<>();
        while (roots.size() < count) {
            int[] root = ROOTS[random.nextInt(ROOTS.length)];
            int[] conjugate = {root[0], -root[1]};
            if (complex || root[1] == 0) {
                roots.add(random.nextBoolean() ? root : conjugate);
            } else if (roots.size() + 2 <= count) {
                roots.addAll(List.of(root, conjugate));
            }
        }
        return roots;
    }

    /** By {@code 2*z - root}. */
    private static void multiply(long[][] coefficients, int[] root) {
        for (int power = coefficients.length - 1; power >= 0; power--) {
            long[] own = coefficients[power];
            long[] lower = power == 0 ? new long[2] : coefficients[power - 1];
            coefficients[power] = new long[] {
                2 * lower[0] - own[0] * root[0] + own[1] * root[1], 2 * lower[1] - own[0] * root[1] - own[1] * root[0]
            };
        }
    }
}
