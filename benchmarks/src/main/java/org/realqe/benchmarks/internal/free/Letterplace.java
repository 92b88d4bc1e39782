package org.realqe.benchmarks.internal.free;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.benchmarks.internal.Execution;

/** Singular's free algebra on e1, e2 and so on, in the order of the product: by degree, with later letters greater. */
final class Letterplace {
    static final String PROGRAM = "Singular";
    private static final double SECONDS = 10;

    private Letterplace() {}

    /** What the statements print; empty if they pass the limit. */
    static Optional<String> run(int letters, int bound, String statements) throws IOException, InterruptedException {
        String names =
                IntStream.range(0, letters).mapToObj(i -> "e" + (letters - i)).collect(Collectors.joining(","));
        String script = """
                LIB "freegb.lib";
                ring commuting = 0, (%s), Dp;
                def free = freeAlgebra(commuting, %d);
                setring free;
                option(redSB); option(redTail);
                %s
                quit;
                """.formatted(names, Math.max(2, bound), statements);
        Execution run = Execution.of(List.of(PROGRAM, "-q", "--no-rc", "--no-warn"), script, SECONDS);
        return run.status() == Execution.STOPPED
                ? Optional.empty()
                : Optional.of(run.output().strip());
    }
}
