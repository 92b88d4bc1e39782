package org.realqe.benchmarks.internal.campaign;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.realqe.benchmarks.internal.NumberedCases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The campaign for {@code solve --for}, {@code --parametric-witness} and the rephrasing of answers. */
@Command(
        name = "solved",
        description = "Reads back the solved forms and parametric witnesses of random formulas, and checks them"
                + " against the input.",
        showDefaultValues = true)
public final class SolvedCommand implements Callable<Integer> {
    @Mixin
    private final NumberedCases cases = new NumberedCases(2000, "formulas");

    @Option(names = "--points", description = "Points drawn for each text.")
    private int points = 25;

    @Option(names = "--steps", description = "The budget of each form; each point has a tenth of it.")
    private long steps = 20_000_000;

    @Option(names = "--z3-limit", paramLabel = "MS", description = "Z3's time for each query; 0 leaves it out.")
    private int z3Limit = 100;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Z3Process z3 = new Z3Process(z3Limit)) {
            boolean hasZ3 = z3Limit > 0 && CampaignCommand.isThere(Z3Process.PROGRAM);
            Referee referee = new Referee(hasZ3 ? Optional.of(z3) : Optional.empty(), false);
            SolvedTrial trial = new SolvedTrial(steps, points, referee, UnaryOperator.identity());
            return cases.run(number -> {
                try {
                    return trial.check(new Random(cases.ownSeed(number)), cases.tally());
                } catch (RuntimeException crash) {
                    return Optional.of(crash + " at " + Arrays.toString(crash.getStackTrace()));
                }
            });
        }
    }
}
