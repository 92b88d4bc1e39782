package org.realqe.formats.internal.input;

import java.util.List;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;

/** What a script asks about the formula of a {@link Problem}. */
public sealed interface Request {
    Request ELIMINATION = new Elimination();

    /** The word of the script that asks, and its place. */
    record Origin(String word, Source source, int offset) {
        /** The error of a command that cannot give what is asked. */
        public InputError refusal(String reason) {
            return source.unsupported(offset, word + " " + reason);
        }
    }

    /** An equivalent formula without quantifiers. */
    record Elimination() implements Request {}

    /** The same, but it may assume that some polynomials are not zero: Redlog's {@code rlgqe}. */
    record GenericElimination() implements Request {}

    /**
     * An equivalent formula, solved for these variables with the last innermost: Mathematica's {@code Reduce} and {@code
     * CylindricalDecomposition}. Any equivalent formula is a true answer.
     */
    record SolvedFor(List<Variable> variables) implements Request {}

    /** By cases, values of the leading quantified variables: Redlog's {@code rlqea}. */
    record WitnessByCases(Origin origin) implements Request {}

    /** Up to so many points of these variables, which are free in the formula: Mathematica's {@code FindInstance}. */
    record Instances(Origin origin, List<Variable> variables, int count) implements Request {}

    /**
     * The least or greatest value of a term, over the values of some variables at which the formula holds.
     *
     * @param value a variable that the problem does not have
     * @param graph says that {@code value} is the term; for a polynomial it is one equation
     */
    record Optimum(Origin origin, boolean greatest, Part part, List<Variable> over, Variable value, Formula graph)
            implements Request {
        /** As {@code Minimize}, {@code MinValue} and {@code ArgMin} ask. */
        public enum Part {
            VALUE_AND_POINT,
            VALUE,
            POINT
        }
    }
}
