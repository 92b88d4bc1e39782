package org.realqe;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.smt.CommandStream;
import org.realqe.qe.internal.engine.Engine;

/**
 * An SMT-LIB solver for real arithmetic. Each run starts with nothing declared. The options' time limit covers a whole
 * run; {@code (set-option :timeout MILLISECONDS)} limits each query, which then gives {@code unknown}.
 */
public final class SmtSolver {
    private final Consumer<String> replies;
    private final Consumer<String> diagnostics;

    /** A solver that hands over each reply, and each warning as a comment, with no line break at its end. */
    public SmtSolver(Consumer<String> replies, Consumer<String> diagnostics) {
        this.replies = replies;
        this.diagnostics = diagnostics;
    }

    /** As {@link #run(String, InputStream, Options)}, for a script that is named {@code script}. */
    public int run(String script, Options options) {
        return run("script", new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)), options);
    }

    /**
     * Answers commands up to {@code exit} or the end of the stream. Each is answered before the next is read, so the
     * stream may be one side of a dialogue. A command that is in error gets an {@code (error ...)}, and the run goes on.
     *
     * @param name stands in warnings
     * @return the number of commands that were in error
     * @throws IllegalArgumentException if the options have an assumption
     * @throws SyntaxException if the stream cannot be read
     * @throws AbortedException if the run passes its time limit, or is cancelled
     */
    public int run(String name, InputStream commands, Options options) {
        if (!options.assumption().equals(Formula.TRUE)) {
            throw new IllegalArgumentException("a script takes no assumption; assert the condition in it");
        }
        return LibraryCall.run(options, () -> {
            var solver = new org.realqe.smt.internal.SmtSolver(
                    new Engine(options.settings()), Budget.current(), RealQe.version(), replies, diagnostics);
            return LibraryCall.worker().root.run(() -> solver.run(new CommandStream(name, commands)));
        });
    }
}
