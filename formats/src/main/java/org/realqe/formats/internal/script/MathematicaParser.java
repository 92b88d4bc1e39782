package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isFormula;
import static org.realqe.formats.internal.infix.Nodes.isList;
import static org.realqe.formats.internal.infix.Nodes.number;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Relation;

/** The grammar of the Wolfram Language. Its operators for rules and functions become the calls that they abbreviate. */
public final class MathematicaParser extends ScriptParser {
    private final MathematicaWords wolfram;

    /** The highest slot, such as {@code #2}, met since the function being read began. */
    private int slots;

    private MathematicaParser(MathematicaWords words) {
        super(words);
        this.wolfram = words;
    }

    public static List<Problem> read(Source source) {
        return new MathematicaParser(new MathematicaWords(source)).problems();
    }

    @Override
    void statement() {
        if (tokens.peek().isWord("In")
                && tokens.peek(1).is("[")
                && tokens.peek(4).is(":=")) {
            tokens.take();
            tokens.take();
            words.agenda.label(tokens.smallInteger("the number of a cell"));
            tokens.expect("]");
            tokens.take();
            return;
        }
        if (tokens.peek().isWord("Notebook")) {
            throw refusal(tokens.peek());
        }
        if (!tokens.peek().is(";")) {
            Node left = expression();
            if (!tokens.peek().is(":=")
                    || tokens.peek().startsLine()
                    || isFormula(left)
                    || (left instanceof Operation && !isList(left))) {
                checkEnd();
                wolfram.state(left);
            } else {
                boolean delayed = spelling(tokens.take()).length() > 1;
                if (!delayed && tokens.accept(".")) {
                    words.clear(words.name(left).text());
                } else {
                    Node right = expression();
                    checkEnd();
                    wolfram.set(left, right, delayed);
                }
            }
        }
        tokens.accept(";");
    }

    private void checkEnd() {
        if (tokens.peek().is("/;")) {
            throw source.error(
                    tokens.peek().start(), "a definition with a condition is not read; write If or Piecewise");
        }
        if (!tokens.peek().startsLine() && !tokens.peek().is(";")) {
            throw tokens.expected("an operator or ';'");
        }
    }

    /** Outside all brackets, a complete expression ends with its line. */
    @Override
    protected boolean atStatementEnd() {
        return tokens.peek().startsLine() && !tokens.isInsideBrackets();
    }

    @Override
    protected Node expression() {
        int outer = slots;
        slots = 0;
        Node node = rule();
        int levels = 0;
        for (Token sign = tokens.peek(); sign.is("/.") || sign.is("&") || sign.is("//"); sign = tokens.peek()) {
            if (atStatementEnd() && !sign.is("//")) {
                break;
            }
            enter(tokens.take());
            levels++;
            if (sign.is("/.")) {
                if (spelling(sign).length() > 2) {
                    throw source.error(sign.start(), "'//.' is not read; write '/.' as often as it is needed");
                }
                node = Nodes.call(sign.start(), "ReplaceAll", node, rule());
            } else if (sign.is("&")) {
                node = continued(suffix(function(node)), IFF);
            } else {
                Node function = rule();
                node = applied(tokens.accept("&") ? function(function) : function, List.of(node));
            }
        }
        for (; levels > 0; levels--) {
            leave();
        }
        slots = Math.max(slots, outer);
        return node;
    }

    private Node function(Node body) {
        Node function = MathematicaWords.pure(body, slots);
        slots = 0;
        return function;
    }

    private Node rule() {
        Node left = expression(IFF);
        return !atStatementEnd() && tokens.accept("rule")
                ? Nodes.call(left.offset(), "Rule", left, expression(IFF))
                : left;
    }

    private static Node applied(Node function, List<Node> arguments) {
        if (function instanceof Node.Name name) {
            return new Call(name.offset(), name.text(), arguments);
        }
        List<Node> all = new ArrayList<>(List.of(function));
        all.addAll(arguments);
        return new Call(function.offset(), ScriptValues.APPLY, all);
    }

    @Override
    protected int level(Token token) {
        return token.is("|")
                ? RELATION
                : token.is("{") || token.is("#") || token.is("%") ? PRODUCT : super.level(token);
    }

