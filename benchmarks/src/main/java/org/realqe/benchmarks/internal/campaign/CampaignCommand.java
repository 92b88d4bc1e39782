package org.realqe.benchmarks.internal.campaign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.NumberedCases;
import org.realqe.benchmarks.internal.Qepcad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The differential campaign of the engine. */
@Command(name = "campaign", description = "Checks the engine on random degenerate formulas.", showDefaultValues = true)
public final class CampaignCommand implements Callable<Integer> {
    private static final long STACK_BYTES = 64L << 20;

    @Mixin
    private final NumberedCases cases = new NumberedCases(50_000, "formulas");

    @Option(names = "--jobs", description = "Formulas checked at once.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--steps", description = "The budget of each elimination; a step is about 10 ns.")
    private long steps = 2_000_000;

    @Option(names = "--runs", description = "Eliminations of each formula, drawn from eleven ways to ask.")
    private int runs = 3;

    @Option(names = "--z3-limit", paramLabel = "MS", description = "Z3's time for each query; 0 leaves it out.")
    private int z3Limit = 100;

    @Option(names = "--qepcad-every", paramLabel = "N", description = "Ask QEPCAD about every Nth; 0 leaves it out.")
    private int qepcadEvery = 20;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        boolean hasZ3 = z3Limit > 0 && isThere(Z3Process.PROGRAM);
        boolean hasQepcad = qepcadEvery > 0 && isThere(Qepcad.PROGRAM);
        List<FutureTask<Boolean>> workers = new ArrayList<>();
        for (int i = 0; i < Math.max(1, jobs); i++) {
            FutureTask<Boolean> worker = new FutureTask<>(() -> {
                work(hasZ3, hasQepcad);
                return true;
            });
            workers.add(worker);
            new Thread(null, worker, "campaign", STACK_BYTES).start();
        }
        for (FutureTask<Boolean> worker : workers) {
            worker.get();
        }
        return cases.summarise();
    }

    static boolean isThere(String program) {
        boolean installed = Execution.isInstalled(program);
        if (!installed) {
            System.err.println(program + " is not on the PATH, and is left out.");
        }
        return installed;
    }

    private void work(boolean hasZ3, boolean hasQepcad) throws IOException, InterruptedException {
        try (Z3Process z3 = new Z3Process(z3Limit)) {
            Referee referee = new Referee(hasZ3 ? Optional.of(z3) : Optional.empty(), hasQepcad);
            Trial trial =
                    new Trial((formula, settings) -> new Engine(settings).eliminate(formula), steps, runs, referee);
            cases.share(number -> check(trial, number, hasQepcad && number % qepcadEvery == 0));
        }
    }

    private Optional<String> check(Trial trial, int number, boolean withQepcad) {
        long own = cases.ownSeed(number);
        Formula formula =
                number % 6 == 5 ? StructuredFormulas.next(new Random(own)) : DegenerateFormulas.next(new Random(own));
        Optional<Trial.Finding> found = trial.check(formula, ~own, withQepcad, cases.tally());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Trial.Kind kind = found.get().kind();
        String title = "Formula " + number + ", "
                + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": ";
        String report = title + Formulas.text(formula) + "\n" + found.get().details();
        if (kind == Trial.Kind.PEER_OVERRULED) {
            cases.tally().count("a peer is overruled");
            System.out.println(report);
            return Optional.empty();
        }
        // Written before shrinking, which is slow, and may not meet a failure again that depends on timing.
        cases.keep(number, report);
        List<Trial.Finding> findings = new ArrayList<>(List.of(found.get()));
        Trial thorough = new Trial(trial.engine(), steps, Trial.ALL_RUNS, trial.referee());
        Formula small = kind == Trial.Kind.OVERRUN
                ? formula
                : Shrinker.shrink(
                        formula,
                        smaller -> thorough.check(smaller, ~own, withQepcad, new Tally())
                                .filter(finding -> finding.kind() == kind)
                                .map(findings::add)
                                .isPresent());
        return Optional.of(
                small.equals(formula)
                        ? report
                        : report + "\nShrunk to " + Formulas.text(small) + "\n"
                                + findings.getLast().details());
    }
}
