package org.realqe.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Prenex;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;

/** QEPCAD's prenex formulas and input scripts. */
public final class QepcadWriter extends BracketWriter {
    @Override
    void formula(Formula formula) {
        Formula prenex = Prenex.of(formula, Set.of());
        name(prenex);
        prefixed(FormulaLayout.plain(prenex));
    }

    @Override
    void script(Formula formula) {
        script(formula, Truth.TRUE);
    }

    @Override
    void script(Formula formula, Formula assumption) {
        if (!assumption.isQuantifierFree() || assumption == Truth.FALSE) {
            script(Formula.and(assumption, formula));
            return;
        }
        Set<Variable> free = new TreeSet<>(formula.freeVariables());
        free.addAll(assumption.freeVariables());
        Formula prenex = Prenex.of(formula, free);
        name(prenex, assumption);
        List<Variable> order = new ArrayList<>(free);
        for (Formula rest = prenex; rest instanceof Quantified block; rest = block.body()) {
            order.addAll(block.variables());
        }
        out.append("[ realqe ]\n(");
        // QEPCAD needs at least one variable.
        variables(order.isEmpty() ? List.of(Variable.of("x")) : order, ",");
        out.append(")\n").append(order.isEmpty() ? 1 : free.size()).append('\n');
        prefixed(FormulaLayout.plain(prenex));
        out.append(".\n");
        if (assumption != Truth.TRUE) {
            out.append("assume ");
            bracketed(FormulaLayout.plain(assumption));
            out.append('\n');
        }
        out.append("finish");
    }

    private void prefixed(FormulaLayout layout) {
        if (layout instanceof FormulaLayout.Block block) {
            block(block);
        } else {
            bracketed(layout);
        }
    }

    @Override
    void block(FormulaLayout.Block block) {
        for (Variable variable : block.variables()) {
            out.append(block.quantifier() == Quantifier.EXISTS ? "(E " : "(A ");
            variable(variable);
            out.append(')');
        }
        prefixed(block.body());
    }

    @Override
    String truth(boolean value) {
        return value ? "0 = 0" : "1 = 0";
    }
}
