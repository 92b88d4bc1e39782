package org.realqe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.PosedSystem;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.ConditionalAnswer;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.SamplePoints;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.verify.Difference;

/**
 * A formula as a text states it: with its variables as written, and any assumption and answer that come with it. The
 * methods that compute add the problem's assumption to that of their options, and throw {@link AbortedException} when
 * they run out of time or memory or are cancelled.
 */
public final class Problem {
    private final String origin;
    private final org.realqe.formats.internal.input.Problem problem;

    /** Those of the Booleans that are written as such in SMT-LIB. */
    private final Set<Variable> booleans;

    private Problem(String origin, org.realqe.formats.internal.input.Problem problem) {
        this(origin, problem, Set.of());
    }

    private Problem(String origin, org.realqe.formats.internal.input.Problem problem, Set<Variable> booleans) {
        this.booleans = booleans;
        this.origin = origin;
        this.problem = problem;
    }

    /** The problem of a formula that was built, not read. It names no unknowns, so all its free variables are. */
    public static Problem of(Formula formula) {
        return new Problem("formula", org.realqe.formats.internal.input.Problem.of(formula.internal()));
    }

    /**
     * The one problem of a text, in the syntax that it {@linkplain Source#syntax shows}.
     *
     * @throws SyntaxException if the text is not exactly one problem
     */
    public static Problem read(Source source) {
        return only(readAll(source, source.syntax()));
    }

    /**
     * The problems of a text, at least one. OpenMath is recognised whatever the syntax.
     *
     * @throws SyntaxException if the text cannot be read
     */
    public static List<Problem> readAll(Source source, Syntax syntax) {
        return readAll(source, Format.of(syntax));
    }

    /** As {@link #readAll(Source, Syntax)}, in any format. */
    public static List<Problem> readAll(Source source, Format format) {
        return LibraryCall.regardless(() -> {
            List<Problem> problems = new ArrayList<>();
            for (var problem : format.internal().read(source.internal())) {
                problems.add(new Problem(source.name(), problem));
            }
            return List.copyOf(problems);
        });
    }

    /**
     * The one problem among those that {@link #readAll} gave.
     *
     * @throws SyntaxException if there are several
     */
    public static Problem only(List<Problem> problems) {
        if (problems.size() > 1) {
            throw new SyntaxException(problems.get(0).origin, "expected one formula, but found " + problems.size());
        }
        return problems.get(0);
    }

    /**
     * This problem, but its Booleans are written in SMT-LIB as {@code p} and not as {@code (> p 0)}: in its conversions,
     * and in a solution that is neither generic nor by cases. The options' assumption must not mention a Boolean.
     */
    public Problem wellSorted() {
        return new Problem(origin, problem, problem.variables().booleans());
    }

    /** The writer for a formula in the free variables and these others, if there are Booleans to write. */
    Optional<SmtWriter> sortedWriter(Format format, Set<Variable> others) {
        Set<Variable> sorted = new TreeSet<>(booleans);
        sorted.removeIf(variable -> !problem.variables().free().contains(variable) && !others.contains(variable));
        return format.is(Syntax.SMT2) && !sorted.isEmpty()
                ? Optional.of(new SmtWriter(sorted, false))
                : Optional.empty();
    }

    Set<Variable> booleans() {
        return booleans;
    }

    /** The formula, without the assumption. */
    public Formula formula() {
        return new Formula(internal().formula());
    }

    /** What the text asks to make least or greatest, as Mathematica's {@code Minimize} does. */
    public Optional<Objective> objective() {
        return problem.request() instanceof Request.Optimum asked
                ? Optional.of(LibraryCall.regardless(() -> Objective.of(problem, asked)))
                : Optional.empty();
    }

    /** The side condition that the text states, such as QEPCAD's {@code assume}; true if there is none. */
    public Formula assumption() {
        return new Formula(problem.assumption());
    }

    /** The answer that the text carries. */
    public Optional<Formula> statedAnswer() {
        return problem.answer().map(Formula::new);
    }

    /** What was read, but perhaps not as its author meant: lines of the form {@code name:line:column: message}. */
    public List<String> warnings() {
        return List.copyOf(problem.warnings());
    }

    /** The free variables in natural order, with those that cancel or are only declared. */
    public List<String> freeVariables() {
        Set<Variable> free = new TreeSet<>(problem.formula().freeVariables());
        free.addAll(problem.variables().free());
        return Names.of(free.stream().filter(problem::hasFree).toList());
    }

    /**
     * The unknowns of {@link SolutionCount} and {@link ComprehensiveSystem}: the variables of the existential quantifiers
     * with which the text begins, or without any, the free variables.
     */
    public List<String> unknowns() {
        return LibraryCall.regardless(() -> PosedSystem.of(problem).unknownNames());
    }

