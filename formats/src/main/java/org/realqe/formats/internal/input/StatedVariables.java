package org.realqe.formats.internal.input;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;

/**
 * The variables of a problem as its author wrote them. Its formula cannot tell: there terms have cancelled, quantifiers
 * have merged, moved or gone, and radicals have brought variables of their own.
 *
 * @param free those that are declared, or occur outside a quantifier of their name, in natural order
 * @param leading those of the existential quantifiers with which the text begins, outermost first
 * @param booleans the variables that stand for truth values, and are positive for true
 * @param matrix makes what follows the leading quantifiers; few commands need it, and it may pass a limit on size
 */
public record StatedVariables(
        List<Variable> free, List<Binding> leading, Set<Variable> booleans, Supplier<Formula> matrix) {
    /** A quantified name, and the variable that stands for it in the matrix. */
    public record Binding(Variable name, Variable variable) {
        public static Binding of(String name) {
            return new Binding(Variable.of(name), Variable.of(name));
        }
    }

    /** For a formula that was built, not read. */
    public static StatedVariables of(Formula formula) {
        return new StatedVariables(List.copyOf(formula.freeVariables()), List.of(), Set.of(), () -> formula);
    }
}
