package org.realqe.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A real process, for what cannot be shown inside the test's own: heaps, signals, locales. */
final class ChildProcess implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 120;

    private final Process process;
    private final Path out;
    private final Path err;

    ChildProcess(ProcessBuilder builder, Path scratch) throws IOException {
        out = Files.createTempFile(scratch, "out", ".txt");
        err = Files.createTempFile(scratch, "err", ".txt");
        builder.environment().keySet().removeIf(name -> name.startsWith("REALQE_") || name.endsWith("_OPTIONS"));
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    /** The command that runs the program with so large a heap. */
    static List<String> realqe(String heap, String... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx" + heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        return command;
    }

    static Run run(List<String> command, Path scratch) throws Exception {
        try (ChildProcess child = new ChildProcess(new ProcessBuilder(command), scratch)) {
            return child.finish();
        }
    }

    /** Waits for something that must happen, far longer than it can take. */
    static void await(String what, Callable<Boolean> condition) throws Exception {
        for (int polls = 0; !condition.call(); polls++) {
            if (polls > PATIENCE_SECONDS * 50) {
                throw new AssertionError("waited in vain until " + what);
            }
            Thread.sleep(20);
        }
    }

    Process process() {
        return process;
    }

    Run finish() throws Exception {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new AssertionError("the process did not end");
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
