package org.realqe.benchmarks.internal.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.scripts.Reply;

class SystemTrialTest {
    private static final long SEED = 2;
    private static final int SYSTEMS = 30;
    private static final double AMPLE_SECONDS = 600;

    @Test
    void countAndCgsFitTheKnownSolutionsInEverySyntax() {
        Tally tally = new Tally();
        SystemTrial trial = new SystemTrial(Reply::of, AMPLE_SECONDS, tally);
        for (int number = 0; number < SYSTEMS; number++) {
            assertEquals(Optional.empty(), trial.check(SEED, number));
        }
        for (InputSyntax syntax : InputSyntax.values()) {
            assertTrue(tally.of("calls in " + syntax.name().toLowerCase(Locale.ROOT)) > 0, syntax.name());
        }
        assertTrue(tally.of("points of count where the count jumps") > 0);
        assertTrue(tally.of("points of cgs where the dimension or degree jumps") > 0);
    }

    @Test
    void aRegionThatLosesItsBoundaryIsCaught() {
        assertCaught("the count is", out -> out.replace(">=", ">").replace("<=", "<"));
    }

    @Test
    void aLostUnknownIsCaught() {
        assertCaught("the unknowns are", out -> out.replaceFirst("(\"unknowns\":\\[)\"\\w+\",", "$1"));
    }

    @Test
    void aBasisThatLosesAMultiplicityIsCaught() {
        assertCaught(
                "with their multiplicities", out -> out.replaceAll("\"(\\w+)\\^2 - 4\\*\\1 \\+ 4\"", "\"$1 - 2\""));
    }

    @Test
    void theOracleImportsNothingOfTheProduct() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/realqe/benchmarks/internal/systems"))) {
            for (Path file : files.toList()) {
                assertEquals(
                        List.of(),
                        Files.readAllLines(file).stream()
                                .filter(line -> line.matches(".*org\\.realqe\\.(?!benchmarks).*"))
                                .toList(),
                        file.toString());
            }
        }
    }

    private static void assertCaught(String claim, UnaryOperator<String> spoil) {
        SystemTrial trial = new SystemTrial(
                arguments -> {
                    Reply reply = Reply.of(arguments);
                    return new Reply(reply.status(), spoil.apply(reply.out()), reply.err());
                },
                AMPLE_SECONDS,
                new Tally());
        String fault = IntStream.range(0, SYSTEMS)
                .mapToObj(number -> trial.check(SEED, number))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse("nothing");
        assertTrue(fault.contains(claim), fault);
    }
}
