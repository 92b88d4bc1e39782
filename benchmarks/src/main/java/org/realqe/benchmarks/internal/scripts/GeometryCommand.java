package org.realqe.benchmarks.internal.scripts;

import java.io.IOException;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.realqe.benchmarks.internal.NumberedCases;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.GeoScript;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The geometry campaign. */
@Command(
        name = "geometry",
        description = "Checks ask and prove on random scripts, by drawing.",
        showDefaultValues = true)
public final class GeometryCommand implements Callable<Integer> {
    @Mixin
    private final NumberedCases cases = new NumberedCases(20_000, "scripts");

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for each call of the product.")
    private double limit = 0.5;

    @Option(
            names = "--script",
            paramLabel = "TEXT",
            description = "Check this script, as a failure prints it, instead.")
    private @Nullable String text;

    @Option(names = "--words", paramLabel = "REGEX", description = "Make every script one about a word that matches.")
    private @Nullable Pattern words;

    @Option(names = "--space", description = "Make the scripts about space instead.")
    private boolean space;

    @Option(names = "--circles", description = "Only theorems about points of circles and bisectors.")
    private boolean circles;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (words != null && RandomScripts.rulesOf(words).isEmpty()) {
            System.err.println("benchmarks: no word matches " + words);
            return 2;
        }
        if (space && (words != null || text != null)) {
            System.err.println("benchmarks: --words and --script are for the plane");
            return 2;
        }
        if (text != null) {
            cases.onlyTheFirst();
        }
        // The first calls load the product's classes, and would run out of time.
        Reply.of("ask", "let P = point_on(circle((0, 0), 1)); maximum of P.x + P.y", 60);
        Reply.of("prove", "points A, B, C; prove dist(A, B) < dist(A, circumcentre(A, B, C))", 60);
        ScriptTrial trial = new ScriptTrial(Reply::of, limit);
        return cases.run(number -> space ? checkInSpace(cases.ownSeed(number)) : check(number, trial));
    }

    private Optional<String> check(int number, ScriptTrial trial) {
        long own = cases.ownSeed(number);
        GeoScript script = circles
                ? CircleTheorems.next(new Random(~own))
                : text != null
                        ? GeoScript.parse(text)
                        : words != null ? RandomScripts.about(words, new Random(~own)) : script(cases.seed(), number);
        return trial.check(script, own, cases.tally())
                .map(fault -> fault + "\nShrunk\n"
                        + ScriptShrinker.shrink(fault, smaller -> trial.check(smaller, own, new Tally())));
    }

    private Optional<String> checkInSpace(long own) {
        return new SpaceTrial(Reply::of, limit)
                .check(SpaceScript.next(new Random(~own)), own, cases.tally())
                .map(String::valueOf);
    }

    static GeoScript script(long seed, int number) {
        Random random = new Random(~NumberedCases.ownSeed(seed, number));
        return RandomScripts.next(RandomScripts.Scene.next(random), random);
    }
}
