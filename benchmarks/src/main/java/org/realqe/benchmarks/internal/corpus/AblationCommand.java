package org.realqe.benchmarks.internal.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Finds the problems that each method is needed for. A method that answered no task of a problem cannot be missed there,
 * so only the others are switched off. Runs are on one thread and bounded by steps, so they repeat exactly.
 */
@Command(
        name = "ablation",
        description = "Lists, for each method, the problems that are lost when it alone is switched off.",
        showDefaultValues = true)
public final class AblationCommand implements Callable<Integer> {
    private static final Pattern ANSWERED = Pattern.compile("answered by .* \\[(\\w+)]$");
    private static final long STACK_BYTES = 64L << 20;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Problem files, or folders to search for them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--steps", description = "The budget of each run; a step is about 10 ns.")
    private long steps = 300_000_000;

    @Option(names = "--methods", split = ",", paramLabel = "NAME", description = "Switch off only these.")
    private List<String> methods = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Map<String, Problem> problems = ProblemFiles.read(paths);
        if (problems.isEmpty()) {
            System.err.println("No problem was found.");
            return 2;
        }
        FutureTask<String> table = new FutureTask<>(() -> table(problems));
        new Thread(null, table, "ablation", STACK_BYTES).start();
        System.out.print(table.get());
        return 0;
    }

    String table(Map<String, Problem> problems) {
        Map<String, Integer> uses = new TreeMap<>();
        Map<String, List<String>> losses = new TreeMap<>();
        int solved = 0;
        for (Map.Entry<String, Problem> problem : problems.entrySet()) {
            Optional<Set<String>> used = run(problem.getValue(), Switches.without());
            System.err.println(problem.getKey() + ": " + used.map(Set::toString).orElse("unsolved"));
            solved += used.isPresent() ? 1 : 0;
            for (String method : used.orElse(Set.of())) {
                if (methods.isEmpty() || methods.contains(method)) {
                    uses.merge(method, 1, Integer::sum);
                    if (run(problem.getValue(), Switches.without(method)).isEmpty()) {
                        System.err.println("  lost without " + method);
                        losses.computeIfAbsent(method, key -> new ArrayList<>()).add(problem.getKey());
                    }
                }
            }
        }
        StringBuilder table = new StringBuilder(solved + " of " + problems.size() + " problems are solved.\n\n");
        table.append("| method | answers a task in | lost without it | which |\n| --- | --- | --- | --- |\n");
        uses.forEach((method, count) -> {
            List<String> lost = losses.getOrDefault(method, List.of());
            table.append(
                    "| `" + method + "` | " + count + " | " + lost.size() + " | " + String.join(", ", lost) + " |\n");
        });
        return table.toString();
    }

    /** The methods that answered a task, if the problem was solved. */
    private Optional<Set<String>> run(Problem problem, Switches switches) {
        Set<String> used = new ConcurrentSkipListSet<>();
        Trace trace = line -> ANSWERED.matcher(line.get()).results().forEach(match -> used.add(match.group(1)));
        Engine engine = new Engine(new Settings(MethodChoice.AUTO, 1, Truth.TRUE, trace, switches));
        try {
            return Budget.unlimited()
                    .child(steps)
                    .tryRun(() -> engine.eliminateUnshortened(Formula.and(problem.assumption(), problem.formula())))
                    .map(answer -> used);
        } catch (LimitExceeded | OutOfMemoryError tooLarge) {
            return Optional.empty();
        } catch (IllegalStateException stuck) {
            // Without the methods that take any task, no step may be left.
            if (switches.off().isEmpty()) {
                throw stuck;
            }
            return Optional.empty();
        }
    }
}
