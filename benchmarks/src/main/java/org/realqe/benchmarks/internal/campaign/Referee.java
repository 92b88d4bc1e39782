package org.realqe.benchmarks.internal.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.Qepcad;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** Compares formulas without the engine: at small rational points, by Z3 and by QEPCAD, as far as those are there. */
record Referee(Optional<Z3> z3, boolean hasQepcad) {
    private static final int POINTS = 40;
    private static final int POINTS_FOR_Z3 = 4;
    private static final int QEPCAD_CELLS = 2_000_000;
    private static final double QEPCAD_SECONDS = 3;

    /** For quantifier-free formulas, where the assumption holds. */
    Verdict compare(Formula first, Formula second, Formula assumption) {
        if (first.equals(second)) {
            return Verdict.EQUIVALENT;
        }
        Formula difference = Formula.and(assumption, Formula.iff(first, second).negate());
        for (Map<Variable, BigFraction> point : points(difference, POINTS)) {
            if (difference.specialize(point) == Truth.TRUE) {
                return Verdict.DIFFERENT;
            }
        }
        return z3.map(solver -> solver.compare(first, second, assumption)).orElse(Verdict.UNKNOWN);
    }

    /** Z3's view of an answer. Where it cannot settle the whole, it may still find a difference at a point. */
    Verdict askZ3(Formula formula, Formula answer) {
        if (z3.isEmpty()) {
            return Verdict.UNKNOWN;
        }
        Verdict verdict = z3.get().compare(formula, answer, Truth.TRUE);
        if (verdict == Verdict.UNKNOWN && !formula.freeVariables().isEmpty()) {
            for (Map<Variable, BigFraction> point : points(formula, POINTS_FOR_Z3)) {
                Verdict there = z3.get().compare(formula.specialize(point), answer.specialize(point), Truth.TRUE);
                if (there != Verdict.EQUIVALENT) {
                    return there;
                }
            }
        }
        return verdict;
    }

    Verdict askQepcad(Formula formula, Formula answer) {
        if (!hasQepcad) {
            return Verdict.UNKNOWN;
        }
        Qepcad qepcad = new Qepcad(formula, Truth.TRUE);
        try {
            return qepcad.answer(Execution.of(Qepcad.command(QEPCAD_CELLS), qepcad.script(), QEPCAD_SECONDS))
                    .map(theirs -> compare(answer, theirs, Truth.TRUE))
                    .orElse(Verdict.UNKNOWN);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return Verdict.UNKNOWN;
        }
    }

    /** The origin first, and then small integers and halves, where special cases gather. */
    private static List<Map<Variable, BigFraction>> points(Formula formula, int count) {
        Random random = new Random(formula.hashCode());
        List<Map<Variable, BigFraction>> points = new ArrayList<>();
        for (int i = 0; i < (formula.freeVariables().isEmpty() ? 1 : count); i++) {
            Map<Variable, BigFraction> point = new HashMap<>();
            int range = Math.min(i, 1 + i / 8);
            for (Variable variable : new TreeSet<>(formula.freeVariables())) {
                point.put(variable, new BigFraction(random.nextInt(2 * range + 1) - range, i % 4 == 3 ? 2 : 1));
            }
            points.add(point);
        }
        return points;
    }
}
