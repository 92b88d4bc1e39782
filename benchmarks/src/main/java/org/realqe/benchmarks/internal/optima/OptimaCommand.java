package org.realqe.benchmarks.internal.optima;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.FailureFiles;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.scripts.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a range of numbered extrema. Extremum n of a seed is always the same, whatever else is run. */
@Command(
        name = "optima",
        description = "Checks minimize, maximize and the extrema of ask against Z3 at values of their parameters.",
        showDefaultValues = true)
public final class OptimaCommand implements Callable<Integer> {
    @Option(names = "--count", description = "How many extrema.")
    private int count = 1000;

    @Option(names = "--first", description = "The number of the first.")
    private int first;

    @Option(names = "--seed", description = "Chooses the extrema.")
    private long seed = 1;

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for each extremum.")
    private double limit = 2;

    @Mixin
    private final FailureFiles failures = new FailureFiles();

    @Override
    public Integer call() {
        Tally tally = new Tally();
        ExtremumTrial trial = new ExtremumTrial(Reply::of, limit, tally);
        List<Path> faults = new ArrayList<>();
        for (int number = first; number - first < count; number++) {
            String again = "(--seed " + seed + " --first " + number + " --count 1): ";
            Optional<String> report = trial.check(seed, number).map(again::concat);
            if (report.isPresent()) {
                faults.add(failures.write("optima-" + seed + "-" + number, report.get()));
                System.out.println(report.get());
            }
        }
        System.out.print(tally.table());
        System.out.println(count + " extrema, " + faults.size() + " failures");
        return faults.isEmpty() ? 0 : 1;
    }
}
