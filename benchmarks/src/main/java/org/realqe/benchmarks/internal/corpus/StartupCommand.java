package org.realqe.benchmarks.internal.corpus;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares the median times of a small problem and of an empty Java program, run in turn as whole processes. */
@Command(name = "startup", description = "Times a small problem against an empty Java program.")
public final class StartupCommand implements Callable<Integer> {
    private static final double TARGET = 5;

    @Option(names = "--runs", description = "How often to run each (default: ${DEFAULT-VALUE}).")
    private int runs = 21;

    /** The program that does nothing. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {
            // Starting and ending are what is measured.
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException, URISyntaxException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path classes = Path.of(
                Empty.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> empty = List.of(java, "-cp", classes.toString(), Empty.class.getName());
        List<String> small = List.of(Runner.launcher(), "solve", "-e", "exists x: a*x^2 + b*x + c = 0");
        double[] emptyTimes = new double[Math.max(1, runs)];
        double[] smallTimes = new double[emptyTimes.length];
        for (int i = 0; i < emptyTimes.length; i++) {
            emptyTimes[i] = seconds(empty);
            smallTimes[i] = seconds(small);
        }
        double ratio = median(smallTimes) / median(emptyTimes);
        System.out.printf(
                Locale.ROOT,
                "empty program %.0f ms, small problem %.0f ms, ratio %.1f (target %.0f)%n",
                1000 * median(emptyTimes),
                1000 * median(smallTimes),
                ratio,
                TARGET);
        return ratio <= TARGET ? 0 : 1;
    }

    /** The time of a whole process, which must succeed. */
    public static double seconds(List<String> command) throws IOException, InterruptedException {
        Execution run = Execution.of(command, "", 60);
        if (run.status() != 0) {
            throw new IOException(String.join(" ", command) + " ended with status " + run.status());
        }
        return run.seconds();
    }

    public static double median(double[] times) {
        Arrays.sort(times);
        return times[times.length / 2];
    }
}
