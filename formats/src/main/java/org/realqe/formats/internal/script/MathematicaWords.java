package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.compare;
import static org.realqe.formats.internal.infix.Nodes.conjunction;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isFormula;
import static org.realqe.formats.internal.infix.Nodes.isList;
import static org.realqe.formats.internal.infix.Nodes.number;
import static org.realqe.formats.internal.infix.Nodes.operation;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.OutOfScope;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** The words of the Wolfram Language for definitions, terms and formulas. */
final class MathematicaWords extends Unfolder {
    /** In the order of {@link Relation}. */
    private static final List<String> RELATIONS =
            List.of("Less", "Equal", "LessEqual", "Greater", "Unequal", "GreaterEqual");

    /** These keep the meaning of their first argument. */
    private static final List<String> WRAPPERS =
            List.of(("LogicalExpand Print InputForm FullForm TraditionalForm TeXForm"
                            + " StandardForm OutputForm Expand ExpandAll Factor Together Apart Cancel Collect Evaluate Quiet Timing"
                            + " AbsoluteTiming TimeConstrained MemoryConstrained BooleanConvert BooleanMinimize PiecewiseExpand"
                            + " RootReduce Identity Echo Check ToRadicals")
                    .split(" ", -1));

    private static final List<String> SETTINGS = List.of("Off", "On", "Needs", "SetOptions", "Quit", "Exit");

    private final MathematicaLists lists = new MathematicaLists(this);
    private final MathematicaQuestions questions = new MathematicaQuestions(this);

    /** The functions with a test on a parameter, which would have to choose among their definitions. */
    private final Set<String> tested = new HashSet<>();

    MathematicaWords(Source source) {
        super(source, Dialect.MATHEMATICA);
    }

    static Node slot(int offset, int index) {
        return new Node.Name(offset, index == 1 ? "#" : "#" + index, true);
    }

    /** The function of so many slots. */
    static Node pure(Node body, int slots) {
        List<Node> parameters = new ArrayList<>();
        for (int i = 1; i <= Math.max(1, slots); i++) {
            parameters.add(slot(body.offset(), i));
        }
        return function(body, parameters, body);
    }

    /** A statement that is not an assignment. */
    void state(Node statement) {
        if (statement instanceof Call call
                && List.of("Clear", "ClearAll", "Remove").contains(call.function())) {
            for (Node item : call.arguments()) {
                String name = name(isCall(item, STRING) ? Nodes.children(item).get(0) : item)
                        .text();
                if (name.endsWith("*")) {
                    clearAll();
                }
                clear(name);
                tested.remove(name);
            }
        } else if (!(statement instanceof Call call && SETTINGS.contains(call.function()))) {
            Node value = unfold(statement);
            if (!isCall(value, STRING)) {
                agenda.state(value);
            }
        }
    }

    void set(Node left, Node right, boolean delayed) {
        if (isList(left)) {
            List<Node> values = items(unfold(right));
            if (values.size() != elements(left).size()) {
                throw source.error(left.offset(), "the two lists differ in length");
            }
            for (int i = 0; i < values.size(); i++) {
                assign(name(elements(left).get(i)), values.get(i));
            }
        } else if (left instanceof Call call && call.arguments().stream().anyMatch(MathematicaWords::isPattern)) {
            rule(call, right, delayed);
        } else if (delayed) {
            delay(target(left), right);
            agenda.fallback(() -> unfold(right));
        } else {
            assign(target(left), unfold(right));
        }
    }

    private static boolean isPattern(Node node) {
        return isCall(node, "Pattern") || isCall(node, "PatternTest");
    }

    private Node.Name target(Node left) {
        if (!(left instanceof Call call)) {
            return name(left);
        }
        Call entry = new Call(
                call.offset(),
                call.function(),
                call.arguments().stream().map(this::unfold).toList());
        return isCall(call, "Subscript")
                ? subscripted(entry)
                : indexed(entry)
                        .orElseThrow(() -> source.error(
                                left.offset(),
                                "write each parameter as a pattern, as in f[x_], or an equation with '=='"));
    }

