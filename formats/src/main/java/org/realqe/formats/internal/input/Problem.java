package org.realqe.formats.internal.input;

import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/**
 * One problem of a file.
 *
 * @param assumption a side condition on the free variables; true if the file states none
 * @param answer the answer that the file carries
 * @param warnings lines of the form {@code file:line:column: message}
 */
public record Problem(
        Formula formula,
        Formula assumption,
        Optional<Formula> answer,
        List<String> warnings,
        StatedVariables variables,
        Request request) {
    /** A problem that asks for an elimination. */
    public Problem(
            Formula formula,
            Formula assumption,
            Optional<Formula> answer,
            List<String> warnings,
            StatedVariables variables) {
        this(formula, assumption, answer, warnings, variables, Request.ELIMINATION);
    }

    /** A problem that was built, not read. */
    public Problem(Formula formula, Formula assumption, Optional<Formula> answer, List<String> warnings) {
        this(formula, assumption, answer, warnings, StatedVariables.of(formula));
    }

    public static Problem of(Formula formula) {
        return new Problem(formula, Truth.TRUE, Optional.empty(), List.of());
    }

    /** Whether the variable is free as written. One that has cancelled yields its name to a leading quantifier. */
    public boolean hasFree(Variable variable) {
        return formula.freeVariables().contains(variable)
                || (variables.free().contains(variable)
                        && variables.leading().stream()
                                .noneMatch(binding -> binding.name().equals(variable)));
    }

    /** The same formula and variables, with what its file says besides. */
    public Problem with(Formula newAssumption, Optional<Formula> newAnswer, List<String> newWarnings) {
        return new Problem(formula, newAssumption, newAnswer, newWarnings, variables, request);
    }

    public Problem asking(Request newRequest) {
        return new Problem(formula, assumption, answer, warnings, variables, newRequest);
    }

    /** This problem, unless its formula is only a part of what it asks. */
    public Problem asFormula() {
        if (request instanceof Request.Optimum optimum) {
            throw optimum.origin().refusal("asks for an extremum, which is not a formula");
        }
        return this;
    }
}
