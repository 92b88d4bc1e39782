package org.realqe.benchmarks.internal.systems;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.FailureFiles;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.scripts.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a range of numbered systems. System n of a seed is always the same, whatever else is run. */
@Command(
        name = "systems",
        description = "Checks count and cgs on systems with known solutions.",
        showDefaultValues = true)
public final class SystemsCommand implements Callable<Integer> {
    private static final String FAILURES = "failures";

    @Option(names = "--count", description = "How many systems.")
    private int count = 5000;

    @Option(names = "--first", description = "The number of the first.")
    private int first;

    @Option(names = "--seed", description = "Chooses the systems.")
    private long seed = 1;

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for each call of the product.")
    private double limit = 2;

    @Option(names = "--max-failures", description = "Stop after this many.")
    private int maxFailures = 20;

    @Mixin
    private final FailureFiles failures = new FailureFiles();

    @Override
    public Integer call() {
        Tally tally = new Tally();
        SystemTrial trial = new SystemTrial(Reply::of, limit, tally);
        for (int i = 0; i < count && tally.of(FAILURES) < maxFailures; i++) {
            int number = first + i;
            tally.count("systems");
            Optional<String> fault = trial.check(seed, number);
            if (fault.isPresent()) {
                tally.count(FAILURES);
                String report =
                        "System " + number + " (--seed " + seed + " --first " + number + " --count 1): " + fault.get();
                failures.write("systems-" + seed + "-" + number, report);
                System.out.println(report);
            }
            if ((i + 1) % 500 == 0) {
                System.err.println(i + 1 + " of " + count + ", " + tally.of(FAILURES) + " failures");
            }
        }
        System.out.print(tally.table());
        System.out.println(tally.of("systems") + " systems, " + tally.of(FAILURES) + " failures");
        return tally.of(FAILURES) == 0 ? 0 : 1;
    }
}
