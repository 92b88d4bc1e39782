package org.realqe.qe.internal.verify;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/**
 * Tests an answer against its problem point by point: with values put for the free variables the problem is a
 * sentence, which another method decides. The points are a sample of each cell on which the polynomials in the free
 * variables keep their signs, and some at random, since the cells of a wrong answer may be too coarse. This is evidence, not proof.
 */
public final class Verifier {
    private static final long ALL_STEPS = 2_000_000_000L;
    private static final long FIRST_STEPS_PER_POINT = 2_000_000;
    private static final int GROWTH = 8;
    private static final int RANDOM_POINTS = 20;

    private final Formula problem;
    private final Formula answer;
    private final Formula assumption;
    private final List<MethodChoice> methods;
    private final Set<Variable> free = new TreeSet<>();
    private final Set<SamplePoint> cells = new LinkedHashSet<>();
    private final Set<MethodChoice> used = EnumSet.noneOf(MethodChoice.class);
    private int cellsChecked;
    private int pointsChecked;

    private Verifier(Formula problem, Formula answer, Settings settings) {
        this.problem = problem;
        this.answer = answer;
        this.assumption = settings.assumption();
        this.methods = new ArrayList<>(List.of(MethodChoice.CAD, MethodChoice.VS, MethodChoice.CGS));
        methods.remove(settings.method());
        free.addAll(problem.freeVariables());
        free.addAll(answer.freeVariables());
        free.addAll(assumption.freeVariables());
    }

    /** Checks as much as the current budget allows, and returns before its deadline. */
    public static Verification verify(Formula problem, Formula answer, Settings solvedWith) {
        Verifier verifier = new Verifier(problem, answer, solvedWith);
        Budget budget = Budget.current();
        boolean allCells =
                share(budget, ALL_STEPS / 4, 0.25).tryRun(verifier::findCells).orElse(false);
        Optional<Difference> difference =
                share(budget, ALL_STEPS, 0.95).tryRun(verifier::findDifference).flatMap(found -> found);
        return new Verification(
                verifier.cells.size(),
                allCells,
                verifier.cellsChecked,
                verifier.pointsChecked,
                List.copyOf(verifier.used),
                difference);
    }

    private static Budget share(Budget budget, long steps, double ofTimeLeft) {
        return budget.child(steps, (long) (budget.nanosLeft() * ofTimeLeft));
    }

    private boolean findCells() {
        Set<Polynomial> boundaries = new LinkedHashSet<>();
        for (Formula formula : List.of(answer, problem)) {
            for (Atom atom : formula.atoms()) {
                if (free.containsAll(atom.freeVariables())) {
                    boundaries.add(atom.polynomial());
                }
            }
        }
        // A test that never holds is asked about every cell.
        Predicate<SamplePoint> visit = sample -> {
            cells.add(PointFormulas.complete(sample, free));
            return false;
        };
        if (free.isEmpty()) {
            cells.addAll(assumption == Truth.TRUE ? List.of(SamplePoint.EMPTY) : List.of());
        } else {
            Cad.project(List.of(), assumption, List.copyOf(boundaries), visit, Truth.TRUE);
        }
        return true;
    }

    /** Rounds of growing budgets, so that a hard point does not use up what many easy ones need. */
    private Optional<Difference> findDifference() {
        Set<SamplePoint> points = new LinkedHashSet<>(cells);
        points.addAll(randomPoints());
        List<SamplePoint> open = List.copyOf(points);
        for (long steps = FIRST_STEPS_PER_POINT; !open.isEmpty() && steps < ALL_STEPS; steps *= GROWTH) {
            List<SamplePoint> undecided = new ArrayList<>();
            for (SamplePoint point : open) {
                Optional<Boolean> truth = decide(sentenceAt(point), steps);
                if (truth.isEmpty()) {
                    undecided.add(point);
                } else if (truth.get() != answer.holds(point::sign)) {
                    return Optional.of(new Difference(point, truth.get()));
                } else if (cells.contains(point)) {
                    cellsChecked++;
                } else {
                    pointsChecked++;
                }
            }
            open = undecided;
        }
        return Optional.empty();
    }

    private List<SamplePoint> randomPoints() {
        Random random = new Random(0);
        List<SamplePoint> points = new ArrayList<>();
        for (int tries = 0; tries < 10 * RANDOM_POINTS && points.size() < RANDOM_POINTS; tries++) {
            SamplePoint point = SamplePoint.EMPTY;
            int reach = 4 << random.nextInt(5);
            for (Variable variable : free) {
                BigFraction value = new BigFraction(random.nextInt(-reach, reach + 1), random.nextInt(1, 5));
                point = point.with(variable, RealAlgebraic.of(value));
            }
            if (assumption.holds(point::sign)) {
                points.add(point);
            }
        }
        return points;
    }

    /** A rational coordinate is substituted; an irrational one is bound, and pinned by its polynomial and interval. */
    private Formula sentenceAt(SamplePoint point) {
        Map<Variable, BigFraction> rational = new TreeMap<>();
        List<Formula> parts = new ArrayList<>();
        for (Variable variable : problem.freeVariables()) {
            RealAlgebraic value = point.value(variable);
            if (value.isRational()) {
                rational.put(variable, value.rational());
            } else {
                parts.add(PointFormulas.describe(variable, value));
            }
        }
        parts.add(problem.specialize(rational));
        return Formula.exists(free, Formula.and(parts));
    }

    /** The method that succeeds is tried first at the next point. */
    private Optional<Boolean> decide(Formula sentence, long steps) {
        for (MethodChoice method : List.copyOf(methods)) {
            Optional<Boolean> truth = decide(sentence, method, steps);
            if (truth.isPresent()) {
                used.add(method);
                methods.remove(method);
                methods.add(0, method);
                return truth;
            }
        }
        return Optional.empty();
    }

    private static Optional<Boolean> decide(Formula sentence, MethodChoice method, long steps) {
        try {
            return Budget.attempt(
                    steps, () -> new Engine(new Settings(method, 1, Truth.TRUE, Trace.SILENT)).decide(sentence));
        } catch (LimitExceeded tooLarge) {
            return Optional.empty();
        }
    }
}
