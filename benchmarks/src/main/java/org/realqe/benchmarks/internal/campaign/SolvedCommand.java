package org.realqe.benchmarks.internal.campaign;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The campaign for {@code solve --for}, {@code --parametric-witness} and the rephrasing of answers. */
@Command(
        name = "solved",
        description = "Reads back the solved forms and parametric witnesses of random formulas, and checks them"
                + " against the input.",
        showDefaultValues = true)
public final class SolvedCommand implements Callable<Integer> {
    @Option(names = "--count", description = "How many formulas.")
    private int count = 2000;

    @Option(names = "--first", description = "The number of the first formula.")
    private int first;

    @Option(names = "--seed", description = "Chooses the formulas and the points.")
    private long seed = 1;

    @Option(names = "--points", description = "Points drawn for each text.")
    private int points = 25;

    @Option(names = "--steps", description = "The budget of each form; each point has a tenth of it.")
    private long steps = 20_000_000;

    @Option(names = "--z3-limit", paramLabel = "MS", description = "Z3's time for each query; 0 leaves it out.")
    private int z3Limit = 100;

    @Override
    public Integer call() {
        Tally tally = new Tally();
        try (Z3Process z3 = new Z3Process(z3Limit)) {
            boolean hasZ3 = z3Limit > 0 && CampaignCommand.isThere(Z3Process.PROGRAM);
            Referee referee = new Referee(hasZ3 ? Optional.of(z3) : Optional.empty(), false);
            SolvedTrial trial = new SolvedTrial(steps, points, referee, UnaryOperator.identity());
            for (int i = first; i < first + count; i++) {
                Optional<String> fault;
                try {
                    fault = trial.check(new Random(new SplittableRandom((seed << 32) + i).nextLong()), tally);
                } catch (RuntimeException crash) {
                    fault = Optional.of(crash + " at " + Arrays.toString(crash.getStackTrace()));
                }
                if (fault.isPresent()) {
                    tally.count("failures");
                    System.out.println("formula " + i + ": " + fault.get());
                }
            }
        }
        System.out.print(tally.table());
        System.out.println(tally.of("failures") + " failures");
        return tally.of("failures") == 0 ? 0 : 1;
    }
}
