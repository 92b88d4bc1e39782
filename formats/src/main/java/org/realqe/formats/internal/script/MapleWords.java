package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.bare;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isList;
import static org.realqe.formats.internal.infix.Nodes.number;
import static org.realqe.formats.internal.infix.Nodes.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.Parser;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** The words of Maple, and of its packages SyNRAC, QuantifierElimination and RegularChains. */
final class MapleWords extends Unfolder {
    /** A name, and then its indices. */
    static final String INDEX = "#index";

    private static final List<String> WRAPPERS = List.of(
            "expand",
            "simplify",
            "factor",
            "normal",
            "collect",
            "sort",
            "print",
            "lprint",
            "Usage",
            "ConvertToPrenexForm",
            "AlphaConvert");

    MapleWords(Source source) {
        super(source, Dialect.SYNRAC);
    }

    static boolean isPackage(String name) {
        return List.of(
                        "SyNRAC",
                        "QuantifierElimination",
                        "QuantifierTools",
                        "RegularChains",
                        "SemiAlgebraicSetTools",
                        "CodeTools")
                .contains(name);
    }

    /** A list of lists holds problems with their answers. */
    void state(Node value) {
        if (!isList(value) || elements(value).stream().noneMatch(Nodes::isList)) {
            agenda.state(isCall(value, SEQUENCE) ? prenex(Nodes.children(value), value) : value);
            return;
        }
        for (Node entry : elements(value)) {
            List<Node> pair = elements(entry);
            if (!isList(entry) || pair.isEmpty()) {
                throw source.error(entry.offset(), "expected a pair [formula, answer]");
            }
            agenda.pose(
                    pair.get(0),
                    pair.size() == 1
                            ? Optional.empty()
                            : Optional.of(interpreter.interpret(pair.get(pair.size() - 1))));
        }
    }

    @Override
    void poseLast(Node value) {
        state(value);
    }

    void set(Node left, Node right) {
        Node value = unfold(right);
        if (left instanceof Node.Name name
                && value instanceof Node.Name same
                && same.text().equals(name.text())) {
            clear(name.text());
        } else {
            assign(isCall(left, INDEX) ? entry(Nodes.children(left)) : name(left), value);
        }
    }

    private Node.Name entry(List<Node> parts) {
        Node.Name head = name(parts.get(0));
        List<Node> indices =
                parts.subList(1, parts.size()).stream().map(this::unfold).toList();
        return indexed(new Call(head.offset(), head.text(), indices))
                .orElseThrow(() -> source.error(head.offset(), "an index must be a whole number"));
    }

    @Override
    Node reference(Node.Name name) {
        return name.text().equals("infinity") && !name.quoted()
                ? Nodes.call(name.offset(), Nodes.INFINITY)
                : super.reference(name);
    }

    @Override
    boolean isOpen(Node value) {
        return super.isOpen(value) || isBlock(value) || isCall(value, "PolynomialRing");
    }

    private static boolean isBlock(Node node) {
        return isCall(node, "&E") || isCall(node, "&A");
    }

    @Override
    @Nullable
    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    Node form(Call call) {
        List<Node> arguments = call.arguments();
        if (isCall(call, INDEX)) {
            Node head = arguments.get(0) instanceof Node.Name name && !isDefined(name.text())
                    ? name
                    : unfold(arguments.get(0));
            return isList(head) || isCall(head, SEQUENCE)
                    ? item(head, unfold(arity(call, 2, 2).get(1)))
                    : reference(entry(arguments));
        }
        if (!List.of("seq", "add", "sum", "mul", "product").contains(call.function()) || isDefined(call.function())) {
            return null;
        }
        Node iterator = arity(call, 2, 2).get(1);
        Node equation = isCall(iterator, "..") ? Nodes.children(iterator).get(0) : iterator;
        if (!(equation instanceof Node.Comparison sides) || !sides.relations().equals(List.of(Relation.EQ))) {
            throw source.error(iterator.offset(), "expected a range such as i = 1..3");
        }
        Node from = unfold(sides.operands().get(1));
        List<Node> range = equation == iterator
                ? items(from)
                : range(from, unfold(Nodes.children(iterator).get(1)), number(call.offset(), 1));
        if (range.isEmpty() && (isCall(call, "sum") || isCall(call, "product"))) {
            throw source.error(iterator.offset(), "this range runs backwards; add and mul take it as empty");
        }
        List<Node> results = loop(sides.operands().get(0), range, arguments.get(0), true);
        return isCall(call, "seq")
                ? new Call(
                        call.offset(),
                        SEQUENCE,
                        elements(unfold(list(
                                call, results.stream().map(ScriptValues::value).toList()))))
                : join(call, isCall(call, "add") || isCall(call, "sum") ? Operator.SUM : Operator.PRODUCT, results);
    }

