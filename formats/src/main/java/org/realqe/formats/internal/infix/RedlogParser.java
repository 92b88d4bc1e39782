package org.realqe.formats.internal.infix;

import java.util.List;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Quantifier;

/** Redlog scripts. As in Reduce, names are read in lower case unless a letter is escaped with {@code !}. */
public final class RedlogParser extends ScriptParser {
    private RedlogParser(Source source) {
        super(source, Dialect.REDLOG);
    }

    public static List<Problem> read(Source source) {
        return new RedlogParser(source).problems();
    }

    @Override
    void statement() {
        Token first = tokens.peek();
        switch (first.kind() == TokenKind.NAME || first.is(";") || first.is("$") ? first.text() : "") {
            case "load_package", "load", "on", "off", "end", "quit", "bye", "showtime", ";", "$" -> skipTo(";", "$");
            case "rlset" -> {
                tokens.take();
                tokens.accept("(");
                tokens.accept("'");
                if (!List.of("r", "reals", "ofsf").contains(tokens.peek().text())) {
                    throw tokens.expected("the domain of the reals (r, reals or ofsf)");
                }
                skipTo(";", "$");
            }
            default -> assignmentOrProblem();
        }
        endStatement(";", "$");
    }

    @Override
    Node special() {
        Token head = tokens.peek();
        if (head.is("{")) {
            return list();
        }
        if (!head.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        Node.Name name = tokens.name();
        boolean command =
                List.of("rlqe", "rlcad", "rlhqe", "rlsimpl", "rlqea", "rlgqe").contains(head.text());
        if (!tokens.peek().is("(")) {
            // Reduce lets a function of one argument go without parentheses.
            return command ? command(head, operand()) : reference(name);
        }
        List<Node> arguments = items(tokens.take());
        if (command) {
            if (arity(head, arguments, 1, 2).size() == 2) {
                assume(arguments.get(1));
            }
            return command(head, arguments.get(0));
        }
        if (head.isWord("ex") || head.isWord("all")) {
            Quantifier quantifier = head.isWord("ex") ? Quantifier.EXISTS : Quantifier.FORALL;
            return quantified(head, quantifier, arity(head, arguments, 2, 2).get(0), arguments.get(1));
        }
        return new Node.Call(head.start(), head.text(), arguments);
    }

    private Node command(Token head, Node formula) {
        return switch (head.text()) {
            case "rlqea" -> asking(head, new Request.WitnessByCases(origin(head)), formula);
            case "rlgqe" -> asking(head, new Request.GenericElimination(), formula);
            default -> eliminated(formula);
        };
    }
}
