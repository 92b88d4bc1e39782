package org.realqe.qe.internal.task;

import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** How to eliminate. Answers need only be right where the assumption holds. */
public record Settings(MethodChoice method, int threads, Formula assumption, Trace trace, Switches switches) {
    public static final Settings DEFAULT = new Settings(MethodChoice.AUTO, 1, Truth.TRUE, Trace.SILENT);

    public Settings(MethodChoice method, int threads, Formula assumption, Trace trace) {
        this(method, threads, assumption, trace, Switches.OF_PROCESS);
    }
}
