package org.realqe.benchmarks.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class FailureFilesTest {
    @Test
    void aLaterFailureDoesNotReplaceAnEarlierOne(@TempDir Path scratch) throws IOException {
        Path folder = scratch.resolve("new");
        FailureFiles files = CommandLine.populateCommand(new FailureFiles(), "--failures", folder.toString());
        files.write("case", "first");
        assertEquals("second\n", Files.readString(files.write("case", "second")));
        assertEquals("first\n", Files.readString(folder.resolve("case.txt")));
    }
}
