package org.realqe.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a command's input comes from, and its syntax. */
final class InputOptions {
    static final String FROM = "The input's syntax: text, smt2, synrac, tarski, qepcad, redlog or mathematica. "
            + "Default: by the file's ending, or else its content.";

    static final String UNKNOWNS =
            "The unknowns are the variables of the leading 'exists' quantifiers, and the others are parameters. "
                    + "Without a leading 'exists', all free variables are unknowns.";

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The input file, or - for standard input.")
    @Nullable
    String file;

    @Option(names = "-e", paramLabel = "TEXT", description = "The input itself, in place of a file.")
    @Nullable
    String text;

    @Option(names = "--from", paramLabel = "SYNTAX", description = FROM)
    @Nullable
    String from;

    Source source(Session session) {
        return source(file, text, session);
    }

    /** The input of a command that declares its own {@code FILE} and {@code -e}. */
    static Source source(@Nullable String file, @Nullable String text, Session session) {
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
    List<Problem> problems(Session session) {
        Source source = source(session);
        return read(source, syntax(from, source), session);
    }

    /** The syntax that a {@code --from} names, or else the one that the source shows. */
    static Syntax syntax(@Nullable String from, Source source) {
        return from == null ? Syntax.detect(source) : OutputOptions.syntax("--from", from);
    }

    static Problem single(Source source, Syntax syntax, Session session) {
        List<Problem> problems = read(source, syntax, session);
        if (problems.size() != 1) {
            throw new InputError(source.name(), "expected one formula, but found " + problems.size());
        }
        return problems.get(0);
    }

    private static List<Problem> read(Source source, Syntax syntax, Session session) {
        List<Problem> problems = syntax.read(source);
        for (Problem problem : problems) {
            for (String warning : problem.warnings()) {
                session.note("warning: " + warning);
            }
        }
        return problems;
    }
}