    @Override
    protected Node special() {
        Token head = tokens.peek();
        if (head.is("{")) {
            return list();
        } else if (head.kind() == TokenKind.STRING) {
            return string();
        } else if (head.is("%")
                && tokens.peek(1).kind() == TokenKind.NUMBER
                && !tokens.peek(1).spaced()) {
            tokens.take();
            return Nodes.call(
                    head.start(), ScriptValues.RESULT, number(head.start(), tokens.smallInteger("a cell's number")));
        } else if (head.is("%")) {
            return previous();
        } else if (tokens.accept("#")) {
            boolean numbered =
                    tokens.peek().kind() == TokenKind.NUMBER && !tokens.peek().spaced();
            return slot(head, numbered ? tokens.smallInteger("the number of a slot") : 1);
        } else if (!head.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        if (head.isWord("SubscriptBox")
                && (tokens.peek(3).is("forall") || tokens.peek(3).is("exists"))) {
            return boxedQuantifier();
        }
        Node.Name name = tokens.name();
        if (tokens.peek().is("(") && !tokens.peek().spaced() && NameRules.isFunction(head.text())) {
            throw source.error(tokens.peek().start(), "the arguments of a function go in square brackets");
        }
        if (!tokens.peek().is("[")) {
            return name;
        }
        if (head.isWord("Slot")) {
            Token opening = tokens.take();
            int index = tokens.smallInteger("the number of a slot");
            tokens.close(opening);
            return slot(head, index);
        } else if (head.isWord("Function")) {
            int outer = slots;
            slots = 0;
            List<Node> parts = words.arity(new Call(head.start(), head.text(), items(tokens.take())), 1, 2);
            Node function = parts.size() == 1
                    ? function(parts.get(0))
                    : ScriptValues.function(name, elements(parts.get(0)), parts.get(1));
            slots = outer;
            return function;
        }
        return List.of("With", "Module", "Block").contains(head.text()) ? local(head) : name;
    }

    private Node slot(Token sign, int index) {
        if (index < 1 || index > 99) {
            throw source.error(sign.start(), "slots are numbered from 1 to 99");
        }
        slots = Math.max(slots, index);
        return MathematicaWords.slot(sign.start(), index);
    }

    /** A quantifier as a notebook copies it: its sign with the variables and condition below, and then its body. */
    private Node boxedQuantifier() {
        int at = tokens.take().start();
        Token opening = tokens.expect("[");
        tokens.expect("(");
        String word = tokens.take().is("forall") ? "ForAll" : "Exists";
        tokens.expect(")");
        tokens.expect(",");
        List<Node> arguments = new ArrayList<>(items(tokens.expect("(")));
        tokens.close(opening);
        arguments.add(expression(RELATION));
        return new Call(at, word, arguments);
    }

    /** {@code With[{a = 1}, body]} applies a function of a to 1. */
    private Node local(Token head) {
        Token opening = tokens.take();
        Token brace = tokens.expect("{");
        List<Node> names = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        while (!tokens.peek().is("}") && (names.isEmpty() || tokens.accept(","))) {
            Node.Name name = tokens.name();
            names.add(name);
            boolean own = head.isWord("Module");
            values.add(
                    tokens.accept(":=")
                            ? expression()
                            : ScriptValues.value(
                                    new Node.Name(name.offset(), name.text() + (own ? "$" + name.offset() : ""), own)));
        }
        tokens.close(brace);
        tokens.expect(",");
        Node body = expression();
        if (tokens.peek().is(";") || tokens.peek().is(":=")) {
            throw source.error(
                    tokens.peek().start(),
                    head.text() + " is read with one expression as its body; assign its steps outside it");
        }
        tokens.close(opening);
        Node function = ScriptValues.function(body, names, body);
        return head.isWord("Block")
                ? Nodes.call(
                        head.start(), "Block", ScriptValues.list(body, names), ScriptValues.list(body, values), body)
                : applied(function, values);
    }

    @Override
    protected Node suffix(Node operand) {
        Node node = operand;
        int levels = 0;
        for (Token sign = tokens.peek(); !atStatementEnd(); sign = tokens.peek()) {
            Node next = suffixed(node, sign);
            if (next == null) {
                break;
            }
            node = next;
            enter(sign);
            levels++;
        }
        for (; levels > 0; levels--) {
            leave();
        }
        return node;
    }

    private @Nullable Node suffixed(Node node, Token sign) {
        int at = node.offset();
        if (sign.is("[") && tokens.peek(1).is("[")) {
            tokens.take();
            List<Node> arguments = new ArrayList<>(List.of(node));
            arguments.addAll(items(tokens.take()));
            tokens.close(sign);
            return new Call(at, "Part", arguments);
        } else if (sign.is("[")) {
            return applied(node, items(tokens.take()));
        } else if (tokens.accept("'")) {
            return applied(Nodes.call(at, "Derivative", number(at, 1)), List.of(node));
        } else if (tokens.accept("_")) {
            return pattern(node, sign);
        } else if (tokens.accept(".")) {
            return Nodes.call(at, "Dot", node, operand());
        } else if (!tokens.accept("@") && !tokens.accept("@@") && !tokens.accept("/@")) {
            return null;
        }
        enter(sign);
        Node right = suffix(primary());
        leave();
        return sign.is("@")
                ? applied(node, List.of(right))
                : Nodes.call(at, sign.is("@@") ? "Apply" : "Map", node, right);
    }

    /** {@code x_}, with a test that only keeps a definition from symbols, and so makes no difference here. */
    private Node pattern(Node name, Token sign) {
        Token next = tokens.peek();
        if (next.kind() == TokenKind.NUMBER && !next.spaced()) {
            throw source.error(sign.start(), "'_' makes a pattern in Mathematica; write Subscript[x, 1] or x1");
        }
        boolean tested = tokens.accept("?") || (next.isName() && !next.spaced());
        if (tested
                && !List.of("Real", "Integer", "NumericQ", "NumberQ")
                        .contains(tokens.take().text())) {
            throw source.error(tokens.last().start(), "this test of a pattern is not read; write If in the definition");
        }
        return Nodes.call(name.offset(), tested ? "PatternTest" : "Pattern", name);
    }

    @Override
    protected Node comparison(Node first) {
        if (tokens.peek().is("|")) {
            List<Node> items = new ArrayList<>(List.of(first));
            while (tokens.accept("|")) {
                items.add(expression(SUM));
            }
            return new Call(first.offset(), "Alternatives", items);
        } else if (tokens.accept("∈")) {
            return Nodes.call(first.offset(), "Element", first, expression(SUM));
        }
        Node.Comparison chain = (Node.Comparison) super.comparison(first);
        if (chain.relations().size() == 1 || !chain.relations().contains(Relation.NE)) {
            return chain;
        }
        if (chain.relations().stream().anyMatch(relation -> relation != Relation.NE)) {
            throw source.error(chain.offset(), "write '!=' apart from the other relations of this chain");
        }
        return new Call(chain.offset(), "Unequal", chain.operands());
    }
}
