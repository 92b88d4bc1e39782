package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** Z3 as the judge of meaning. It is given the scripts that the SMT-LIB writer makes. */
final class Z3 {
    private static final Context CONTEXT = new Context();

    private Z3() {}

    static boolean isSatisfiable(Formula formula) {
        if (formula instanceof Truth) {
            return formula == Truth.TRUE;
        }
        String script = Syntax.SMT2.writeScript(formula, Truth.TRUE).text();
        Solver solver = CONTEXT.mkSolver(CONTEXT.mkTactic(formula.isQuantifierFree() ? "qfnra-nlsat" : "nlqsat"));

        solver.add(CONTEXT.parseSMTLIB2String(script, null, null, null, null));
        Status status = solver.check();
        assertEquals(false, status == Status.UNKNOWN, script);
        return status == Status.SATISFIABLE;
    }

    static void assertEquivalent(Formula expected, Formula actual) {
        if (!expected.equals(actual)) {
            assertEquals(false, isSatisfiable(Formula.iff(expected, actual).negate()), expected + " against " + actual);
        }
    }

    static void assertEquivalent(String expected, Formula actual) {
        assertEquivalent(Formulas.parse(expected), actual);
    }
}
