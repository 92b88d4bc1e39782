package org.realqe.formats.internal.write;

import java.util.Locale;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** Redlog. Reduce folds names to lower case, so those with capitals are renamed. */
public final class RedlogWriter extends InfixWriter {
    private static final String RESERVED = " all begin bye clear collect comment df do e each else end eq ex factor for"
            + " go goto i if in input int join lambda let load load_package max member memq min nil off on order out"
            + " procedure product quit repeat return rlcad rlhqe rlqe rlset rlsimpl showtime step sub such sum t then"
            + " to until when where while write ws"
            + " algebraic antisymmetric array bex ball clearrules decompose define depend even exp foreach index"
            + " infinity infix integer korder linear linelength lisp mass match matrix mkand mkor mshell nodepend noncom"
            + " nospur odd operator precedence prod real remfac remind rlall rlex saveas scalar share shut spur symbolic"
            + " symmetric vecdim vector weight wtlevel ";

    @Override
    boolean accepts(String name) {
        return SafeNames.isIdentifier(name, "_")
                && name.equals(name.toLowerCase(Locale.ROOT))
                && !SafeNames.isAmong(name, RESERVED)
                && (!name.startsWith("rl") || Character.isDigit(name.charAt(name.length() - 1)))
                && Dialect.REDLOG.keyword(name) == null
                && !NameRules.isRefused(name, Dialect.REDLOG);
    }

    @Override
    void script(Formula formula) {
        out.append("load_package redlog;\nrlset ofsf;\noff nat;\nrlqe(");
        formula(formula);
        out.append(");\nend;");
    }

    @Override
    void block(FormulaLayout.Block block) {
        out.append(block.quantifier() == Quantifier.EXISTS ? "ex({" : "all({");
        variables(block.variables(), ", ");
        out.append("}, ");
        layout(block.body());
        out.append(')');
    }

    @Override
    String relation(Relation relation) {
        return relation == Relation.NE ? "<>" : relation.symbol();
    }
}
