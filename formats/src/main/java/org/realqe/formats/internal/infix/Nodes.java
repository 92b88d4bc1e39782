package org.realqe.formats.internal.infix;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Relation;

/** Builds syntax trees and takes them apart. A call whose name begins with {@code #} is one that no text can spell. */
public final class Nodes {
    /** Only says that the names in its arguments are real variables. */
    public static final String DECLARATION = "#real";

    /** A condition, and the two terms or formulas between which it chooses. */
    public static final String IF = "#if";

    /** Stands, perhaps negated, as a whole side of a comparison. */
    public static final String INFINITY = "#infinity";

    public static final String UNDEFINED = "#undefined";

    /** The real n-th root, of its two arguments t and n. */
    public static final String SURD = "#surd";

    /** Like {@code root(p, x, k)}, but a multiple root counts as often as it is one. */
    public static final String REPEATED_ROOT = "#root";

    /** {@code x rel _root_k p}; its arguments are the comparison of x with p, and k. */
    public static final String INDEXED_ROOT = "_root_";

    private Nodes() {}

    public static Node operation(int offset, Operator operator, Node... operands) {
        return new Operation(offset, operator, List.of(operands));
    }

    public static Call call(int offset, String function, Node... arguments) {
        return new Call(offset, function, List.of(arguments));
    }

    public static Node number(int offset, long value) {
        return new Node.Numeral(offset, new BigFraction(value));
    }

    public static Node compare(Node left, Relation relation, Node right) {
        return new Node.Comparison(left.offset(), List.of(left, right), List.of(relation));
    }

    public static Node quotient(Node top, Node bottom) {
        return operation(top.offset(), Operator.PRODUCT, top, operation(bottom.offset(), Operator.RECIPROCAL, bottom));
    }

    /** The sign of a term: -1, 0 or 1. */
    public static Node sign(Node term) {
        int at = term.offset();
        Node t = shared(term);
        Node zero = number(at, 0);
        Node rest =
                call(at, IF, compare(t, Relation.LT, zero), number(at, -1), operation(at, Operator.PRODUCT, zero, t));
        return call(at, IF, compare(t, Relation.GT, zero), number(at, 1), rest);
    }

    /** The node, marked so that it is interpreted once however often it is used. */
    public static Node shared(Node node) {
        boolean plain = node instanceof Node.Name || node instanceof Node.Numeral || isCall(node, INFINITY);
        return plain || is(node, Operator.ASSIGNED) ? node : operation(node.offset(), Operator.ASSIGNED, node);
    }

    /** The node without the marks of sharing. */
    public static Node bare(Node node) {
        Node rest = node;
        while (rest instanceof Operation use && use.operator() == Operator.ASSIGNED) {
            rest = use.operands().get(0);
        }
        return rest;
    }

    public static boolean is(Node node, Operator operator) {
        return node instanceof Operation operation && operation.operator() == operator;
    }

    public static boolean isCall(Node node, String function) {
        return node instanceof Call call && call.function().equals(function);
    }

    public static boolean isList(Node node) {
        return is(node, Operator.LIST);
    }

    /** The items of a list, or else the node alone. */
    public static List<Node> elements(Node node) {
        return isList(node) ? children(node) : List.of(node);
    }

    public static Node conjunction(Node node) {
        return isList(node) ? new Operation(node.offset(), Operator.AND, elements(node)) : node;
    }

    /** Whether the top of the tree is that of a formula. A list is judged by its first item. */
    public static boolean isFormula(Node node) {
        Node top = bare(node);
        if (top instanceof Operation operation) {
            return switch (operation.operator()) {
                case AND, OR, NOT, IMPLIES, IFF -> true;
                case LIST ->
                    !operation.operands().isEmpty()
                            && isFormula(operation.operands().get(0));
                default -> false;
            };
        }
        if (top instanceof Call call) {
            return isCall(call, IF)
                    ? isFormula(call.arguments().get(1))
                    : isCall(call, DECLARATION) || isCall(call, INDEXED_ROOT);
        }
        return top instanceof Node.Comparison || top instanceof Node.Quantification || top instanceof Node.TruthValue;
    }

    /** The variable that a numbered root binds in its polynomial, if the node is such a root. */
    public static Node.@Nullable Name rootVariable(Node node) {
        return node instanceof Call call
                        && isRoot(call)
                        && call.arguments().size() == 3
                        && call.arguments().get(1) instanceof Node.Name name
                ? name
                : null;
    }

    public static boolean isRoot(Call call) {
        return call.function().equalsIgnoreCase("root") || call.function().equals(REPEATED_ROOT);
    }

    public static List<Node> children(Node node) {
        if (node instanceof Call call) {
            return call.arguments();
        } else if (node instanceof Operation operation) {
            return operation.operands();
        } else if (node instanceof Node.Quantification quantification) {
            return List.of(quantification.body());
        }
        return node instanceof Node.Comparison comparison ? comparison.operands() : List.of();
    }

    public static Node withChildren(Node node, List<Node> children) {
        if (node instanceof Call call) {
            return new Call(call.offset(), call.function(), children);
        } else if (node instanceof Operation operation) {
            return new Operation(operation.offset(), operation.operator(), children);
        } else if (node instanceof Node.Quantification block) {
            return new Node.Quantification(block.offset(), block.quantifier(), block.variables(), children.get(0));
        }
        return node instanceof Node.Comparison chain
                ? new Node.Comparison(chain.offset(), children, chain.relations())
                : node;
    }

    /** The names that are free in a tree, from left to right. */
    public static List<Node.Name> freeNames(Node node, Source source) {
        return List.copyOf(new Occurrences(new Warnings(source)).free(node).values());
    }
}
