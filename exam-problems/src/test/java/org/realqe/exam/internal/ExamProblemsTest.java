package org.realqe.exam.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Finding;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

/** Each problem must have the answer that its comments derive, and print the phrases that they quote. */
class ExamProblemsTest {
    @TestFactory
    List<DynamicTest> everyProblemHasItsDerivedAnswer() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("problems"))) {
            List<DynamicTest> tests = files.filter(file -> file.toString().endsWith(".geo"))
                    .sorted()
                    .map(file -> DynamicTest.dynamicTest(
                            file.toString(), () -> Budget.unlimited().run(() -> check(file))))
                    .toList();
            assertTrue(tests.size() >= 40, "the problems were found");
            return tests;
        }
    }

    private static Answer check(Path file) {
        Source source = Source.read(file);
        Script script = Script.read(source);
        assertEquals(List.of(), script.warnings());
        assertEquals(1, comments(source, "# Why:").size());
        Answer answer = new Inquiry(script, Settings.DEFAULT).answer();
        String text = AnswerText.plain(answer);
        Formula same = Formula.iff(
                answer.formula(), Formulas.parse(comments(source, "# Answer:").get(0)));
        assertTrue(new Engine(Settings.DEFAULT).decide(Formula.forall(same.freeVariables(), same)), file + ": " + text);
        for (String phrase : comments(source, "# Says:")) {
            assertTrue(text.contains(phrase), file + ": " + text);
        }
        boolean attained = answer.findings().stream().anyMatch(finding -> finding.sort() == Finding.Sort.ATTAINED);
        assertEquals(attained, answer.example().isPresent(), file + " has a figure that attains its extremum");
        return answer;
    }

    private static List<String> comments(Source source, String label) {
        return source.text()
                .lines()
                .filter(line -> line.startsWith(label))
                .map(line -> line.substring(label.length()).strip())
                .toList();
    }
}
