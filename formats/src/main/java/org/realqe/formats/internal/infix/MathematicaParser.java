package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** The Wolfram Language, as far as it states formulas over the reals. */
public final class MathematicaParser extends ScriptParser {
    private static final List<String> RELATIONS =
            List.of("Less", "Equal", "LessEqual", "Greater", "Unequal", "GreaterEqual");
    private static final List<String> WRAPPERS =
            List.of("Simplify", "FullSimplify", "LogicalExpand", "Print", "InputForm");
    private static final int MAX_DISTINCT = 200;

    private MathematicaParser(Source source) {
        super(source, Dialect.MATHEMATICA);
    }

    public static List<Problem> read(Source source) {
        return new MathematicaParser(source).problems();
    }

    @Override
    void statement() {
        if (!tokens.peek().is(";")) {
            assignmentOrProblem();
        }
        while (tokens.accept("//")) {
            if (!WRAPPERS.contains(tokens.peek().text())) {
                throw tokens.expected("a function that keeps the meaning, such as Simplify");
            }
            tokens.take();
        }
        if (!tokens.peek().startsLine()) {
            endStatement(";", ";");
        }
    }

    /** Outside all brackets, a complete expression ends with its line. */
    @Override
    boolean atStatementEnd() {
        return tokens.peek().startsLine() && !tokens.isInsideBrackets();
    }

