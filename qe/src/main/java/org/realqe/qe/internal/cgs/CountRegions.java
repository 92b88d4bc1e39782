package org.realqe.qe.internal.cgs;

import java.util.SortedSet;
import org.realqe.logic.internal.Formula;

/** The numbers of real solutions over a part of the parameter space. */
public interface CountRegions {
    /** All positive numbers that occur, and perhaps others. */
    SortedSet<Integer> counts();

    /** The points of the part that have at least this positive number. */
    Formula atLeast(int count);

    /** Those that have just this positive number. */
    Formula exactly(int count);
}
