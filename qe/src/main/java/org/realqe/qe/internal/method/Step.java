package org.realqe.qe.internal.method;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.realqe.logic.internal.Formula;

/**
 * One proposed attack on a task.
 *
 * @param name what it does, for explanations
 * @param weight its guessed chance of being the quickest way, about 1 for a favourite
 * @param delay steps that are counted against it from the start, to keep it away from easy tasks
 * @param work what the task becomes, or nothing if the attack proves useless
 */
public record Step(String name, double weight, long delay, Supplier<Optional<Outcome>> work) {
    /** A step that gives a formula equivalent to the task, perhaps with quantifiers. */
    public static Step of(String name, double weight, Supplier<Formula> work) {
        return tentative(name, weight, () -> Optional.of(work.get()));
    }

    public static Step tentative(String name, double weight, Supplier<Optional<Formula>> work) {
        return new Step(name, weight, 0, () -> work.get().map(formula -> new Outcome(formula, null)));
    }

    /** The same, its name followed by the method's in brackets. */
    public Step by(EliminationMethod method) {
        return new Step(name + " [" + method.name() + "]", weight, delay, work);
    }

    public Step after(long steps) {
        return new Step(name, weight, steps, work);
    }

    public Step times(double factor) {
        return new Step(name, weight * factor, delay, work);
    }

    /**
     * A formula to answer next. If there is a finish, it makes the task's equivalent from that answer; otherwise the
     * formula is itself equivalent to the task.
     */
    public record Outcome(Formula formula, @Nullable UnaryOperator<Formula> finish) {}
}
