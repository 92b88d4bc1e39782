package org.realqe.qe.internal.method;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.Task;

/**
 * One proposed attack on a task.
 *
 * @param name what it does, for explanations
 * @param weight its guessed chance of being the quickest way, about 1 for a favourite
 * @param work a formula, perhaps with quantifiers, or nothing if the attack proves useless
 * @param finish if present, the formula is answered first, and this makes the task's equivalent from that answer;
 *     otherwise the formula is itself equivalent to the task
 */
public record Step(
        String name,
        double weight,
        Supplier<Optional<Formula>> work,
        @Nullable UnaryOperator<Formula> finish) {
    public static Step of(String name, double weight, Supplier<Formula> work) {
        return new Step(name, weight, () -> Optional.of(work.get()), null);
    }

    public static Step tentative(String name, double weight, Supplier<Optional<Formula>> work) {
        return new Step(name, weight, work, null);
    }

    /** Answers a part of the task first, the given variables staying free. */
    public static Step inner(String name, double weight, Formula part, Task task) {
        return new Step(name, weight, () -> Optional.of(part), task::over);
    }

    Step times(double factor) {
        return new Step(name, weight * factor, work, finish);
    }
}
