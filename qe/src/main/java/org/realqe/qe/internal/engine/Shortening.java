package org.realqe.qe.internal.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.cad.internal.ProjectionLoad;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.SharedParts;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.learn.Redundancy;
import org.realqe.qe.internal.task.LearningWeights;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;

/** The last step of an elimination: a short formula from cells, or the answer in hand if that takes too long. */
final class Shortening {
    private static final long STEPS = 60_000_000;
    private static final int LONG_ANSWER = 30;
    private static final int TRIAL_POINTS = 100;

    private final Formula assumption;
    private final Trace trace;
    private final UnaryOperator<Formula> decide;

    /** The last argument eliminates from sentences. */
    Shortening(Formula assumption, Trace trace, UnaryOperator<Formula> decide) {
        this.decide = decide;
        this.assumption = assumption;
        this.trace = trace;
    }

    Formula of(Formula question, Formula answer) {
        if (answer instanceof Truth || SharedParts.dominate(answer)) {
            return answer;
        }
        Budget budget = Budget.current();
        long nanos = budget.nanosLeft();
        try {
            Budget share = budget.child(Long.MAX_VALUE, nanos - nanos / 4);
            long steps = STEPS + budget.spent() / 2;
            Formula shorter = share.tryRun(() -> Budget.attempt(steps, () -> constant(question, answer))
                            .flatMap(found -> found)
                            .orElseGet(() -> bySimplex(
                                    byCells(bySimplex(answer, LONG_ANSWER), steps, budget.spent() / 16),
                                    LearningWeights.LEAST_REDUNDANT)))
                    .orElse(answer);
            trace.note(() -> "shortened from " + answer.size() + " atoms to " + shorter.size());
            return shorter;
        } catch (Budget.Exhausted end) {
            if (end.reason() == Budget.Reason.CANCELLED) {
                throw end;
            }
            return answer;
        } catch (LimitExceeded | OutOfMemoryError tooLarge) {
            return answer;
        }
    }

    /** Only an answer of so many atoms, most of them linear, has much to lose. */
    private Formula bySimplex(Formula answer, int leastAtoms) {
        if (answer.size() < leastAtoms) {
            return answer;
        }
        List<Atom> atoms = answer.atoms();
        long linear = atoms.stream()
                .filter(atom -> atom.polynomial().totalDegree() == 1)
                .count();
        return 2 * linear <= atoms.size()
                ? answer
                : Redundancy.drop(answer, assumption, LearningWeights.REDUNDANCY_STEPS);
    }

    /** Where a decomposition is plainly out of reach, only the given few steps are spent on it. */
    private Formula byCells(Formula answer, long steps, long few) {
        long load =
                ProjectionLoad.of(answer.atoms().stream().map(Atom::polynomial).toList());
        return Budget.attempt(
                        load > Weights.MOST_SHORTENED_LOAD ? few : Long.MAX_VALUE,
                        () -> Cad.simplify(answer, assumption, steps))
                .orElse(answer);
    }

    /**
     * A long answer that has one value at many points is probably constant. That is far easier to prove from the
     * question, whose degrees are low and whose free variables may then be eliminated first.
     */
    private Optional<Formula> constant(Formula question, Formula answer) {
        if (answer.size() < LONG_ANSWER || question.isQuantifierFree()) {
            return Optional.empty();
        }
        Random random = new Random(1);
        Set<Formula> values = new HashSet<>();
        for (int trial = 0; trial < TRIAL_POINTS && values.size() < 2; trial++) {
            Map<Variable, BigFraction> point = new HashMap<>();
            for (Variable variable : answer.freeVariables()) {
                point.put(variable, new BigFraction(random.nextInt(2 * trial + 3) - trial - 1, 1 + random.nextInt(4)));
            }
            if (assumption.specialize(point) != Truth.FALSE) {
                values.add(answer.specialize(point));
            }
        }
        if (values.size() != 1) {
            return Optional.empty();
        }
        Formula guess = values.iterator().next();
        Formula exception = Formula.and(assumption, guess == Truth.TRUE ? question.negate() : question);
        boolean proved = decide.apply(Formula.exists(exception.freeVariables(), exception)) == Truth.FALSE;
        return proved ? Optional.of(guess) : Optional.empty();
    }
}
