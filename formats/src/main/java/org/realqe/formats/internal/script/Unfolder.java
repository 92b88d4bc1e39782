package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.bare;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isList;
import static org.realqe.formats.internal.infix.Nodes.number;
import static org.realqe.formats.internal.infix.Nodes.operation;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * Unfolds the statements of a script to plain trees: names become their values, functions are applied, and loops are
 * written out. A subclass knows the words of one system. As in those systems, a value is put in as it stands, so a
 * quantifier binds the variables of the values in its body.
 */
abstract class Unfolder extends ScriptValues {
    private final Map<String, Node> values = new HashMap<>();
    private final Map<String, Node> delayed = new HashMap<>();

    /** For each name, its functions: those with more numbers among their parameters come first. */
    private final Map<String, List<Node>> rules = new HashMap<>();

    private final Set<String> variables = new HashSet<>();
    private int slots;

    Unfolder(Source source, Dialect dialect) {
        super(source, dialect);
    }

    /** The value of a call that decides itself which arguments to unfold; null for any other. */
    abstract @Nullable Node form(Call call);

    /** The value of a call of the system's own, whose arguments are unfolded; the call itself if there is none. */
    abstract Node word(Call call);

    /** Poses what was assigned last, in a script that poses nothing else. */
    void poseLast(Node value) {
        agenda.state(value);
    }

    /** An operation whose operands are unfolded. */
    Node combined(Operation operation) {
        return operation;
    }

    final Node unfold(Node node) {
        if (unfolding.isUnderWay()) {
            unfolding.count(1, node);
        } else {
            Budget.spend(10);
        }
        if (node instanceof Node.Name name) {
            return reference(name);
        } else if (node instanceof Node.Quantification block) {
            return quantified(node, block.quantifier(), list(node, unfoldAll(block.variables())), unfold(block.body()));
        } else if (node instanceof Call call) {
            Node value = isCall(call, VALUE)
                    ? call.arguments().get(0)
                    : isCall(call, FUNCTION) || isCall(call, STRING) ? call : form(call);
            return value != null ? value : invoke(new Call(call.offset(), call.function(), spliced(call)));
        }
        Node whole = Nodes.withChildren(node, isList(node) ? spliced(node) : unfoldAll(Nodes.children(node)));
        return whole instanceof Operation operation ? combined(operation) : whole;
    }

    private List<Node> unfoldAll(List<? extends Node> nodes) {
        List<Node> unfolded = new ArrayList<>();
        for (Node node : nodes) {
            unfolded.add(unfold(node));
        }
        return unfolded;
    }

    private List<Node> spliced(Node node) {
        List<Node> items = new ArrayList<>();
        for (Node item : unfoldAll(Nodes.children(node))) {
            if (isCall(item, SEQUENCE)) {
                unfolding.count(Nodes.children(item).size(), item);
                items.addAll(Nodes.children(item));
            } else {
                items.add(item);
            }
        }
        return items;
    }

    /** A variable, or what was assigned to the name. */
    Node reference(Node.Name name) {
        Node body = delayed.get(name.text());
        if (body != null) {
            return unfolding.within(name, () -> unfold(body));
        }
        Node value = values.get(name.text());
        if (value == null) {
            variables.add(name.text());
            return name;
        }
        return Nodes.is(value, Operator.ASSIGNED) ? operation(name.offset(), Operator.ASSIGNED, bare(value)) : value;
    }

    final boolean isDefined(String name) {
        return values.containsKey(name) || delayed.containsKey(name) || rules.containsKey(name);
    }

    final boolean isFunction(String name) {
        return rules.containsKey(name);
    }

    /** The statement {@code name := value}. */
    final void assign(Node.Name name, Node value) {
        store(name, agenda.assigned(value));
    }

    final void store(Node.Name name, Node value) {
        checkUnused(name);
        delayed.remove(name.text());
        values.put(name.text(), kept(value));
    }

    /** Makes the name stand for a tree that is unfolded at each use. */
    final void delay(Node.Name name, Node body) {
        checkUnused(name);
        delayed.put(name.text(), body);
    }

    /** Some systems would put the value into earlier formulas too, at the moment that they are used. */
    private void checkUnused(Node.Name name) {
        if (variables.contains(name.text()) && dialect != Dialect.SYMPY) {
            throw source.error(
                    name.offset(), Typography.quote(name.text()) + " is assigned after its use as a variable");
        }
    }

