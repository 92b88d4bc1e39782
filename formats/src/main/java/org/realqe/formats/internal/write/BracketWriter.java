package org.realqe.formats.internal.write;

import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.logic.internal.Relation;

/** The quantifier-free formulas that QEPCAD and Tarski share. */
abstract class BracketWriter extends InfixWriter {
    @Override
    final boolean accepts(String name) {
        return SafeNames.isIdentifier(name, "")
                && !SafeNames.isAmong(name, " impl repl equiv ")
                && Dialect.TARSKI.keyword(name) == null
                && !NameRules.isRefused(name, Dialect.TARSKI);
    }

    final void bracketed(FormulaLayout layout) {
        out.append('[');
        layout(layout);
        out.append(']');
    }

    @Override
    final void part(FormulaLayout part) {
        if (part instanceof FormulaLayout.Chain) {
            layout(part);
        } else {
            bracketed(part);
        }
    }

    @Override
    final String relation(Relation relation) {
        return relation == Relation.NE ? "/=" : relation.symbol();
    }

    @Override
    final String connective(boolean conjunction) {
        return conjunction ? " /\\ " : " \\/ ";
    }

    @Override
    final String times() {
        return " ";
    }
}
