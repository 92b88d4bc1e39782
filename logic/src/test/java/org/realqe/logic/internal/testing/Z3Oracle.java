package org.realqe.logic.internal.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * Z3, linked into the test's own process, as a judge of equivalence that shares no code with the product. Its effort is
 * bounded by its own count of steps, so verdicts repeat.
 */
public final class Z3Oracle implements AutoCloseable {
    private static final int STEPS = 100_000;

    /** For the loops in which Z3 counts no steps. */
    private static final int MILLISECONDS = 2_000;

    private final Context z3 = new Context();
    private final int patience;
    private int proofs;

    /** An oracle for many questions, which may give up on some. */
    public Z3Oracle() {
        this(1);
    }

    private Z3Oracle(int patience) {
        this.patience = patience;
    }

    /** Fails unless Z3 proves the formulas equivalent. */
    public static void assertProvedEquivalent(Formula expected, Formula actual) {
        if (!expected.equals(actual)) {
            try (Z3Oracle oracle = new Z3Oracle(50)) {
                oracle.assertEquivalent(expected, actual, Truth.TRUE);
                assertEquals(1, oracle.proofs(), () -> "Z3 gave up on " + expected + "\nagainst\n" + actual);
            }
        }
    }

    /** Fails if Z3 finds a point of the context at which the formulas differ. */
    public void assertEquivalent(Formula expected, Formula actual, Formula context) {
        Formula difference = Formula.and(context, Formula.iff(expected, actual).negate());
        refute(
                read(difference),
                difference.isQuantifierFree(),
                () -> expected + "\nis not\n" + actual + "\nunder " + context);
    }

    /** Fails if Z3 cannot read the SMT-LIB script, or finds that its assertions differ from the formula. */
    public void assertStates(Formula expected, String script) {
        BoolExpr stated = read(script);
        refute(
                z3.mkOr(z3.mkAnd(read(expected.negate()), stated), z3.mkAnd(read(expected), z3.mkNot(stated))),
                expected.isQuantifierFree(),
                () -> expected + "\nis not\n" + script);
    }

    /** How many equivalences Z3 has proved, rather than given up on. */
    public int proofs() {
        return proofs;
    }

    @Override
    public void close() {
        z3.close();
    }

    private void refute(BoolExpr difference, boolean quantifierFree, Supplier<String> message) {
        Solver solver = z3.mkSolver(z3.mkTactic(quantifierFree ? "qfnra-nlsat" : "nlqsat"));
        Params limits = z3.mkParams();
        limits.add("rlimit", patience * STEPS);
        limits.add("timeout", patience * MILLISECONDS);
        solver.setParameters(limits);
        solver.add(new BoolExpr[] {difference});
        Status status = solver.check();
        assertNotEquals(Status.SATISFIABLE, status, message);
        proofs += status == Status.UNSATISFIABLE ? 1 : 0;
    }

    private BoolExpr read(Formula formula) {
        StringBuilder script = new StringBuilder();
        formula.freeVariables().forEach(variable -> script.append("(declare-const |" + variable + "| Real)"));
        return read(script + "(assert " + text(formula) + ")");
    }

    private BoolExpr read(String script) {
        return z3.mkAnd(z3.parseSMTLIB2String(script, null, null, null, null));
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
