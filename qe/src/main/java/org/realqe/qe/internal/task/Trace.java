package org.realqe.qe.internal.task;

import java.util.function.Supplier;

/** Hears what the engine does, a line at a time, from any of its threads. */
@FunctionalInterface
public interface Trace {
    Trace SILENT = line -> {};

    void note(Supplier<String> line);
}
