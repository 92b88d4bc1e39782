package org.realqe.benchmarks.internal.free;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.NumberedCases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Each case is a random ideal or, every other time, a random affine theorem. */
@Command(
        name = "free",
        description = "Checks bases in the free algebra, and coordinate-free proofs, against Singular.",
        showDefaultValues = true)
public final class FreeCommand implements Callable<Integer> {
    @Mixin
    private final NumberedCases cases = new NumberedCases(1000, "cases");

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Execution.isInstalled(Letterplace.PROGRAM)) {
            System.err.println("benchmarks: Singular is not on the PATH");
            return 2;
        }
        return cases.run(number -> {
            Random random = new Random(cases.ownSeed(number));
            return number % 2 == 0
                    ? PosedRelations.random(random).fault(cases.tally())
                    : PosedTheorem.random(random).fault(cases.tally());
        });
    }
}
