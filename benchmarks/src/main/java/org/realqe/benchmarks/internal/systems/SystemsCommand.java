package org.realqe.benchmarks.internal.systems;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.NumberedCases;
import org.realqe.benchmarks.internal.scripts.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The campaign of systems. */
@Command(
        name = "systems",
        description = "Checks count and cgs on systems with known solutions.",
        showDefaultValues = true)
public final class SystemsCommand implements Callable<Integer> {
    @Mixin
    private final NumberedCases cases = new NumberedCases(5000, "systems");

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for each call of the product.")
    private double limit = 2;

    @Override
    public Integer call() throws IOException, InterruptedException {
        SystemTrial trial = new SystemTrial(Reply::of, limit, cases.tally());
        return cases.run(number -> trial.check(cases.seed(), number));
    }
}
