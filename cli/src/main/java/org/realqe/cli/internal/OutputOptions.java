package org.realqe.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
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

    /** Formulas that are read together, so that a variable which must be renamed has one name in all. */
    List<Written> writeAlike(List<Formula> formulas, Session session) {
        List<Formula> everyVariable = formulas.stream()
                .flatMap(formula -> formula.freeVariables().stream())
                .map(variable -> Formula.atom(Polynomial.of(variable), Relation.GT))
                .toList();
        Map<String, String> renamings =
                write(Formula.and(everyVariable), session).renamings();
        Map<Variable, Variable> names = new HashMap<>();
        renamings.forEach((from, to) -> names.put(Variable.of(from), Variable.of(to)));
        return formulas.stream()
                .map(formula -> session.finishing(() -> formula.rename(names)))
                .map(formula -> new Written(write(formula, syntax(), session).text(), renamings))
                .toList();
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
