package org.realqe.qe.internal;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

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

/** An independent judge of equivalence. Its effort is bounded by Z3's own step count, so verdicts repeat. */
public final class Z3 implements AutoCloseable {
    private final Context z3 = new Context();
    private int proofs;

    /** Fails if Z3 finds a point of the context at which the formulas differ. */
    public void assertEquivalent(Formula expected, Formula actual, Formula context) {
        Formula difference = Formula.and(context, Formula.iff(expected, actual).negate());
        StringBuilder script = new StringBuilder();
        difference.freeVariables().forEach(variable -> script.append("(declare-const |" + variable + "| Real)"));
        script.append("(assert " + text(difference) + ")");
        Solver solver = z3.mkSolver(z3.mkTactic(difference.isQuantifierFree() ? "qfnra-nlsat" : "nlqsat"));
        Params params = z3.mkParams();
        params.add("rlimit", 100_000);
        params.add("timeout", 2_000);
        solver.setParameters(params);
        solver.fromString(script.toString());
        Status status = solver.check();
        assertNotEquals(Status.SATISFIABLE, status, () -> expected + "\nis not\n" + actual + "\nunder " + context);
        proofs += status == Status.UNSATISFIABLE ? 1 : 0;
    }

    /** How many equivalences Z3 has proved, rather than given up on. */
    public int proofs() {
        return proofs;
    }

    @Override
    public void close() {
        z3.close();
    }

    private static String text(Formula formula) {
        StringBuilder text = new StringBuilder();
        if (formula instanceof Atom atom) {
            String relation = atom.relation() == Relation.NE
                    ? "distinct"
                    : atom.relation().symbol();
            return "(" + relation + " " + text(atom.polynomial()) + " 0.0)";
        } else if (formula instanceof Junction junction) {
            junction.parts().forEach(part -> text.append(' ').append(text(part)));
            return (junction instanceof And ? "(and" : "(or") + text + ")";
        } else if (formula instanceof Quantified block) {
            block.variables().forEach(variable -> text.append("(|" + variable + "| Real)"));
            String word = block.quantifier() == Quantifier.EXISTS ? "(exists (" : "(forall (";
            return word + text + ") " + text(block.body()) + ")";
        }
        return formula.toString();
    }

    private static String text(Polynomial polynomial) {
        StringBuilder sum = new StringBuilder("(+ 0.0");
        for (int term = 0; term < polynomial.size(); term++) {
            BigInteger coefficient = polynomial.coefficient(term);
            sum.append(coefficient.signum() < 0 ? " (* (- 1.0) " : " (* 1.0 ").append(coefficient.abs() + ".0");
            for (int i = 0; i < polynomial.variables().size(); i++) {
                sum.append((" |" + polynomial.variables().get(i) + "|").repeat(polynomial.exponent(term, i)));
            }
            sum.append(')');
        }
        return sum + ")";
    }
}
