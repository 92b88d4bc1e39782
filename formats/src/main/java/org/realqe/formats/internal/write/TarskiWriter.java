package org.realqe.formats.internal.write;

import java.util.Set;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Prenex;
import org.realqe.logic.internal.Quantifier;

/** Tarski's syntax. */
public final class TarskiWriter extends BracketWriter {
    @Override
    void formula(Formula formula) {
        bracketed(FormulaLayout.plain(formula));
    }

    /** Tarski hands the formula to QEPCAD, which wants its quantifiers in front. */
    @Override
    void script(Formula formula) {
        Formula prenex = Prenex.of(formula, Set.of());
        name(prenex);
        out.append("(qepcad-qe ");
        formula(prenex);
        out.append(')');
    }

    @Override
    void block(FormulaLayout.Block block) {
        out.append(block.quantifier() == Quantifier.EXISTS ? "ex " : "all ");
        variables(block.variables(), ",");
        out.append(' ');
        bracketed(block.body());
    }
}
