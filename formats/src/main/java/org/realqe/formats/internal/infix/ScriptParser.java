package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;

/**
 * What the scripts of algebra systems have in common. A script's problems are its bare formulas and its calls for an
 * elimination; if it has neither, the last thing it assigns is the problem.
 */
abstract class ScriptParser extends Parser {
    private final Map<String, Node> assigned = new HashMap<>();
    private final Set<String> variables = new HashSet<>();
    private final List<Node> assumptions = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final TreeInterpreter interpreter;
    private @Nullable Node lastAssigned;
    private boolean eliminates;
    private final List<Asked> asked = new ArrayList<>();

    private record Asked(Node node, Request request, Token word) {}

    ScriptParser(Source source, Dialect dialect) {
        super(source, dialect, new Warnings(source), 0, source.text().length());
        this.interpreter = new TreeInterpreter(source, dialect, warnings);
    }

    /** Reads one statement with its terminator. */
    abstract void statement();

    final List<Problem> problems() {
        while (!tokens.atEnd()) {
            statement();
        }
        if (problems.isEmpty() && lastAssigned != null) {
            pose(lastAssigned);
        }
        if (problems.isEmpty()) {
            throw tokens.expected("a formula");
        }
        return List.copyOf(problems);
    }

    /** {@code name := expression}, or an expression alone. */
    final void assignmentOrProblem() {
        if (tokens.peek().isName() && tokens.peek(1).is(":=")) {
            Node.Name name = tokens.name();
            tokens.take();
            assign(name, expression());
        } else {
            pose(expression());
        }
    }

    final void assign(Node.Name name, Node value) {
        // Those systems would substitute the value into earlier formulas too, at the moment that they are used.
        if (variables.contains(name.text())) {
            throw source.error(
                    name.offset(), Typography.quote(name.text()) + " is assigned after its use as a variable");
        }
        boolean formula = asked.stream().allMatch(call -> call.request instanceof Request.SolvedFor);
        assigned.put(
                name.text(),
                formula ? value : new Node.Call(name.offset(), asked.get(0).word.text(), List.of()));
        lastAssigned = value;
        if (eliminates) {
            pose(value);
        }
    }

    void pose(Node node) {
        pose(node, Optional.empty());
    }

    final void pose(Node node, Optional<Formula> answer) {
        Problem problem = interpreter.problem(node);
        Formula assumption =
                assumptions.isEmpty() ? Truth.TRUE : meaning(new Operation(0, Operator.AND, List.copyOf(assumptions)));
        Request request = Request.ELIMINATION;
        for (Asked call : asked) {
            if (call.node == node && request == Request.ELIMINATION) {
                request = call.request;
            } else if (!(call.request instanceof Request.SolvedFor)) {
                throw source.error(call.word.start(), call.word.text() + " must be a statement of its own");
            }
        }
        asked.clear();
        problems.add(problem.with(assumption, answer, warnings.drain()).asking(request));
        assumptions.clear();
        eliminates = false;
    }

    final Formula meaning(Node node) {
        return interpreter.interpret(node);
    }

    /** Marks the statement as a call for an elimination. */
    final Node eliminated(Node node) {
        eliminates = true;
        return node;
    }

    /** Marks the statement as a call that asks more than an elimination. */
    final Node asking(Token word, Request request, Node node) {
        asked.add(new Asked(node, request, word));
        return eliminated(node);
    }

    final Request.Origin origin(Token word) {
        return new Request.Origin(word.text(), source, word.start());
    }

    final List<Variable> variables(Node list) {
        List<Variable> found = new ArrayList<>();
        for (Node element : elements(list)) {
            if (!(element instanceof Node.Name name)) {
                throw source.error(element.offset(), "expected a variable");
            }
            found.add(Variable.of(name.text()));
        }
        return found.stream().distinct().toList();
    }

    final void assume(Node node) {
        assumptions.add(conjunction(node));
    }

    /** A variable, or what was assigned to the name. */
    final Node reference(Node.Name name) {
        Node value = assigned.get(name.text());
        if (value == null) {
            variables.add(name.text());
            return name;
        }
        return isList(value) || value instanceof Node.Name ? value : operation(name.offset(), Operator.ASSIGNED, value);
    }

    /** A name such as {@code x[1]}, if the arguments are all whole numbers. */
    static Optional<Node.Name> indexed(Token head, List<Node> arguments) {
        List<String> indices = new ArrayList<>();
        for (Node argument : arguments) {
            if (!(argument instanceof Node.Numeral numeral)
                    || numeral.value().getDenominator().bitLength() > 1) {
                return Optional.empty();
            }
            indices.add(numeral.value().getNumerator().toString());
        }
        String name = head.text() + "[" + String.join(",", indices) + "]";
        return indices.isEmpty() ? Optional.empty() : Optional.of(new Node.Name(head.start(), name, true));
    }

    final Node list() {
        Token opening = tokens.take();
        return new Operation(opening.start(), Operator.LIST, items(opening));
    }

    static boolean isList(Node node) {
        return node instanceof Operation operation && operation.operator() == Operator.LIST;
    }

    /** The items of a list, or else the node alone. */
    static List<Node> elements(Node node) {
        return isList(node) ? ((Operation) node).operands() : List.of(node);
    }

    static Node conjunction(Node node) {
        return isList(node) ? new Operation(node.offset(), Operator.AND, elements(node)) : node;
    }

    final Node quantified(Token head, Quantifier quantifier, Node variables, Node body) {
        List<Node.Name> names = new ArrayList<>();
        for (Node element : elements(variables)) {
            if (!(element instanceof Node.Name name)) {
                throw source.error(element.offset(), "expected a variable");
            }
            names.add(name);
        }
        return new Node.Quantification(head.start(), quantifier, names, body);
    }

    /** The arguments, if their number is in the range. */
    final List<Node> arity(Token head, List<Node> arguments, int least, int most) {
        if (arguments.size() < least || arguments.size() > most) {
            int offset = arguments.size() > most ? arguments.get(most).offset() : head.start();
            String count = least == most ? String.valueOf(least) : least + " to " + most;
            throw source.error(
                    offset,
                    head.text() + " takes " + count + (most == 1 ? " argument" : " arguments")
                            + Tokens.commaHint(source, offset));
        }
        return arguments;
    }

    final Node connective(Token head, Operator operator, List<Node> arguments, int count) {
        return new Operation(head.start(), operator, arity(head, arguments, count, count));
    }

    /** Passes over a statement that has no bearing on the formulas. */
    final void skipTo(String terminator, String alternative) {
        while (!tokens.atEnd()
                && !tokens.peek().is(terminator)
                && !tokens.peek().is(alternative)) {
            tokens.take();
        }
    }

    final void endStatement(String terminator, String alternative) {
        if (!tokens.atEnd() && !tokens.accept(terminator) && !tokens.accept(alternative)) {
            throw tokens.expected("an operator or '" + terminator + "'");
        }
    }
}