    final void clear(String name) {
        values.remove(name);
        delayed.remove(name);
        rules.remove(name);
        unfolding.count(values.size() / 20, number(0, 0));
        values.keySet().removeIf(key -> key.startsWith(name + "["));
    }

    final void clearAll() {
        values.clear();
        delayed.clear();
        rules.clear();
        variables.clear();
    }

    /** Each parameter is a name, or a number that the argument must equal. */
    final void define(String name, List<Node> parameters, Node body) {
        List<Node> known = rules.computeIfAbsent(name, key -> new ArrayList<>());
        unfolding.count(known.size(), body);
        known.removeIf(rule -> shape(parameters(rule)).equals(shape(parameters)));
        known.add(function(body, parameters, body));
        known.sort(Ordering.comparingLong(rule ->
                parameters(rule).stream().filter(Node.Name.class::isInstance).count()));
    }

    private static List<String> shape(List<Node> parameters) {
        return parameters.stream()
                .map(parameter ->
                        parameter instanceof Node.Numeral fixed ? fixed.value().toString() : "_")
                .toList();
    }

    private static List<Node> parameters(Node function) {
        return elements(Nodes.children(function).get(0));
    }

    /** A call whose arguments are unfolded. */
    final Node invoke(Call call) {
        List<Node> arguments = call.arguments();
        if (isCall(call, APPLY)) {
            return apply(arguments.get(0), arguments.subList(1, arguments.size()));
        } else if (isCall(call, RESULT)) {
            return kept(agenda.result(integer(arguments.get(0)), call));
        } else if (isCall(call, PUT)) {
            Map<String, Node> replacements = new HashMap<>();
            for (int i = 1; i + 1 < arguments.size(); i += 2) {
                replacements.putIfAbsent(name(arguments.get(i)).text(), kept(arguments.get(i + 1)));
            }
            return replace(arguments.get(0), replacements);
        }
        if (isDefined(call.function()) && !rules.containsKey(call.function())) {
            Node function = reference(new Node.Name(call.offset(), call.function(), false));
            return isCall(function, FUNCTION) ? apply(function, arguments) : word(call);
        }
        List<Node> known = rules.get(call.function());
        if (known == null) {
            return word(call);
        }
        Optional<Node.Name> entry = indexed(call);
        if (entry.isPresent() && isDefined(entry.get().text())) {
            return reference(entry.get());
        }
        for (Node rule : known) {
            if (fits(parameters(rule), arguments)) {
                return apply(rule, arguments);
            }
        }
        throw source.error(
                call.offset(), "no definition of " + Typography.quote(call.function()) + " fits these arguments");
    }

    private boolean fits(List<Node> parameters, List<Node> arguments) {
        boolean fits = parameters.size() == arguments.size();
        for (int i = 0; fits && i < parameters.size(); i++) {
            fits = !(parameters.get(i) instanceof Node.Numeral fixed)
                    || constant(arguments.get(i)).equals(Optional.of(fixed.value()));
        }
        return fits;
    }

