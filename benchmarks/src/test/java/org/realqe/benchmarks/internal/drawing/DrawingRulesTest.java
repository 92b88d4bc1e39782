package org.realqe.benchmarks.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

class DrawingRulesTest {
    @Test
    void everyWordHasADrawingRuleForEachNumberOfArguments() {
        List<String> missing = new ArrayList<>();
        for (String word : Vocabulary.STANDARD.names()) {
            IntStream.rangeClosed(1, 8)
                    .filter(count ->
                            !Vocabulary.STANDARD.kindsAt(word, 0, count).isEmpty())
                    .filter(count -> DrawingRules.of(word).stream().noneMatch(rule -> rule.takes(count)))
                    .forEach(count -> missing.add(word + " with " + count + " arguments"));
        }
        assertEquals(List.of(), missing, "add these to a table of DrawingRules");
    }

    @Test
    void everyDrawingRuleIsOfAWord() {
        assertEquals(
                List.of(),
                DrawingRules.ALL.stream()
                        .flatMap(rule -> rule.names().stream())
                        .filter(name -> !Vocabulary.STANDARD.knows(name))
                        .toList());
    }

    @Test
    void theOracleUsesNothingOfTheProduct() throws IOException {
        String own = DrawingRules.class.getPackageName();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java", own.split("\\.", -1)))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertFalse(Files.readString(file).replace(own, "").contains("org.realqe"), file.toString());
            }
        }
    }
}
