package org.realqe.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.Printable;
import org.realqe.Syntax;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Option;

/** The form of a command's result. */
public final class OutputOptions {
    public static final String TO =
            "The result's syntax: text (the default), smt2, synrac, tarski, qepcad, redlog, mathematica, sympy or latex.";

    public static final String WELL_SORTED =
            "With --to smt2, write a Boolean of an SMT-LIB input as p, and not as the real (> p 0).";

    @Option(names = "--to", paramLabel = "SYNTAX", description = TO)
    public @Nullable String to;

    @Option(names = "--json", description = "Print each result as a JSON object on one line.")
    public boolean json;

    /** Call this before long work, so that a mistyped name is refused at once. */
    public void check() {
        syntax();
    }

    public Syntax syntax() {
        return to == null ? Syntax.TEXT : syntax("--to", to);
    }

    /** The value of {@code --from} or {@code --to}. */
    public static Syntax syntax(String option, String name) {
        List<String> known = new ArrayList<>();
        for (Syntax syntax : Syntax.values()) {
            if (syntax.label().equalsIgnoreCase(name)) {
                return syntax;
            }
            known.add(syntax.label());
        }
        throw new UsageError(option + " takes one of " + String.join(", ", known) + ", not '" + name + "'");
    }

    public void print(Printable result, Session session) {
        session.print(json ? result.json(syntax()) : result.text(syntax()));
        session.offerLatex(result);
    }
}
