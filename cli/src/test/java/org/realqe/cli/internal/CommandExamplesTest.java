package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CommandExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^\\$ realqe (.*)\\R((?:[^$`].*\\R)*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    @Test
    void theExamplesPrintWhatTheManualSays() throws IOException {
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of("../docs/commands.md")))
                .results()
                .toList();
        assertFalse(examples.isEmpty());
        for (MatchResult example : examples) {
            String[] args = WORD.matcher(example.group(1))
                    .results()
                    .map(word -> word.group(1) != null ? word.group(1) : word.group())
                    .toArray(String[]::new);
            assertEquals(
                    example.group(2).lines().toList(),
                    Run.of(args).out().lines().toList(),
                    example.group(1));
        }
    }
}
