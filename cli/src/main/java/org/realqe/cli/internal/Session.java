package org.realqe.cli.internal;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.Source;

/** One run of one command: its streams, which write UTF-8 in every locale, and its root budget. */
final class Session {
    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean wholeProcess;
    private final long created = System.nanoTime();
    private final Progress progress;
    private final Budget budget = Budget.unlimited();

    /** With {@code wholeProcess}, the streams are those of the process and time counts from its start. */
    Session(InputStream in, OutputStream out, OutputStream err, boolean wholeProcess) {
        this.in = in;
        this.wholeProcess = wholeProcess;
        this.progress = new Progress(err, wholeProcess);
        this.out = utf8(progress.sharedWith(out));
        this.err = utf8(progress.sharedWith(err));
    }

    private static PrintStream utf8(OutputStream stream) {
        return new PrintStream(new BufferedOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** Standard input, for a dialogue. No progress is shown from here on. */
    InputStream in() {
        progress.setWaiting(true);
        return in;
    }

    /** Standard input to its end. */
    Source readIn() {
        Source source = Source.read("<stdin>", in());
        progress.setWaiting(false);
        return source;
    }

    /** Standard output, which carries only results. */
    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    /** Writes a line of the result. */
    void print(String line) {
        out.print(line + "\n");
        flush();
    }

    /** Writes a line to standard error. */
    void note(String line) {
        err.print(line + "\n");
        err.flush();
    }

    /** A result that did not reach its reader must not end in status 0. */
    void flush() {
        if (out.checkError()) {
            throw new CommandFailure(Status.FAILED, "cannot write to standard output");
        }
    }

    /** Does short last work, such as formatting an answer in hand, in the time that is kept back for it. */
    <T> T finishing(Supplier<T> work) {
        return budget.run(work);
    }

    /** As {@link #finishing(Supplier)}, but empty if the work has not ended so long before the time limit. */
    <T> Optional<T> finishing(long spareNanos, Supplier<T> work) {
        long left = Budget.current().nanosLeft();
        long allowed = left == Long.MAX_VALUE ? left : left + TimeLimit.TIME_TO_FINISH - spareNanos;
        return budget.child(Long.MAX_VALUE, allowed).tryRun(work);
    }

    Progress progress() {
        return progress;
    }

    Budget budget() {
        return budget;
    }

    /** The value that {@link System#nanoTime} had when the time began to count. Call it on the main thread. */
    long start() {
        return wholeProcess ? ProcessStart.nanoTime() : created;
    }
}
