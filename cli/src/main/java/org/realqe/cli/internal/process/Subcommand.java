package org.realqe.cli.internal.process;

/**
 * A command whose options have been filled in. It runs on a thread with a large stack, under a budget that ends
 * shortly before its time limit. It reports a failure by throwing: see {@link Status}.
 */
@FunctionalInterface
public interface Subcommand {
    void run(Session session);

    /** The time allowed to the whole process. */
    default TimeLimit timeLimit() {
        return TimeLimit.NONE;
    }
}
