package org.realqe.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.Formula;
import picocli.CommandLine.Option;

/** The form of a command's result. */
final class OutputOptions {
    static final String TO =
            "The result's syntax: text (the default), smt2, synrac, tarski, qepcad, redlog, mathematica, sympy or latex.";

    /** Kept back for writing an answer as it stands, should arranging it take too long. */
    private static final long PLAIN_WRITING_NANOS = 200_000_000;

    @Option(names = "--to", paramLabel = "SYNTAX", description = TO)
    @Nullable
    String to;

    @Option(names = "--json", description = "Print each result as a JSON object on one line.")
    boolean json;

    /** Call this before long work, so that a mistyped name is refused at once. */
    Syntax syntax() {
        return to == null ? Syntax.TEXT : syntax("--to", to);
    }

    /** The value of {@code --from} or {@code --to}. */
    static Syntax syntax(String option, String name) {
        List<String> known = new ArrayList<>();
        for (Syntax syntax : Syntax.values()) {
            if (syntax.isReadable() || option.equals("--to")) {
                if (syntax.label().equalsIgnoreCase(name)) {
                    return syntax;
                }
                known.add(syntax.label());
            }
        }
        throw new UsageError(option + " takes one of " + String.join(", ", known) + ", not '" + name + "'");
    }

    /** An answer in hand, arranged for people if there is time. Renamings are noted on standard error. */
    Written write(Formula answer, Session session) {
        Written written = write(answer, syntax(), session);
        for (String note : written.notes()) {
            session.note("note: " + note);
        }
        return written;
    }

    static Written write(Formula answer, Syntax syntax, Session session) {
        Written arranged = session.finishing(PLAIN_WRITING_NANOS, () -> syntax.writeAnswer(answer))
                .orElse(null);
        return arranged != null ? arranged : session.finishing(() -> syntax.write(answer));
    }

    /** The fields that describe an answer in JSON, in a map that takes more. */
    Map<String, Object> fields(Formula answer, Written written) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("answer", written.text());
        fields.put("syntax", syntax().label());
        fields.put(
                "variables", answer.freeVariables().stream().map(Variable::name).toList());
        fields.put("atoms", answer.size());
        fields.put("renamed", written.renamings());
        return fields;
    }
}
