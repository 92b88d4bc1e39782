package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isFormula;
import static org.realqe.formats.internal.infix.Nodes.isList;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.OutOfScope;
import org.realqe.formats.internal.infix.Tokens;
import org.realqe.formats.internal.infix.TreeInterpreter;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Quantifier;

/** The kinds of value that a script has once it is unfolded, and the errors for finding the wrong kind. */
abstract class ScriptValues {
    /** A list of parameters, and a body that is unfolded at each use. */
    static final String FUNCTION = "#function";

    /** A function, and then its arguments. */
    static final String APPLY = "#apply";

    /** Items that take their places in the list or call around them. */
    static final String SEQUENCE = "#sequence";

    /** Holds a name with the text. */
    static final String STRING = "#string";

    /** An earlier result; see {@link Agenda#result}. */
    static final String RESULT = "#result";

    /** A tree, and then each variable with the value to put for it. */
    static final String PUT = "#put";

    static final int MANY = Integer.MAX_VALUE;

    /** Holds a tree that is unfolded already. */
    static final String VALUE = "#value";

    final Source source;
    final Dialect dialect;
    final Warnings warnings;
    final TreeInterpreter interpreter;
    final Agenda agenda;
    final Unfolding unfolding;

    ScriptValues(Source source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        this.warnings = new Warnings(source);
        this.interpreter = new TreeInterpreter(source, dialect, warnings);
        this.agenda = new Agenda(source, warnings, interpreter);
        this.unfolding = new Unfolding(source);
    }

    final Optional<BigFraction> constant(Node node) {
        if (node instanceof Node.Numeral numeral) {
            return Optional.of(numeral.value());
        }
        return node instanceof Node.Name || isList(node) || isFormula(node) || isOpen(node)
                ? Optional.empty()
                : interpreter.term(node).constant();
    }

    private BigFraction rational(Node node) {
        return constant(node).orElseThrow(() -> source.error(node.offset(), "expected a number that is known here"));
    }

    final int integer(Node node) {
        BigFraction value = rational(node);
        if (!value.getDenominator().equals(BigInteger.ONE)
                || value.getNumerator().bitLength() > 30) {
            throw source.error(node.offset(), "expected a small whole number");
        }
        return value.getNumerator().intValueExact();
    }

    /** A name such as {@code x[1]}, if the arguments are all whole numbers. */
    final Optional<Node.Name> indexed(Call call) {
        List<String> indices = new ArrayList<>();
        for (Node argument : call.arguments()) {
            Optional<BigFraction> index = constant(argument);
            if (index.isEmpty() || !index.get().getDenominator().equals(BigInteger.ONE)) {
                return Optional.empty();
            }
            indices.add(index.get().getNumerator().toString());
        }
        String name = call.function() + "[" + String.join(",", indices) + "]";
        return indices.isEmpty() ? Optional.empty() : Optional.of(new Node.Name(call.offset(), name, true));
    }

    final Node.Name name(Node node) {
        Node inner = isCall(node, VALUE) ? Nodes.children(node).get(0) : node;
        if (!(inner instanceof Node.Name name)) {
            throw source.error(node.offset(), "expected a variable");
        }
        return name;
    }

    final List<Variable> variables(Node list) {
        return elements(list).stream()
                .map(item -> Variable.of(name(item).text()))
                .distinct()
                .toList();
    }

    final List<Node> items(Node list) {
        if (!isList(list)) {
            throw source.error(list.offset(), "expected a list");
        }
        unfolding.count(elements(list).size(), list);
        return elements(list);
    }

    /** The item at a place from 1, or from -1 for the last. */
    final Node item(Node list, Node place) {
        int index = integer(place);
        List<Node> items = isList(list) || isCall(list, SEQUENCE) ? Nodes.children(list) : items(list);
        if (index == 0 || Math.abs(index) > items.size()) {
            throw source.error(place.offset(), "the list has " + items.size() + " items");
        }
        return items.get(index > 0 ? index - 1 : items.size() + index);
    }

