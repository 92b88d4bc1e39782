package org.realqe.benchmarks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** One problem as QEPCAD B takes it. QEPCAD keeps the variable order it is given, so it gets that of Brown's heuristic. */
public final class Qepcad {
    public static final String PROGRAM = "qepcad";
    private static final String HEADING = "An equivalent quantifier-free formula:";

    private final Respelling respelling;
    private final String script;

    public Qepcad(Formula formula, Formula assumption) {
        List<Variable> variables = Respelling.variables(List.of(formula, assumption));
        List<Atom> atoms = formula.atoms();
        variables.sort(
                Comparator.<Variable>comparingLong(v -> difficulty(v, atoms)).reversed());
        this.respelling = Respelling.inOrder(variables);
        this.script = Syntax.QEPCAD
                        .writeScript(respelling.apply(formula), respelling.apply(assumption))
                        .text()
                + "\n";
    }

    /** The variable's degree, then the total degree of the terms that have it, then their number. */
    private static long difficulty(Variable variable, List<Atom> atoms) {
        long degree = 0;
        long total = 0;
        long terms = 0;
        for (Atom atom : atoms) {
            Polynomial p = atom.polynomial();
            Polynomial involved = p.subtract(p.coefficient(variable, 0));
            degree = Math.max(degree, p.degree(variable));
            total = Math.max(total, involved.totalDegree());
            terms += involved.size();
        }
        return (degree << 40) + (total << 20) + terms;
    }

    /** The command line, with a heap of this many cells. */
    public static List<String> command(int cells) {
        return List.of(PROGRAM, "-noecho", "+N" + cells);
    }

    public String script() {
        return script;
    }

    public static boolean hasAnswered(Execution run) {
        return run.status() == 0 && run.output().contains(HEADING);
    }

    /** Empty if there is none, if it needs indexed roots, or if QEPCAD warns that it may be wrong. */
    public Optional<Formula> answer(Execution run) {
        String output = run.output();
        if (!hasAnswered(run)
                || output.contains("_root_")
                || output.contains("WARNING")
                || output.contains("Warning")) {
            return Optional.empty();
        }
        int start = output.indexOf(HEADING) + HEADING.length();
        int end = output.indexOf("=====", start);
        String text = output.substring(start, end < 0 ? output.length() : end).strip();
        if (text.equals("TRUE") || text.equals("FALSE")) {
            return Optional.of(Truth.of(text.equals("TRUE")));
        }
        Formula answer =
                Syntax.TARSKI.read(Source.of(PROGRAM, "[" + text + "]")).get(0).formula();
        return Optional.of(respelling.inverse().apply(answer));
    }
}
