package org.realqe.benchmarks.internal.campaign;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.campaign.Peer.Opinion;
import org.realqe.formats.internal.Syntax;
import org.realqe.logic.internal.Formula;

/** A Z3 process that answers one query after another. It is replaced when it crashes or ignores its time limit. */
final class Z3Process implements Peer, AutoCloseable {
    static final String PROGRAM = "z3";

    private final int milliseconds;
    private @Nullable Process process;

    Z3Process(int milliseconds) {
        this.milliseconds = milliseconds;
    }

    /** Whether the formulas agree wherever the assumption holds. Their variables must have plain names. */
    @Override
    public Opinion compare(Formula first, Formula second, Formula assumption) {
        Set<Variable> free = freeVariables(first, second, assumption);
        String tactic =
                first.isQuantifierFree() && second.isQuantifierFree() ? "qfnra-nlsat" : "(then simplify nlqsat)";
        String names = free.stream().map(Variable::name).collect(Collectors.joining(" "));
        String reply = ask("(push)" + difference(first, second, assumption)
                + "(check-sat-using (try-for " + tactic + " " + milliseconds + "))"
                + (free.isEmpty() ? "" : "(get-value (" + names + "))") + "(pop)(echo \"end\")\n");
        if (reply.startsWith("sat")) {
            return new Opinion(Agreement.DIFFERENT, reply.startsWith("sat((") ? reply.substring("sat".length()) : "");
        }
        return new Opinion(reply.startsWith("unsat") ? Agreement.EQUIVALENT : Agreement.UNKNOWN, "");
    }

    static Set<Variable> freeVariables(Formula... formulas) {
        Set<Variable> free = new TreeSet<>();
        Stream.of(formulas).forEach(formula -> free.addAll(formula.freeVariables()));
        return free;
    }

    /** A script whose models are the points of the assumption at which the formulas differ. */
    static String difference(Formula first, Formula second, Formula assumption) {
        StringBuilder script = new StringBuilder();
        freeVariables(first, second, assumption)
                .forEach(variable -> script.append("(declare-const " + variable.name() + " Real)"));
        return script + "(assert " + term(assumption) + ")(assert (not (= " + term(first) + " " + term(second) + ")))";
    }

    static String term(Formula formula) {
        return Syntax.SMT2.write(formula).text();
    }

    /** All that Z3 prints, so that an error message spoils the verdict after it. A reply that is cut short is none. */
    private String ask(String query) {
        Process running = running();
        CompletableFuture<Boolean> answered = new CompletableFuture<>();
        CompletableFuture.delayedExecutor(2L * milliseconds + 300, TimeUnit.MILLISECONDS)
                .execute(() -> {
                    if (answered.complete(false)) {
                        Execution.stop(running);
                    }
                });
        StringBuilder output = new StringBuilder();
        try {
            Writer in = running.outputWriter(StandardCharsets.UTF_8);
            in.write(query);
            in.flush();
            BufferedReader out = running.inputReader(StandardCharsets.UTF_8);
            String line = out.readLine();
            for (; line != null && !line.equals("end"); line = out.readLine()) {
                output.append(line);
            }
            if (line == null || !answered.complete(true)) {
                close();
            }
            return line == null ? "unknown" : output.toString();
        } catch (IOException ended) {
            close();
            return "unknown";
        }
    }

    private Process running() {
        if (process == null) {
            try {
                process = new ProcessBuilder(PROGRAM, "-in")
                        .redirectErrorStream(true)
                        .start();
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
        }
        return process;
    }

    @Override
    public void close() {
        if (process != null) {
            Execution.stop(process);
            process = null;
        }
    }
}
