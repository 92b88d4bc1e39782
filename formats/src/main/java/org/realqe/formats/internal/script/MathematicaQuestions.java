package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.bare;
import static org.realqe.formats.internal.infix.Nodes.compare;
import static org.realqe.formats.internal.infix.Nodes.conjunction;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isFormula;
import static org.realqe.formats.internal.infix.Nodes.operation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Relation;

/** The calls by which the Wolfram Language asks something of a formula. */
final class MathematicaQuestions {
    private static final List<String> DOMAINS =
            List.of("Reals", "ℝ", "Complexes", "Integers", "Rationals", "Booleans", "Algebraics", "Primes");

    /** These change the form of an answer or the way to it, but not its meaning. */
    private static final List<String> OPTIONS = List.of(
            "Cubics",
            "Quartics",
            "Backsubstitution",
            "Method",
            "WorkingPrecision",
            "TimeConstraint",
            "RandomSeeding",
            "GeneratedParameters",
            "ComplexityFunction");

    private static final int MAX_INSTANCES = 1000;

    private final Unfolder words;

    MathematicaQuestions(Unfolder words) {
        this.words = words;
    }

    /** Null if the call asks nothing. */
    @Nullable
    Node word(Call call) {
        return switch (call.function()) {
            case "Resolve", "Reduce", "CylindricalDecomposition" -> solved(call, arguments(call, 1, 3));
            case "Minimize", "Maximize", "MinValue", "MaxValue", "ArgMin", "ArgMax" ->
                optimum(call, arguments(call, 2, 3));
            case "FindInstance" -> instances(call, arguments(call, 2, 4));
            case "Solve",
                    "NSolve",
                    "NMinimize",
                    "NMaximize",
                    "FindMinimum",
                    "FindMaximum",
                    "SolveAlways",
                    "Do",
                    "For",
                    "While" -> throw words.refusal(call, call.function());
            default -> null;
        };
    }

    /** Without the options. */
    private List<Node> arguments(Call call, int least, int most) {
        List<Node> plain = new ArrayList<>();
        for (Node argument : call.arguments()) {
            if (isCall(argument, "Rule")) {
                assumeOrOption(argument);
            } else {
                plain.add(argument);
            }
        }
        return words.arity(new Call(call.offset(), call.function(), plain), least, most);
    }

    void assumeOrOption(Node extra) {
        if (!(extra instanceof Call rule && isCall(rule, "Rule"))) {
            words.agenda.assume(extra);
            return;
        }
        String option = words.name(words.arity(rule, 2, 2).get(0)).text();
        if (option.equals("Assumptions")) {
            words.agenda.assume(rule.arguments().get(1));
        } else if (!OPTIONS.contains(option)) {
            throw words.source.error(rule.offset(), "the option " + Typography.quote(option) + " is not read");
        }
    }

    void requireReals(Node domain) {
        if (!(domain instanceof Node.Name name && DOMAINS.subList(0, 2).contains(name.text()))) {
            throw words.source.error(domain.offset(), "only the domain Reals is supported");
        }
    }

    private static boolean isDomain(Node node) {
        return node instanceof Node.Name name && DOMAINS.contains(name.text());
    }

    /** Declares those of the items that are names. */
    private static Call declaration(Node items) {
        Node list =
                isCall(bare(items), Nodes.DECLARATION) ? ScriptValues.list(items, Nodes.children(bare(items))) : items;
        List<Node> names =
                elements(list).stream().filter(Node.Name.class::isInstance).toList();
        return new Call(items.offset(), Nodes.DECLARATION, names);
    }

    private void warnOfComplex(Call call) {
        words.warnings.add(
                call.offset(),
                "no domain is given: all variables are taken as real, though Mathematica may take them as complex");
    }

    private Node solved(Call call, List<Node> arguments) {
        Node last = arguments.get(arguments.size() - 1);
        boolean domain = isDomain(last);
        if (arguments.size() == 3 || domain) {
            requireReals(last);
        } else if (!isCall(call, "CylindricalDecomposition")) {
            warnOfComplex(call);
        }
        Node formula = conjunction(arguments.get(0));
        if (arguments.size() <= (domain ? 2 : 1)) {
            return words.agenda.eliminated(formula);
        }
        if (isFormula(arguments.get(1)) && !isCall(bare(arguments.get(1)), Nodes.DECLARATION)) {
            throw words.source.error(
                    arguments.get(1).offset(), "expected variables; join this condition to the formula");
        }
        Call names = declaration(arguments.get(1));
        Node declared = operation(formula.offset(), Operator.AND, formula, names);
        List<Variable> variables = words.variables(ScriptValues.list(call, names.arguments()));
        return variables.isEmpty() || isCall(call, "Resolve")
                ? words.agenda.eliminated(declared)
                : words.agenda.asking(call, new Request.SolvedFor(variables), declared);
    }

    private Node instances(Call call, List<Node> arguments) {
        Node last = arguments.get(arguments.size() - 1);
        boolean counted = arguments.size() == 4 || (arguments.size() == 3 && !(last instanceof Node.Name));
        if (arguments.size() > (counted ? 3 : 2)) {
            requireReals(arguments.get(2));
        } else {
            warnOfComplex(call);
        }
        int count = counted ? words.integer(last) : 1;
        if (count < 1 || count > MAX_INSTANCES) {
            throw words.source.error(last.offset(), "the number of instances must be from 1 to " + MAX_INSTANCES);
        }
        return words.agenda.asking(
                call,
                new Request.Instances(words.agenda.origin(call), words.variables(arguments.get(1)), count),
                operation(call.offset(), Operator.AND, conjunction(arguments.get(0)), declaration(arguments.get(1))));
    }

    private Node optimum(Call call, List<Node> written) {
        List<Node> arguments = new ArrayList<>(written);
        if (isCall(bare(written.get(1)), Nodes.DECLARATION)) {
            arguments.set(1, ScriptValues.list(call, declaration(written.get(1)).arguments()));
        }
        if (arguments.size() == 3) {
            requireReals(arguments.get(2));
        }
        List<Node> parts = elements(arguments.get(0));
        if (parts.isEmpty()) {
            throw words.source.error(arguments.get(0).offset(), "expected a term, and then its constraints");
        }
        String word = call.function();
        Node.Name value = new Node.Name(call.offset(), "value%", true);
        var request = new Request.Optimum(
                words.agenda.origin(call),
                word.contains("Max"),
                word.startsWith("Arg")
                        ? Request.Optimum.Part.POINT
                        : word.endsWith("Value") ? Request.Optimum.Part.VALUE : Request.Optimum.Part.VALUE_AND_POINT,
                words.variables(arguments.get(1)),
                Variable.of(value.text()),
                words.interpreter.interpret(compare(value, Relation.EQ, parts.get(0))));
        List<Node> constraints = new ArrayList<>(List.of(declaration(arguments.get(1))));
        constraints.add(Nodes.call(call.offset(), Nodes.DECLARATION, parts.get(0)));
        parts.subList(1, parts.size()).forEach(part -> constraints.add(conjunction(part)));
        return words.agenda.asking(call, request, new Operation(call.offset(), Operator.AND, constraints));
    }
}
