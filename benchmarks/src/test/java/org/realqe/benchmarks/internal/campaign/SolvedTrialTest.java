package org.realqe.benchmarks.internal.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolvedTrialTest {
    private static final Referee POINTS_ONLY = new Referee(Optional.empty(), false);

    private static long faults(int count, UnaryOperator<String> misprint, Tally tally) {
        SolvedTrial trial = new SolvedTrial(2_000_000, 10, POINTS_ONLY, misprint);
        return IntStream.range(0, count)
                .filter(i -> trial.check(new Random(new SplittableRandom(i).nextLong()), tally)
                        .isPresent())
                .count();
    }

    @Test
    void solvedFormsAndWitnessesReadBackAsTheirInputs() {
        Tally tally = new Tally();
        assertEquals(0, faults(30, UnaryOperator.identity(), tally));
        assertTrue(tally.of("points: true") > 30 && tally.of("points of witnesses: true") > 5, tally.table());
    }

    @Test
    void anEndThatIsWronglyIncludedIsCaught() {
        assertTrue(faults(12, text -> text.replace(" < ", " <= ").replace(" > ", " >= "), new Tally()) > 0);
    }
}
