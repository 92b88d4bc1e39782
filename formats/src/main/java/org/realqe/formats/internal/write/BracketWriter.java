package org.realqe.formats.internal.write;

import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Vocabulary;
import org.realqe.logic.internal.Relation;

/** The quantifier-free formulas that QEPCAD and Tarski share. */
abstract class BracketWriter extends InfixWriter {
    @Override
    final boolean accepts(String name) {
        return Names.isIdentifier(name, "")
                && Dialect.TARSKI.keyword(name) == null
                && !Vocabulary.isRefused(name, Dialect.TARSKI);
    }

    final void bracketed(Layout layout) {
        out.append('[');
        layout(layout);
        out.append(']');
    }

    @Override
    final void part(Layout part) {
        if (part instanceof Layout.Chain) {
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
