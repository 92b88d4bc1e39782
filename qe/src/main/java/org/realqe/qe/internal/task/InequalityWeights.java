package org.realqe.qe.internal.task;

/** The {@link Weights} of the methods that seek a point or a proof of positivity. */
public final class InequalityWeights {
    /** Coverings find the points of easy sentences within this, and those points are simpler. */
    public static final long NUMERIC_SEARCH_DELAY = 1_000_000;

    /** Most points that a numeric search finds at all come from its first starts. It then leaves the race. */
    public static final int STARTS = 200;

    /** Short, as most proofs by subdivision take less than this themselves. */
    public static final long SUBDIVISION_DELAY = 500_000;

    private InequalityWeights() {}

    /** Where it fails it mostly gives up soon, so it seldom wastes its share. */
    public static double subdivision(int proposal) {
        return fading(0.5, proposal);
    }

    /** Well below a favourite, since it is wasted on every false sentence. */
    public static double numericSearch(int proposal) {
        return fading(0.3, proposal);
    }

    /** Later tasks mostly descend from the first. But some are cases in their own right, so a little weight stays. */
    private static double fading(double first, int proposal) {
        return Math.max(first / 30, Weights.repeated(first, proposal));
    }
}
