package org.realqe.cli.internal.process;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.Printable;
import org.realqe.Printout;
import org.realqe.Source;
import org.realqe.Syntax;

/** One run of one command: its streams, which write UTF-8 in every locale, and its progress line. */
public final class Session {
    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean wholeProcess;
    private final long created = System.nanoTime();
    private final Progress progress;
    private final @Nullable Correspondence correspondence;

    /** With {@code wholeProcess}, the streams are those of the process and time counts from its start. */
    public Session(InputStream in, OutputStream out, OutputStream err, boolean wholeProcess) {
        this(in, out, err, wholeProcess, null);
    }

    /** A run for another program, which reads from the correspondence and prints to it. */
    public Session(Correspondence correspondence) {
        this(
                new ByteArrayInputStream(correspondence.firstText().getBytes(StandardCharsets.UTF_8)),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                false,
                correspondence);
    }

    private Session(
            InputStream in,
            OutputStream out,
            OutputStream err,
            boolean wholeProcess,
            @Nullable Correspondence correspondence) {
        this.correspondence = correspondence;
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
    public InputStream in() {
        progress.setWaiting(true);
        return in;
    }

    /** Standard input to its end. */
    public Source readIn() {
        if (correspondence != null) {
            return correspondence.nextInput();
        }
        Source source = Source.read("<stdin>", in());
        progress.setWaiting(false);
        return source;
    }

    PrintStream err() {
        return err;
    }

    /** Writes a line of the result. */
    public void print(String line) {
        if (correspondence != null) {
            correspondence.print(line);
            return;
        }
        out.print(line + "\n");
        flush();
    }

    /** Writes a line to standard error. */
    public void note(String line) {
        if (correspondence != null) {
            correspondence.note(line);
            return;
        }
        err.print(line + "\n");
        err.flush();
    }

    /** Writes the notes, and then the text unless it is empty. */
    public void print(Printout printout) {
        note(printout);
        if (!printout.text().isEmpty()) {
            print(printout.text());
        }
    }

    /** Adds LaTeX to the result just printed, if another program asked for that. */
    public void offerLatex(Printable result) {
        if (correspondence != null && correspondence.wantsLatex()) {
            correspondence.attach("latex", result.text(Syntax.LATEX).text());
        }
    }

    /** Present if the command runs for another program, and so must touch no file. */
    public Optional<Correspondence> correspondence() {
        return Optional.ofNullable(correspondence);
    }

    /** Writes only the notes. */
    public void note(Printout printout) {
        for (String line : printout.notes()) {
            note(line);
        }
    }

    public void warn(List<String> warnings) {
        for (String warning : warnings) {
            note("warning: " + warning);
        }
    }

    /** A result that did not reach its reader must not end in status 0. */
    void flush() {
        if (out.checkError()) {
            throw new CommandFailure(Status.FAILED, "cannot write to standard output");
        }
    }

    public Progress progress() {
        return progress;
    }

    /** The value that {@link System#nanoTime} had when the time began to count. Call it on the main thread. */
    long start() {
        return wholeProcess ? ProcessStart.nanoTime() : created;
    }
}
