package org.realqe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Request;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

/**
 * A term to be made least or greatest, as in {@code Objective.minimum("x^2 - p*x").over("x").where(constraints)}. The
 * variables that it is not taken over are parameters. A point at which the term is undefined is not feasible.
 */
public final class Objective {
    private static final Variable VALUE = Variable.of("value%");

    /** Its formula says that {@link #VALUE} is the term. */
    private final org.realqe.formats.internal.input.Problem term;

    private final boolean greatest;
    private final Formula constraints;

    /** Null for all variables. */
    private final @Nullable List<Variable> over;

    private Objective(
            org.realqe.formats.internal.input.Problem term,
            boolean greatest,
            Formula constraints,
            @Nullable List<Variable> over) {
        this.term = term;
        this.greatest = greatest;
        this.constraints = constraints;
        this.over = over;
    }

    /**
     * The least value of a term in the native syntax.
     *
     * @throws SyntaxException if the text is not a term
     */
    public static Objective minimum(String term) {
        return minimum(Source.of("term", term));
    }

    /** As {@link #minimum(String)}. */
    public static Objective minimum(Source term) {
        return read(term, false);
    }

    /**
     * The greatest value of a term in the native syntax.
     *
     * @throws SyntaxException if the text is not a term
     */
    public static Objective maximum(String term) {
        return maximum(Source.of("term", term));
    }

    /** As {@link #maximum(String)}. */
    public static Objective maximum(Source term) {
        return read(term, true);
    }

    private static Objective read(Source term, boolean greatest) {
        return LibraryCall.regardless(
                () -> new Objective(TextParser.readTerm(term.internal(), VALUE), greatest, Formula.TRUE, null));
    }

    /** What a script asks for, with the script's formula as its constraints. */
    static Objective of(org.realqe.formats.internal.input.Problem script, Request.Optimum request) {
        var term = org.realqe.formats.internal.input.Problem.of(request.graph().rename(Map.of(request.value(), VALUE)))
                .with(script.assumption(), Optional.empty(), script.warnings());
        return new Objective(
                term,
                request.greatest(),
                new Formula(script.formula()),
                request.over().stream().distinct().toList());
    }

    /** Takes the extremum over these variables only. Without this call it is over all. */
    public Objective over(String... variables) {
        return new Objective(
                term,
                greatest,
                constraints,
                Names.variables(Arrays.stream(variables).distinct().toList()));
    }

    /** Adds a constraint, which may have quantifiers. */
    public Objective where(Formula constraint) {
        return new Objective(term, greatest, constraints.and(constraint), over);
    }

    /** The variables of the term and the constraints, in natural order. */
    public List<String> variables() {
        return Names.of(mentioned());
    }

    private Set<Variable> mentioned() {
        Set<Variable> all = new TreeSet<>(term.variables().free());
        all.addAll(constraints.internal().freeVariables());
        all.remove(VALUE);
        return all;
    }

    /** What was read, but perhaps not as its author meant: lines of the form {@code name:line:column: message}. */
    public List<String> warnings() {
        return List.copyOf(term.warnings());
    }

    /**
     * The extremum, by cases on the parameters.
     *
     * @throws SyntaxException if the options assume something about a variable that the extremum is taken over
     * @throws AbortedException if the work runs out of time or memory, or is cancelled
     */
    public Optimum solve(Options options) {
        return solve(options, false);
    }

    /** The bound alone is the value whether or not it is attained, and has no points. */
    Optimum solve(Options options, boolean boundAlone) {
        return LibraryCall.run(options, () -> {
            Settings settings = options.settings(term.assumption());
            List<Variable> unknowns = over == null ? List.copyOf(mentioned()) : over;
            for (Variable unknown : unknowns) {
                if (settings.assumption().freeVariables().contains(unknown)) {
                    throw new InputError(
                            "--assume",
                            "the extremum is taken over " + unknown + ", so a condition on it is a constraint, "
                                    + "not an assumption");
                }
            }
            Variable value = valueName(unknowns, settings);
            var graph = org.realqe.logic.internal.Formula.and(
                    constraints.internal(), term.formula().rename(Map.of(VALUE, value)));
            Engine engine = new Engine(settings);
            var found = org.realqe.qe.internal.optimum.Optimum.of(
                    engine, new org.realqe.qe.internal.optimum.Objective(graph, value, unknowns, greatest));
            return new Optimum(found.supplemented(engine, !boundAlone), boundAlone);
        });
    }

    private Variable valueName(List<Variable> unknowns, Settings settings) {
        Set<Variable> taken = mentioned();
        taken.addAll(unknowns);
        taken.addAll(settings.assumption().freeVariables());
        String name = "value";
        while (taken.contains(Variable.of(name))) {
            name += "'";
        }
        return Variable.of(name);
    }
}
