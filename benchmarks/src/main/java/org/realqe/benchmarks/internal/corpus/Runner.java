package org.realqe.benchmarks.internal.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.Qepcad;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.Truth;
import picocli.CommandLine.Option;

/** Runs solvers as processes, with the options that the commands share. */
public final class Runner {
    private static final int QEPCAD_CELLS = 50_000_000;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Some of auto, cgs, vs, cad (realqe's methods) and qepcad (default: auto,qepcad).")
    private List<Solver> solvers = new ArrayList<>(List.of(Solver.AUTO, Solver.QEPCAD));

    @Option(names = "--limit", description = "Seconds for each problem (default: ${DEFAULT-VALUE}).")
    private double limit = 10;

    @Option(names = "--threads", description = "realqe's threads (default: its own).")
    private int threads;

    double limit() {
        return limit;
    }

    /** The launcher, after one untimed run in which it may build the program. */
    public static String launcher() throws IOException, InterruptedException {
        String launcher = System.getProperty("realqe.launcher", "./realqe");
        if (Execution.of(List.of(launcher, "--version"), "", 900).status() != 0) {
            throw new IOException(launcher + " --version failed");
        }
        return launcher;
    }

    /** The chosen solvers that are installed. */
    List<Solver> solvers() {
        if (solvers.contains(Solver.QEPCAD) && !Execution.isInstalled(Qepcad.PROGRAM)) {
            System.err.println("qepcad is not on the PATH, and is left out.");
            return solvers.stream().filter(s -> s != Solver.QEPCAD).distinct().toList();
        }
        return solvers.stream().distinct().toList();
    }

    /** Memory is measured by GNU time, where that is installed. */
    TimedRun run(String launcher, Solver solver, Problem problem) throws IOException, InterruptedException {
        Path memory = Files.createTempFile("realqe", ".memory");
        try {
            List<String> command = new ArrayList<>();
            if (Execution.isInstalled("time") && System.getProperty("os.name").equals("Linux")) {
                command.addAll(List.of("time", "--quiet", "--format=%M", "--output=" + memory));
            }
            command.addAll(solver == Solver.QEPCAD ? Qepcad.command(QEPCAD_CELLS) : realqe(launcher, solver, problem));
            String input = solver == Solver.QEPCAD
                    ? new Qepcad(problem.formula(), problem.assumption()).script()
                    : Formulas.text(problem.formula());
            Execution run = Execution.of(command, input, limit);
            boolean solved = solver == Solver.QEPCAD ? Qepcad.hasAnswered(run) : run.status() == 0;
            String peak = Files.readString(memory).strip();
            return new TimedRun(solved, run.status(), run.seconds(), peak.matches("\\d+") ? Long.parseLong(peak) : 0);
        } finally {
            Files.delete(memory);
        }
    }

    private List<String> realqe(String launcher, Solver solver, Problem problem) {
        List<String> command = new ArrayList<>(List.of(launcher, "solve", "-", "--from=text", "--to=smt2"));
        command.addAll(List.of("--method=" + solver.key(), "--timeout=" + limit));
        if (threads > 0) {
            command.add("--threads=" + threads);
        }
        if (problem.assumption() != Truth.TRUE) {
            command.add("--assume=" + Formulas.text(problem.assumption()));
        }
        return command;
    }
}
