package org.realqe.formats.internal.infix;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** A syntax tree. It does not tell numbers from formulas; the {@link TreeInterpreter} does. */
public sealed interface Node {
    /** Where in the source an error about this node should point. */
    int offset();

    record Numeral(int offset, BigFraction value) implements Node {}

    record TruthValue(int offset, boolean value) implements Node {}

    /** A quoted name is a variable however it is spelt. */
    record Name(int offset, String text, boolean quoted) implements Node {}

    record Call(int offset, String function, List<Node> arguments) implements Node {}

    /** {@code target.member} */
    record Member(int offset, Node target, String member) implements Node {}

    record Operation(int offset, Operator operator, List<Node> operands) implements Node {}

    /** A chain such as {@code a < b <= c}: one more operand than relations. */
    record Comparison(int offset, List<Node> operands, List<Relation> relations) implements Node {}

    record Quantification(int offset, Quantifier quantifier, List<Name> variables, Node body) implements Node {}

    /** {@code a - b} is the sum of a and the negation of b; {@code a / b} the product of a and the reciprocal of b. */
    enum Operator {
        SUM,
        NEGATE,
        PRODUCT,
        RECIPROCAL,
        POWER,
        AND,
        OR,
        NOT,
        IMPLIES,
        IFF,
        /** Items in brackets; the native syntax writes a pair as {@code (a, b)}. */
        LIST,
        /** The one operand is what a script assigned to a name, and may occur many times. */
        ASSIGNED
    }
}
