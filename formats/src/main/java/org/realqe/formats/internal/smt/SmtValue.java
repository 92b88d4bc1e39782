package org.realqe.formats.internal.smt;

import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Term;

/** The meaning of an SMT-LIB term of either sort. */
public sealed interface SmtValue {
    record Real(Term term) implements SmtValue {}

    /** The depth bounds that of the formula, which {@code let} can make far deeper than the text. */
    record Bool(Formula formula, int depth) implements SmtValue {}

    /** A Boolean variable is a real one, taken as true where it is positive. */
    static SmtValue of(Variable variable, boolean isBoolean) {
        return isBoolean
                ? new Bool(Formula.atom(Polynomial.of(variable), Relation.GT), 1)
                : new Real(Term.of(variable));
    }
}
