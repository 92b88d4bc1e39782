package org.realqe.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.benchmarks.internal.campaign.Tally;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The range of cases that a campaign checks, and what came of them. Case n of a seed is always the same, whatever else is
 * run. A command takes this as a {@code @Mixin}.
 */
public final class NumberedCases {
    private static final String FAILURES = "failures";

    /** Says what is wrong with a case, if anything. */
    public interface Check {
        Optional<String> fault(int number) throws IOException, InterruptedException;
    }

    @Option(names = "--count", description = "How many cases.")
    private int count;

    @Option(names = "--first", description = "The number of the first.")
    private int first;

    @Option(names = "--seed", description = "Chooses the cases.")
    private long seed = 1;

    @Option(names = "--max-failures", description = "Stop after this many.")
    private int maxFailures = 20;

    @Mixin
    private final FailureFiles files = new FailureFiles();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    private final String noun;
    private final Tally tally = new Tally();
    private final AtomicInteger taken = new AtomicInteger();

    /** @param noun what the cases are, in the plural */
    public NumberedCases(int count, String noun) {
        this.count = count;
        this.noun = noun;
    }

    public static long ownSeed(long seed, int number) {
        return new SplittableRandom((seed << 32) + number).nextLong();
    }

    public long ownSeed(int number) {
        return ownSeed(seed, number);
    }

    public long seed() {
        return seed;
    }

    public Tally tally() {
        return tally;
    }

    public void onlyTheFirst() {
        count = 1;
    }

    /** Checks them all, and returns the exit status. */
    public int run(Check check) throws IOException, InterruptedException {
        share(check);
        return summarise();
    }

    /** Checks cases until none is left. Several threads may do so at once. */
    public void share(Check check) throws IOException, InterruptedException {
        for (int i = taken.getAndIncrement();
                i < count && tally.of(FAILURES) < maxFailures;
                i = taken.getAndIncrement()) {
            tally.count(noun);
            Optional<String> fault = check.fault(first + i);
            if (fault.isPresent()) {
                tally.count(FAILURES);
                Path file = keep(first + i, fault.get());
                System.out.println(again(first + i) + "\n" + fault.get() + "\n  kept in " + file);
            }
            if ((i + 1) % 500 == 0) {
                System.err.println(i + 1 + " of " + count + ", " + tally.of(FAILURES) + " failures");
            }
        }
    }

    /** Prints the counts, and returns the exit status. */
    public int summarise() {
        System.out.print(tally.table());
        System.out.println(tally.of(noun) + " " + noun + ", " + tally.of(FAILURES) + " failures");
        return tally.of(FAILURES) == 0 ? 0 : 1;
    }

    /** Writes a report to a file, under the command that repeats its case. */
    public Path keep(int number, String report) {
        return files.write(command.name() + "-" + seed + "-" + number, again(number) + "\n" + report);
    }

    private String again(int number) {
        StringBuilder line = new StringBuilder("benchmarks/run " + command.name());
        for (var option : command.commandLine().getParseResult().matchedOptionsSet()) {
            if (!option.longestName().matches("--first|--count")) {
                line.append(' ').append(option.longestName());
                if (option.arity().max() > 0) {
                    line.append(" '")
                            .append(option.originalStringValues().getFirst().replace("'", "'\\''"))
                            .append('\'');
                }
            }
        }
        return line + " --first " + number + " --count 1";
    }
}
