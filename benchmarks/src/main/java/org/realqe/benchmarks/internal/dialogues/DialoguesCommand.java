package org.realqe.benchmarks.internal.dialogues;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.FailureFiles;
import org.realqe.benchmarks.internal.campaign.Tally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a range of numbered scripts. Script n of a seed is always the same, whatever else is run. */
@Command(name = "smt", description = "Checks smt on random incremental scripts, against Z3.", showDefaultValues = true)
public final class DialoguesCommand implements Callable<Integer> {
    private static final String FAILURES = "failures";

    @Option(names = "--count", description = "How many scripts.")
    private int count = 1000;

    @Option(names = "--first", description = "The number of the first.")
    private int first;

    @Option(names = "--seed", description = "Chooses the scripts.")
    private long seed = 1;

    @Option(names = "--steps", description = "The steps for each query.")
    private long steps = 30_000_000;

    @Mixin
    private final FailureFiles failures = new FailureFiles();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Execution.isInstalled("z3")) {
            System.err.println("benchmarks: z3 is not on the PATH");
            return 2;
        }
        Tally tally = new Tally();
        DialogueTrial trial = new DialogueTrial(script -> DialogueTrial.replies(script, steps), true, tally);
        for (int number = first; number < first + count; number++) {
            Optional<String> fault = trial.check(seed, number);
            if (fault.isPresent()) {
                tally.count(FAILURES);
                String report = "Script " + number + " (--seed " + seed + " --first " + number + " --count 1): ";
                failures.write("smt-" + seed + "-" + number, report + fault.get());
                System.out.println(report + fault.get());
            }
        }
        System.out.print(tally.table());
        System.out.println(count + " scripts, " + tally.of(FAILURES) + " failures");
        return tally.of(FAILURES) == 0 ? 0 : 1;
    }
}
