package org.realqe.benchmarks.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times suites of cases in this JVM and in Singular, and prints the ratios. */
@Command(name = "warm", description = "Times computations in a warm JVM, beside Singular.")
final class WarmCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SUITE", description = "The suites to run (default: all).")
    private List<String> names = new ArrayList<>();

    @Option(names = "--only", paramLabel = "TEXT", description = "Only the cases whose names contain this.")
    private String only = "";

    @Option(names = "--seconds", description = "How long to repeat each case (default: ${DEFAULT-VALUE}).")
    private double seconds = 2;

    @Option(names = "--limit", description = "Seconds after which a case is given up (default: ${DEFAULT-VALUE}).")
    private double limit = 120;

    @Option(names = "--threads", description = "realqe's threads (default: ${DEFAULT-VALUE}).")
    private int threads = 1;

    @Option(names = "--alone", description = "Leave Singular out.")
    private boolean alone;

    /** The fastest repetition, with its result and the processor time that each step of its budget took. */
    private record Timing(double seconds, long result, double nanosPerStep) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<String, Supplier<List<Case>>> suites = Suites.all();
        if (!suites.keySet().containsAll(names)) {
            System.err.println("The suites are " + String.join(", ", suites.keySet()) + ".");
            return 2;
        }
        if (!alone && !Execution.isInstalled(Singular.PROGRAM)) {
            System.err.println("Singular is not on the PATH, so realqe runs alone.");
            alone = true;
        }
        boolean good = true;
        for (Map.Entry<String, Supplier<List<Case>>> suite : suites.entrySet()) {
            if (names.isEmpty() || names.contains(suite.getKey())) {
                System.out.printf(
                        Locale.ROOT,
                        "%n%-42s %10s %8s %12s %7s%n",
                        suite.getKey(),
                        "realqe ms",
                        "ns/step",
                        "Singular ms",
                        "ratio");
                for (Case timed : suite.getValue().get()) {
                    good &= !timed.name().contains(only) || report(timed);
                }
            }
        }
        return good ? 0 : 1;
    }

    /** Prints a line, and tells whether the case ended, agreed with Singular and met its target. */
    private boolean report(Case timed) throws IOException, InterruptedException {
        Optional<Timing> measured = time(timed);
        if (measured.isEmpty()) {
            System.out.printf(Locale.ROOT, "%-42s over the limit%n", timed.name());
            return false;
        }
        Timing ours = measured.get();
        System.out.printf(Locale.ROOT, "%-42s %10.2f %8.1f", timed.name(), 1e3 * ours.seconds(), ours.nanosPerStep());
        if (alone || timed.peers().isEmpty()) {
            System.out.println();
            return true;
        }
        if (timed.peers().size() == 1) {
            return compare(ours, timed.peers().get(0));
        }
        System.out.println();
        boolean good = true;
        for (Case.Peer peer : timed.peers()) {
            System.out.printf(Locale.ROOT, "  %-60s", peer.work());
            good &= compare(ours, peer);
        }
        return good;
    }

    /** Ends a line with Singular's time and the ratio. */
    private boolean compare(Timing ours, Case.Peer peer) throws IOException, InterruptedException {
        Optional<Singular.Timing> theirs = Singular.time(peer, seconds / 2, limit);
        if (theirs.isEmpty()) {
            System.out.printf(Locale.ROOT, " %12s%n", "no result");
            return true;
        }
        double ratio = ours.seconds() / theirs.get().seconds();
        boolean agree = theirs.get().check().orElse(ours.result()) == ours.result();
        String remark =
                !agree ? "  RESULTS DIFFER" : ratio > peer.target() ? "  target " + peer.target() + " missed" : "";
        System.out.printf(Locale.ROOT, " %12.2f %7.2f%s%n", 1e3 * theirs.get().seconds(), ratio, remark);
        return remark.isEmpty();
    }

    private Optional<Timing> time(Case timed) {
        Timing best = null;
        for (double total = 0; best == null || total < seconds; ) {
            long start = System.nanoTime();
            long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Budget budget = Budget.until(start + (long) (limit * 1e9));
            Optional<Long> result =
                    budget.tryRun(() -> budget.withThreads(threads).run(timed.work()::getAsLong));
            if (result.isEmpty()) {
                return Optional.empty();
            }
            processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor;
            double took = (System.nanoTime() - start) / 1e9;
            total += took;
            if (best == null || took < best.seconds()) {
                best = new Timing(took, result.get(), (double) processor / Math.max(1, budget.spent()));
            }
        }
        return Optional.of(best);
    }
}
