package org.realqe.benchmarks.internal.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.scripts.Reply;
import org.realqe.geometry.internal.measure.MeasureWords;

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
    void everyWordOfMeasuresHasARule() {
        String rules = MeasureRule.ALL.stream().map(MeasureRule::measure).collect(Collectors.joining(" "));
        List<String> used = List.of(rules.split("\\W+", -1));
        MeasureWords.all().forEach(word -> assertTrue(used.containsAll(word.names()), word.names()::toString));
    }

    @Test
    void theAreaOfEachRuleIsConfirmed() {
        MeasureTrial trial = new MeasureTrial(Reply::of, AMPLE_SECONDS, new Tally());
        Random random = new Random(SEED);
        MeasureRule.ALL.stream()
                .filter(rule -> rule.sought().name().endsWith("AREA"))
                .forEach(rule -> assertEquals(Optional.empty(), trial.check(rule.posed(random), random)));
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