    final List<Node> range(Node from, Node to, Node step) {
        BigFraction first = rational(from);
        BigFraction stride = rational(step);
        if (stride.signum() == 0) {
            throw source.error(step.offset(), "a step cannot be zero");
        }
        BigFraction steps = rational(to).subtract(first).divide(stride);
        BigInteger last = steps.signum() < 0
                ? BigInteger.ONE.negate()
                : steps.getNumerator().divide(steps.getDenominator());
        int count = last.min(BigInteger.valueOf(1 << 30)).intValueExact() + 1;
        long bits = (long) first.getNumerator().bitLength()
                + first.getDenominator().bitLength()
                + stride.getNumerator().bitLength()
                + stride.getDenominator().bitLength();
        unfolding.count(count * (1 + bits / 64), to);
        List<Node> range = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            range.add(new Node.Numeral(from.offset(), first.add(stride.multiply(i))));
        }
        return range;
    }

    final Node quantified(Node place, Quantifier quantifier, Node names, Node body) {
        List<Node.Name> bound = elements(names).stream().map(this::name).toList();
        for (Node.Name name : bound) {
            if (agenda.hasAssumptionOf(name.text())) {
                throw source.error(name.offset(), "a quantified variable cannot have a sign declared; bound it here");
            }
        }
        return new Node.Quantification(place.offset(), quantifier, bound, body);
    }

    /** Quantifies the free variables, but for those listed. */
    final Node closure(Node place, Quantifier quantifier, Node formula, List<Node> except) {
        Set<String> kept = new HashSet<>();
        except.forEach(item -> kept.add(name(item).text()));
        List<Node> names = new ArrayList<>(Nodes.freeNames(formula, source));
        unfolding.count(names.size(), place);
        names.removeIf(free -> kept.contains(name(free).text()));
        return quantified(place, quantifier, list(place, names), formula);
    }

    /** The arguments, if their number is in the range. */
    final List<Node> arity(Call call, int least, int most) {
        List<Node> arguments = call.arguments();
        if (arguments.size() < least || arguments.size() > most) {
            int offset = arguments.size() > most ? arguments.get(most).offset() : call.offset();
            String count =
                    least == most ? String.valueOf(least) : most == MANY ? "at least " + least : least + " to " + most;
            throw source.error(
                    offset,
                    call.function() + " takes " + count + (most == 1 ? " argument" : " arguments")
                            + Tokens.commaHint(source, offset));
        }
        return arguments;
    }

    final Node only(Call call) {
        return arity(call, 1, 1).get(0);
    }

    final InputError refusal(Node place, String word) {
        String reason = OutOfScope.reason(word);
        return source.error(place.offset(), Typography.quote(word) + (reason == null ? " is not read" : reason));
    }

    /** Whether the value is neither a term nor a formula, so that words look inside it. */
    boolean isOpen(Node value) {
        return isCall(value, FUNCTION) || isCall(value, STRING);
    }

    /** The value in a form that may be used many times: lists and functions stay open to view. */
    final Node kept(Node value) {
        if (isList(value) || isCall(value, SEQUENCE)) {
            unfolding.count(Nodes.children(value).size(), value);
            return Nodes.withChildren(
                    value, Nodes.children(value).stream().map(this::kept).toList());
        }
        return isOpen(value) ? value : shared(value);
    }

    static Node list(Node place, List<Node> items) {
        return new Operation(place.offset(), Operator.LIST, items);
    }

    /** Wraps an unfolded tree so that unfolding leaves it alone. */
    static Node value(Node unfolded) {
        return Nodes.call(unfolded.offset(), VALUE, unfolded);
    }

    static Node function(Node place, List<Node> parameters, Node body) {
        return Nodes.call(place.offset(), FUNCTION, list(place, parameters), body);
    }
}
