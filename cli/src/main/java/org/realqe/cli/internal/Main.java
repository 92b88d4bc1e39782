package org.realqe.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.realqe.cli.internal.command.PlainSolve;
import org.realqe.cli.internal.command.RootCommand;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.Subcommand;
import org.realqe.cli.internal.process.Watchdog;

/** The program's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        var out = new FileOutputStream(FileDescriptor.out);
        var err = new FileOutputStream(FileDescriptor.err);
        // Everything has been flushed, and halting does not wait for work that has overrun its time.
        Runtime.getRuntime().halt(run(args, new Session(System.in, out, err, true)));
    }

    /** Runs a command line inside this process and returns its exit status. Its time counts from this call. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(args, new Session(in, out, err, false));
    }

    private static int run(String[] args, Session session) {
        try {
            Optional<Subcommand> plain = PlainSolve.parse(args);
            return Watchdog.run(plain.isPresent() ? plain.get() : RootCommand.parse(args), session);
        } catch (RuntimeException | Error failure) {
            return Status.report(failure, session);
        }
    }
}
