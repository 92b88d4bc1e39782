package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.elementary.Pi;

/** Writes a formula without quantifiers as the tree that a script would have for it. */
record FormulaTrees(int offset, Map<Variable, Node> meanings) {
    Node of(Formula formula) {
        return switch (formula) {
            case Truth truth -> new Node.TruthValue(offset, truth == Truth.TRUE);
            case Atom atom -> Nodes.compare(of(atom.polynomial()), atom.relation(), Nodes.number(offset, 0));
            case And and -> junction(Operator.AND, and.parts());
            case Or or -> junction(Operator.OR, or.parts());
            case Quantified _ -> throw new IllegalStateException("an answer has no quantifiers");
        };
    }

    private Node junction(Operator operator, List<Formula> operands) {
        return new Node.Operation(
                offset, operator, operands.stream().map(this::of).toList());
    }

    private Node of(Polynomial polynomial) {
        List<Variable> variables = polynomial.variables();
        List<Node> terms = new ArrayList<>();
        for (int term = 0; term < polynomial.size(); term++) {
            List<Node> factors = new ArrayList<>();
            factors.add(new Node.Numeral(offset, new BigFraction(polynomial.coefficient(term))));
            for (int i = 0; i < variables.size(); i++) {
                int exponent = polynomial.exponent(term, i);
                if (exponent > 0) {
                    Node base = variables.get(i).equals(Pi.VARIABLE)
                            ? new Node.Name(offset, "pi", false)
                            : Objects.requireNonNull(meanings.get(variables.get(i)));
                    factors.add(Nodes.operation(offset, Operator.POWER, base, Nodes.number(offset, exponent)));
                }
            }
            terms.add(new Node.Operation(offset, Operator.PRODUCT, factors));
        }
        return new Node.Operation(offset, Operator.SUM, terms);
    }
}