    /**
     * Eliminates the quantifiers, or does what else the text asks: Redlog's {@code rlgqe} is {@link #solveGeneric},
     * and its {@code rlqea} adds a {@linkplain Solution#withParametricWitness parametric witness}. The solution
     * of Mathematica's {@code Minimize} and its kin is written as an {@link Optimum}, and that of {@code FindInstance} as
     * points.
     */
    public Solution solve(Options options) {
        Request request = problem.request();
        if (request instanceof Request.GenericElimination) {
            return solveGeneric(options);
        }
        if (request instanceof Request.Instances asked) {
            Instances found = LibraryCall.run(
                    options,
                    () -> new Instances(
                            SamplePoints.several(problem, asked.variables(), asked.count(), settings(options))));
            return Solution.reply(this, found.formula(), found);
        }
        if (request instanceof Request.Optimum asked) {
            Optimum found = objective().orElseThrow().solve(options, asked.part() == Request.Optimum.Part.VALUE);
            return Solution.reply(this, found.formula(), found);
        }
        Solution solution = LibraryCall.run(
                options,
                () -> new Solution(
                        this,
                        new Formula(
                                new Engine(settings(options)).answer(internal().formula()), true),
                        null));
        return withRequestedWitness(solution, options);
    }

    /**
     * As {@link #solve}, but it may skip special cases, such as a leading coefficient that is zero. The solution says what
     * it is {@linkplain Solution#assuming assuming}.
     */
    public Solution solveGeneric(Options options) {
        return withRequestedWitness(
                LibraryCall.run(options, () -> {
                    ConditionalAnswer found = new Engine(settings(options))
                            .eliminateGeneric(internal().formula());
                    return new Solution(this, new Formula(found.answer(), true), new Formula(found.assuming(), true));
                }),
                options);
    }

    private Solution withRequestedWitness(Solution solution, Options options) {
        return problem.request() instanceof Request.WitnessByCases ? solution.withParametricWitness(options) : solution;
    }

    /** Finds values of the free variables at which the formula holds. */
    public Witness sample(Options options) {
        return LibraryCall.run(options, () -> new Witness(SamplePoints.satisfying(internal(), settings(options))));
    }

    /**
     * Finds values of the free variables and of the outermost existential ones at which the formula's body holds. Under
     * one time limit, call this before {@link #solve}, which may spend all that is left on shortening its answer.
     *
     * @param given values for none, some or all of the free variables
     * @throws IllegalArgumentException if a value is given for any other name
     */
    public Witness witness(Map<String, BigFraction> given, Options options) {
        Map<Variable, BigFraction> point = Names.point(given);
        for (Variable variable : point.keySet()) {
            if (!problem.hasFree(variable)) {
                throw new IllegalArgumentException(variable + " is not a free variable of the formula");
            }
        }
        return LibraryCall.run(
                options, () -> new Witness(SamplePoints.witness(internal(), point, settings(options)), this));
    }

    /** Decides whether the formulas are equivalent where the assumptions of both problems hold. */
    public Equivalence compare(Problem second, Options options) {
        var both = org.realqe.logic.internal.Formula.and(problem.assumption(), second.problem.assumption());
        return LibraryCall.run(
                options,
                () -> new Equivalence(Difference.between(
                        internal().formula(), second.internal().formula(), options.settings(both))));
    }

    /** The problem for writing in another syntax, unsolved, as one formula of which the assumption is a conjunct. */
    public Printable asFormula() {
        return new Conversion(internal(), false);
    }

    /** The problem for writing as a whole script, which the system of the syntax runs as it is. */
    public Printable asScript() {
        return new Conversion(internal(), true);
    }

    Settings settings(Options options) {
        if (options.assumption().internal().freeVariables().stream().anyMatch(booleans::contains)) {
            throw new IllegalArgumentException("the assumption takes a Boolean for a real");
        }
        return options.settings(problem.assumption());
    }

    /** The name of the source. */
    String origin() {
        return origin;
    }

    /** For the calls that work on the formula, which must then be all that the text states. */
    org.realqe.formats.internal.input.Problem internal() {
        return LibraryCall.directly(problem::asFormula);
    }

    /** For the calls that take the answer to be equivalent to the formula. */
    org.realqe.formats.internal.input.Problem eliminated() {
        if (problem.request() instanceof Request.Instances asked) {
            throw new SyntaxException(asked.origin().refusal("asks for points, not for an equivalent formula"));
        }
        return internal();
    }

    /** The formula in the native syntax, with the assumption as a conjunct. */
    @Override
    public String toString() {
        return new Conversion(problem, false).text(Syntax.TEXT).text();
    }

    private final class Conversion extends Formatted {
        private final org.realqe.formats.internal.input.Problem stated;
        private final boolean script;

        Conversion(org.realqe.formats.internal.input.Problem stated, boolean script) {
            this.stated = stated;
            this.script = script;
        }

        @Override
        public Printout text(Format format) {
            Printout written = Printout.of(LibraryCall.regardless(() -> {
                var whole = org.realqe.logic.internal.Formula.and(stated.assumption(), stated.formula());
                Optional<SmtWriter> sorted = sortedWriter(format, Set.of());
                if (sorted.isPresent()) {
                    return script
                            ? sorted.get().writeScript(whole, Truth.TRUE)
                            : sorted.get().write(whole);
                }
                return script
                        ? format.internal().writeScript(stated.formula(), stated.assumption())
                        : format.internal().write(whole);
            }));
            if (stated.assumption() == Truth.TRUE || (script && format.is(Syntax.QEPCAD))) {
                return written;
            }
            Printout joined = Printout.remark("note: the input's assumption is joined to the formula with 'and'");
            return Printout.from(List.of(joined, written), written.text());
        }

        @Override
        public Printout json(Format format) {
            Printout written = text(format);
            return Printout.from(
                    List.of(written),
                    Json.write(Json.object(
                            "text", written.text(), "syntax", format.label(), "renamed", written.renamings())));
        }
    }
}
