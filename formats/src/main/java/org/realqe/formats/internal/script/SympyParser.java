package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.operation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.formats.internal.infix.HandNotation;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;

/** The grammar of Python, as far as SymPy prints it or a script states formulas in it. Quantifiers are native. */
public final class SympyParser extends ScriptParser {
    private final SympyWords sympy;
    private final HandNotation hand = new HandNotation(this, false);
    private final Set<String> modules = new HashSet<>(List.of("sympy", "sp", "sym", "sy", "S", "abc"));

    private SympyParser(SympyWords words) {
        super(words);
        this.sympy = words;
    }

    public static List<Problem> read(Source source) {
        return new SympyParser(new SympyWords(source)).problems();
    }

    @Override
    void statement() {
        Token first = tokens.peek();
        if ((first.isWord("import") || first.isWord("from")) && tokens.peek(1).isName()) {
            imports();
        } else if (List.of("def", "for", "while", "class").contains(first.text())
                && tokens.peek(1).isName()) {
            throw refusal(first);
        } else if (!first.is(";")) {
            List<Node> targets = targets();
            Node value = expression();
            if (tokens.peek().is(",")) {
                List<Node> items = new ArrayList<>(List.of(value));
                while (tokens.accept(",")) {
                    items.add(expression());
                }
                value = ScriptValues.list(value, items);
            }
            checkEnd();
            sympy.state(targets, value);
        }
        checkEnd();
        tokens.accept(";");
    }

    private void checkEnd() {
        if (!tokens.peek().startsLine() && !tokens.peek().is(";")) {
            throw tokens.expected("an operator or the end of the line");
        }
    }

    /** Letters that come from {@code sympy.abc} are variables, even {@code E} and {@code I}. */
    private void imports() {
        boolean letters = false;
        sympy.noteScript();
        do {
            Token word = tokens.take();
            if (word.isWord("as")) {
                modules.add(tokens.name().text());
            } else if (letters && word.isName() && !word.isWord("import")) {
                Node.Name name = new Node.Name(word.start(), word.text(), true);
                words.store(name, name);
            }
            letters |= word.isWord("abc");
        } while (!tokens.atEnd() && !atStatementEnd() && !tokens.peek().is(";"));
    }

    /** The names before a single {@code =}, if the statement begins so. */
    private List<Node> targets() {
        int last = 0;
        while (tokens.peek(last).isName() && tokens.peek(last + 1).is(",")) {
            last += 2;
        }
        List<Node> targets = new ArrayList<>();
        if (tokens.peek(last).isName() && isSingleEquals(tokens.peek(last + 1))) {
            do {
                targets.add(tokens.name());
            } while (tokens.accept(","));
            tokens.take();
        }
        return targets;
    }

    private boolean isSingleEquals(Token token) {
        return token.is("=") && spelling(token).length() == 1;
    }

    @Override
    protected boolean atStatementEnd() {
        return tokens.peek().startsLine() && !tokens.isInsideBrackets();
    }

    /** Python's shifts bind more tightly than {@code &}. */
    @Override
    protected int level(Token token) {
        return token.is(">>") || token.is("<<") ? RELATION : super.level(token);
    }

    @Override
    protected Node comparison(Node first) {
        Token sign = tokens.peek();
        if (!tokens.accept(">>") && !tokens.accept("<<")) {
            return super.comparison(first);
        }
        Node second = operand();
        if (tokens.peek().is(">>") || tokens.peek().is("<<")) {
            throw source.error(tokens.peek().start(), "add brackets to show how these implications group");
        }
        return sign.is(">>")
                ? operation(sign.start(), Operator.IMPLIES, first, second)
                : operation(sign.start(), Operator.IMPLIES, second, first);
    }

    @Override
    protected Node special() {
        Token head = tokens.peek();
        if (hand.atQuantifier()) {
            return hand.quantification();
        } else if (tokens.accept("~")) {
            return operation(head.start(), Operator.NOT, operand());
        } else if (head.is("[") || head.is("{")) {
            return list();
        } else if (head.kind() == TokenKind.STRING) {
            return string();
        } else if (!head.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        while (modules.contains(tokens.peek().text())
                && !words.isDefined(tokens.peek().text())
                && tokens.peek(1).is(".")) {
            tokens.take();
            tokens.take();
            if (tokens.accept("true") || tokens.accept("false")) {
                return new Node.TruthValue(head.start(), tokens.last().is("true"));
            } else if (head.isWord("S") && !tokens.peek(1).is("(")) {
                return Nodes.call(head.start(), "S." + tokens.name().text());
            }
            head = tokens.peek();
        }
        Node.Name name = tokens.name();
        if (head.isWord("lambda") && tokens.peek().isName()) {
            List<Node> parameters = new ArrayList<>();
            do {
                parameters.add(tokens.name());
            } while (tokens.accept(","));
            tokens.expect(":");
            return ScriptValues.function(name, parameters, expression());
        }
        String word = head.isWord("Interval") && tokens.accept(".")
                ? "Interval." + tokens.name().text()
                : name.text();
        return tokens.peek().is("(") && !atStatementEnd()
                ? new Call(name.offset(), word, arguments(new ArrayList<>()))
                : name;
    }

    private List<Node> arguments(List<Node> arguments) {
        Token opening = tokens.take();
        while (!tokens.peek().is(")") && !tokens.atEnd()) {
            Token first = tokens.peek();
            if (first.isName() && first.text().length() > 3 && isSingleEquals(tokens.peek(1))) {
                Node key = string();
                tokens.take();
                arguments.add(Nodes.call(first.start(), SympyWords.KEYWORD, key, expression()));
            } else {
                arguments.add(
                        tokens.accept("*") ? Nodes.call(first.start(), SympyWords.UNPACK, expression()) : expression());
            }
            if (tokens.peek().isWord("for")) {
                throw refusal(tokens.peek());
            } else if (!tokens.accept(",")) {
                break;
            }
        }
        tokens.close(opening);
        return arguments;
    }

    /** A method is the function of its name, with the receiver first. */
    @Override
    protected Node suffix(Node operand) {
        Token sign = tokens.peek();
        Node node;
        if (atStatementEnd()) {
            return operand;
        } else if (sign.is(".") && tokens.peek(1).isName() && tokens.peek(2).is("(")) {
            tokens.take();
            Node.Name method = tokens.name();
            node = new Call(method.offset(), method.text(), arguments(new ArrayList<>(List.of(operand))));
        } else if (sign.is("[") && !sign.spaced()) {
            node = Nodes.call(sign.start(), SympyWords.ITEM, operand, list());
        } else {
            return operand;
        }
        enter(sign);
        node = suffix(node);
        leave();
        return node;
    }
}
