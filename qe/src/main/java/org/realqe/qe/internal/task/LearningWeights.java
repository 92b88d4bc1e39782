package org.realqe.qe.internal.task;

import org.realqe.logic.internal.Formula;

/** The {@link Weights} of clause learning. It pays where there is much structure and little algebra. */
public final class LearningWeights {
    /** Below this {@link #breadth}, cases are few and every variable can be eliminated exactly. */
    public static final int LEAST_BREADTH = 12;

    /** From this breadth on, clause learning starts at once, even before the simplifier. */
    public static final int WIDE = 60;

    /** Well above a favourite: on a linear formula the search is complete, and leaves no further tasks. */
    public static final double LINEAR = 4;

    /** A union of polyhedra can be longer than what substitution gives, so that has a few turns first. */
    public static final long PROJECTION_DELAY = 3_000_000;

    /** With products, the long searches also wait until the rewrites have solved what equations they can. */
    public static final long NONLINEAR_DELAY = 3_000_000;

    /** What intervals or signs refute, they refute within a first turn. So even a narrow sentence gets one. */
    public static final long GLANCE_STEPS = 400_000;

    /** Shortening by the simplex gets so many steps. Most answers need a hundredth of that. */
    public static final long REDUNDANCY_STEPS = 20_000_000;

    /** Cells shorten an answer of fewer atoms at least as well as the simplex does. */
    public static final int LEAST_REDUNDANT = 7;

    private LearningWeights() {}

    /** The atoms and the variables of a matrix together. */
    public static long breadth(Formula matrix) {
        return (long) matrix.size() + matrix.freeVariables().size();
    }

    /** Lemmas on products seldom settle what is hard for its algebra, as a narrow formula that lasts must be. */
    public static double nonlinear(long breadth) {
        return Math.min(2, 0.3 * Math.pow((double) breadth / WIDE, breadth < WIDE ? 2 : 1));
    }

    /** A narrow sentence that other methods decide in a turn or two never starts the search. */
    public static long decisionDelay(long breadth) {
        return breadth < WIDE ? 1_000_000 : 0;
    }
}
