package org.realqe.benchmarks.internal.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.scripts.Reply;

class MeasureTrialTest {
    private static final long SEED = 2;
    private static final int MEASURES = 5;
    private static final double AMPLE_SECONDS = 600;

    @Test
    void numericIntegrationConfirmsTheMeasures() {
        Tally tally = new Tally();
        MeasureTrial trial = new MeasureTrial(Reply::of, AMPLE_SECONDS, tally);
        for (int number = 0; number < MEASURES; number++) {
            assertEquals(Optional.empty(), trial.check(SEED, number));
        }
        assertTrue(tally.of("values in closed form") >= MEASURES / 2, tally.table());
    }

    @Test
    void aWrongValueIsCaught() {
        MeasureTrial trial = new MeasureTrial(
                arguments -> {
                    Reply reply = Reply.of(arguments);
                    return new Reply(
                            reply.status(), reply.out().replace("\"exact\":\"", "\"exact\":\"1/10 + "), reply.err());
                },
                AMPLE_SECONDS,
                new Tally());
        assertTrue(IntStream.range(0, MEASURES)
                .mapToObj(number -> trial.check(SEED, number))
                .anyMatch(fault -> fault.filter(text -> text.contains("but integration gives"))
                        .isPresent()));
    }
}
