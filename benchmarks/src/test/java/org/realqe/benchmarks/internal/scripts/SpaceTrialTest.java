package org.realqe.benchmarks.internal.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.benchmarks.internal.NumberedCases;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.space.SpaceRule;
import org.realqe.geometry.internal.space.SpaceWords;

class SpaceTrialTest {
    private static SpaceScript script(int number) {
        return SpaceScript.next(new Random(~NumberedCases.ownSeed(1, number)));
    }

    @Test
    void everyWordOfSpaceHasADrawingRule() {
        assertEquals(
                List.of(),
                SpaceWords.all().stream()
                        .flatMap(word -> word.names().stream()
                                .filter(name -> SpaceRule.ALL.stream()
                                        .filter(rule -> rule.names().contains(name))
                                        .map(SpaceRule::parameters)
                                        .noneMatch(sorts -> sorts.equals("T")
                                                || sorts.length()
                                                        == word.parameters().size())))
                        .toList());
    }

    @Test
    void randomScriptsAgreeWithTheirDrawings() {
        Tally tally = new Tally();
        SpaceTrial trial = new SpaceTrial(Reply::of, 0.5);
        for (int number = 0; number < 40; number++) {
            assertEquals(Optional.empty(), trial.check(script(number), number, tally), "script " + number);
        }
        assertTrue(tally.of("answers with a decided check") > 15, tally.table());
    }

    @ParameterizedTest
    @CsvSource({"find volume(, find surface_area(", "locus of segment(, locus of ray(", "skew(, coplanar("})
    void aMisreadWordIsCaught(String word, String as) {
        SpaceTrial trial =
                new SpaceTrial((command, text, seconds) -> Reply.of(command, text.replace(word, as), seconds), 5);
        String head = word.substring(word.lastIndexOf(' ') + 1);
        assertTrue(IntStream.range(0, 5000)
                .mapToObj(SpaceTrialTest::script)
                .filter(script -> script.term().text().startsWith(head))
                .limit(12)
                .flatMap(script -> trial.check(script, 1, new Tally()).stream())
                .anyMatch(fault -> fault.contains("fails:  in space, the answer admits")));
    }
}
