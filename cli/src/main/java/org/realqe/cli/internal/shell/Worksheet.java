package org.realqe.cli.internal.shell;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.realqe.AbortedException;
import org.realqe.Options;
import org.realqe.Question;
import org.realqe.Source;

/** The {@code .geo} statements so far. A question is read as if it followed them in a file. */
record Worksheet(List<Passage> statements) {
    static final Worksheet EMPTY = new Worksheet(List.of());

    /** A text needs a question to be read at all. */
    private static final String ANY_QUESTION = "find 0";

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    Worksheet {
        statements = List.copyOf(statements);
    }

    Worksheet with(Passage statement) {
        return new Worksheet(
                Stream.concat(statements.stream(), Stream.of(statement)).toList());
    }

    Worksheet withoutLast() {
        return new Worksheet(statements.subList(0, statements.size() - 1));
    }

    /** The statements, and then this line. */
    Passage before(Passage line) {
        return with(line).statements.stream().reduce(Passage::followedBy).orElseThrow();
    }

    /** The question that a line asks; empty if it is a statement. */
    Optional<Question> question(Passage line) {
        List<Question> questions = before(line).followedBy(ANY_QUESTION).read(Question::readAll);
        return questions.size() > 1 ? Optional.of(before(line).read(Question::read)) : Optional.empty();
    }

    /**
     * The warnings of the statements and this one. Words are looked up only when a figure gets its coordinates, so an
     * answer is begun, and given up when its first step is heard. That shows a misused word at once, and not at the
     * next question.
     */
    List<String> check(Passage statement) {
        Passage whole = before(statement).followedBy(ANY_QUESTION);
        List<String> warnings = new ArrayList<>();
        whole.read(Worksheet::begin).warnings().forEach(warning -> warnings.add(whole.located(warning)));
        return warnings;
    }

    private static Question begin(Source source) {
        Question question = Question.read(source);
        AtomicBoolean begun = new AtomicBoolean();
        try {
            question.formula(Options.DEFAULT
                    .withTimeout(PATIENCE)
                    .withProgress(_ -> begun.set(true))
                    .withCancellation(begun::get));
        } catch (AbortedException _) {
            // No mistake was met.
        }
        return question;
    }
}
