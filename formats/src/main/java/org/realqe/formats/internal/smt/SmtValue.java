package org.realqe.formats.internal.smt;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.StatedVariables.Binding;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Term;

/** The meaning of an SMT-LIB term of either sort. */
public sealed interface SmtValue {
    /** @param cases bounds the number of ways in which the choices inside the term can go */
    record Real(Term term, int cases) implements SmtValue {
        public Real(Term term) {
            this(term, 1);
        }
    }

    /**
     * @param depth bounds that of the formula, which {@code let} can make far deeper than the text
     * @param opening how the term begins, if with {@code exists}
     */
    record Bool(Formula formula, int depth, Optional<Opening> opening) implements SmtValue {
        public Bool(Formula formula, int depth) {
            this(formula, depth, Optional.empty());
        }
    }

    /** An existential quantifier as it was written, with those of its variables that are Boolean. */
    record Opening(List<Binding> variables, Set<Variable> booleans, Bool body) {}

    /** A Boolean variable is a real one, taken as true where it is positive. */
    static SmtValue of(Variable variable, boolean isBoolean) {
        return isBoolean
                ? new Bool(Formula.atom(Polynomial.of(variable), Relation.GT), 1)
                : new Real(Term.of(variable));
    }
}
