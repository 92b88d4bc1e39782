package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.FailureFiles;
import org.realqe.benchmarks.internal.Qepcad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a range of numbered formulas. Formula n of a seed is always the same, whatever else is run. */
@Command(name = "campaign", description = "Checks the engine on random degenerate formulas.", showDefaultValues = true)
public final class CampaignCommand implements Callable<Integer> {
    private static final String FAILURES = "failures";
    private static final long STACK_BYTES = 64L << 20;

    @Option(names = "--count", description = "How many formulas.")
    private int count = 50_000;

    @Option(names = "--first", description = "The number of the first.")
    private int first;

    @Option(names = "--seed", description = "Chooses the formulas.")
    private long seed = 1;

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

    @Option(names = "--max-failures", description = "Stop after this many.")
    private int maxFailures = 20;

    @Mixin
    private FailureFiles files = new FailureFiles();

    private final Tally tally = new Tally();
    private final AtomicInteger taken = new AtomicInteger();

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        boolean hasZ3 = z3Limit > 0 && isThere(Z3Process.PROGRAM);
        boolean hasQepcad = qepcadEvery > 0 && isThere(Qepcad.PROGRAM);
        List<FutureTask<Boolean>> workers = new ArrayList<>();
        for (int i = 0; i < Math.max(1, jobs); i++) {
            FutureTask<Boolean> worker = new FutureTask<>(() -> work(hasZ3, hasQepcad), true);
            workers.add(worker);
            new Thread(null, worker, "campaign", STACK_BYTES).start();
        }
        for (FutureTask<Boolean> worker : workers) {
            worker.get();
        }
        System.out.print(tally.table());
        System.out.println(tally.of("formulas") + " formulas, " + tally.of(FAILURES) + " failures");
        return tally.of(FAILURES) == 0 ? 0 : 1;
    }

    static boolean isThere(String program) {
        boolean installed = Execution.isInstalled(program);
        if (!installed) {
            System.err.println(program + " is not on the PATH, and is left out.");
        }
        return installed;
    }

    private void work(boolean hasZ3, boolean hasQepcad) {
        try (Z3Process z3 = new Z3Process(z3Limit)) {
            Referee referee = new Referee(hasZ3 ? Optional.of(z3) : Optional.empty(), hasQepcad);
            Trial trial =
                    new Trial((formula, settings) -> new Engine(settings).eliminate(formula), steps, runs, referee);
            for (int i = taken.getAndIncrement(); i < count; i = taken.getAndIncrement()) {
                if (tally.of(FAILURES) >= maxFailures) {
                    return;
                }
                check(trial, first + i, hasQepcad && (first + i) % qepcadEvery == 0);
                if ((i + 1) % 500 == 0) {
                    System.err.println(i + 1 + " of " + count + ", " + tally.of(FAILURES) + " failures");
                }
            }
        }
    }

    private void check(Trial trial, int number, boolean withQepcad) {
        long own = new SplittableRandom((seed << 32) + number).nextLong();
        Formula formula =
                number % 6 == 5 ? StructuredFormulas.next(new Random(own)) : DegenerateFormulas.next(new Random(own));
        tally.count("formulas");
        Optional<Trial.Finding> found = trial.check(formula, ~own, withQepcad, tally);
        if (found.isEmpty()) {
            return;
        }
        Trial.Kind kind = found.get().kind();
        String title = "Formula " + number + ", "
                + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": ";
        String report = title + Formulas.text(formula) + "\n" + found.get().details();
        if (kind == Trial.Kind.PEER_OVERRULED) {
            tally.count("a peer is overruled");
            System.out.println(report);
            return;
        }
        tally.count(FAILURES);
        // Written before shrinking, which is slow, and may not meet a failure again that depends on timing.
        String name = "campaign-" + seed + "-" + number;
        String again = "benchmarks/run campaign --seed " + seed + " --first " + number + " --count 1 --steps " + steps
                + " --runs " + runs + " --z3-limit " + z3Limit + " --qepcad-every " + qepcadEvery;
        System.out.println(report + "\n  kept in " + files.write(name, report + "\n" + again));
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
        if (!small.equals(formula)) {
            String shrunk = title + "shrunk to " + Formulas.text(small) + "\n"
                    + findings.get(findings.size() - 1).details();
            System.out.println(shrunk + "\n  kept in " + files.write(name + "-shrunk", shrunk));
        }
    }
}
