package org.realqe.qe.internal.task;

/** The {@link Weights} of the methods that seek a point or a proof of positivity. */
public final class InequalityWeights {
    /** Coverings find the points of easy sentences within this, and those points are simpler. */
    public static final long NUMERIC_SEARCH_DELAY = 1_000_000;

    /** Most points that a numeric search finds at all come from its first starts. It then leaves the race. */
    public static final int STARTS = 200;

    /** Short, as most proofs by subdivision take less than this themselves. */
    public static final long SUBDIVISION_DELAY = 500_000;

    /** After subdivision, which is cheaper and proves more on an orthant. */
    public static final long SUM_OF_SQUARES_DELAY = 1_000_000;

    /** Its cases are many, so a task that is easy as it stands goes first. */
    public static final long DEGREE_PRINCIPLE_DELAY = 2_000_000;

    /** A guess solves dozens of slices before it proves anything. */
    public static final long BEST_CONSTANT_DELAY = 4_000_000;

    private InequalityWeights() {}

    /** Low, since a search that fails goes on to ever larger matrices. */
    public static double sumOfSquares(int proposal) {
        return fading(0.15, proposal);
    }

    /** Where it does not apply it leaves at once, and where it does no case is harder than the task. */
    public static double degreePrinciple(int proposal) {
        return fading(1, proposal);
    }

    /** A wrong guess mostly shows before any proof is tried. The second task may be the strict form of the first; later ones would only repeat the guess. */
    public static double bestConstant(int proposal) {
        return Weights.repeated(1, Math.max(1, proposal - 1));
    }

    /** Where it fails it mostly gives up soon, so it seldom wastes its share. */
    public static double subdivision(int proposal) {
        return fading(0.5, proposal);
    }

    /**
     * Well below a favourite, since it is wasted on every false sentence. But a nonlinear conjunction in many variables has
     * no cases to learn from, and is too large for the exact methods. Variables of one atom alone do not count,
     * as rewrites soon remove them.
     */
    public static double numericSearch(Task task, int proposal) {
        boolean unrivalled = hasManyVariables(task)
                && task.matrix().size() == task.matrix().conjuncts().size()
                && task.isNonlinear();
        return fading(unrivalled ? 3 : 0.3, proposal);
    }

    private static boolean hasManyVariables(Task task) {
        int few = 12;
        if (task.variables().size() <= few) {
            return false;
        }
        Census census = Census.of(task.matrix());
        return task.variables().stream().filter(v -> census.atoms(v) > 1).count() > few;
    }

    /** Later tasks mostly descend from the first. But some are cases in their own right, so a little weight stays. */
    private static double fading(double first, int proposal) {
        return Math.max(first / 30, Weights.repeated(first, proposal));
    }
}
