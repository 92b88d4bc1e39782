package org.realqe.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A command after a {@code $} prompt, and the lines that are shown under it. */
record ConsoleExample(String place, String command, List<String> shown) {
    private static final String PROMPT = "$ ";

    /** An example ends at the next prompt or fence. Blank lines at its end are not part of it. */
    static List<ConsoleExample> in(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<ConsoleExample> examples = new ArrayList<>();
        for (int start = 0; start < lines.size(); start++) {
            if (lines.get(start).startsWith(PROMPT)) {
                List<String> shown = lines.stream()
                        .skip(start + 1L)
                        .takeWhile(line -> !line.startsWith(PROMPT) && !line.startsWith("```"))
                        .toList();
                examples.add(new ConsoleExample(
                        file.getFileName() + ":" + (start + 1),
                        lines.get(start).substring(PROMPT.length()),
                        String.join("\n", shown).stripTrailing().lines().toList()));
            }
        }
        return examples;
    }

    @Override
    public String toString() {
        return place + ": " + command;
    }
}
