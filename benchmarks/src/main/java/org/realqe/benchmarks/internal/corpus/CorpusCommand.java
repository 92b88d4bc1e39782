package org.realqe.benchmarks.internal.corpus;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.realqe.benchmarks.internal.Respelling;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the solvers over problem files, one process at a time. */
@Command(name = "corpus", description = "Runs realqe and QEPCAD over folders of problem files.")
public final class CorpusCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Problem files, or folders to search for them.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private Runner runner;

    @Option(names = "--scramble", paramLabel = "SEED", description = "Rename variables and shuffle parts at random.")
    private @Nullable Long scramble;

    @Option(names = "--out", paramLabel = "FOLDER", description = "For the results (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("target", "corpus");

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<String, Problem> problems = ProblemFiles.read(paths);
        problems.replaceAll((name, problem) -> scrambled(problem));
        if (problems.isEmpty()) {
            System.err.println("No problem was found.");
            return 2;
        }
        List<Solver> solvers = runner.solvers();
        String launcher = Runner.launcher();
        Scoreboard board = new Scoreboard(runner.limit());
        Files.createDirectories(out);
        try (Writer results = Files.newBufferedWriter(out.resolve("results.jsonl"))) {
            for (Map.Entry<String, Problem> problem : problems.entrySet()) {
                for (Solver solver : solvers) {
                    TimedRun outcome = runner.run(launcher, solver, problem.getValue());
                    board.add(solver, outcome);
                    report(results, problem.getKey(), solver, outcome);
                }
            }
        }
        Files.writeString(out.resolve("cactus.svg"), CactusPlot.of(board.times(), problems.size(), runner.limit()));
        Files.writeString(out.resolve("summary.md"), board.table());
        System.out.print(board.table());
        return 0;
    }

    private static void report(Writer results, String problem, Solver solver, TimedRun outcome) throws IOException {
        Map<String, @Nullable Object> line = Json.object("problem", problem, "solver", solver.key());
        line.put("solved", outcome.solved());
        line.put("status", outcome.status());
        line.put("milliseconds", Math.round(1000 * outcome.seconds()));
        line.put("kilobytes", outcome.kilobytes());
        results.write(Json.write(line) + "\n");
        results.flush();
        String verdict = outcome.solved() ? "solved" : "unsolved";
        System.err.printf(Locale.ROOT, "%-6s %-8s %6.2f s  %s%n", solver.key(), verdict, outcome.seconds(), problem);
    }

    private Problem scrambled(Problem problem) {
        if (scramble == null) {
            return problem;
        }
        Random random = new Random(31 * scramble + problem.formula().hashCode());
        Respelling respelling = Respelling.atRandom(List.of(problem.formula(), problem.assumption()), random);
        return new Problem(
                Respelling.shuffled(respelling.apply(problem.formula()), random),
                respelling.apply(problem.assumption()),
                Optional.empty(),
                List.of());
    }
}
