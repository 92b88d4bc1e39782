package org.realqe.benchmarks.internal.optima;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.scripts.Reply;

class ExtremumTrialTest {
    private static final long SEED = 2;
    private static final int EXTREMA = 12;
    private static final double AMPLE_SECONDS = 600;

    @Test
    void z3ConfirmsTheCasesOnTheirBordersToo() {
        Tally tally = new Tally();
        ExtremumTrial trial = new ExtremumTrial(Reply::of, AMPLE_SECONDS, tally);
        for (int number = 0; number < EXTREMA; number++) {
            assertEquals(Optional.empty(), trial.check(SEED, number));
        }
        for (String event : List.of("points on borders", "attaining points", "cases approached", "cases unbounded")) {
            assertTrue(tally.of(event) > 0, event);
        }
    }

    @Test
    void casesThatLoseTheirBordersAreCaught() {
        assertCaught("has no case", out -> out.replace(">=", ">").replace("<=", "<"));
    }

    @Test
    void aWrongValueOrPointIsCaught() {
        assertCaught(
                "the value is not", out -> out.replace("\"from\":{\"exact\":\"", "\"from\":{\"exact\":\"1/1000 + "));
        assertCaught("does not attain", out -> out.replace("\"x\":{\"exact\":\"", "\"x\":{\"exact\":\"1/1000 + "));
    }

    private static void assertCaught(String claim, UnaryOperator<String> spoil) {
        ExtremumTrial trial = new ExtremumTrial(
                arguments -> {
                    Reply reply = Reply.of(arguments);
                    return new Reply(reply.status(), spoil.apply(reply.out()), reply.err());
                },
                AMPLE_SECONDS,
                new Tally());
        assertTrue(IntStream.range(0, EXTREMA)
                .mapToObj(number -> trial.check(SEED, number))
                .flatMap(Optional::stream)
                .anyMatch(fault -> fault.contains(claim)));
    }
}