    @Override
    Node special() {
        Token head = tokens.peek();
        if (head.is("{")) {
            return list();
        }
        if (tokens.accept("#")) {
            if (tokens.peek().kind() == TokenKind.NUMBER
                    && !tokens.peek().spaced()
                    && tokens.peek().text().equals("1")) {
                tokens.take();
            }
            return new Node.Name(head.start(), "#", true);
        }
        if (!head.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        Node.Name name = tokens.name();
        if (tokens.peek().is("(") && !tokens.peek().spaced() && NameRules.isFunction(head.text())) {
            throw source.error(tokens.peek().start(), "the arguments of a function go in square brackets");
        }
        if (!tokens.peek().is("[")) {
            return reference(name);
        }
        return head.isWord("Root") ? root(head) : call(head, items(tokens.take()));
    }

    /** {@code Root[p &, k]}. Mathematica counts a repeated root repeatedly. */
    private Node root(Token head) {
        Token opening = tokens.take();
        Node polynomial = expression();
        tokens.expect("&");
        tokens.expect(",");
        Node index = expression();
        if (tokens.accept(",")) {
            tokens.smallInteger("a method number");
        }
        tokens.close(opening);
        return new Node.Call(
                head.start(),
                IndexedRoots.REPEATED,
                List.of(polynomial, new Node.Name(head.start(), "#", true), index));
    }

    @Override
    Node comparison(Node first) {
        if (tokens.accept("∈")) {
            return element(List.of(first, expression(SUM)));
        }
        Node.Comparison chain = (Node.Comparison) super.comparison(first);
        if (chain.relations().size() == 1 || !chain.relations().contains(Relation.NE)) {
            return chain;
        }
        if (chain.relations().stream().anyMatch(relation -> relation != Relation.NE)) {
            throw source.error(chain.offset(), "write '!=' apart from the other relations of this chain");
        }
        return distinct(chain.offset(), chain.operands());
    }

    /** {@code a != b != c} says that all three differ. */
    private Node distinct(int offset, List<Node> operands) {
        if (operands.size() > MAX_DISTINCT) {
            throw source.error(offset, "at most " + MAX_DISTINCT + " values can be said to differ");
        }
        List<Node> pairs = new ArrayList<>();
        List<Node> shared = new ArrayList<>();
        for (Node operand : operands) {
            Node next = operation(operand.offset(), Operator.ASSIGNED, operand);
            for (Node earlier : shared) {
                pairs.add(new Node.Comparison(offset, List.of(earlier, next), List.of(Relation.NE)));
            }
            shared.add(next);
        }
        return new Operation(offset, Operator.AND, pairs);
    }

    private void requireReals(Node domain) {
        if (!(domain instanceof Node.Name name && name.text().equals("Reals"))) {
            throw source.error(domain.offset(), "only the domain Reals is supported");
        }
    }

    /** Declares those of the items that are names. */
    private static Node declaration(Node items) {
        List<Node> names = new ArrayList<>();
        for (Node item : elements(items)) {
            if (item instanceof Node.Name) {
                names.add(item);
            }
        }
        return new Node.Call(items.offset(), TreeInterpreter.DECLARATION, names);
    }

    private Node call(Token head, List<Node> arguments) {
        int at = head.start();
        return switch (head.text()) {
            case "Exists", "ForAll" -> quantifier(head, arity(head, arguments, 2, 3));
            case "And" -> new Operation(at, Operator.AND, arguments);
            case "Or" -> new Operation(at, Operator.OR, arguments);
            case "Not" -> connective(head, Operator.NOT, arguments, 1);
            case "Implies" -> connective(head, Operator.IMPLIES, arguments, 2);
            case "Equivalent" -> connective(head, Operator.IFF, arguments, 2);
            case "Xor" -> operation(at, Operator.NOT, connective(head, Operator.IFF, arguments, 2));
            case "Power" -> connective(head, Operator.POWER, arguments, 2);
            case "RealAbs" -> new Node.Call(at, "abs", arguments);
            case "Element" -> element(arity(head, arguments, 2, 2));
            case "Inequality" -> inequality(head, arguments);
            case "Resolve", "Reduce", "CylindricalDecomposition" -> solved(head, arity(head, arguments, 1, 3));
            case "Minimize", "Maximize", "MinValue", "MaxValue", "ArgMin", "ArgMax" ->
                optimum(head, arity(head, arguments, 2, 3));
            case "FindInstance" -> {
                if (arity(head, arguments, 2, 3).size() > 2) {
                    requireReals(arguments.get(2));
                }
                yield asking(
                        head,
                        new Request.Instances(origin(head), variables(arguments.get(1)), 1),
                        operation(at, Operator.AND, conjunction(arguments.get(0)), declaration(arguments.get(1))));
            }
            case "Assuming" -> {
                assume(arity(head, arguments, 2, 2).get(0));
                yield arguments.get(1);
            }
            default -> {
                if (WRAPPERS.contains(head.text())) {
                    yield arity(head, arguments, 1, 1).get(0);
                }
                boolean variable = head.text().length() == 1
                        && Character.isLowerCase(head.text().charAt(0));
                Optional<Node.Name> name = variable ? indexed(head, arguments) : Optional.empty();
                yield name.isPresent() ? reference(name.get()) : new Node.Call(at, head.text(), arguments);
            }
        };
    }

    /** That a term is real says that it is defined. */
    private Node element(List<Node> arguments) {
        requireReals(arguments.get(1));
        List<Node> parts = new ArrayList<>(List.of(declaration(arguments.get(0))));
        for (Node term : elements(arguments.get(0))) {
            if (!(term instanceof Node.Name)) {
                Node shared = operation(term.offset(), Operator.ASSIGNED, term);
                parts.add(new Node.Comparison(term.offset(), List.of(shared, shared), List.of(Relation.EQ)));
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Operation(arguments.get(0).offset(), Operator.AND, parts);
    }

    private Node quantifier(Token head, List<Node> arguments) {
        boolean exists = head.isWord("Exists");
        Node body = conjunction(arguments.get(arguments.size() - 1));
        if (arguments.size() == 3) {
            body = operation(
                    head.start(), exists ? Operator.AND : Operator.IMPLIES, conjunction(arguments.get(1)), body);
        }
        return quantified(head, exists ? Quantifier.EXISTS : Quantifier.FORALL, arguments.get(0), body);
    }

    private Node solved(Token head, List<Node> arguments) {
        Node last = arguments.get(arguments.size() - 1);
        boolean domain = last instanceof Node.Name name
                && List.of("Reals", "Complexes", "Integers", "Rationals", "Booleans", "Algebraics", "Primes")
                        .contains(name.text());
        if (arguments.size() == 3 || domain) {
            requireReals(last);
        } else if (!head.isWord("CylindricalDecomposition")) {
            warnings.add(
                    head.start(),
                    "no domain is given: all variables are taken as real, though Mathematica may take them as complex");
        }
        Node formula = conjunction(arguments.get(0));
        boolean listed = arguments.size() > (domain ? 2 : 1);
        if (!listed) {
            return eliminated(formula);
        }
        Node.Call names = (Node.Call) declaration(arguments.get(1));
        Node declared = operation(formula.offset(), Operator.AND, formula, names);
        List<Variable> variables = variables(new Operation(head.start(), Operator.LIST, names.arguments()));
        return variables.isEmpty() || head.isWord("Resolve")
                ? eliminated(declared)
                : asking(head, new Request.SolvedFor(variables), declared);
    }

    private Node optimum(Token head, List<Node> arguments) {
        if (arguments.size() == 3) {
            requireReals(arguments.get(2));
        }
        List<Node> parts = elements(arguments.get(0));
        if (parts.isEmpty()) {
            throw source.error(arguments.get(0).offset(), "expected a term, and then its constraints");
        }
        Node value = new Node.Name(head.start(), "value%", true);
        var request = new Request.Optimum(
                origin(head),
                head.text().contains("Max"),
                head.text().startsWith("Arg")
                        ? Request.Optimum.Part.POINT
                        : head.text().endsWith("Value")
                                ? Request.Optimum.Part.VALUE
                                : Request.Optimum.Part.VALUE_AND_POINT,
                variables(arguments.get(1)),
                Variable.of("value%"),
                meaning(new Node.Comparison(head.start(), List.of(value, parts.get(0)), List.of(Relation.EQ))));
        List<Node> constraints = new ArrayList<>(List.of(declaration(arguments.get(1))));
        constraints.add(new Node.Call(head.start(), TreeInterpreter.DECLARATION, List.of(parts.get(0))));
        parts.subList(1, parts.size()).forEach(part -> constraints.add(conjunction(part)));
        return asking(head, request, new Operation(head.start(), Operator.AND, constraints));
    }

    private Node inequality(Token head, List<Node> arguments) {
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
            throw source.error(head.start(), "Inequality takes values with relations such as Less between them");
        }
        return new Node.Comparison(head.start(), operands, relations);
    }
}
