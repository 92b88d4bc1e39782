package org.realqe.qe.internal.shrink;

import java.util.Optional;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Task;

/** A way to make a task smaller. Repeating rewrites must come to an end. */
@FunctionalInterface
public interface Rewrite {
    /** A formula that is equivalent to the task under its context, if the rewrite applies. */
    Optional<Formula> apply(Task task);

    /** The name under which the rewrite is explained. */
    default String name() {
        return getClass().getSimpleName();
    }
}
