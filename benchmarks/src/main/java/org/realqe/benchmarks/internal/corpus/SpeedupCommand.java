package org.realqe.benchmarks.internal.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.engine.SplitPlan;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What splitting gains. All work is counted in steps, on one thread, so the figures repeat on a busy machine. */
@Command(
        name = "speedup",
        description = "Splits problems, and compares the longest task and the total work with the unsplit solve.")
public final class SpeedupCommand implements Callable<Integer> {
    private static final List<Integer> CORES = List.of(16, 256);
    private static final long MILLION = 1_000_000;

    @Parameters(paramLabel = "PATH", description = "Problem files, and folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--families", description = "Also one member of each family.")
    private boolean families;

    @Option(names = "--tasks", paramLabel = "N", description = "As for realqe split (default: ${DEFAULT-VALUE}).")
    private int tasks = 64;

    @Option(
            names = "--steps",
            paramLabel = "MILLIONS",
            description = "The limit of each solve, task and join (default: ${DEFAULT-VALUE}).")
    private long limit = 400;

    @Option(
            names = "--total",
            paramLabel = "MILLIONS",
            description = "The limit of a problem's tasks together (default: ${DEFAULT-VALUE}).")
    private long total = 2000;

    private record Work<T>(Optional<T> result, long steps) {}

    @Override
    public Integer call() throws IOException {
        Map<String, Problem> problems = new LinkedHashMap<>(ProblemFiles.read(paths));
        if (families) {
            FamiliesCommand.members().forEach((name, text) -> problems.put(name, Problem.of(Formulas.parse(text))));
        }
        System.out.println("Millions of steps. The speed-ups are over the unsplit solve.\n");
        System.out.println("| problem | unsplit | tasks | split | all tasks | longest | join | 16 cores | 256 cores"
                + " | atoms, unsplit and joined |\n|" + " --- |".repeat(10));
        problems.forEach(
                (name, problem) -> System.out.println(row(name.substring(name.lastIndexOf('/') + 1), problem)));
        return 0;
    }

    private String row(String name, Problem problem) {
        StringJoiner row = new StringJoiner(" | ", "| ", " |").add(name);
        Settings settings = new Settings(MethodChoice.AUTO, 1, problem.assumption(), Trace.SILENT);
        Work<SplitPlan> split = measure(() -> SplitPlan.of(problem.formula(), tasks, settings));
        List<String> texts = split.result().map(SplitPlan::tasks).orElse(List.of());
        if (texts.size() < 2) {
            return row.add("")
                    .add(String.valueOf(texts.size()))
                    .add(shown(split))
                    .add("not divided")
                    .toString();
        }
        Work<Formula> whole = measure(() -> new Engine(settings).answer(problem.formula()));
        row.add(shown(whole)).add(String.valueOf(texts.size())).add(shown(split));
        Map<Integer, Formula> answers = new HashMap<>();
        List<Long> lengths = new ArrayList<>();
        long sum = 0;
        for (String text : texts) {
            Work<Formula> task = measure(() -> new Engine(Settings.DEFAULT).answer(Formulas.parse(text)));
            sum += task.steps();
            if (task.result().isEmpty() || sum > total * MILLION) {
                return row.add("over " + millions(sum))
                        .add(task.result().isEmpty() ? shown(task) : "")
                        .add("given up at task " + (lengths.size() + 1))
                        .toString();
            }
            answers.put(lengths.size(), task.result().get());
            lengths.add(task.steps());
        }
        Work<Formula> join = measure(() ->
                split.result().orElseThrow().join(answers, Settings.DEFAULT).orElseThrow());
        row.add(millions(sum))
                .add(millions(makespan(lengths, Integer.MAX_VALUE)))
                .add(shown(join));
        for (int cores : CORES) {
            double speedup = (double) whole.steps() / (split.steps() + makespan(lengths, cores) + join.steps());
            String bound = whole.result().isEmpty() ? "over " : "";
            row.add(join.result().isEmpty() ? "" : bound + String.format(Locale.ROOT, "%.2f", speedup));
        }
        return row.add(atoms(whole) + ", " + atoms(join)).toString();
    }

    /** When the last task ends, if each in turn goes to the core that is free first, as in a batch. */
    static long makespan(List<Long> lengths, int cores) {
        long[] busy = new long[Math.clamp(lengths.size(), 1, cores)];
        long end = 0;
        for (long length : lengths) {
            int first = 0;
            for (int core = 1; core < busy.length; core++) {
                first = busy[core] < busy[first] ? core : first;
            }
            busy[first] += length;
            end = Math.max(end, busy[first]);
        }
        return end;
    }

    /** Each has a root budget of its own, so that none gains from what another has remembered. */
    private <T> Work<T> measure(Supplier<T> work) {
        Budget budget = Budget.unlimited();
        Optional<T> result;
        try {
            result = budget.child(limit * MILLION).tryRun(work);
        } catch (LimitExceeded tooLarge) {
            result = Optional.empty();
        }
        return new Work<>(result, budget.spent());
    }

    private static String atoms(Work<Formula> work) {
        return work.result().map(answer -> String.valueOf(answer.size())).orElse("none");
    }

    private static String shown(Work<?> work) {
        return (work.result().isEmpty() ? "over " : "") + millions(work.steps());
    }

    private static String millions(long steps) {
        return String.format(Locale.ROOT, steps < 10 * MILLION ? "%.1f" : "%.0f", (double) steps / MILLION);
    }
}
