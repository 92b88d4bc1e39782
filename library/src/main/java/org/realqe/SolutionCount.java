package org.realqe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.count.SolutionCounts;

/** The number of distinct real solutions of a formula, for each region of its parameters. */
public final class SolutionCount {
    private final SolutionCounts.Regions regions;

    private SolutionCount(SolutionCounts.Regions regions) {
        this.regions = regions;
    }

    /**
     * Counts the values of the unknowns that satisfy the formula. Its other free variables are the parameters. The
     * regions partition the set where the options' assumption holds.
     *
     * @throws IllegalArgumentException if an unknown is listed twice, or occurs in the assumption
     * @throws AbortedException if the work runs out of time or memory, or is cancelled
     */
    public static SolutionCount of(Formula formula, List<String> unknowns, Options options) {
        List<Variable> variables = unknowns.stream().map(Names::variable).toList();
        if (new HashSet<>(variables).size() != variables.size()) {
            throw new IllegalArgumentException("an unknown is listed twice in " + unknowns);
        }
        return LibraryCall.run(
                options, () -> new SolutionCount(SolutionCounts.of(variables, formula.internal(), options.settings())));
    }

    /** The finite counts that occur, ascending. Where that is too hard to tell, one may have an empty region. */
    public List<Integer> counts() {
        return List.copyOf(regions.finite().keySet());
    }

    /** The condition on the parameters for exactly so many solutions. */
    public Formula exactly(int count) {
        return new Formula(regions.finite().getOrDefault(count, Truth.FALSE), true);
    }

    /** The condition on the parameters for infinitely many solutions. */
    public Formula infinitelyMany() {
        return new Formula(regions.infinite(), true);
    }

    /** One count to a line, with its condition. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        for (int count : counts()) {
            lines.add(count + ": " + exactly(count));
        }
        if (regions.infinite() != Truth.FALSE) {
            lines.add("infinite: " + infinitelyMany());
        }
        return String.join("\n", lines);
    }
}
