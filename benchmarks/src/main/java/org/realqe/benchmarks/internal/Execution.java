package org.realqe.benchmarks.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of another program, to its end or to a limit. */
public record Execution(int status, String output, double seconds) {
    /** The status of a run that was stopped at its limit. */
    public static final int STOPPED = -1;

    /** Runs the command on the input. Standard error is dropped. */
    public static Execution of(List<String> command, String input, double limit)
            throws IOException, InterruptedException {
        Path in = Files.createTempFile("realqe", ".in");
        Path out = Files.createTempFile("realqe", ".out");
        try {
            Files.writeString(in, input);
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                boolean ended = process.waitFor((long) (limit * 1e9), TimeUnit.NANOSECONDS);
                double seconds = (System.nanoTime() - start) / 1e9;
                String output = new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
                return new Execution(ended ? process.exitValue() : STOPPED, output, seconds);
            } finally {
                stop(process);
            }
        } finally {
            Files.delete(in);
            Files.delete(out);
        }
    }

    /** Ends a process with its descendants, such as the Singular that QEPCAD starts. */
    public static void stop(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** Whether a program of this name is on the PATH. */
    public static boolean isInstalled(String program) {
        String path = System.getenv().getOrDefault("PATH", "");
        for (String folder : path.split(File.pathSeparator, -1)) {
            if (Files.isExecutable(Path.of(folder, program))) {
                return true;
            }
        }
        return false;
    }
}
