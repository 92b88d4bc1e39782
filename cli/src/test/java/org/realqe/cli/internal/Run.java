package org.realqe.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;

/** The outcome of a command line. The gates in {@code org.realqe.release} reach the commands through this alone. */
public record Run(int status, String out, String err) {
    static Run of(String... args) {
        return withInput("", args);
    }

    /** Runs inside the test's process. */
    public static Run withInput(String input, String... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Main.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs as a process of its own, with this working folder. */
    public static Run inFolder(Path folder, String... args) throws Exception {
        var builder = new ProcessBuilder(ChildProcess.realqe("256m", args)).directory(folder.toFile());
        try (ChildProcess child = new ChildProcess(builder, folder)) {
            return child.finish();
        }
    }
}
