package org.realqe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;
import org.realqe.qe.internal.verify.Difference;
import org.realqe.qe.internal.verify.Verifier;

/** The answer to a {@link Problem}, with any witness and verification that are to be written beside it. */
public final class Solution implements Printable {
    private final Problem problem;
    private final Formula answer;
    private final @Nullable Witness witness;
    private final @Nullable Verification verification;

    Solution(Problem problem, Formula answer) {
        this(problem, answer, null, null);
    }

    private Solution(Problem problem, Formula answer, @Nullable Witness witness, @Nullable Verification verification) {
        this.problem = problem;
        this.answer = answer;
        this.witness = witness;
        this.verification = verification;
    }

    /** A formula without quantifiers that is equivalent to the problem's where the assumptions hold. */
    public Formula answer() {
        return answer;
    }

    /**
     * Tests the answer against the problem at sample points, by another method than that of the options. It stops at the
     * time limit or after a fixed amount of work. Give it the options that the problem was solved with.
     */
    public Verification verify(Options options) {
        return LibraryCall.run(
                options,
                () -> new Verification(
                        Verifier.verify(problem.internal().formula(), answer.internal(), problem.settings(options))));
    }

    /** Decides whether the answer, as the first formula, is equivalent to another where the assumptions hold. */
    public Equivalence compare(Formula second, Options options) {
        return LibraryCall.run(
                options,
                () -> new Equivalence(
                        Difference.between(answer.internal(), second.internal(), problem.settings(options))));
    }

    /** This solution with a witness, which is a second line of its text and the field {@code witness} of its JSON. */
    public Solution with(Witness found) {
        return new Solution(problem, answer, found, verification);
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
        return new Solution(problem, answer, witness, done);
    }

    @Override
    public Printout text(Syntax syntax) {
        List<Printout> parts = parts(syntax);
        String text = parts.get(0).text();
        if (witness != null) {
            Printout point = witness.text(syntax);
            parts.add(point);
            text += "\n" + point.text();
        }
        return Printout.from(parts, text);
    }

    @Override
    public Printout json(Syntax syntax) {
        Map<String, @Nullable Object> fields = answer.fields(syntax);
        if (verification != null) {
            fields.put("verified", verification.fields());
        }
        if (witness != null) {
            fields.put("witness", witness.fields());
        }
        return Printout.from(parts(syntax), Json.write(fields));
    }

    private List<Printout> parts(Syntax syntax) {
        List<Printout> parts = new ArrayList<>();
        parts.add(answer.text(syntax));
        if (verification != null) {
            parts.add(Printout.remark(verification.toString()));
        }
        return parts;
    }

    /** The text in the native syntax. */
    @Override
    public String toString() {
        return text(Syntax.TEXT).text();
    }
}
