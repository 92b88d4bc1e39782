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
record Referee(Optional<Peer> z3, boolean hasQepcad) {
    private static final int POINTS = 40;
    private static final int POINTS_FOR_Z3 = 4;
    private static final int QEPCAD_CELLS = 2_000_000;
    private static final double QEPCAD_SECONDS = 3;

    /** When its word decides between a failure and none, QEPCAD must not be cut short by a busy machine. */
    private static final double QEPCAD_SECONDS_IN_A_DISPUTE = 120;

    /** For quantifier-free formulas, where the assumption holds. */
    Agreement compare(Formula first, Formula second, Formula assumption) {
        if (first.equals(second)) {
            return Agreement.EQUIVALENT;
        }
        Formula difference = Formula.and(assumption, Formula.iff(first, second).negate());
        for (Map<Variable, BigFraction> point : points(difference, POINTS)) {
            if (difference.specialize(point) == Truth.TRUE) {
                return Agreement.DIFFERENT;
            }
        }
        return askPeer(first, second, assumption);
    }

    private Agreement askPeer(Formula first, Formula second, Formula assumption) {
        if (z3.isEmpty()) {
            return Agreement.UNKNOWN;
        }
        Peer.Opinion opinion = z3.get().compare(first, second, assumption);
        return opinion.verdict() == Agreement.DIFFERENT
                ? new Appeal(first, second, assumption).settle(opinion.point())
                : opinion.verdict();
    }

    /** Z3's view of an answer. Where it cannot settle the whole, it may still find a difference at a point. */
    Agreement askZ3(Formula formula, Formula answer) {
        Agreement verdict = askPeer(formula, answer, Truth.TRUE);
        if (verdict == Agreement.UNKNOWN && !formula.freeVariables().isEmpty()) {
            for (Map<Variable, BigFraction> point : points(formula, POINTS_FOR_Z3)) {
                Agreement there = askPeer(formula.specialize(point), answer.specialize(point), Truth.TRUE);
                if (there != Agreement.EQUIVALENT) {
                    return there;
                }
            }
        }
        return verdict;
    }

    Agreement askQepcad(Formula formula, Formula answer, boolean inDispute) {
        if (!hasQepcad) {
            return Agreement.UNKNOWN;
        }
        Qepcad qepcad = new Qepcad(formula, Truth.TRUE);
        try {
            double seconds = inDispute ? QEPCAD_SECONDS_IN_A_DISPUTE : QEPCAD_SECONDS;
            return qepcad.answer(Execution.of(Qepcad.command(QEPCAD_CELLS), qepcad.script(), seconds))
                    .map(theirs -> judge(formula, answer, theirs, inDispute))
                    .orElse(Agreement.UNKNOWN);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return Agreement.UNKNOWN;
        }
    }

    /** A peer's own answer against ours. Where they differ, the input decides which is wrong. */
    Agreement judge(Formula formula, Formula ours, Formula theirs, boolean inDispute) {
        Agreement quick = compare(ours, theirs, Truth.TRUE);
        if (quick == Agreement.EQUIVALENT || (quick == Agreement.UNKNOWN && !inDispute)) {
            return quick;
        }
        Peer.Opinion thorough = new Appeal(ours, theirs, Truth.TRUE).opinion();
        return thorough.verdict() == Agreement.DIFFERENT || quick.isObjection()
                ? new Appeal(formula, ours, Truth.TRUE).settle(thorough.point())
                : thorough.verdict();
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
