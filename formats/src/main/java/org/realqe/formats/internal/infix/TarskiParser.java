package org.realqe.formats.internal.infix;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;

/** Tarski's syntax: a formula, or commands such as {@code (def F [...])} and {@code (qepcad-qe F)}. */
public final class TarskiParser extends ScriptParser {
    private static final List<String> ELIMINATIONS = List.of("epc", "qepcad-qe", "qepcad-api-call");

    private TarskiParser(Source source) {
        super(source, Dialect.TARSKI);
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
            pose(expression());
            return;
        }
        Token opening = tokens.take();
        int offset = tokens.peek().start();
        StringBuilder word = new StringBuilder(tokens.take().text());
        while (tokens.peek().is("-") && !tokens.peek().spaced()) {
            word.append(tokens.take().text()).append(tokens.take().text());
        }
        String command = word.toString();
        if (command.equals("def")) {
            Node.Name name = tokens.name();
            assign(name, expression());
        } else if (ELIMINATIONS.contains(command)) {
            pose(expression());
            while (tokens.accept("'")) {
                tokens.name();
            }
        } else if (!command.equals("quit")) {
            throw source.error(
                    offset,
                    "of Tarski's commands, only def, " + String.join(", ", ELIMINATIONS) + " and quit are read");
        }
        tokens.close(opening);
    }

    /** A bare formula may also begin with a parenthesis and a name, but then no square bracket follows at once. */
    private boolean atCommand() {
        if (!tokens.peek().is("(") || tokens.peek(1).kind() != TokenKind.NAME) {
            return false;
        }
        return List.of("def", "quit", "epc", "qepcad").contains(tokens.peek(1).text())
                || tokens.peek(2).is("[")
                || (tokens.peek(2).is("-")
                        && tokens.peek(3).isName()
                        && tokens.peek(4).is("["));
    }

    /** A parenthesis after a complete formula opens the next command. */
    @Override
    boolean atStatementEnd() {
        return tokens.last().is("]") && tokens.peek().is("(");
    }

    @Override
    Node special() {
        Token word = tokens.peek();
        if (!tokens.accept("exists") && !tokens.accept("forall")) {
            if (!word.isName()) {
                throw tokens.expected("a number, a name or '['");
            }
            return reference(tokens.name());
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
