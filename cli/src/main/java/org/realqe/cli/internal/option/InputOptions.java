package org.realqe.cli.internal.option;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.Format;
import org.realqe.Formula;
import org.realqe.Problem;
import org.realqe.Source;
import org.realqe.Syntax;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a command's input comes from, and its syntax. */
public final class InputOptions {
    public static final String FROM =
            "The input's syntax: text, smt2, synrac, tarski, qepcad, redlog, mathematica, sympy, latex or openmath. "
                    + "Default: by the file's ending, or else its content.";

    public static final String UNKNOWNS =
            "The unknowns are the variables of the leading 'exists' quantifiers, and the others are parameters. "
                    + "Without a leading 'exists', all free variables are unknowns.";

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The input file, or - for standard input.")
    public @Nullable String file;

    @Option(names = "-e", paramLabel = "TEXT", description = "The input itself, in place of a file.")
    public @Nullable String text;

    @Option(names = "--from", paramLabel = "SYNTAX", description = FROM)
    public @Nullable String from;

    public Source source(Session session) {
        return source(file, text, session);
    }

    /** The input of a command that declares its own {@code FILE} and {@code -e}. */
    public static Source source(@Nullable String file, @Nullable String text, Session session) {
        if (text != null && file != null) {
            throw new UsageError("give either a file or -e, not both; if '" + file
                    + "' is part of the formula, put the whole formula in quotes");
        }
        if (text != null) {
            return Source.of("-e", text);
        }
        if (file == null) {
            throw new UsageError("no input: give a file, -e TEXT, or - for standard input");
        }
        return file.equals("-") ? session.readIn() : Source.read(Path.of(file));
    }

    /** The problems of the input, at least one. Warnings about them go to standard error. */
    public List<Problem> problems(Session session) {
        Source source = source(session);
        return read(source, syntax(from, source), session);
    }

    /** The syntax that a {@code --from} names, or else the one that the source shows. */
    private static Format syntax(@Nullable String from, Source source) {
        return from == null ? Format.of(source.syntax()) : OutputOptions.syntax("--from", from);
    }

    /** The one problem of a source, in the syntax that a {@code --from} names. */
    public static Problem single(Source source, @Nullable String from, Session session) {
        return Problem.only(read(source, syntax(from, source), session));
    }

    /** The value of an option, in the native syntax. */
    public static Formula formula(String option, String text, Session session) {
        return Problem.only(read(Source.of(option, text), Format.of(Syntax.TEXT), session))
                .formula();
    }

    private static List<Problem> read(Source source, Format syntax, Session session) {
        List<Problem> problems = Problem.readAll(source, syntax);
        for (Problem problem : problems) {
            session.warn(problem.warnings());
        }
        return problems;
    }
}
