package org.realqe.qe.internal.method;

import java.util.List;
import org.realqe.qe.internal.task.Task;

/** A way to attack a task. */
@FunctionalInterface
public interface EliminationMethod {
    /** The steps that the method could take on this task; none if it does not apply. Proposing must be quick. */
    List<Step> propose(Task task);

    /** The name by which it is explained, forced and switched off. */
    default String name() {
        return getClass().getSimpleName();
    }

    /** The steps that race against the rewrites, as they use a structure which those would hide. */
    default List<Step> proposeEarly(Task task) {
        return List.of();
    }
}