    private void rule(Call head, Node body, boolean delayed) {
        if (head.function().startsWith("#") || isCall(head, "Subscript")) {
            throw source.error(head.offset(), "only a plain name can be defined as a function, as in f[i_, x_]");
        }
        List<Node> parameters = new ArrayList<>();
        for (Node parameter : head.arguments()) {
            parameters.add(
                    isPattern(parameter)
                            ? name(Nodes.children(parameter).get(0))
                            : number(parameter.offset(), integer(unfold(parameter))));
        }
        boolean test = head.arguments().stream().anyMatch(parameter -> isCall(parameter, "PatternTest"));
        if (tested.contains(head.function()) || (test && isDefined(head.function()))) {
            throw source.error(head.offset(), "definitions that differ by a test are not read; write If in one");
        } else if (test) {
            tested.add(head.function());
        }
        List<Node> names =
                parameters.stream().filter(Node.Name.class::isInstance).toList();
        define(
                head.function(),
                parameters,
                delayed ? body : Nodes.children(abstracted(names, unfold(body))).get(1));
    }

    @Override
    Node reference(Node.Name name) {
        return name.text().equals("Infinity") ? Nodes.call(name.offset(), Nodes.INFINITY) : super.reference(name);
    }

    @Override
    boolean isOpen(Node value) {
        return super.isOpen(value) || isCall(value, "Rule") || isCall(value, "Interval") || isCall(value, "Derivative");
    }

    @Override
    Node combined(Operation operation) {
        return lists.threaded(operation);
    }

