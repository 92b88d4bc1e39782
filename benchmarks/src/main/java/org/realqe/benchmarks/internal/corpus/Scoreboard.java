package org.realqe.benchmarks.internal.corpus;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The outcomes of several solvers on one list of problems. */
final class Scoreboard {
    private final Map<Solver, List<TimedRun>> outcomes = new EnumMap<>(Solver.class);
    private final double limit;

    Scoreboard(double limit) {
        this.limit = limit;
    }

    /** Every solver's outcomes must come in the same order of problems. */
    void add(Solver solver, TimedRun outcome) {
        outcomes.computeIfAbsent(solver, _ -> new ArrayList<>()).add(outcome);
    }

    /** Each solver's times on the problems that it solved, ascending. */
    Map<Solver, List<Double>> times() {
        Map<Solver, List<Double>> times = new EnumMap<>(Solver.class);
        outcomes.forEach((solver, list) -> times.put(
                solver,
                list.stream()
                        .filter(TimedRun::solved)
                        .map(TimedRun::seconds)
                        .sorted()
                        .toList()));
        return times;
    }

    /** A Markdown table. PAR-2 is the mean time, with twice the limit for an unsolved problem. */
    String table() {
        StringBuilder table =
                new StringBuilder("| solver | solved | by it alone | PAR-2 | peak memory when solved |\n");
        table.append("| --- | --- | --- | --- | --- |\n");
        outcomes.forEach((solver, list) -> {
            int solved = 0;
            int alone = 0;
            double penalised = 0;
            long kilobytes = 0;
            for (int i = 0; i < list.size(); i++) {
                TimedRun outcome = list.get(i);
                penalised += outcome.solved() ? outcome.seconds() : 2 * limit;
                if (outcome.solved()) {
                    solved++;
                    alone += solvers(i) == 1 ? 1 : 0;
                    kilobytes = Math.max(kilobytes, outcome.kilobytes());
                }
            }
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %d of %d | %d | %.2f s | %s |\n",
                    solver.label(),
                    solved,
                    list.size(),
                    alone,
                    penalised / list.size(),
                    kilobytes == 0 ? "unknown" : kilobytes / 1024 + " MB"));
        });
        return table.toString();
    }

    private long solvers(int problem) {
        return outcomes.values().stream()
                .filter(list -> list.get(problem).solved())
                .count();
    }
}
