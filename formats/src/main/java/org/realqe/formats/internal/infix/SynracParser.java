package org.realqe.formats.internal.infix;

import java.util.List;
import java.util.Optional;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Quantifier;

/** SyNRAC's Maple syntax: a formula, a script that calls {@code qe}, or a list {@code [[formula, answer], ...]}. */
public final class SynracParser extends ScriptParser {
    private SynracParser(Source source) {
        super(source, Dialect.SYNRAC);
    }

    public static List<Problem> read(Source source) {
        return new SynracParser(source).problems();
    }

    @Override
    void statement() {
        Token first = tokens.peek();
        if (first.isWord("with") || first.isWord("restart") || first.isWord("quit") || first.is(";")) {
            skipTo(";", ":");
        } else {
            assignmentOrProblem();
        }
        endStatement(";", ":");
    }

    @Override
    void pose(Node node) {
        if (!isList(node)) {
            super.pose(node);
            return;
        }
        for (Node entry : elements(node)) {
            List<Node> pair = elements(entry);
            if (!isList(entry) || pair.isEmpty()) {
                throw source.error(entry.offset(), "expected a pair [formula, answer]");
            }
            pose(pair.get(0), pair.size() == 1 ? Optional.empty() : Optional.of(meaning(pair.get(pair.size() - 1))));
        }
    }

    @Override
    Node special() {
        Token head = tokens.peek();
        if (head.is("[") || head.is("{")) {
            return list();
        }
        if (!head.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        Node.Name name = tokens.name();
        if (tokens.peek().is("[")) {
            return reference(indexed(head, items(tokens.take()))
                    .orElseThrow(() -> source.error(head.start(), "an index must be a whole number")));
        }
        return tokens.peek().is("(") ? call(head, items(tokens.take())) : reference(name);
    }

    private Node call(Token head, List<Node> arguments) {
        return switch (head.text()) {
            case "Ex", "All" ->
                quantified(
                        head,
                        head.text().equals("Ex") ? Quantifier.EXISTS : Quantifier.FORALL,
                        arity(head, arguments, 2, 2).get(0),
                        arguments.get(1));
            case "And" -> new Operation(head.start(), Operator.AND, arguments);
            case "Or" -> new Operation(head.start(), Operator.OR, arguments);
            case "Not" -> connective(head, Operator.NOT, arguments, 1);
            case "Impl" -> connective(head, Operator.IMPLIES, arguments, 2);
            case "Repl" ->
                operation(
                        head.start(),
                        Operator.IMPLIES,
                        arity(head, arguments, 2, 2).get(1),
                        arguments.get(0));
            case "Equiv" -> connective(head, Operator.IFF, arguments, 2);
            case "qe" -> eliminated(arity(head, arguments, 1, 1).get(0));
            default -> new Node.Call(head.start(), head.text(), arguments);
        };
    }
}
