package org.realqe.cad.internal;

import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.math.BigInteger;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** Z3 as an independent judge, bounded by its own count of work. */
final class Z3 implements AutoCloseable {
    private final Context context = new Context();

    Status check(Formula formula) {
        StringBuilder script = new StringBuilder();
        formula.freeVariables().forEach(v -> script.append("(declare-const " + v + " Real)"));
        script.append("(assert " + text(formula) + ")");
        Solver solver = context.mkSolver(context.mkTactic(formula.isQuantifierFree() ? "qfnra-nlsat" : "nlqsat"));
        Params limits = context.mkParams();
        limits.add("rlimit", 200_000);
        solver.setParameters(limits);
        solver.fromString(script.toString());
        return solver.check();
    }

    private static String text(Formula formula) {
        if (formula instanceof Atom atom) {
            String sides = text(atom.polynomial()) + " 0.0)";
            return atom.relation() == Relation.NE
                    ? "(not (= " + sides + ")"
                    : "(" + atom.relation().symbol() + " " + sides;
        }
        StringBuilder text = new StringBuilder();
        if (formula instanceof Junction junction) {
            junction.parts().forEach(part -> text.append(" " + text(part)));
            return (junction instanceof And ? "(and" : "(or") + text + ")";
        }
        if (formula instanceof Quantified q) {
            q.variables().forEach(v -> text.append("(" + v + " Real)"));
            return (q.quantifier() == Quantifier.EXISTS ? "(exists (" : "(forall (") + text + ") " + text(q.body())
                    + ")";
        }
        return String.valueOf(formula == Truth.TRUE);
    }

    private static String text(Polynomial p) {
        StringBuilder text = new StringBuilder("(+ 0.0");
        for (int term = 0; term < p.size(); term++) {
            BigInteger c = p.coefficient(term);
            text.append(c.signum() < 0 ? " (* (- 1.0) " : " (* 1.0 ")
                    .append(c.abs())
                    .append(".0");
            for (int i = 0; i < p.variables().size(); i++) {
                text.append((" " + p.variables().get(i)).repeat(p.exponent(term, i)));
            }
            text.append(")");
        }
        return text + ")";
    }

    @Override
    public void close() {
        context.close();
    }
}