    @Override
    @Nullable
    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    Node form(Call call) {
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "If" -> choice(arity(call, 3, 3).get(0), arguments.get(1), arguments.get(2));
            case "Table", "Sum", "Product" -> lists.iterated(call, arity(call, 2, 20));
            case "Block" -> block(call);
            case "Subscript", "SubscriptBox" -> {
                List<Node> parts = new ArrayList<>(arity(call, 2, MANY));
                parts.replaceAll(part -> part == arguments.get(0) && part instanceof Node.Name ? part : unfold(part));
                yield reference(subscripted(new Call(call.offset(), call.function(), parts)));
            }
            case APPLY ->
                arguments.get(0) instanceof Call order && isCall(order, "Derivative")
                        ? derived(unfold(arity(call, 2, 2).get(1)), unfold(only(order)))
                        : null;
            default -> null;
        };
    }

    /** A block gives its names their values in earlier assignments too, as a loop does. */
    private Node block(Call call) {
        List<Node> names = elements(arity(call, 3, 3).get(0));
        List<Node> values = items(unfold(call.arguments().get(1)));
        Node body = call.arguments().get(2);
        for (int i = Math.min(names.size(), values.size()) - 1; i >= 0; i--) {
            Node iterator = list(call, List.of(names.get(i), value(list(call, List.of(values.get(i))))));
            body = Nodes.call(call.offset(), "First", Nodes.call(call.offset(), "Table", body, iterator));
        }
        return unfold(body);
    }

    /** No name of Mathematica's holds an underscore, so these meet no other. */
    private Node.Name subscripted(Call call) {
        StringBuilder text = new StringBuilder(name(arity(call, 2, MANY).get(0)).text());
        for (Node index : call.arguments().subList(1, call.arguments().size())) {
            for (Node part : elements(index)) {
                text.append('_').append(part instanceof Node.Name name ? name.text() : String.valueOf(integer(part)));
            }
        }
        return new Node.Name(call.offset(), text.toString(), true);
    }

    @Override
    Node word(Call call) {
        Node known = Connectives.of(call, this);
        known = known == null ? questions.word(call) : known;
        known = known == null ? lists.word(call) : known;
        known = known == null ? formula(call) : known;
        return known == null ? term(call) : known;
    }

    private @Nullable Node formula(Call call) {
        int at = call.offset();
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "Exists", "ForAll" -> {
                boolean exists = isCall(call, "Exists");
                Node body = conjunction(arity(call, 2, 3).get(arguments.size() - 1));
                if (arguments.size() == 3) {
                    body = operation(at, exists ? Operator.AND : Operator.IMPLIES, conjunction(arguments.get(1)), body);
                }
                yield quantified(call, exists ? Quantifier.EXISTS : Quantifier.FORALL, arguments.get(0), body);
            }
            case "Unequal" -> Connectives.distinct(source, at, arity(call, 2, MANY));
            case "Less", "Equal", "LessEqual", "Greater", "GreaterEqual" -> {
                Relation relation = Relation.values()[RELATIONS.indexOf(call.function())];
                yield new Node.Comparison(
                        at, arguments, Collections.nCopies(arity(call, 2, MANY).size() - 1, relation));
            }
            case "Inequality" -> inequality(call);
            case "Element" -> element(arity(call, 2, 2).get(0), arguments.get(1));
            case "Between" -> between(arity(call, 2, 2).get(0), arguments.get(1));
            case "Positive", "Negative", "NonNegative", "NonPositive" -> signed(only(call), call.function());
            default -> null;
        };
    }

    private static Node signed(Node terms, String word) {
        Relation strict = word.contains("Positive") ? Relation.GT : Relation.LT;
        Relation relation = word.startsWith("Non") ? strict.negate() : strict;
        List<Node> parts = new ArrayList<>();
        elements(terms).forEach(term -> parts.add(compare(term, relation, number(term.offset(), 0))));
        return new Operation(terms.offset(), Operator.AND, parts);
    }

    private Node element(Node terms, Node domain) {
        String name = domain instanceof Node.Name word ? word.text() : "";
        if (List.of("PositiveReals", "NegativeReals", "NonNegativeReals", "NonPositiveReals")
                .contains(name)) {
            return signed(terms, name);
        } else if (isCall(domain, "Interval") && elements(terms).size() == 1) {
            return between(elements(terms).get(0), domain);
        }
        questions.requireReals(domain);
        return Connectives.real(terms);
    }

    private Node between(Node term, Node ends) {
        List<Node> parts = new ArrayList<>();
        Node once = shared(term);
        for (Node pair : isCall(ends, "Interval") ? Nodes.children(ends) : List.of(ends)) {
            if (items(pair).size() != 2) {
                throw source.error(pair.offset(), "expected the two ends of an interval");
            }
            List<Node> sides =
                    List.of(elements(pair).get(0), once, elements(pair).get(1));
            parts.add(new Node.Comparison(term.offset(), sides, List.of(Relation.LE, Relation.LE)));
        }
        return new Operation(term.offset(), Operator.OR, parts);
    }

    private Node inequality(Call call) {
        List<Node> arguments = call.arguments();
        List<Node> operands = new ArrayList<>();
        List<Relation> relations = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (i % 2 == 0) {
                operands.add(arguments.get(i));
            } else if (arguments.get(i) instanceof Node.Name name && RELATIONS.contains(name.text())) {
                relations.add(Relation.values()[RELATIONS.indexOf(name.text())]);
            }
        }
        if (arguments.size() < 3 || arguments.size() != 2 * relations.size() + 1 || relations.contains(Relation.NE)) {
            throw source.error(call.offset(), "Inequality takes values with relations such as Less between them");
        }
        return new Node.Comparison(call.offset(), operands, relations);
    }

    private Node term(Call call) {
        int at = call.offset();
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "Minus" -> join(call, Operator.NEGATE, List.of(only(call)));
            case "Subtract" ->
                join(
                        call,
                        Operator.SUM,
                        List.of(arity(call, 2, 2).get(0), join(call, Operator.NEGATE, arguments.subList(1, 2))));
            case "Divide", "FractionBox" -> Nodes.quotient(arity(call, 2, 2).get(0), arguments.get(1));
            case "SuperscriptBox" -> new Operation(at, Operator.POWER, arity(call, 2, 2));
            case "SqrtBox" -> Nodes.call(at, "sqrt", only(call));
            case "RealAbs" -> new Call(at, "abs", arguments);
            case "Min", "Max" -> new Call(at, call.function(), lists.flattened(arguments));
            case "CubeRoot" -> Nodes.call(at, Nodes.SURD, only(call), number(at, 3));
            case "Sign", "RealSign" -> Nodes.sign(only(call));
            case "Boole" -> Nodes.call(at, Nodes.IF, only(call), number(at, 1), number(at, 0));
            case "Piecewise" ->
                Connectives.cases(
                        items(arity(call, 1, 2).get(0)),
                        arguments.size() > 1 ? arguments.get(1) : number(at, 0),
                        source);
            case "DirectedInfinity" ->
                operation(at, integer(only(call)) > 0 ? Operator.SUM : Operator.NEGATE, Nodes.call(at, Nodes.INFINITY));
            case "Root" -> {
                Node slot = new Node.Name(at, "#root" + at, true);
                Node function = arity(call, 2, 3).get(0);
                if (!isCall(function, FUNCTION)) {
                    throw source.error(function.offset(), "expected a polynomial in # and then '&'");
                }
                yield Nodes.call(at, Nodes.REPEATED_ROOT, apply(function, List.of(slot)), slot, arguments.get(1));
            }
            case "D" -> derivative(arity(call, 2, MANY));
            case "Grad" -> derivative(List.of(arity(call, 2, 2).get(0), list(call, arguments.subList(1, 2))));
            case "ReplaceAll" -> replaceAll(arity(call, 2, 2).get(0), arguments.get(1));
            case "Out" -> invoke(Nodes.call(at, RESULT, arguments.isEmpty() ? number(at, -1) : only(call)));
            case "Simplify", "FullSimplify", "Refine" -> {
                for (Node extra : arity(call, 1, 3).subList(1, arguments.size())) {
                    if (!isFormula(arguments.get(0))) {
                        throw source.error(
                                extra.offset(),
                                "a term is not simplified under assumptions; state them with the formula");
                    }
                    questions.assumeOrOption(extra);
                }
                yield arguments.get(0);
            }
            case "Assuming" -> {
                agenda.assume(arity(call, 2, 2).get(0));
                yield arguments.get(1);
            }
            case "Print" -> {
                List<Node> shown = arguments.stream()
                        .filter(argument -> !isCall(argument, STRING))
                        .toList();
                yield shown.isEmpty() ? arity(call, 1, MANY).get(0) : only(new Call(at, "Print", shown));
            }
            default -> {
                if (!WRAPPERS.contains(call.function())) {
                    yield entry(call);
                }
                arguments.stream()
                        .skip(1)
                        .filter(extra -> isCall(extra, "Rule"))
                        .forEach(questions::assumeOrOption);
                yield arity(call, 1, isCall(call, "Collect") ? 2 : 3).get(0);
            }
        };
    }

    /** {@code x[1]} is a variable, unless x looks like a function. */
    private Node entry(Call call) {
        String head = call.function();
        boolean variable = (head.length() == 1 ? !"CDEIKNO".contains(head) : Character.isLowerCase(head.charAt(0)))
                && !NameRules.isFunction(head)
                && !NameRules.isTranscendental(head)
                && !List.of("cbrt", "surd").contains(head)
                && OutOfScope.reason(head) == null;
        Optional<Node.Name> name = variable ? indexed(call) : Optional.empty();
        return name.isPresent() ? reference(name.get()) : call;
    }

    private Node derivative(List<Node> arguments) {
        Node result = arguments.get(0);
        for (Node by : arguments.subList(1, arguments.size())) {
            List<Node> parts = elements(by);
            if (parts.isEmpty() || parts.size() > 2 || (parts.size() == 2 && parts.get(1) instanceof Node.Name)) {
                throw source.error(by.offset(), "expected a variable, or a variable and a number, as in {x, 2}");
            }
            if (!isList(parts.get(0))) {
                result = differentiate(result, parts);
                continue;
            }
            for (int order = parts.size() == 1 ? 1 : integer(parts.get(1)); order > 0; order--) {
                unfolding.count(100, by);
                result = gradient(kept(result), elements(parts.get(0)));
            }
        }
        return result;
    }

    private Node gradient(Node term, List<Node> variables) {
        return list(
                term,
                isList(term)
                        ? items(term).stream()
                                .map(item -> gradient(item, variables))
                                .toList()
                        : variables.stream()
                                .map(variable -> differentiate(term, List.of(variable)))
                                .toList());
    }

    private Node replaceAll(Node target, Node rules) {
        List<Node> parts = new ArrayList<>(List.of(target));
        for (Node rule : elements(rules)) {
            if (!isCall(rule, "Rule") || Nodes.children(rule).size() != 2) {
                throw source.error(rule.offset(), "expected a rule such as x -> 1");
            }
            parts.addAll(Nodes.children(rule));
        }
        return invoke(new Call(target.offset(), PUT, parts));
    }
}
