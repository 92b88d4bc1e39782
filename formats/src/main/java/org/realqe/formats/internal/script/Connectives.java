package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.compare;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.operation;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Relation;

/** The words for logic and arithmetic that Mathematica, Maple and SymPy spell as calls, nearly alike. */
final class Connectives {
    private static final int MAX_DISTINCT = 200;

    private Connectives() {}

    /** Null if the word is not one of them. */
    static @Nullable Node of(Call call, Unfolder words) {
        int at = call.offset();
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "And" -> new Operation(at, Operator.AND, arguments);
            case "Or" -> new Operation(at, Operator.OR, arguments);
            case "Nand" -> operation(at, Operator.NOT, new Operation(at, Operator.AND, arguments));
            case "Nor" -> operation(at, Operator.NOT, new Operation(at, Operator.OR, arguments));
            case "Not" -> operation(at, Operator.NOT, words.only(call));
            case "Implies" -> new Operation(at, Operator.IMPLIES, words.arity(call, 2, 2));
            case "Equivalent" -> {
                List<Node> parts = words.arity(call, 2, ScriptValues.MANY).stream()
                        .map(Nodes::shared)
                        .toList();
                List<Node> links = new ArrayList<>();
                parts.subList(1, parts.size())
                        .forEach(part -> links.add(operation(at, Operator.IFF, parts.get(0), part)));
                yield new Operation(at, Operator.AND, links);
            }
            case "Xor" ->
                words.arity(call, 2, 20).stream()
                        .reduce((a, b) -> operation(at, Operator.NOT, operation(at, Operator.IFF, a, b)))
                        .orElseThrow();
            case "Plus", "Add" -> words.join(call, Operator.SUM, arguments);
            case "Times", "Mul" -> words.join(call, Operator.PRODUCT, arguments);
            case "Power", "Pow" -> words.combined(new Operation(at, Operator.POWER, words.arity(call, 2, 2)));
            case "Rational" ->
                words.arity(call, 1, 2).stream().reduce(Nodes::quotient).orElseThrow();
            default -> null;
        };
    }

    /** {@code a != b != c} says that all three differ. */
    static Node distinct(Source source, int offset, List<Node> operands) {
        if (operands.size() > MAX_DISTINCT) {
            throw source.error(offset, "at most " + MAX_DISTINCT + " values can be said to differ");
        }
        List<Node> pairs = new ArrayList<>();
        List<Node> earlier = new ArrayList<>();
        for (Node operand : operands) {
            Node next = shared(operand);
            earlier.forEach(before -> pairs.add(compare(before, Relation.NE, next)));
            earlier.add(next);
        }
        return pairs.size() == 1 ? pairs.get(0) : new Operation(offset, Operator.AND, pairs);
    }

    /** The first value whose condition holds, from lists of a value and a condition. */
    static Node cases(List<Node> pairs, Node otherwise, Source source) {
        Node result = otherwise;
        for (int i = pairs.size() - 1; i >= 0; i--) {
            List<Node> pair = elements(pairs.get(i));
            if (pair.size() != 2) {
                throw source.error(pairs.get(i).offset(), "expected a value and its condition");
            }
            result = Nodes.call(pairs.get(i).offset(), Nodes.IF, pair.get(1), pair.get(0), result);
        }
        return result;
    }

    /** Says that the terms are real: names are declared, and other terms are defined. */
    static Node real(Node items) {
        List<Node> parts = new ArrayList<>(List.of(new Call(items.offset(), Nodes.DECLARATION, List.of())));
        for (Node term : elements(items)) {
            Node once = shared(term);
            parts.add(
                    term instanceof Node.Name
                            ? Nodes.call(term.offset(), Nodes.DECLARATION, term)
                            : compare(once, Relation.EQ, once));
        }
        boolean names = elements(items).stream().allMatch(Node.Name.class::isInstance);
        return names
                ? new Call(items.offset(), Nodes.DECLARATION, elements(items))
                : new Operation(items.offset(), Operator.AND, parts);
    }
}
