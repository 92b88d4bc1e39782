package org.realqe.benchmarks.internal.dialogues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.benchmarks.internal.campaign.Tally;

class DialogueTrialTest {
    private static final long STEPS = 5_000_000;

    @Test
    void repliesHoldAtRationalPoints() throws IOException, InterruptedException {
        Tally tally = new Tally();
        DialogueTrial trial = new DialogueTrial(script -> DialogueTrial.replies(script, STEPS), false, tally);
        for (int number = 0; number < 25; number++) {
            assertEquals(Optional.empty(), trial.check(1, number));
        }
        assertTrue(tally.of("model evaluated") > 10 && tally.of("core tried on the grid") > 10, tally.table());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\(p true\\)      ; (p false)
            ^\\(a\\d+ a      ; (a
            """)
    void aWrongModelOrCoreIsCaught(String right, String wrong) throws IOException, InterruptedException {
        DialogueTrial trial = new DialogueTrial(
                script -> DialogueTrial.replies(script, STEPS).stream()
                        .map(reply -> reply.replaceAll(right, wrong))
                        .toList(),
                false,
                new Tally());
        boolean caught = false;
        for (int number = 0; number < 60 && !caught; number++) {
            caught = trial.check(1, number).orElse("").contains("is wrong");
        }
        assertTrue(caught);
    }
}
