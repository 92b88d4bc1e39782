package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.elements;

import java.util.ArrayList;
import java.util.List;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.infix.Tokens;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;

/** The grammar of Maple, for SyNRAC and Maple's own packages: a formula, a script, or {@code [[formula, answer], ...]}. */
public final class SynracParser extends ScriptParser {
    /** From the tightest to the loosest in logic, though Maple gives all four one precedence. */
    private static final List<String> NEUTRAL = List.of("&and", "&or", "&implies", "&iff");

    private static final List<String> SETTINGS =
            List.of("interface", "kernelopts", "infolevel", "printf", "time", "libname", "read");

    private final MapleWords maple;

    private SynracParser(MapleWords words) {
        super(words);
        this.maple = words;
    }

    public static List<Problem> read(Source source) {
        return new SynracParser(new MapleWords(source)).problems();
    }

    @Override
    void statement() {
        Token first = tokens.peek();
        Token second = tokens.peek(1);
        boolean setting = first.isName()
                && SETTINGS.contains(first.text())
                && (second.is("(") || second.is("[") || second.kind() == TokenKind.STRING || first.isWord("libname"));
        if (first.isWord("with") || first.isWord("restart") || first.isWord("quit") || first.is(";") || setting) {
            if (first.isWord("restart")) {
                words.clearAll();
            }
            skipTo(";", ":");
        } else if ((first.isWord("for") || first.isWord("while")) && second.isName()) {
            throw source.error(first.start(), "a loop of Maple's is not run; build the formula with seq, add or mul");
        } else {
            Node left = sequence();
            if (tokens.accept(":=")) {
                maple.set(left, atArrow() ? arrow() : sequence());
            } else {
                checkEnd();
                maple.state(words.unfold(left));
            }
        }
        endStatement(";", ":");
    }

    private void checkEnd() {
        if (!tokens.atEnd() && !tokens.peek().is(";") && !tokens.peek().is(":")) {
            throw tokens.expected("an operator or ';'");
        }
    }

    private Node sequence() {
        List<Node> items = new ArrayList<>(List.of(expression()));
        while (tokens.peek().is(",")
                && Tokens.commaHint(source, tokens.peek().start()).isEmpty()) {
            tokens.take();
            items.add(expression());
        }
        return items.size() == 1 ? items.get(0) : new Call(items.get(0).offset(), ScriptValues.SEQUENCE, items);
    }

    /** An arrow after names that stand for no formula makes a function, and otherwise an implication. */
    private boolean atArrow() {
        if (tokens.peek().isName()) {
            return tokens.peek(1).is("->") && !words.isDefined(tokens.peek().text());
        }
        int end = 0;
        while (tokens.peek(end).is(end == 0 ? "(" : ",") && tokens.peek(end + 1).isName()) {
            end += 2;
        }
        return end > 0
                && tokens.peek(end).is(")")
                && tokens.peek(end + 1).is("->")
                && (end > 2 || !words.isDefined(tokens.peek(1).text()));
    }

    private Node arrow() {
        Node parameters = primary();
        tokens.expect("->");
        return ScriptValues.function(parameters, elements(parameters), expression());
    }

    @Override
    protected Node expression() {
        Node node = expression(IFF);
        int loosest = -1;
        List<Node> operands = new ArrayList<>(List.of(node));
        for (Token sign = tokens.peek();
                sign.kind() == TokenKind.SYMBOL && NEUTRAL.contains(sign.text());
                sign = tokens.peek()) {
            int level = NEUTRAL.indexOf(tokens.take().text());
            if (level < loosest || (level >= 2 && loosest >= 2)) {
                throw source.error(
                        sign.start(), "add brackets: Maple groups these operators from the left, unlike logic");
            }
            if (level > loosest) {
                operands = new ArrayList<>(List.of(node));
                Operator operator = List.of(Operator.AND, Operator.OR, Operator.IMPLIES, Operator.IFF)
                        .get(level);
                node = new Operation(sign.start(), operator, operands);
            }
            loosest = level;
            operands.add(expression(RELATION));
        }
        if (tokens.accept("$")) {
            return Nodes.call(node.offset(), "$", node, expression(SUM));
        }
        return tokens.accept("..") ? Nodes.call(node.offset(), "..", node, expression(SUM)) : node;
    }

    @Override
    protected Node special() {
        Token head = tokens.peek();
        if (head.is("[") || head.is("{")) {
            return list();
        } else if (head.kind() == TokenKind.STRING) {
            return string();
        } else if (head.is("%")) {
            return previous();
        } else if (tokens.accept("'")) {
            Node.Name name = tokens.name();
            tokens.close(head);
            return ScriptValues.value(name);
        } else if (tokens.accept("&E") || tokens.accept("&A")) {
            return Nodes.call(head.start(), head.text(), primary());
        } else if (!head.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        Node.Name name = tokens.name();
        while (MapleWords.isPackage(name.text())
                && (tokens.peek().is("[")
                        || (tokens.peek().is(":") && tokens.peek(1).is("-")))) {
            boolean bracketed = tokens.take().is("[");
            tokens.accept("-");
            name = tokens.name();
            if (bracketed) {
                tokens.expect("]");
            }
        }
        if (head.isWord("proc") && tokens.peek().is("(")) {
            throw source.error(
                    head.start(), "a procedure is not run; write a function with an arrow, as in f := x -> x^2");
        } else if (tokens.peek().is("[")) {
            List<Node> parts = new ArrayList<>(List.of(name));
            parts.addAll(items(tokens.take()));
            return new Call(head.start(), MapleWords.INDEX, parts);
        } else if (!tokens.peek().is("(")) {
            return name;
        }
        Node call = new Call(head.start(), name.text(), items(tokens.take()));
        if (!head.isWord("D") || !tokens.peek().is("(")) {
            return call;
        }
        List<Node> parts = new ArrayList<>(List.of(call));
        parts.addAll(items(tokens.take()));
        return new Call(head.start(), ScriptValues.APPLY, parts);
    }
}
