package org.realqe.cli.internal.shell;

import java.util.Optional;

/** Where entries come from: a person at a terminal, or a stream. */
interface EntrySupply {
    /** Empty at the end. */
    Optional<Entry> next();

    /** Whether Ctrl-C was pressed since the last entry was read. */
    default boolean interrupted() {
        return false;
    }

    /** Shows what long work is doing, in place of the last such line. An empty line erases it. */
    default void showProgress(String line) {}
}
