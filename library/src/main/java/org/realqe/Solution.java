package org.realqe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.CylindricalForm;
import org.realqe.qe.internal.solved.CylindricalText;
import org.realqe.qe.internal.solved.ParametricWitness;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.verify.Difference;
import org.realqe.qe.internal.verify.Verifier;

/** The answer to a {@link Problem}, with any solved form, witness and verification that are to be written beside it. */
public final class Solution extends Formatted {
    /** A script that asks for a solved form gets the plain answer if more than about three seconds' work gives none. */
    private static final long STEPS_FOR_REQUESTED_FORM = 300_000_000;

    private final Problem problem;
    private final Formula answer;

    /** Null unless a generic answer was asked for. */
    private final @Nullable Formula assuming;

    private final Extras extras;

    /** What is written in place of the answer, for a text that asks for an extremum or for points. */
    private final @Nullable Printable reply;

    /** What is written with the answer. Each is null unless it was asked for. */
    private record Extras(
            @Nullable Witness witness,
            @Nullable Verification verification,
            @Nullable CylindricalForm solved,
            @Nullable ParametricWitness byCases) {}

    Solution(Problem problem, Formula answer, @Nullable Formula assuming) {
        this(problem, answer, assuming, new Extras(null, null, null, null), null);
    }

    static Solution reply(Problem problem, Formula answer, Printable reply) {
        return new Solution(problem, answer, null, new Extras(null, null, null, null), reply);
    }

    private Solution(
            Problem problem, Formula answer, @Nullable Formula assuming, Extras extras, @Nullable Printable reply) {
        this.problem = problem;
        this.answer = answer;
        this.assuming = assuming;
        this.extras = extras;
        this.reply = reply;
    }

    private Solution with(Extras changed) {
        return new Solution(problem, answer, assuming, changed, null);
    }

    /**
     * A formula without quantifiers that is equivalent to the problem's where the assumptions hold. For a text that asks
     * for an extremum or for points, it describes those.
     */
    public Formula answer() {
        return answer;
    }

    /**
     * What a {@linkplain Problem#solveGeneric generic} answer assumes besides: that some polynomials in the free variables
     * are not zero. It can be met together with the other assumptions, if they can be met at all. For any other answer it
     * is true.
     */
    public Formula assuming() {
        return assuming == null ? Formula.TRUE : assuming;
    }

    private Settings settings(Options options) {
        return options.settings(problem.assumption().and(assuming()).internal());
    }

    /**
     * Tests the answer against the problem at sample points, by another method than that of the options. It stops at the
     * time limit or after a fixed amount of work. Give it the options that the problem was solved with.
     */
    public Verification verify(Options options) {
        return LibraryCall.run(
                options,
                () -> new Verification(
                        Verifier.verify(problem.eliminated().formula(), answer.internal(), settings(options))));
    }

    /** Decides whether the answer, as the first formula, is equivalent to another where the assumptions hold. */
    public Equivalence compare(Formula second, Options options) {
        return LibraryCall.run(
                options,
                () -> new Equivalence(Difference.between(answer.internal(), second.internal(), settings(options))));
    }

    /** This solution with a witness, which is a second line of its text and the field {@code witness} of its JSON. */
    public Solution with(Witness found) {
        return with(new Extras(found, extras.verification, extras.solved, extras.byCases));
    }

    /**
     * This solution with a verification, which is a note to its text and the field {@code verified} of its JSON.
     *
     * @throws IllegalArgumentException if the verification failed, since a wrong answer must not be written as verified
     */
    public Solution with(Verification done) {
        if (!done.passed()) {
            throw new IllegalArgumentException(done.toString());
        }
        return with(new Extras(extras.witness, done, extras.solved, extras.byCases));
    }

    /**
     * This solution, written as solved for some free variables with the last innermost: by disjoint cases on the others,
     * with bounds that are radicals or numbered roots. Its JSON has the cases in the field {@code cases}. Give it the
     * options that the problem was solved with.
     *
     * @throws IllegalArgumentException if a name is not that of a free variable, or is given twice
     */
    public Solution solvedFor(List<String> variables, Options options) {
        for (String name : variables) {
            if (!problem.freeVariables().contains(name)) {
                throw new IllegalArgumentException(name + " is not a free variable of the formula");
            }
            if (Collections.frequency(variables, name) > 1) {
                throw new IllegalArgumentException(name + " is named twice");
            }
        }
        return variables.isEmpty() ? this : LibraryCall.run(options, () -> solved(Names.variables(variables), options));
    }

    /**
     * As {@link #solvedFor}, for the variables that the problem's text lists, as Mathematica's {@code Reduce} does. It is
     * this solution itself if the text lists none, or if a bounded amount of work does not give the form.
     */
    public Solution solvedAsRequested(Options options) {
        if (reply != null || !(problem.internal().request() instanceof Request.SolvedFor request)) {
            return this;
        }
        List<Variable> variables = request.variables().stream()
                .distinct()
                .filter(answer.internal().freeVariables()::contains)
                .toList();
        return variables.isEmpty()
                ? this
                : LibraryCall.run(
                        options,
                        () -> Budget.ifAffordable(STEPS_FOR_REQUESTED_FORM, () -> solved(variables, options))
                                .orElse(this));
    }

