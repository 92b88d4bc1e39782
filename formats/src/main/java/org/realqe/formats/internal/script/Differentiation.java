package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isList;
import static org.realqe.formats.internal.infix.Nodes.number;
import static org.realqe.formats.internal.infix.Nodes.operation;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.TreeInterpreter;
import org.realqe.formats.internal.input.InputError;

/** The derivative of an unfolded tree by one variable. Polynomials are multiplied out, so that they do not grow. */
final class Differentiation {
    private static final Variable UNIT = Variable.of("%unit");

    private final TreeInterpreter interpreter;
    private final Unfolding unfolding;
    private final Node.Name variable;
    private final Node zero;
    private final IdentityHashMap<Node, Node> done = new IdentityHashMap<>();

    Differentiation(TreeInterpreter interpreter, Unfolding unfolding, Node.Name variable) {
        this.interpreter = interpreter;
        this.unfolding = unfolding;
        this.variable = variable;
        this.zero = number(variable.offset(), 0);
    }

    Node of(Node term) {
        if (isList(term)) {
            return Nodes.withChildren(
                    term, elements(term).stream().map(this::of).toList());
        }
        Node function = shared(term);
        Node unit = new Node.Name(term.offset(), UNIT.name(), true);
        // In f + u with its denominators cleared, the coefficient of u is the common denominator.
        Optional<Polynomial> cleared = interpreter
                .lowering()
                .polynomial(interpreter.term(operation(term.offset(), Operator.SUM, function, unit)));
        if (cleared.isEmpty()) {
            return shared(derivative(function));
        }
        Node scale = whole(cleared.get().coefficient(UNIT, 1).constantTerm());
        return shared(Nodes.quotient(tree(cleared.get().derivative(Variable.of(variable.text()))), scale));
    }

    private Node whole(BigInteger value) {
        return new Node.Numeral(variable.offset(), new BigFraction(value));
    }

    private Node tree(Polynomial p) {
        int at = variable.offset();
        unfolding.count((p.variables().size() + p.bitLength() / 512 + 1L) * p.size(), variable);
        List<Node> terms = new ArrayList<>(List.of(zero));
        for (int term = 0; term < p.size(); term++) {
            List<Node> factors = new ArrayList<>(List.of(whole(p.coefficient(term))));
            for (int i = 0; i < p.variables().size(); i++) {
                if (p.exponent(term, i) > 0) {
                    Node name = new Node.Name(at, p.variables().get(i).name(), true);
                    factors.add(operation(at, Operator.POWER, name, number(at, p.exponent(term, i))));
                }
            }
            terms.add(new Operation(at, Operator.PRODUCT, factors));
        }
        return new Operation(at, Operator.SUM, terms);
    }

    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    private Node derivative(Node node) {
        unfolding.count(5, node);
        if (node instanceof Node.Name name) {
            return name.text().equals(variable.text()) ? number(name.offset(), 1) : zero;
        }
        Node known = done.get(node);
        if (known == null) {
            List<Node> inner = new ArrayList<>();
            boolean constant = true;
            for (Node child : Nodes.children(node)) {
                inner.add(derivative(child));
                constant &= inner.get(inner.size() - 1) == zero;
            }
            known = constant ? zero : shared(rule(node, inner));
            done.put(node, known);
        }
        return known;
    }

    /** The chain rule, given the derivatives of the operands. */
    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    private Node rule(Node node, List<Node> inner) {
        int at = node.offset();
        List<Node> parts = Nodes.children(node).stream().map(Nodes::shared).toList();
        if (node instanceof Call call) {
            String name = call.function().toLowerCase(Locale.ROOT);
            int degree = name.equals("sqrt") ? 2 : name.equals("cbrt") ? 3 : 0;
            if (degree == 0 && !name.equals(Nodes.SURD) && !name.equals("surd")) {
                throw notSmooth(node);
            }
            Node n = degree > 0 ? number(at, degree) : parts.get(1);
            Node lower = operation(at, Operator.POWER, shared(node), operation(at, Operator.SUM, n, number(at, -1)));
            return Nodes.quotient(inner.get(0), operation(at, Operator.PRODUCT, n, lower));
        }
        if (!(node instanceof Operation operation)) {
            throw notSmooth(node);
        }
        return switch (operation.operator()) {
            case SUM, NEGATE, ASSIGNED -> Nodes.withChildren(node, inner);
            case RECIPROCAL -> power(parts.get(0), number(at, -1), inner.get(0));
            case POWER -> power(parts.get(0), parts.get(1), inner.get(0));
            case PRODUCT -> {
                List<Node> terms = new ArrayList<>();
                for (int i = 0; i < parts.size(); i++) {
                    if (inner.get(i) != zero) {
                        unfolding.count(parts.size(), node);
                        List<Node> factors = new ArrayList<>(parts);
                        factors.set(i, inner.get(i));
                        terms.add(new Operation(at, Operator.PRODUCT, factors));
                    }
                }
                yield new Operation(at, Operator.SUM, terms);
            }
            default -> throw notSmooth(node);
        };
    }

    private Node power(Node base, Node exponent, Node inner) {
        int at = base.offset();
        BigFraction n = interpreter.term(exponent).constant().orElseThrow(() -> notSmooth(exponent));
        Node lower = operation(at, Operator.POWER, base, new Node.Numeral(at, n.subtract(1)));
        return n.signum() == 0 ? zero : operation(at, Operator.PRODUCT, new Node.Numeral(at, n), lower, inner);
    }

    private InputError notSmooth(Node node) {
        return interpreter.error(node, "only sums, products, quotients, powers and radicals are differentiated");
    }
}
