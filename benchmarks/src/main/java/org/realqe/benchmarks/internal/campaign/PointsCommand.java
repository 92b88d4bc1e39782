package org.realqe.benchmarks.internal.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.ConditionalAnswer;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks answers that no peer can reproduce, point by point. */
@Command(
        name = "points",
        description = "Checks answers at points on their boundaries: those of the files, or else of random formulas"
                + " for each method, forced.",
        showDefaultValues = true)
public final class PointsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Problems in any syntax.")
    private List<Path> files = List.of();

    @Option(names = "--methods", split = ",", description = "The methods to force.")
    private List<String> methods = StructuredFormulas.METHODS;

    @Option(names = "--count", description = "How many formulas for each method.")
    private int count = 1000;

    @Option(names = "--points", description = "Points drawn for each answer.")
    private int points = 40;

    @Option(names = "--seed", description = "Chooses the formulas and the points.")
    private long seed = 1;

    @Option(names = "--steps", description = "The budget of each point, and of each random formula.")
    private long steps = 3_000_000;

    @Option(names = "--generic", description = "Check generic answers, where their assumptions hold.")
    private boolean generic;

    private final Tally tally = new Tally();

    @Override
    public Integer call() {
        for (Path file : files) {
            Source source = Source.read(file);
            for (Problem problem : Syntax.detect(source).read(source)) {
                check(file.toString(), problem.formula(), Settings.DEFAULT, Long.MAX_VALUE, new Random(seed));
            }
        }
        for (String method : files.isEmpty() ? methods : List.<String>of()) {
            Trace trace = line -> {
                String text = line.get();
                if (text.contains("answered by") && text.endsWith("[" + method + "]")) {
                    tally.count(method + ": tasks answered");
                }
            };
            Settings settings = new Settings(MethodChoice.AUTO, 1, Truth.TRUE, trace, Switches.forcing(method));
            for (int i = 0; i < count; i++) {
                Random random = new Random(new SplittableRandom((seed << 32) + i).nextLong());
                check(method, StructuredFormulas.next(method, random), settings, steps, random);
            }
        }
        System.out.print(tally.table());
        System.out.println(tally.of("failures") + " failures");
        return tally.of("failures") == 0 ? 0 : 1;
    }

    private void check(String label, Formula question, Settings settings, long budget, Random random) {
        Engine engine = new Engine(settings);
        Optional<ConditionalAnswer> found = Budget.unlimited()
                .run(() -> Budget.attempt(
                        budget,
                        () -> generic
                                ? engine.eliminateGeneric(question)
                                : new ConditionalAnswer(engine.eliminateUnshortened(question), Truth.TRUE)));
        tally.count(label + (found.isPresent() ? ": formulas answered" : ": formulas out of steps"));
        found.flatMap(answer -> Budget.unlimited()
                        .run(() -> new BoundaryPoints(points, steps)
                                .refute(question, answer.answer(), answer.assuming(), random, tally)))
                .ifPresent(point -> {
                    tally.count("failures");
                    System.out.println(label + " is wrong at " + point + ": " + Formulas.text(question));
                });
    }
}
