package org.realqe.benchmarks.internal.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;

/** The problems of files, and of folders with files whose endings name a syntax. */
final class ProblemFiles {
    private ProblemFiles() {}

    /** By name. A file that cannot be read is reported and passed over. */
    static Map<String, Problem> read(List<Path> paths) throws IOException {
        Map<String, Problem> problems = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Path> files = List.of(path);
            if (Files.isDirectory(path)) {
                try (Stream<Path> found = Files.walk(path)) {
                    files = found.filter(file -> Syntax.ofFile(file.toString()).isPresent())
                            .sorted()
                            .toList();
                }
            }
            for (Path file : files) {
                try {
                    Source source = Source.read(file);
                    List<Problem> read = Syntax.detect(source).read(source);
                    for (int i = 0; i < read.size(); i++) {
                        problems.put(file + (read.size() == 1 ? "" : "#" + (i + 1)), read.get(i));
                    }
                } catch (InputError | LimitExceeded error) {
                    System.err.println("Left out " + file + ": " + error.getMessage());
                }
            }
        }
        return problems;
    }
}
