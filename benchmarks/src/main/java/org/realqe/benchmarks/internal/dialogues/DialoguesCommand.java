package org.realqe.benchmarks.internal.dialogues;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.NumberedCases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The campaign of SMT-LIB scripts. */
@Command(name = "smt", description = "Checks smt on random incremental scripts, against Z3.", showDefaultValues = true)
public final class DialoguesCommand implements Callable<Integer> {
    @Mixin
    private final NumberedCases cases = new NumberedCases(1000, "scripts");

    @Option(names = "--steps", description = "The steps for each query.")
    private long steps = 30_000_000;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Execution.isInstalled("z3")) {
            System.err.println("benchmarks: z3 is not on the PATH");
            return 2;
        }
        DialogueTrial trial = new DialogueTrial(script -> DialogueTrial.replies(script, steps), true, cases.tally());
        return cases.run(number -> trial.check(cases.seed(), number));
    }
}
