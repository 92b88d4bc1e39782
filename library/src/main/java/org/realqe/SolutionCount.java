package org.realqe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.PosedSystem;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.count.SolutionCounts;

/** The number of distinct real solutions of a formula, for each region of its parameters. */
public final class SolutionCount extends Formatted {
    private final PosedSystem system;
    private final SolutionCounts.Regions regions;

    private SolutionCount(PosedSystem system, Options options) {
        this.system = system;
        this.regions = SolutionCounts.of(system.unknowns(), system.formula(), options.settings(system.assumption()));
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
        List<Variable> parameters = Names.others(formula.internal().freeVariables(), variables);
        PosedSystem system = new PosedSystem(variables, parameters, formula.internal(), Truth.TRUE);
        return LibraryCall.run(options, () -> new SolutionCount(system, options));
    }

    /**
     * Counts the values of a problem's {@linkplain Problem#unknowns unknowns}, where its assumption holds too.
     *
     * @throws IllegalArgumentException if an unknown occurs in the options' assumption
     * @throws AbortedException if the work runs out of time or memory, or is cancelled
     */
    public static SolutionCount of(Problem problem, Options options) {
        return LibraryCall.run(options, () -> new SolutionCount(PosedSystem.of(problem.internal()), options));
    }

    /** The variables whose values are counted. */
    public List<String> unknowns() {
        return system.unknownNames();
    }

    /** The other variables, in natural order. */
    public List<String> parameters() {
        return system.parameterNames();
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

    /** A line for each count. If the assumption holds nowhere the text is empty, and a note says so. */
    @Override
    public Printout text(Format format) {
        List<Printout> parts = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        cases().forEach((count, region) -> {
            Printout where = region.text(format);
            parts.add(where);
            String number = (count instanceof Integer ? count : "infinitely many")
                    + (count.equals(1) ? " solution" : " solutions");
            lines.add(
                    region.equals(Formula.TRUE)
                            ? number
                            : number + " where " + where.text().replace("\n", "\n  "));
        });
        return lines.isEmpty()
                ? Printout.remark("warning: the assumption holds nowhere, so there is no region")
                : Printout.from(parts, String.join("\n", lines));
    }

    @Override
    public Printout json(Format format) {
        List<Printout> parts = new ArrayList<>();
        List<Object> objects = new ArrayList<>();
        cases().forEach((count, region) -> {
            Printout where = region.text(format);
            parts.add(where);
            objects.add(Json.object("count", count, "where", where.text()));
        });
        return Printout.from(
                parts,
                Json.write(Json.object(
                        "unknowns", unknowns(),
                        "parameters", parameters(),
                        "syntax", format.label(),
                        "regions", objects)));
    }

    /** The regions by their counts, each a number or the word {@code infinite}. */
    private Map<Object, Formula> cases() {
        Map<Object, Formula> cases = new LinkedHashMap<>();
        counts().forEach(count -> cases.put(count, exactly(count)));
        if (regions.infinite() != Truth.FALSE) {
            cases.put("infinite", infinitelyMany());
        }
        return cases;
    }

    /** One count to a line, with its condition. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        cases().forEach((count, region) -> lines.add(count + ": " + region));
        return String.join("\n", lines);
    }
}
