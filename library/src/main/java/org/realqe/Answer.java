package org.realqe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;
import org.realqe.geometry.internal.answer.AnswerFields;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.picture.FigurePicture;
import org.realqe.geometry.internal.question.Finding;
import org.realqe.geometry.internal.question.Inquiry;

/** The answer to a {@link Question}. In its formula and its cases, an angle is given by its cosine. */
public final class Answer extends Formatted {
    private final Inquiry inquiry;
    private final org.realqe.geometry.internal.question.Answer answer;
    private final Formula formula;
    private final Optional<String> heading;

    Answer(Inquiry inquiry, org.realqe.geometry.internal.question.Answer answer, Optional<String> heading) {
        this.heading = heading;
        this.inquiry = inquiry;
        this.answer = answer;
        this.formula = new Formula(answer.formula(), true);
    }

    /** The answer in what was asked for and the parameters. That of an extremum is false where it is not attained. */
    public Formula formula() {
        return formula;
    }

    /** The lines of the answer; none if the givens contradict each other. */
    public List<Case> cases() {
        return answer.findings().stream().map(Case::new).toList();
    }

    /** The points of the formula, if it has several variables and only a few points; otherwise none. */
    public List<Map<String, RealNumber>> solutions() {
        return answer.solutions().stream().map(Names::values).toList();
    }

    /** A figure that attains the extremum, if one was found: two coordinates for each point, one value for each number. */
    public Optional<Map<String, List<RealNumber>>> example() {
        return answer.example().map(example -> Names.tuples(example.values()));
    }

    /**
     * Draws the labelled figure, and any locus, as an SVG document; empty if no figure was found. Of the options, the
     * time limit and the cancellation apply.
     *
     * @throws AbortedException if the work runs out of time or memory, or is cancelled
     */
    public Optional<String> figure(Options options) {
        return LibraryCall.run(options, () -> FigurePicture.draw(inquiry, answer));
    }

    /** As a mark scheme would give it, in the native syntax and in LaTeX. In any other it is the formula. */
    @Override
    public Printout text(Format format) {
        return switch (format.internal()) {
            case TEXT -> Printout.of(LibraryCall.finishing(() -> AnswerText.plain(answer)));
            case LATEX -> Printout.of(LibraryCall.finishing(() -> AnswerText.latex(answer)));
            default -> formula.text(format);
        };
    }

    @Override
    public Printout json(Format format) {
        Map<String, @Nullable Object> fields = formula.fields(format);
        fields.putAll(LibraryCall.finishing(() -> AnswerFields.of(answer)));
        heading.ifPresent(words -> fields.put("heading", words));
        return Printout.from(List.of(formula.text(format)), Json.write(fields));
    }

    /** The text in the native syntax. */
    @Override
    public String toString() {
        return text(Syntax.TEXT).text();
    }

    /** What a case says of its values. */
    public enum Kind {
        /** They are those that occur. */
        VALUES,
        /** It is the extremum, and some figure has it. */
        ATTAINED,
        /** It is the supremum or infimum, and no figure has it. */
        APPROACHED,
        /** There are none, as the quantity has no bound. */
        UNBOUNDED
    }

    /** One line of an answer. */
    public static final class Case {
        private final Finding finding;

        private Case(Finding finding) {
            this.finding = finding;
        }

        /** What it says of its values. */
        public Kind kind() {
            return Kind.valueOf(finding.sort().name());
        }

        /** The condition on the parameters for this case. Without {@link #intervals}, it describes the values too. */
        public Formula condition() {
            return new Formula(finding.condition(), true);
        }

        /** The values, if they were found in closed form. */
        public Optional<List<Interval>> intervals() {
            return finding.spans()
                    .map(spans -> spans.stream().map(Interval::new).toList());
        }
    }
}