    private Solution solved(List<Variable> variables, Options options) {
        CylindricalForm form = CylindricalForm.of(new Engine(settings(options)), answer.internal(), variables);
        return new Solution(
                problem, answer, assuming, new Extras(extras.witness, extras.verification, form, extras.byCases), null);
    }

    /**
     * This solution with values of the outermost existential variables, as functions of the free ones in disjoint cases.
     * They are a further line of its text, and the field {@code witnesses} of its JSON. A formula that begins with a
     * universal quantifier gets values at which it fails instead, in the field {@code counterexamples}. Give it the
     * options that the problem was solved with.
     */
    public Solution withParametricWitness(Options options) {
        return extras.byCases != null
                ? this
                : LibraryCall.run(
                        options,
                        () -> with(new Extras(
                                extras.witness,
                                extras.verification,
                                extras.solved,
                                ParametricWitness.of(new Engine(settings(options)), problem.eliminated()))));
    }

    @Override
    public Printout text(Format format) {
        if (reply != null) {
            return reply.text(format);
        }
        Lines lines = new Lines(format);
        List<Printout> parts = new ArrayList<>(List.of(lines.answer()));
        String text = parts.get(0).text();
        if (assuming != null) {
            text += "\nassuming " + lines.formula(assuming.internal()).text();
        }
        if (extras.verification != null) {
            parts.add(Printout.remark(extras.verification.toString()));
        }
        if (extras.byCases != null) {
            text += (extras.byCases.refutes() ? "\nfails at " : "\n") + lines.graph(extras.byCases.graph());
        }
        if (extras.witness != null) {
            Printout point = extras.witness.text(format);
            parts.add(point);
            text += "\n" + point.text();
        }
        return Printout.from(parts, text);
    }

    @Override
    public Printout json(Format format) {
        if (reply != null) {
            return reply.json(format);
        }
        Lines lines = new Lines(format);
        List<Printout> parts = new ArrayList<>(List.of(lines.answer()));
        Map<String, @Nullable Object> fields = answer.fields(format, parts.get(0));
        if (assuming != null) {
            fields.put("assuming", lines.formula(assuming.internal()).text());
        }
        if (extras.verification != null) {
            parts.add(Printout.remark(extras.verification.toString()));
            fields.put("verified", extras.verification.fields());
        }
        if (extras.witness != null) {
            fields.put("witness", extras.witness.fields());
        }
        if (extras.solved != null) {
            fields.put("for", Names.of(extras.solved.variables()));
            fields.put("cases", LibraryCall.finishing(new CylindricalText(extras.solved)::cases));
        }
        if (extras.byCases != null) {
            fields.put(
                    extras.byCases.refutes() ? "counterexamples" : "witnesses",
                    LibraryCall.finishing(new CylindricalText(extras.byCases.graph())::points));
        }
        return Printout.from(parts, Json.write(fields));
    }

    /** The lines are read together, so a variable that must be renamed has one name in all. */
    private final class Lines {
        private final Format format;
        private final Set<Variable> variables = new TreeSet<>();

        Lines(Format format) {
            this.format = format;
            variables.addAll(answer.internal().freeVariables());
            variables.addAll(assuming().internal().freeVariables());
            if (extras.solved != null) {
                variables.addAll(LibraryCall.finishing(extras.solved::allVariables));
            }
            if (extras.byCases != null) {
                variables.addAll(LibraryCall.finishing(extras.byCases.graph()::allVariables));
            }
        }

        Printout answer() {
            CylindricalForm solved = extras.solved;
            if (solved == null) {
                return assuming == null && extras.byCases == null ? plain() : formula(answer.internal());
            }
            Optional<Printout> exact = exact(solved);
            if (exact.isPresent() || new CylindricalText(solved).isRational()) {
                return exact.orElseGet(() -> formula(LibraryCall.finishing(solved::formula)));
            }
            Printout plain = formula(answer.internal());
            String note = "note: " + format.label() + " cannot write the roots of the solved form, so this is unsolved";
            return Printout.from(List.of(plain, Printout.remark(note)), plain.text());
        }

        private Printout plain() {
            Optional<SmtWriter> sorted = problem.sortedWriter(format, Set.of());
            return sorted.isPresent()
                    ? Printout.of(LibraryCall.finishing(() -> sorted.get().write(answer.internal())))
                    : answer.text(format);
        }

        String graph(CylindricalForm graph) {
            return exact(graph)
                    .orElseGet(() -> formula(LibraryCall.finishing(graph::formula)))
                    .text();
        }

        private Optional<Printout> exact(CylindricalForm form) {
            return LibraryCall.finishing(() -> new CylindricalText(form).write(format.internal(), variables))
                    .map(Printout::of);
        }

        Printout formula(org.realqe.logic.internal.Formula formula) {
            Printout naming = Formula.allOf(Names.of(variables).stream()
                            .map(name ->
                                    Formula.compare(Polynomial.variable(name), Relation.GT, Polynomial.constant(0)))
                            .toList())
                    .text(format);
            Map<Variable, Variable> names = new HashMap<>();
            naming.renamings().forEach((from, to) -> names.put(Variable.of(from), Variable.of(to)));
            Formula renamed = new Formula(LibraryCall.finishing(() -> formula.rename(names)), true);
            return Printout.from(List.of(naming), renamed.text(format).text());
        }
    }

    /** The text in the native syntax. */
    @Override
    public String toString() {
        return text(Syntax.TEXT).text();
    }
}
