package org.realqe.benchmarks.internal.optima;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.NumberedCases;
import org.realqe.benchmarks.internal.scripts.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The campaign of extrema. */
@Command(
        name = "optima",
        description = "Checks minimize, maximize and the extrema of ask against Z3 at values of their parameters.",
        showDefaultValues = true)
public final class OptimaCommand implements Callable<Integer> {
    @Mixin
    private final NumberedCases cases = new NumberedCases(1000, "extrema");

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for each extremum.")
    private double limit = 2;

    @Override
    public Integer call() throws IOException, InterruptedException {
        ExtremumTrial trial = new ExtremumTrial(Reply::of, limit, cases.tally());
        return cases.run(number -> trial.check(cases.seed(), number));
    }
}
