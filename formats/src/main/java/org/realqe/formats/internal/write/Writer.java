package org.realqe.formats.internal.write;

import java.util.Collections;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** Writes one formula in one syntax. An instance is used once. */
public abstract class Writer {
    final StringBuilder out = new StringBuilder();
    private SafeNames names = new SafeNames(name -> true, name -> name);

    /** Whether the syntax has a way to write this name. */
    abstract boolean accepts(String name);

    /** For a name that is not accepted, another that the syntax shows in the same way. */
    String likeness(String name) {
        return "";
    }

    /** An accepted name, quoted if need be. */
    String spell(String name) {
        return name;
    }

    abstract void formula(Formula formula);

    /** A whole input for the system whose syntax this is. */
    abstract void script(Formula formula);

    void answer(Formula formula) {
        formula(formula);
    }

    /** Where the assumption holds, the conjunction is the formula, so that serves a system without assumptions. */
    void script(Formula formula, Formula assumption) {
        script(assumption == Truth.TRUE ? formula : Formula.and(assumption, formula));
    }

    public final Written write(Formula formula) {
        name(formula);
        formula(formula);
        return written();
    }

    public final Written writeAnswer(Formula formula) {
        name(formula);
        answer(formula);
        return written();
    }

    public final Written writeScript(Formula formula, Formula assumption) {
        name(formula, assumption);
        script(formula, assumption);
        return written();
    }

    final void name(Formula... formulas) {
        names = new SafeNames(this::accepts, this::likeness, formulas);
    }

    final String name(Variable variable) {
        return names.of(variable);
    }

    final void variable(Variable variable) {
        out.append(spell(name(variable)));
    }

    final void variables(Iterable<Variable> variables, String separator) {
        String before = "";
        for (Variable variable : variables) {
            out.append(before);
            variable(variable);
            before = separator;
        }
    }

    final Written written() {
        return new Written(out.toString(), Collections.unmodifiableMap(names.renamings()));
    }
}
