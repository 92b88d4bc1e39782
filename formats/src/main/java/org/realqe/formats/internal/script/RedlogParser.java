package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.number;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;

/** The grammar of a Reduce script for Redlog, or a formula alone. */
public final class RedlogParser extends ScriptParser {
    private static final List<String> SETTINGS = List.of(
            "load_package",
            "load",
            "on",
            "off",
            "end",
            "quit",
            "bye",
            "showtime",
            "linelength",
            "out",
            "shut",
            "order",
            "korder",
            "factor",
            "remfac");

    private static final List<String> ACTIONS = List.of("mkand", "mkor", "sum", "product", "collect", "join", "do");
    private static final List<String> CLAUSES = List.of("step", "until", "then", "else", "where");

    private final RedlogWords redlog;

    private RedlogParser(RedlogWords words) {
        super(words);
        this.redlog = words;
    }

    public static List<Problem> read(Source source) {
        return new RedlogParser(new RedlogWords(source)).problems();
    }

    @Override
    void statement() {
        if (tokens.peek().kind() == TokenKind.NUMBER && tokens.peek(1).is(":")) {
            words.agenda.label(tokens.smallInteger("the number of a prompt"));
            tokens.take();
        }
        Token first = tokens.peek();
        Token second = tokens.peek(1);
        boolean command = first.kind() == TokenKind.NAME
                && (second.kind() != TokenKind.SYMBOL || second.is(";") || second.is("$"));
        int setting = first.kind() == TokenKind.NAME ? SETTINGS.indexOf(first.text()) : -1;
        if (first.isWord("rlset")) {
            domain();
        } else if (first.is(";")
                || first.is("$")
                || tokens.atEnd()
                || (setting >= 0 && (command || setting <= SETTINGS.indexOf("linelength")))) {
            skipTo(";", "$");
        } else if (command && second.isName() && (first.isWord("operator") || first.isWord("clear"))) {
            tokens.take();
            do {
                redlog.declare(tokens.name(), first.isWord("operator"));
            } while (tokens.accept(","));
        } else if (command
                && (first.isWord("procedure") || (first.isWord("algebraic") && second.isWord("procedure")))) {
            procedure();
        } else if (first.isWord("for") && second.isWord("all")) {
            rule();
        } else if (command && first.isWord("let") && second.isName()) {
            throw source.error(first.start(), "'let' is read only in 'for all x let f(x) = ...'; assign with ':='");
        } else if (command && List.of("in", "lisp", "symbolic").contains(first.text())) {
            throw refusal(first);
        } else {
            if (command && !second.is(";")) {
                acceptWord("write");
            }
            redlog.state(assignment());
        }
        endStatement(";", "$");
    }

    private void domain() {
        tokens.take();
        tokens.accept("(");
        tokens.accept("'");
        if (!List.of("r", "reals", "ofsf").contains(tokens.peek().text())) {
            throw tokens.expected("the domain of the reals (r, reals or ofsf)");
        }
        skipTo(";", "$");
    }

    private void procedure() {
        acceptWord("algebraic");
        tokens.take();
        Node.Name name = tokens.name();
        List<Node> parameters = tokens.peek().is("(")
                ? items(tokens.take())
                : tokens.peek().isName() ? List.of(tokens.name()) : List.of();
        parameters.forEach(words::name);
        endStatement(";", "$");
        words.define(name.text(), parameters, expression());
    }

    /** {@code for all x let f(x) = ...} */
    private void rule() {
        tokens.take();
        tokens.take();
        Set<String> general = new HashSet<>();
        do {
            general.add(tokens.name().text());
        } while (tokens.accept(","));
        expectWord("let");
        Node.Name name = tokens.name();
        List<Node> parameters = items(tokens.expect("("));
        for (Node parameter : parameters) {
            if (!general.remove(words.name(parameter).text())) {
                throw source.error(parameter.offset(), "expected one of the variables after 'for all'");
            }
        }
        tokens.expect("=");
        words.define(name.text(), parameters, expression());
    }

    private Node assignment() {
        Node left = expression();
        Token sign = tokens.peek();
        if (!tokens.accept(":=")) {
            return left;
        }
        enter(sign);
        Node right = assignment();
        leave();
        return Nodes.call(left.offset(), RedlogWords.ASSIGN, left, right);
    }

    @Override
    protected Node expression() {
        Node node = super.expression();
        if (!acceptWord("where")) {
            return node;
        }
        Node equations = expression(IFF);
        if (tokens.peek().is(",") && !tokens.isInsideBrackets()) {
            List<Node> all = new ArrayList<>(List.of(equations));
            while (tokens.accept(",")) {
                all.add(expression(IFF));
            }
            equations = ScriptValues.list(node, all);
        }
        return Nodes.call(node.offset(), "sub", equations, node);
    }

    @Override
    protected Node special() {
        Token head = tokens.peek();
        if (head.is("{")) {
            return list();
        } else if (head.kind() == TokenKind.STRING) {
            return string();
        } else if (head.is("<<")) {
            return group();
        } else if (!head.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        Node.Name name = tokens.name();
        Token next = tokens.peek();
        if ((head.isWord("for") || head.isWord("foreach")) && next.isName()) {
            return loop(head);
        } else if (head.isWord("if")
                && (next.kind() != TokenKind.SYMBOL || next.is("(") || next.is("not"))
                && !tokens.atEnd()) {
            Node condition = expression();
            expectWord("then");
            Node then = assignment();
            Node otherwise = acceptWord("else") ? assignment() : Nodes.call(head.start(), RedlogWords.NOTHING);
            return Nodes.call(head.start(), "if", condition, then, otherwise);
        } else if (List.of("begin", "while").contains(head.text()) && next.isName()) {
            throw refusal(head);
        } else if (next.is("(")) {
            return new Call(head.start(), head.text(), items(tokens.take()));
        }
        // Reduce lets a function of one argument go without parentheses.
        boolean clause = ACTIONS.contains(next.text()) || CLAUSES.contains(next.text());
        boolean operand = (next.isName() && !clause) || next.kind() == TokenKind.NUMBER || next.is("{");
        return RedlogWords.isCommand(head.text()) || (operand && redlog.isPrefix(head.text()))
                ? Nodes.call(head.start(), head.text(), operand())
                : name;
    }

    private Node group() {
        Token opening = tokens.take();
        List<Node> steps = new ArrayList<>();
        do {
            if (!tokens.peek().is(">>")) {
                steps.add(assignment());
            }
        } while (tokens.accept(";") || tokens.accept("$"));
        tokens.expect(">>");
        return new Call(opening.start(), RedlogWords.GROUP, steps);
    }

    private Node loop(Token head) {
        boolean each = head.isWord("foreach") || acceptWord("each");
        Node variable = tokens.name();
        Node range;
        if (each) {
            expectWord("in");
            range = expression();
        } else {
            tokens.expect(":=");
            Node from = expression();
            Node step = number(head.start(), 1);
            if (!tokens.accept(":")) {
                expectWord("step");
                step = expression();
                expectWord("until");
            }
            range = Nodes.call(head.start(), RedlogWords.RANGE, from, expression(), step);
        }
        if (!ACTIONS.contains(tokens.peek().text())) {
            throw tokens.expected("one of " + String.join(", ", ACTIONS));
        }
        Node action = string();
        return Nodes.call(head.start(), RedlogWords.LOOP, variable, range, action, assignment());
    }
}
