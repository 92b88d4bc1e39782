package org.realqe.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.qe.internal.task.Settings;

/** The worked exam problems, from reading the text to writing the answer. Run from the root of the project. */
final class ExamCases {
    private static final Path PROBLEMS = Path.of("exam-problems", "problems");

    private ExamCases() {}

    static List<Case> cases() {
        try (Stream<Path> files = Files.walk(PROBLEMS)) {
            return files.filter(file -> file.toString().endsWith(".geo"))
                    .sorted()
                    .map(ExamCases::of)
                    .toList();
        } catch (IOException failure) {
            throw Source.unreadable(PROBLEMS.toString(), failure);
        }
    }

    private static Case of(Path file) {
        Source source = Source.read(file);
        return Case.alone(
                PROBLEMS.relativize(file).toString().replace(".geo", ""),
                () -> AnswerText.plain(new Inquiry(Script.read(source), Settings.DEFAULT).answer())
                        .length());
    }
}
