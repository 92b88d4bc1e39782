package org.realqe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Json;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.verify.Difference;
import org.realqe.qe.internal.verify.Verifier;

/** The answer to a {@link Problem}, with any witness and verification that are to be written beside it. */
public final class Solution implements Printable {
    private final Problem problem;
    private final Formula answer;

    /** Null unless a generic answer was asked for. */
    private final @Nullable Formula assuming;

    private final @Nullable Witness witness;
    private final @Nullable Verification verification;

    Solution(Problem problem, Formula answer, @Nullable Formula assuming) {
        this(problem, answer, assuming, null, null);
    }

    private Solution(
            Problem problem,
            Formula answer,
            @Nullable Formula assuming,
            @Nullable Witness witness,
            @Nullable Verification verification) {
        this.problem = problem;
        this.answer = answer;
        this.assuming = assuming;
        this.witness = witness;
        this.verification = verification;
    }

    /** A formula without quantifiers that is equivalent to the problem's where the assumptions hold. */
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
                        Verifier.verify(problem.internal().formula(), answer.internal(), settings(options))));
    }

    /** Decides whether the answer, as the first formula, is equivalent to another where the assumptions hold. */
    public Equivalence compare(Formula second, Options options) {
        return LibraryCall.run(
                options,
                () -> new Equivalence(Difference.between(answer.internal(), second.internal(), settings(options))));
    }

    /** This solution with a witness, which is a second line of its text and the field {@code witness} of its JSON. */
    public Solution with(Witness found) {
        return new Solution(problem, answer, assuming, found, verification);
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
        return new Solution(problem, answer, assuming, witness, done);
    }

    @Override
    public Printout text(Syntax syntax) {
        List<Printout> parts = parts(syntax);
        String text = parts.get(0).text()
                + (assuming == null ? "" : "\nassuming " + parts.get(1).text());
        if (witness != null) {
            Printout point = witness.text(syntax);
            parts.add(point);
            text += "\n" + point.text();
        }
        return Printout.from(parts, text);
    }

    @Override
    public Printout json(Syntax syntax) {
        List<Printout> parts = parts(syntax);
        Map<String, @Nullable Object> fields = answer.fields(syntax, parts.get(0));
        if (assuming != null) {
            fields.put("assuming", parts.get(1).text());
        }
        if (verification != null) {
            fields.put("verified", verification.fields());
        }
        if (witness != null) {
            fields.put("witness", witness.fields());
        }
        return Printout.from(parts, Json.write(fields));
    }

    /** The answer, then what a generic one assumes, then the verification. */
    private List<Printout> parts(Syntax syntax) {
        List<Printout> parts =
                new ArrayList<>(assuming == null ? List.of(answer.text(syntax)) : alike(assuming, syntax));
        if (verification != null) {
            parts.add(Printout.remark(verification.toString()));
        }
        return parts;
    }

    /** The answer and its condition are read together, so a variable that must be renamed has one name in both. */
    private List<Printout> alike(Formula condition, Syntax syntax) {
        Set<String> variables = new TreeSet<>(answer.freeVariables());
        variables.addAll(condition.freeVariables());
        Printout naming = Formula.allOf(variables.stream()
                        .map(name -> Formula.compare(Polynomial.variable(name), Relation.GT, Polynomial.constant(0)))
                        .toList())
                .text(syntax);
        Map<Variable, Variable> names = new HashMap<>();
        naming.renamings().forEach((from, to) -> names.put(Variable.of(from), Variable.of(to)));
        Function<Formula, Printout> renamed = formula ->
                new Formula(LibraryCall.finishing(() -> formula.internal().rename(names)), true).text(syntax);
        return List.of(Printout.from(List.of(naming), renamed.apply(answer).text()), renamed.apply(condition));
    }

    /** The text in the native syntax. */
    @Override
    public String toString() {
        return text(Syntax.TEXT).text();
    }
}
