package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Trace;

/**
 * Tests an answer at single points, most of them on the zeros of its own polynomials and of the question's
 * coefficients. At a point the question is a sentence, which decomposition or substitution decides: no matrix is built.
 */
record BoundaryPoints(int count, long steps) {
    private static final int HIGHEST_DEGREE = 12;

    /** A point of the assumption's set at which the answer is wrong. */
    Optional<SamplePoint> refute(Formula question, Formula answer, Formula assumption, Random random, Tally tally) {
        List<Variable> free = List.copyOf(question.freeVariables());
        Set<Polynomial> walls = new TreeSet<>();
        answer.atoms().forEach(atom -> walls.add(atom.polynomial()));
        for (Atom atom : question.atoms()) {
            List<Variable> bound = Variables.without(atom.polynomial().variables(), free);
            walls.addAll(MonomialOrder.grevlex(bound).terms(atom.polynomial()).values());
        }
        walls.removeIf(Polynomial::isConstant);
        Set<SamplePoint> seen = new HashSet<>();
        for (int trial = 0; trial < count; trial++) {
            SamplePoint point = point(free, List.copyOf(walls), random);
            if (seen.add(point) && assumption.holds(point::sign)) {
                Optional<Boolean> truth = decide(question, point);
                boolean onWall = walls.stream().anyMatch(wall -> point.sign(wall) == 0);
                tally.count("points " + (onWall ? "on" : "off") + " a boundary: "
                        + truth.map(String::valueOf).orElse("out of steps"));
                if (truth.isPresent() && truth.get() != answer.holds(point::sign)) {
                    return Optional.of(point);
                }
            }
        }
        return Optional.empty();
    }

    /** Small rational coordinates, or large ones of one sign. The last is mostly a root, or a number beside one. */
    private static SamplePoint point(List<Variable> free, List<Polynomial> walls, Random random) {
        List<Variable> order = new ArrayList<>(free);
        Collections.shuffle(order, random);
        int reach = List.of(1, 2, 2, 6, 20, 400).get(random.nextInt(6));
        int least = reach > 20 ? 1 : -reach;
        SamplePoint point = SamplePoint.EMPTY;
        for (Variable variable : order) {
            RealAlgebraic value = RealAlgebraic.of(
                    new BigFraction(random.nextInt(least, reach + 1), random.nextInt(1, Math.min(reach, 4) + 1)));
            if (point.variables().size() == order.size() - 1 && !walls.isEmpty() && random.nextInt(4) > 0) {
                Polynomial wall = walls.get(random.nextInt(walls.size()));
                List<RealAlgebraic> roots = RealAlgebraic.roots(wall.specialize(PointFormulas.rationalPart(point)));
                if (!roots.isEmpty()) {
                    value = roots.get(random.nextInt(roots.size()));
                    if (random.nextInt(4) == 0
                            || value.minimalPolynomial(variable).totalDegree() > HIGHEST_DEGREE) {
                        BigFraction step = new BigFraction(random.nextBoolean() ? 1 : -1, 64);
                        value = RealAlgebraic.of(new BigFraction(Math.round(value.doubleValue() * 64), 64).add(step));
                    }
                }
            }
            point = point.with(variable, value);
        }
        return point;
    }

    private Optional<Boolean> decide(Formula question, SamplePoint point) {
        Formula sentence = Formula.exists(question.freeVariables(), PointFormulas.over(point, question));
        return Stream.of(MethodChoice.CAD, MethodChoice.VS)
                .map(method -> new Engine(new Settings(method, 1, Truth.TRUE, Trace.SILENT, Switches.without())))
                .flatMap(engine -> Budget.attempt(steps, () -> engine.decide(sentence)).stream())
                .findFirst();
    }
}
