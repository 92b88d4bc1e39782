package org.realqe.cli.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.realqe.Formula;
import org.realqe.Options;
import org.realqe.SmtSolver;
import org.realqe.SyntaxException;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code realqe smt}. */
@Command(
        name = "smt",
        header = "Act as an SMT-LIB solver for real arithmetic.",
        description = "Answers each command of a script in NRA, QF_NRA, LRA or QF_LRA as soon as it is read. "
                + "A query that runs out of time gives unknown; (set-option :timeout MILLISECONDS) limits each one. "
                + "Z3's -in, -smt2, -nw, -st, -T:SECONDS and -version are taken too, also without the word smt.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe smt problem.smt2 --timeout 60",
            "  echo '(declare-const x Real)(assert (= (* x x) 2))(check-sat)' | realqe smt"
        })
final class SmtCommand extends TimedCommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The script. Default: standard input.")
    @Nullable
    String file;

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        Options options = engine.options(session);
        if (!options.assumption().equals(Formula.TRUE)) {
            throw new UsageError("smt takes no --assume; assert the condition in the script");
        }
        SmtSolver solver = new SmtSolver(session::print, session::note);
        String name = file == null || file.equals("-") ? "<stdin>" : file;
        try (InputStream in = file == null || file.equals("-") ? session.in() : Files.newInputStream(Path.of(name))) {
            int errors = solver.run(name, in, options);
            if (errors > 0) {
                throw new CommandFailure(
                        Status.BAD_INPUT,
                        name + ": " + errors + (errors == 1 ? " command was" : " commands were") + " in error");
            }
        } catch (IOException e) {
            throw new SyntaxException(name, e);
        }
    }
}
