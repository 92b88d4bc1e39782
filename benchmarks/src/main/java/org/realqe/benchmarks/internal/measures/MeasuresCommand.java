package org.realqe.benchmarks.internal.measures;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.NumberedCases;
import org.realqe.benchmarks.internal.scripts.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The campaign of areas, lengths and volumes. */
@Command(
        name = "measures",
        description = "Checks the areas, lengths and volumes of ask against numeric integration.",
        showDefaultValues = true)
public final class MeasuresCommand implements Callable<Integer> {
    @Mixin
    private final NumberedCases cases = new NumberedCases(1000, "measures");

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for each measure.")
    private double limit = 5;

    @Override
    public Integer call() throws IOException, InterruptedException {
        MeasureTrial trial = new MeasureTrial(Reply::of, limit, cases.tally());
        return cases.run(number -> trial.check(cases.seed(), number));
    }
}
