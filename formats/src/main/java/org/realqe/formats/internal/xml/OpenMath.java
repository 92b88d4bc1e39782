package org.realqe.formats.internal.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.TreeInterpreter;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;

/** An OpenMath object in its XML encoding: a formula, or Roozemond's {@code polygb2.extended_in}. */
public final class OpenMath {
    private final Source source;
    private final Warnings warnings;
    private final Node tree;

    /** The claim that each thesis is in the ideal of the hypotheses. Denominators have been cleared. */
    public record Membership(List<Variable> variables, List<Polynomial> hypotheses, List<Polynomial> theses) {}

    /** A formula seen as {@code forall variables: hypotheses -> conclusion}; other variables may be free in it. */
    public record Implication(List<Variable> variables, Formula hypotheses, Formula conclusion) {}

    public OpenMath(Source source, Element root) {
        this.source = source;
        warnings = new Warnings(source);
        tree = new OpenMathTree(source).node(root);
    }

    public static List<Problem> read(Source source) {
        Element root = Element.read(source);
        if (Scheme.isScheme(root)) {
            throw source.error(root.offset(), "this is a proof scheme, not a formula; use 'realqe prove'");
        }
        OpenMath object = new OpenMath(source, root);
        if (object.membership().isPresent()) {
            throw source.error(object.tree.offset(), "extended_in asks for a proof; use 'realqe prove'");
        }
        Problem problem = object.interpreter().problem(object.tree);
        return List.of(problem.with(Truth.TRUE, Optional.empty(), object.warnings.drain()));
    }

    public Implication implication() {
        List<Variable> variables = new ArrayList<>();
        Node body = tree;
        while (body instanceof Node.Quantification outer && outer.quantifier() == Quantifier.FORALL) {
            outer.variables().forEach(name -> variables.add(Variable.of(name.text())));
            body = outer.body();
        }
        List<Formula> hypotheses = new ArrayList<>();
        while (body instanceof Node.Operation arrow && arrow.operator() == Node.Operator.IMPLIES) {
            hypotheses.add(interpreter().interpret(arrow.operands().get(0)));
            body = arrow.operands().get(1);
        }
        return new Implication(variables, Formula.and(hypotheses), interpreter().interpret(body));
    }

    public Optional<Membership> membership() {
        if (!(tree instanceof Node.Call call && call.function().equals(OpenMathTree.EXTENDED_IN))) {
            return Optional.empty();
        }
        List<Node> arguments = call.arguments();
        if (arguments.size() != 3 && !(arguments.size() == 4 && arguments.get(3) instanceof Node.Numeral)) {
            throw source.error(
                    call.offset(), "extended_in takes lists of variables, hypotheses and theses, and perhaps 0 or 1");
        }
        List<Variable> variables = new ArrayList<>();
        for (Node item : items(arguments.get(0))) {
            if (!(item instanceof Node.Name name)) {
                throw source.error(item.offset(), "expected a variable");
            }
            variables.add(Variable.of(name.text()));
        }
        List<Polynomial> theses = polynomials(arguments.get(2), variables);
        if (theses.isEmpty()) {
            throw source.error(arguments.get(2).offset(), "there is no thesis to prove");
        }
        return Optional.of(new Membership(variables, polynomials(arguments.get(1), variables), theses));
    }

    /** An empty list of variables stands for those that occur, as it does in Roozemond's library. */
    private List<Polynomial> polynomials(Node list, List<Variable> declared) {
        List<Polynomial> polynomials = new ArrayList<>();
        for (Node item : items(list)) {
            TreeInterpreter interpreter = interpreter();
            Polynomial polynomial = interpreter
                    .lowering()
                    .polynomial(interpreter.term(item))
                    .orElseThrow(() -> source.error(item.offset(), "expected a polynomial"));
            for (Variable v : polynomial.variables()) {
                if (!declared.isEmpty() && !declared.contains(v)) {
                    throw source.error(item.offset(), v + " is not in the list of variables");
                }
            }
            polynomials.add(polynomial);
        }
        return polynomials;
    }

    private List<Node> items(Node node) {
        if (node instanceof Node.Operation list && list.operator() == Node.Operator.LIST) {
            return list.operands();
        }
        throw source.error(node.offset(), "expected a list, made with list1.list");
    }

    private TreeInterpreter interpreter() {
        return new TreeInterpreter(source, Dialect.TEXT, warnings);
    }
}
