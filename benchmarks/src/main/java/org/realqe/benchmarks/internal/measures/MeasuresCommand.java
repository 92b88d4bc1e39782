package org.realqe.benchmarks.internal.measures;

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

/** Checks a range of numbered measures. Measure n of a seed is always the same, whatever else is run. */
@Command(
        name = "measures",
        description = "Checks the areas, lengths and volumes of ask against numeric integration.",
        showDefaultValues = true)
public final class MeasuresCommand implements Callable<Integer> {
    @Option(names = "--count", description = "How many measures.")
    private int count = 1000;

    @Option(names = "--first", description = "The number of the first.")
    private int first;

    @Option(names = "--seed", description = "Chooses the measures.")
    private long seed = 1;

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for each measure.")
    private double limit = 5;

    @Mixin
    private final FailureFiles failures = new FailureFiles();

    @Override
    public Integer call() {
        Tally tally = new Tally();
        MeasureTrial trial = new MeasureTrial(Reply::of, limit, tally);
        List<Path> faults = new ArrayList<>();
        for (int number = first; number - first < count; number++) {
            String again = "(--seed " + seed + " --first " + number + " --count 1): ";
            Optional<String> report = trial.check(seed, number).map(again::concat);
            if (report.isPresent()) {
                faults.add(failures.write("measures-" + seed + "-" + number, report.get()));
                System.out.println(report.get());
            }
        }
        System.out.print(tally.table());
        System.out.println(count + " measures, " + faults.size() + " failures");
        return faults.isEmpty() ? 0 : 1;
    }
}
