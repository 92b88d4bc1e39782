package org.realqe.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import picocli.CommandLine.Option;

/** Keeps each failure of a campaign in a file of its own. A command takes it as a {@code @Mixin}. */
public final class FailureFiles {
    @Option(names = "--failures", paramLabel = "FOLDER", description = "Where each failure is written.")
    private Path folder = Path.of("target", "failures");

    /**
     * Writes {@code name.txt}, or {@code name.2.txt} and so on if that is taken: a failure that does not come again must
     * outlast later runs. Any thread may call this.
     */
    public Path write(String name, String report) {
        try {
            Files.createDirectories(folder);
            for (int copy = 1; ; copy++) {
                Path file = folder.resolve(name + (copy == 1 ? "" : "." + copy) + ".txt");
                try {
                    return Files.writeString(file, report.stripTrailing() + "\n", StandardOpenOption.CREATE_NEW);
                } catch (FileAlreadyExistsException taken) {
                    // The next number may be free.
                }
            }
        } catch (IOException error) {
            throw new UncheckedIOException("cannot keep this failure in " + folder + ":\n" + report, error);
        }
    }
}
