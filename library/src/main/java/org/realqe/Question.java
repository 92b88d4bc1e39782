package org.realqe;

import java.util.List;
import java.util.Optional;
import org.realqe.geometry.internal.language.Part;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.qe.internal.task.Settings;

/**
 * An exam question about a figure, in the {@code .geo} language. The methods that compute throw
 * {@link SyntaxException} if a word is misused or the options assume something about a name that the answer is not in,
 * and {@link AbortedException} when they run out of time or memory or are cancelled. A listener for progress first hears
 * the coordinates that were chosen.
 */
public final class Question {
    private final Script script;
    private final Optional<String> heading;

    private Question(Script script, Optional<String> heading) {
        this.script = script;
        this.heading = heading;
    }

    /**
     * Reads a question.
     *
     * @throws SyntaxException if the text is not in the language, or has several questions
     */
    public static Question read(Source source) {
        return LibraryCall.regardless(() -> new Question(Script.read(source.internal()), Optional.empty()));
    }

    /**
     * Reads the one or more questions of a text, in order. The first has the {@link #warnings} of the whole text.
     *
     * @throws SyntaxException if the text is not in the language
     */
    public static List<Question> readAll(Source source) {
        List<Part> parts = LibraryCall.regardless(() -> Part.read(source.internal()));
        return parts.stream()
                .map(part ->
                        new Question(part.script(), Optional.of(part.heading()).filter(_ -> parts.size() > 1)))
                .toList();
    }

    /** The geometric words of the language, such as {@code midpoint}, for an editor to offer. */
    public static List<String> words() {
        return List.copyOf(Vocabulary.STANDARD.names());
    }

    /** If it is one of several: the label of its part and the question as written, such as {@code (2) find AB}. */
    public Optional<String> heading() {
        return heading;
    }

    /** What was read, but perhaps not as its author meant: lines of the form {@code name:line:column: message}. */
    public List<String> warnings() {
        return List.copyOf(script.warnings());
    }

    /** The theorem, if the text ends in {@code prove}. Such a question has a proof in place of an answer. */
    public Optional<Theorem> theorem() {
        return script.question() instanceof org.realqe.geometry.internal.language.Question.Prove
                ? Optional.of(Theorem.of(script))
                : Optional.empty();
    }

    /**
     * The answer, by cases and in closed form where that is found.
     *
     * @throws IllegalArgumentException if this is a {@link #theorem}
     */
    public Answer answer(Options options) {
        return LibraryCall.run(options, () -> {
            Inquiry inquiry = inquiry(options);
            return new Answer(inquiry, inquiry.answer(), heading);
        });
    }

    /**
     * The {@linkplain Answer#formula answer's formula} alone, which takes less work.
     *
     * @throws IllegalArgumentException if this is a {@link #theorem}
     */
    public Formula formula(Options options) {
        return LibraryCall.run(options, () -> new Formula(inquiry(options).formula(), true));
    }

    private Inquiry inquiry(Options options) {
        Settings settings = options.settings();
        Inquiry inquiry = new Inquiry(script, settings);
        if (options.hasListener()) {
            inquiry.explanation().forEach(line -> settings.trace().note(() -> line));
        }
        return inquiry;
    }
}
