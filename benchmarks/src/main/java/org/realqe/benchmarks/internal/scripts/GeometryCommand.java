package org.realqe.benchmarks.internal.scripts;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.realqe.benchmarks.internal.FailureFiles;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.GeoScript;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a range of numbered scripts. Script n of a seed is always the same, whatever else is run. */
@Command(
        name = "geometry",
        description = "Checks ask and prove on random scripts, by drawing.",
        showDefaultValues = true)
public final class GeometryCommand implements Callable<Integer> {
    static final String FAILURES = "failures";

    @Option(names = "--count", description = "How many scripts.")
    private int count = 20_000;

    @Option(names = "--first", description = "The number of the first.")
    private int first;

    @Option(names = "--seed", description = "Chooses the scripts.")
    private long seed = 1;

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

    @Option(names = "--max-failures", description = "Stop after this many.")
    private int maxFailures = 20;

    @Mixin
    private final FailureFiles files = new FailureFiles();

    @Override
    public Integer call() {
        if (words != null && RandomScripts.rulesOf(words).isEmpty()) {
            System.err.println("benchmarks: no word matches " + words);
            return 2;
        }
        if (space && (words != null || text != null)) {
            System.err.println("benchmarks: --words and --script are for the plane");
            return 2;
        }
        Tally tally = new Tally();
        // The first calls load the product's classes, and would run out of time.
        Reply.of("ask", "let P = point_on(circle((0, 0), 1)); maximum of P.x + P.y", 60);
        Reply.of("prove", "points A, B, C; prove dist(A, B) < dist(A, circumcentre(A, B, C))", 60);
        ScriptTrial trial = new ScriptTrial(Reply::of, limit);
        for (int i = 0; i < (text == null ? count : 1) && tally.of(FAILURES) < maxFailures; i++) {
            int number = first + i;
            tally.count("scripts");
            if (space) {
                checkInSpace(number, tally);
            } else {
                check(number, trial, tally);
            }
            if ((i + 1) % 500 == 0) {
                System.err.println(i + 1 + " of " + count + ", " + tally.of(FAILURES) + " failures");
            }
        }
        System.out.print(tally.table());
        System.out.println(tally.of("scripts") + " scripts, " + tally.of(FAILURES) + " failures");
        return tally.of(FAILURES) == 0 ? 0 : 1;
    }

    private void check(int number, ScriptTrial trial, Tally tally) {
        GeoScript script = circles
                ? CircleTheorems.next(new Random(~ownSeed(seed, number)))
                : text == null ? script(number) : GeoScript.parse(text);
        trial.check(script, ownSeed(seed, number), tally).ifPresent(fault -> {
            tally.count(FAILURES);
            report(number, fault, trial);
        });
    }

    private void checkInSpace(int number, Tally tally) {
        SpaceScript script = SpaceScript.next(new Random(~ownSeed(seed, number)));
        new SpaceTrial(Reply::of, limit)
                .check(script, ownSeed(seed, number), tally)
                .ifPresent(fault -> {
                    tally.count(FAILURES);
                    String report = "Script " + number + " (--space --seed " + seed + " --first " + number
                            + " --count 1)\n" + fault;
                    files.write("space-" + seed + "-" + number, report);
                    System.out.println(report);
                });
    }

    static long ownSeed(long seed, int number) {
        return new SplittableRandom((seed << 32) + number).nextLong();
    }

    static GeoScript script(long seed, int number) {
        Random random = new Random(~ownSeed(seed, number));
        return RandomScripts.next(RandomScripts.Scene.next(random), random);
    }

    private GeoScript script(int number) {
        return words == null ? script(seed, number) : RandomScripts.about(words, new Random(~ownSeed(seed, number)));
    }

    private void report(int number, ScriptTrial.Fault fault, ScriptTrial trial) {
        ScriptTrial.Fault small =
                ScriptShrinker.shrink(fault, script -> trial.check(script, ownSeed(seed, number), new Tally()));
        String title = "Script " + number + " (--seed " + seed + " --first " + number + " --count 1"
                + (words == null ? "" : " --words '" + words + "'") + ")\n";
        files.write("geometry-" + seed + "-" + number, title + fault + "\nShrunk\n" + small);
        System.out.println(title + small);
    }
}