    /** The function is one that was written out, or the name of one. */
    final Node apply(Node function, List<Node> arguments) {
        if (function instanceof Node.Name name) {
            return unfolding.within(name, () -> {
                List<Node> ready = arguments.stream().map(ScriptValues::value).toList();
                return unfold(new Call(name.offset(), name.text(), ready));
            });
        }
        if (!isCall(function, FUNCTION) || parameters(function).size() != arguments.size()) {
            throw source.error(function.offset(), "expected a function of " + arguments.size() + " arguments");
        }
        Map<String, Node> bound = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (parameters(function).get(i) instanceof Node.Name parameter) {
                bound.put(parameter.text(), value(kept(arguments.get(i))));
            }
        }
        return unfolding.within(
                function, () -> unfold(bind(Nodes.children(function).get(1), bound)));
    }

    /** Puts the arguments for the parameters in a body that is not yet unfolded. */
    private Node bind(Node body, Map<String, Node> bound) {
        unfolding.count(1, body);
        if (body instanceof Node.Name name) {
            return bound.getOrDefault(name.text(), name);
        } else if (isCall(body, VALUE) || isCall(body, STRING)) {
            return body;
        }
        Map<String, Node> inner = isCall(body, FUNCTION) ? new HashMap<>(bound) : bound;
        for (Node own : isCall(body, FUNCTION) ? parameters(body) : List.<Node>of()) {
            inner.remove(name(own).text());
        }
        List<Node> children = new ArrayList<>();
        for (Node child : Nodes.children(body)) {
            children.add(bind(child, inner));
        }
        if (body instanceof Node.Quantification block) {
            List<Node.Name> names = block.variables().stream()
                    .map(own -> name(bound.getOrDefault(own.text(), own)))
                    .toList();
            return new Node.Quantification(block.offset(), block.quantifier(), names, children.get(0));
        } else if (body instanceof Call call && bound.containsKey(call.function())) {
            children.add(0, bound.get(call.function()));
            return new Call(call.offset(), APPLY, children);
        }
        return Nodes.withChildren(body, children);
    }

    /** The body for each value. With {@code everywhere}, the variable has the value in earlier assignments too. */
    final List<Node> loop(Node variable, List<Node> range, Node body, boolean everywhere) {
        String name = name(variable).text();
        Node function = function(body, List.of(variable), body);
        List<Node> results = new ArrayList<>();
        for (Node value : range) {
            if (!everywhere) {
                results.add(apply(function, List.of(value)));
                continue;
            }
            Node outer = values.put(name, kept(value));
            Node result = apply(function, List.of(value));
            values.compute(name, (key, inner) -> outer);
            boolean own = Nodes.freeNames(value, source).stream()
                    .anyMatch(free -> free.text().equals(name));
            results.add(variables.contains(name) && !own ? replace(result, Map.of(name, kept(value))) : result);
        }
        return results;
    }

    /** A sum, product, conjunction or disjunction of any number of operands. */
    final Node join(Node place, Operator operator, List<Node> operands) {
        unfolding.count(operands.size(), place);
        if (operands.isEmpty() && (operator == Operator.SUM || operator == Operator.PRODUCT)) {
            return number(place.offset(), operator == Operator.SUM ? 0 : 1);
        }
        return combined(new Operation(place.offset(), operator, operands));
    }

    /** Only the branch that is taken is unfolded, if the condition is plain; so a recursion can end. */
    final Node choice(Node condition, Node then, Node otherwise) {
        Node test = shared(unfold(condition));
        Formula truth = interpreter.formula(test);
        return truth instanceof Truth
                ? unfold(truth == Truth.TRUE ? then : otherwise)
                : Nodes.call(condition.offset(), Nodes.IF, test, unfold(then), unfold(otherwise));
    }

    final Node replace(Node target, Map<String, Node> replacements) {
        return new Replacement(source, unfolding, replacements).in(target);
    }

    /** By equations {@code x = value}, all at once. */
    final Node substitute(List<Node> equations, Node target) {
        Map<String, Node> replacements = new HashMap<>();
        for (Node equation : equations) {
            if (!(bare(equation) instanceof Node.Comparison sides)
                    || !sides.relations().equals(List.of(Relation.EQ))) {
                throw source.error(equation.offset(), "expected an equation such as x = 1");
            }
            replacements.putIfAbsent(
                    name(sides.operands().get(0)).text(), kept(sides.operands().get(1)));
        }
        return replace(target, replacements);
    }

    /** By each variable in turn; a number after one says how often. */
    final Node differentiate(Node term, List<Node> by) {
        Node result = term;
        for (int i = 0; i < by.size(); i++) {
            Node.Name variable = name(by.get(i));
            int order = i + 1 < by.size() && !(by.get(i + 1) instanceof Node.Name) ? integer(by.get(++i)) : 1;
            if (order < 0) {
                throw source.error(by.get(i).offset(), "the order of a derivative cannot be negative");
            }
            unfolding.count(100L * order, by.get(i));
            for (; order > 0; order--) {
                result = new Differentiation(interpreter, unfolding, variable).of(result);
            }
        }
        return result;
    }

    /** The derivative of a function of one argument, as a function. */
    final Node derived(Node function, Node order) {
        Node slot = new Node.Name(function.offset(), "%slot" + slots++, true);
        return abstracted(List.of(slot), differentiate(apply(function, List.of(slot)), List.of(slot, order)));
    }

    /** The function that puts its arguments for these variables in an unfolded tree. */
    final Node abstracted(List<Node> parameters, Node unfolded) {
        List<Node> parts = new ArrayList<>(List.of(value(kept(unfolded))));
        parameters.forEach(parameter -> parts.addAll(List.of(value(parameter), parameter)));
        return function(unfolded, parameters, new Call(unfolded.offset(), PUT, parts));
    }
}
