package org.realqe.cli.internal.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.Job;

/** A line on the terminal that says what long work is doing. It is erased before anything else is written. */
public final class Progress {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final int WIDTH = 79;

    private final OutputStream err;
    private volatile @Nullable Supplier<String> activity;
    private volatile boolean waiting;
    private boolean possible;
    private boolean probed;
    private int drawn;

    /** Shows nothing unless {@code err} is the standard error of the process, and that is a terminal. */
    Progress(OutputStream err, boolean standardError) {
        this.err = err;
        this.possible = standardError;
    }

    /** Shows this in place of the job's activity. It is asked for later, on another thread, and only if it is shown. */
    public void show(Supplier<String> text) {
        activity = text;
    }

    /** For a command that waits more than it works. */
    public void hide() {
        setWaiting(true);
    }

    /** Nothing is drawn while the user may be typing. */
    void setWaiting(boolean waitingForInput) {
        waiting = waitingForInput;
        erase();
    }

    void draw(long elapsedNanos, Job<?> job) {
        if (elapsedNanos >= QUIET_NANOS && !waiting && onTerminal()) {
            String line = "[" + elapsedNanos / 1_000_000_000 + " s] " + describe(job);
            replace(line.substring(0, Math.min(line.length(), WIDTH)));
        }
    }

    private String describe(Job<?> job) {
        Supplier<String> text = activity;
        return text != null ? text.get() : job.activity().orElse("working");
    }

    synchronized void erase() {
        if (drawn > 0) {
            replace("");
        }
    }

    /** Overwrites with spaces, which every terminal understands. */
    private synchronized void replace(String line) {
        if (!possible) {
            return;
        }
        try {
            err.write(("\r" + " ".repeat(drawn) + "\r" + line).getBytes(StandardCharsets.UTF_8));
            drawn = line.length();
        } catch (IOException gone) {
            possible = false;
        }
    }

    private synchronized boolean onTerminal() {
        if (possible && !probed) {
            probed = true;
            possible = standardErrorIsTerminal();
            if (possible) {
                Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            }
        }
        return possible;
    }

    private synchronized void close() {
        erase();
        possible = false;
    }

    private static boolean standardErrorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return Boolean.getBoolean("realqe.terminal");
        }
    }

    /** The stream, made to erase the line before it writes. */
    OutputStream sharedWith(OutputStream stream) {
        return new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                erase();
                stream.write(octet);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                erase();
                stream.write(bytes, offset, length);
            }

            @Override
            public void flush() throws IOException {
                stream.flush();
            }
        };
    }
}
