package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.number;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;

/** Tarski's syntax: a formula, or commands such as {@code (def F [...])} and {@code (qepcad-qe F)}. */
public final class TarskiParser extends ScriptParser {
    private TarskiParser(Source source) {
        super(new TarskiWords(source));
    }

    /** As in Tarski's own test suite, the answer to {@code NAME.in} may lie beside it in {@code NAME.out}. */
    public static List<Problem> read(Source source) {
        List<Problem> problems = new TarskiParser(source).problems();
        if (problems.size() > 1 || source.path().isEmpty() || !source.name().endsWith(".in")) {
            return problems;
        }
        Problem only = problems.get(0);
        Path beside = Path.of(source.name().substring(0, source.name().length() - "in".length()) + "out");
        List<String> warnings = new ArrayList<>(only.warnings());
        Optional<Formula> answer = Optional.empty();
        try {
            if (Files.isRegularFile(beside) && beside.toFile().length() > 1) {
                answer = Optional.of(
                        new TarskiParser(Source.read(beside)).problems().get(0).formula());
            }
        } catch (InputError unreadable) {
            warnings.add(beside + ": this is not taken as the answer: " + unreadable.reason());
        }
        return List.of(only.with(only.assumption(), answer, List.copyOf(warnings)));
    }

    @Override
    void statement() {
        if (!atCommand()) {
            words.agenda.pose(words.unfold(expression()), Optional.empty());
        } else if (tokens.peek(1).isWord("def")) {
            definition();
        } else {
            Node value = words.unfold(command());
            if (!isCall(value, ScriptValues.STRING) && !words.agenda.repeats(value)) {
                words.agenda.state(value);
            }
        }
        // The type that Tarski prints after a result.
        if (tokens.accept(":")) {
            tokens.name();
        }
    }

    private void definition() {
        Token opening = tokens.take();
        tokens.take();
        if (tokens.peek().is("(")) {
            Token inner = tokens.take();
            Node.Name name = word();
            List<Node> parameters = names(inner);
            if (TarskiWords.isCommand(name.text())) {
                // A driver defines its own way to eliminate, which gives the same answers.
                while (tokens.depth() > 1 || (!tokens.peek().is(")") && !tokens.atEnd())) {
                    if (tokens.take().kind() == TokenKind.END) {
                        break;
                    }
                }
            } else {
                // The body may call the function, which must so be known as one.
                words.define(name.text(), parameters, name);
                words.define(name.text(), parameters, argument(true));
            }
        } else {
            Node.Name name = word();
            words.assign(name, words.unfold(argument(true)));
        }
        tokens.close(opening);
    }

    private List<Node> names(Token opening) {
        List<Node> names = new ArrayList<>();
        while (tokens.peek().isName()) {
            names.add(word());
        }
        tokens.close(opening);
        return names;
    }

    /** A name of Lisp's, which may have hyphens. */
    private Node.Name word() {
        String text = wordAt(0);
        Node.Name first = tokens.name();
        for (int hyphens = text.length() - text.replace("-", "").length(); hyphens > 0 && !first.quoted(); hyphens--) {
            tokens.take();
            tokens.take();
        }
        return new Node.Name(first.offset(), text, first.quoted());
    }

    private String wordAt(int distance) {
        StringBuilder word = new StringBuilder(tokens.peek(distance).text());
        for (int i = distance;
                i < distance + 12 && tokens.peek(i).kind() != TokenKind.QUOTED && isJoined(i + 1);
                i += 2) {
            Token part = tokens.peek(i + 2);
            word.append('-').append(part.isName() ? part.text() : spelling(part));
        }
        return word.toString();
    }

    private boolean isJoined(int hyphen) {
        Token next = tokens.peek(hyphen + 1);
        return tokens.peek(hyphen).is("-")
                && !tokens.peek(hyphen).spaced()
                && !next.spaced()
                && (next.kind() == TokenKind.NAME || next.is("exists") || next.is("forall"));
    }

    private Node command() {
        Token opening = tokens.take();
        enter(opening);
        Node.Name head = word();
        List<Node> arguments = new ArrayList<>();
        while (!tokens.peek().is(")") && !tokens.atEnd()) {
            arguments.add(argument(arguments.isEmpty() && TarskiWords.isElimination(head.text())));
        }
        tokens.close(opening);
        leave();
        return new Call(head.offset(), head.text(), arguments);
    }

    /** An argument that stands alone may be a formula without its square brackets. */
    private Node argument(boolean alone) {
        Token first = tokens.peek();
        if (atCommand()) {
            return command();
        } else if (tokens.accept("'")) {
            return ScriptValues.value(
                    tokens.peek().is("(") ? ScriptValues.list(number(first.start(), 0), names(tokens.take())) : word());
        } else if (first.kind() == TokenKind.QUOTED && !alone && !words.isDefined(first.text())) {
            return string();
        } else if (first.isName()
                && (!alone || (words.isDefined(wordAt(0)) && wordAt(0).contains("-")))) {
            return word();
        }
        return alone ? expression() : primary();
    }

    /** A bare formula may also begin with a parenthesis and a name, but then no square bracket follows at once. */
    private boolean atCommand() {
        if (!tokens.peek().is("(") || tokens.peek(1).kind() != TokenKind.NAME) {
            return false;
        }
        String word = wordAt(1);
        Token next = tokens.peek(2 + 2 * (word.length() - word.replace("-", "").length()));
        return word.equals("def")
                || TarskiWords.isCommand(word)
                || words.isFunction(word)
                || next.is("[")
                || next.is("'")
                || (word.length() > 5
                        && (next.kind() == TokenKind.QUOTED
                                || (word.contains("-") && next.isName() && words.isDefined(next.text()))));
    }

    /** A parenthesis after a complete formula opens the next command. */
    @Override
    protected boolean atStatementEnd() {
        return tokens.last().is("]") && tokens.peek().is("(");
    }

    @Override
    protected Node special() {
        Token word = tokens.peek();
        if (!tokens.accept("exists") && !tokens.accept("forall")) {
            if (!word.isName()) {
                throw tokens.expected("a number, a name or '['");
            }
            return tokens.name();
        }
        List<Node.Name> names = new ArrayList<>();
        do {
            names.add(tokens.name());
        } while (tokens.accept(","));
        if (!tokens.peek().is("[")) {
            throw tokens.expected("'[' after the quantified variables");
        }
        Quantifier quantifier = word.is("exists") ? Quantifier.EXISTS : Quantifier.FORALL;
        return new Node.Quantification(word.start(), quantifier, names, operand());
    }
}
