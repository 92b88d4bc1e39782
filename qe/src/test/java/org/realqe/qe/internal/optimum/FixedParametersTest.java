package org.realqe.qe.internal.optimum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Settings;

/**
 * Holds extrema with parameters against the same problems at fixed parameters, on the borders of the cases too. There
 * the oracle eliminates to the set of all values, and knows nothing of critical points.
 */
class FixedParametersTest {
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);
    private static final Variable A = Variable.of("a");
    private static final Variable B = Variable.of("b");

    private int borders;

    @Test
    void examProblemsAgree() {
        for (String problem : List.of(
                "minimum; a*x^2 + b*x; x; true",
                "maximum; x^3 - 3*x; x; a <= x <= a + 1",
                "maximum; x^3 - 3*a*x; x; -1 <= x < 1",
                "minimum; abs(x - a) + abs(x - b) + abs(x); x; true",
                "minimum; x^2 + a*abs(x - 1); x; true",
                "maximum; min(x, a - x, 1); x; x != 1",
                "maximum; (x + a)/(x^2 + 1); x; x > 0",
                "maximum; sqrt(x) + sqrt(a - x); x; true",
                "maximum; x + y; x,y; x >= 0 and y >= 0 and x + 2*y <= a and 3*x + y <= b",
                "minimum; a*x + b*y; x,y; x >= 0 and y > 0 and x + y >= 1",
                "minimum; x^2 + y^2; x,y; a*x + b*y = 1",
                "minimum; x + y; x,y; x*y >= a and x > 0 and y > 0",
                "minimum; x^2 + y^2 - a*x*y - x; x,y; x >= 0 and y >= 0",
                "minimum; sqrt((x - a)^2 + y^2); x,y; x^2 - y^2 = 1",
                "minimum; sqrt((x - a)^2 + (y - b)^2); x,y; x^2 + y^2 < 1",
                "minimum; (x - a)^2 + (y - b)^2; x,y; x >= 1 or y >= 1",
                "maximum; a*x + b*y; x,y; y >= x^2 and y <= x + 2",
                "maximum; x; x,y; x^2 + y^2 <= a")) {
            check(problem, new Random(1));
        }
        assertTrue(borders > 40, borders + " points on borders");
    }

    @Test
    void randomProblemsAgree() {
        Random random = new Random(3);
        for (int round = 0; round < 40; round++) {
            Supplier<String> k = () -> pick(random, "0", "1", "2", "(-1)", "a");
            Supplier<String> below = () -> pick(random, " <= ", " <= ", " < ");
            String term =
                    pick(random, "x^2", "x*y", "abs(x - y)", "(x^2 + y^2)") + "*" + k.get() + " + a*x + y*" + k.get();
            String set = pick(
                    random,
                    k.get() + below.get() + "x" + below.get() + "1 and 0" + below.get() + "y" + below.get() + k.get(),
                    "0" + below.get() + "x and 0 <= y and x + y*" + k.get() + below.get() + "1",
                    "y = 2*x + " + k.get() + " and x^2" + below.get() + k.get());
            check(pick(random, "minimum; ", "maximum; ") + term + "; x,y; " + set, random);
        }
        assertTrue(borders > 30, borders + " points on borders");
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void check(String problem, Random random) {
        Budget.unlimited().run(() -> {
            Optimum optimum = Optimum.of(ENGINE, OptimumTest.objective(problem)).supplemented(ENGINE, true);
            for (SamplePoint point : points(optimum, random)) {
                checkAt(optimum, point, problem + " at " + point);
            }
            return optimum;
        });
    }

    /** On a line of the parameters: every zero of the conditions, and a point between each two. */
    private List<SamplePoint> points(Optimum optimum, Random random) {
        List<SamplePoint> points = new ArrayList<>();
        List<Integer> heights =
                optimum.objective().parameters().contains(B) ? List.of(0, 1 + random.nextInt(2)) : List.of(0);
        for (int height : heights) {
            SamplePoint base = SamplePoint.EMPTY.with(B, RealAlgebraic.of(new BigFraction(height)));
            Set<RealAlgebraic> zeros = new TreeSet<>();
            optimum.cases().forEach(each -> zeros.addAll(new Section(each.condition(), A, base).roots()));
            borders += zeros.size();
            zeros.forEach(zero -> points.add(base.with(A, zero)));
            for (int gap = 0; gap <= zeros.size(); gap++) {
                points.add(base.with(A, RealAlgebraic.of(Section.inGap(List.copyOf(zeros), gap))));
            }
        }
        return points;
    }

    private static void checkAt(Optimum optimum, SamplePoint point, String where) {
        Objective objective = optimum.objective();
        Variable value = objective.value();
        Formula graph = PointFormulas.over(point, objective.graph());
        Formula values = ENGINE.eliminate(
                Formula.exists(Variables.without(List.copyOf(graph.freeVariables()), List.of(value)), graph));
        FixedOptimum fixed =
                FixedOptimum.atEnd(ENGINE, new Objective(values, value, List.of(), objective.greatest()), values);
        List<Optimum.Case> cases = optimum.cases().stream()
                .filter(each -> each.condition().holds(point::sign))
                .toList();
        assertFalse(cases.isEmpty(), where);
        for (Optimum.Case each : cases) {
            assertEquals(fixed.attainment(), each.attainment(), where);
            assertEquals(fixed.value(), each.value().flatMap(form -> form.at(point, value)), where);
            List<Optimum.Place> places = each.places().stream()
                    .filter(place -> place.condition().holds(point::sign))
                    .toList();
            assertEquals(each.attainment() == Attainment.ATTAINED, !places.isEmpty(), where);
            for (Optimum.Place place : places) {
                SamplePoint whole = point;
                for (Variable unknown : objective.over()) {
                    whole = whole.with(
                            unknown,
                            place.point().get(unknown).at(whole, unknown).orElseThrow());
                }
                Formula attains =
                        PointFormulas.over(whole.with(value, fixed.value().orElseThrow()), objective.graph());
                assertTrue(ENGINE.decide(Formula.exists(attains.freeVariables(), attains)), where);
            }
        }
        assertEquals(
                fixed.value().filter(found -> fixed.attainment() == Attainment.ATTAINED).stream()
                        .map(Bound.Fixed::new)
                        .toList(),
                new Section(optimum.formula(), value, point)
                        .spans().stream()
                                .flatMap(span -> span.bounds().stream())
                                .toList(),
                where);
    }
}