    @Override
    Node word(Call call) {
        int at = call.offset();
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "Ex", "exists", "Exists" ->
                quantified(call, Quantifier.EXISTS, arity(call, 2, 2).get(0), arguments.get(1));
            case "All", "forall", "ForAll" ->
                quantified(call, Quantifier.FORALL, arity(call, 2, 2).get(0), arguments.get(1));
            case "&and" -> new Operation(at, Operator.AND, arguments);
            case "&or" -> new Operation(at, Operator.OR, arguments);
            case "&not" -> operation(at, Operator.NOT, only(call));
            case "Impl", "&implies" -> new Operation(at, Operator.IMPLIES, arity(call, 2, 2));
            case "Repl" -> operation(at, Operator.IMPLIES, arity(call, 2, 2).get(1), arguments.get(0));
            case "Equiv", "Iff", "&iff" -> new Operation(at, Operator.IFF, arity(call, 2, 2));
            case "NegateFormula" -> operation(at, Operator.NOT, only(call));
            case "qe" -> agenda.eliminated(only(call));
            case "QuantifierEliminate", "PartialCylindricalAlgebraicDecompose", "QuantifierElimination" ->
                eliminate(call);
            case "diff" -> {
                List<Node> by = arity(call, 2, MANY).subList(1, arguments.size());
                yield differentiate(
                        arguments.get(0),
                        by.stream()
                                .flatMap(part -> elements(part).stream())
                                .<Node>map(this::name)
                                .toList());
            }
            case "D" -> derived(only(call), number(at, 1));
            case "$" -> {
                int count = Math.max(0, integer(arity(call, 2, 2).get(1)));
                unfolding.count(count, call);
                yield new Call(at, SEQUENCE, Collections.nCopies(count, kept(arguments.get(0))));
            }
            case "subs" -> {
                Node result = arity(call, 2, MANY).get(arguments.size() - 1);
                for (Node equations : arguments.subList(0, arguments.size() - 1)) {
                    result = substitute(elements(equations), result);
                }
                yield result;
            }
            case "eval" ->
                arity(call, 1, 2).size() == 1 ? only(call) : substitute(elements(arguments.get(1)), arguments.get(0));
            case "unapply" ->
                abstracted(
                        arity(call, 2, MANY).stream()
                                .skip(1)
                                .flatMap(part -> elements(part).stream())
                                .toList(),
                        arguments.get(0));
            case "op" -> new Call(at, SEQUENCE, items(only(call)));
            case "nops" -> number(at, items(only(call)).size());
            case "signum" -> Nodes.sign(only(call));
            case "piecewise" -> {
                List<Node> pairs = new ArrayList<>();
                for (int i = 0; i + 1 < arguments.size(); i += 2) {
                    pairs.add(list(call, List.of(arguments.get(i + 1), arguments.get(i))));
                }
                yield Connectives.cases(
                        pairs, arguments.size() % 2 == 1 ? arguments.get(arguments.size() - 1) : number(at, 0), source);
            }
            default -> {
                Node known =
                        WRAPPERS.contains(call.function()) ? arity(call, 1, 2).get(0) : Connectives.of(call, this);
                yield known == null ? call : known;
            }
        };
    }

    /** After the formula come a ring and options, which only steer the search; but assumptions count. */
    private Node eliminate(Call call) {
        List<Node> arguments = arity(call, 1, MANY);
        int matrix = 0;
        while (matrix < arguments.size() - 1 && isBlock(arguments.get(matrix))) {
            matrix++;
        }
        for (Node extra : arguments.subList(matrix + 1, arguments.size())) {
            if (bare(extra) instanceof Node.Comparison option
                    && option.relations().equals(List.of(Relation.EQ))
                    && option.operands().get(0) instanceof Node.Name key
                    && key.text().length() > 3) {
                if (key.text().toLowerCase(Locale.ROOT).startsWith("assum")) {
                    agenda.assume(option.operands().get(1));
                } else if (key.text().toLowerCase(Locale.ROOT).contains("open")) {
                    warnings.add(key.offset(), key.text() + " is ignored: the answer is exact everywhere");
                }
            } else if (!isCall(extra, "PolynomialRing")) {
                throw source.error(extra.offset(), "expected an option or a ring after the formula");
            }
        }
        return agenda.eliminated(prenex(arguments.subList(0, matrix + 1), call));
    }

    /** {@code &E([x]), &A([y]), matrix} */
    private Node prenex(List<Node> parts, Node place) {
        if (parts.isEmpty() || parts.size() > Parser.MAX_NESTING) {
            throw source.error(place.offset(), "expected quantifiers and then a formula");
        }
        Node formula = parts.get(parts.size() - 1);
        for (int i = parts.size() - 2; i >= 0; i--) {
            if (!(parts.get(i) instanceof Call block && isBlock(block))) {
                throw source.error(parts.get(i).offset(), "expected &E or &A; join conditions with 'and'");
            }
            Node names = block.arguments().size() == 1 ? only(block) : list(block, block.arguments());
            formula = quantified(block, isCall(block, "&E") ? Quantifier.EXISTS : Quantifier.FORALL, names, formula);
        }
        return formula;
    }
}
