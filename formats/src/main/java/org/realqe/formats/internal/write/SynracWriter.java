package org.realqe.formats.internal.write;

import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** SyNRAC's Maple syntax. Backquotes do not lift Maple's protection of a name, so such names are renamed. */
public final class SynracWriter extends InfixWriter {
    private static final String RESERVED = " All And Catalan Chi D Digits Equiv Ex FAIL GAMMA Impl NULL Not O Or Order"
            + " Psi Repl Zeta add assuming break by catch description diff do done elif else end error eval export fi"
            + " finally for from gamma global if in int intersect local map max min minus mod module mul next od op"
            + " option options proc qe quit read restart return save seq stop subset sum then to try union until use"
            + " uses while with xor ";

    @Override
    boolean accepts(String name) {
        return SafeNames.isIdentifier(name.startsWith("_") ? name.substring(1) : name, "_")
                && !SafeNames.isAmong(name, RESERVED)
                && Dialect.SYNRAC.keyword(name) == null
                && !NameRules.isRefused(name, Dialect.SYNRAC);
    }

    @Override
    void script(Formula formula) {
        out.append("with(SyNRAC):\nqe(");
        formula(formula);
        out.append(");");
    }

    @Override
    void block(FormulaLayout.Block block) {
        out.append(block.quantifier() == Quantifier.EXISTS ? "Ex([" : "All([");
        variables(block.variables(), ", ");
        out.append("], ");
        layout(block.body());
        out.append(')');
    }

    @Override
    void group(FormulaLayout.Connected group) {
        call(group);
    }

    @Override
    String relation(Relation relation) {
        return relation == Relation.NE ? "<>" : relation.symbol();
    }
}
