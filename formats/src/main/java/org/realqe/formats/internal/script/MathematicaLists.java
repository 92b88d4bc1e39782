package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.bare;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isList;
import static org.realqe.formats.internal.infix.Nodes.number;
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

/** The words of the Wolfram Language that build lists and take them apart. */
final class MathematicaLists {
    private final Unfolder words;

    MathematicaLists(Unfolder words) {
        this.words = words;
    }

    /** Null if the word is not one of them. */
    @Nullable
    Node word(Call call) {
        int at = call.offset();
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "List", "Alternatives" -> ScriptValues.list(call, arguments);
            case "Sequence" -> new Call(at, ScriptValues.SEQUENCE, arguments);
            case "Range" -> ScriptValues.list(call, range(words.arity(call, 1, 3)));
            case "Array" -> mapped(words.arity(call, 2, 2).get(0), range(arguments.subList(1, 2)));
            case "Map" -> mapped(words.arity(call, 2, 2).get(0), words.items(arguments.get(1)));
            case "Apply" -> words.apply(words.arity(call, 2, 2).get(0), words.items(arguments.get(1)));
            case "AllTrue", "AnyTrue" ->
                words.join(
                        call,
                        isCall(call, "AllTrue") ? Operator.AND : Operator.OR,
                        elements(mapped(words.arity(call, 2, 2).get(1), words.items(arguments.get(0)))));
            case "Total" -> words.join(call, Operator.SUM, words.items(words.only(call)));
            case "Length" -> number(at, words.items(words.only(call)).size());
            case "First", "Last" -> words.item(words.only(call), number(at, isCall(call, "First") ? 1 : -1));
            case "Part" -> words.arity(call, 2, 20).stream().reduce(words::item).orElseThrow();
            case "Flatten" -> ScriptValues.list(call, flattened(words.items(words.only(call))));
            case "Join" ->
                ScriptValues.list(
                        call,
                        arguments.stream()
                                .flatMap(part -> words.items(part).stream())
                                .toList());
            case "Thread" -> thread(bare(words.only(call)));
            case "Dot" -> dot(words.kept(words.arity(call, 2, 2).get(0)), words.kept(arguments.get(1)));
            case "Norm" -> {
                Node vector = words.kept(words.only(call));
                if (elements(vector).stream().anyMatch(Nodes::isList)) {
                    throw words.source.error(at, "Norm is read for a number or a vector");
                }
                yield isList(vector) ? Nodes.call(at, "sqrt", dot(vector, vector)) : Nodes.call(at, "abs", vector);
            }
            case "Det" -> determinant(call, words.items(words.kept(words.only(call))));
            default -> null;
        };
    }

    private List<Node> range(List<Node> limits) {
        Node one = number(limits.get(0).offset(), 1);
        return limits.size() == 1
                ? words.range(one, limits.get(0), one)
                : words.range(limits.get(0), limits.get(1), limits.size() == 3 ? limits.get(2) : one);
    }

    private Node mapped(Node function, List<Node> items) {
        return ScriptValues.list(
                function,
                items.stream().map(item -> words.apply(function, List.of(item))).toList());
    }

    /** {@code Table}, {@code Sum} or {@code Product}; the first iterator is the outermost. */
    Node iterated(Call call, List<Node> arguments) {
        List<Node> iterator = elements(arguments.get(1));
        if (!isList(arguments.get(1)) || iterator.size() < 2 || iterator.size() > 4) {
            throw words.source.error(arguments.get(1).offset(), "expected an iterator such as {i, 1, 3}");
        }
        List<Node> limits =
                iterator.subList(1, iterator.size()).stream().map(words::unfold).toList();
        List<Node> rest = new ArrayList<>(arguments);
        rest.remove(1);
        List<Node> results = words.loop(
                iterator.get(0),
                limits.size() == 1 && isList(limits.get(0)) ? words.items(limits.get(0)) : range(limits),
                rest.size() == 1 ? rest.get(0) : new Call(call.offset(), call.function(), rest),
                true);
        return words.join(
                call,
                isCall(call, "Sum") ? Operator.SUM : isCall(call, "Table") ? Operator.LIST : Operator.PRODUCT,
                results);
    }

    List<Node> flattened(List<Node> items) {
        List<Node> flat = new ArrayList<>();
        for (Node item : items) {
            flat.addAll(isList(item) ? flattened(words.items(item)) : List.of(item));
        }
        return flat;
    }

    /** Arithmetic on lists goes item by item. */
    Node threaded(Operation operation) {
        return switch (operation.operator()) {
            case SUM, NEGATE, PRODUCT, RECIPROCAL, POWER -> thread(operation);
            default -> operation;
        };
    }

    private Node thread(Node node) {
        int length = -1;
        for (Node child : Nodes.children(node)) {
            if (isList(child) && length >= 0 && length != elements(child).size()) {
                throw words.source.error(child.offset(), "these lists differ in length");
            }
            length = isList(child) ? elements(child).size() : length;
        }
        if (length < 0 || isList(node)) {
            return node;
        }
        List<Node> operands = Nodes.children(node).stream()
                .map(child -> isList(child) ? child : shared(child))
                .toList();
        words.unfolding.count((long) length * operands.size(), node);
        List<Node> results = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            List<Node> row = new ArrayList<>();
            for (Node operand : operands) {
                row.add(isList(operand) ? elements(operand).get(i) : operand);
            }
            Node item = Nodes.withChildren(node, row);
            results.add(item instanceof Operation inner ? threaded(inner) : item);
        }
        return ScriptValues.list(node, results);
    }

    private Node dot(Node left, Node right) {
        List<Node> row = words.items(left);
        if (!row.isEmpty() && isList(row.get(0))) {
            return ScriptValues.list(
                    left, row.stream().map(inner -> dot(inner, right)).toList());
        }
        words.items(right);
        return words.join(left, Operator.SUM, elements(words.join(left, Operator.PRODUCT, List.of(left, right))));
    }

    /** By minors along the first row; the limit on unfolding keeps the matrix small. */
    private Node determinant(Node place, List<Node> rows) {
        List<Node> terms = new ArrayList<>();
        for (int column = 0; column < rows.size(); column++) {
            List<Node> minor = new ArrayList<>();
            for (Node row : rows) {
                List<Node> rest = new ArrayList<>(words.items(row));
                if (rest.size() != rows.size()) {
                    throw words.source.error(row.offset(), "expected a square matrix");
                }
                rest.remove(column);
                minor.add(ScriptValues.list(row, rest));
            }
            Node sign = number(place.offset(), column % 2 == 0 ? 1 : -1);
            Node cofactor = determinant(place, minor.subList(1, minor.size()));
            terms.add(operation(
                    place.offset(),
                    Operator.PRODUCT,
                    sign,
                    elements(rows.get(0)).get(column),
                    cofactor));
        }
        return rows.isEmpty() ? number(place.offset(), 1) : new Operation(place.offset(), Operator.SUM, terms);
    }
}
