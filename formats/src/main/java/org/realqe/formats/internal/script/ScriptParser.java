package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.number;

import java.util.List;
import org.realqe.formats.internal.infix.Lexer;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.Parser;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;

/** Parses a script statement by statement, and hands each to the {@link Unfolder} of its system. */
abstract class ScriptParser extends Parser {
    final Unfolder words;

    ScriptParser(Unfolder words) {
        super(
                words.source,
                words.dialect,
                words.warnings,
                new Lexer(
                        words.source,
                        Transcript.input(words.source.text(), words.dialect),
                        words.dialect,
                        words.warnings),
                0);
        this.words = words;
    }

    /** Reads one statement with its terminator. */
    abstract void statement();

    final List<Problem> problems() {
        while (!tokens.atEnd()) {
            statement();
        }
        List<Problem> problems = words.agenda.problems();
        if (problems.isEmpty()) {
            words.agenda.lastAssigned().ifPresent(words::poseLast);
            problems = words.agenda.problems();
        }
        if (problems.isEmpty()) {
            throw tokens.expected("a formula");
        }
        return problems;
    }

    final Node list() {
        Token opening = tokens.take();
        return new Operation(opening.start(), Operator.LIST, items(opening));
    }

    final Node string() {
        Token text = tokens.take();
        return Nodes.call(text.start(), ScriptValues.STRING, new Node.Name(text.start(), text.text(), true));
    }

    /** A row of percent signs, each of which goes one result back. */
    final Node previous() {
        int at = tokens.take().start();
        int back = -1;
        while (!tokens.peek().spaced() && tokens.accept("%")) {
            back--;
        }
        return Nodes.call(at, ScriptValues.RESULT, number(at, back));
    }

    /** Passes over a statement that has no bearing on the formulas. */
    final void skipTo(String terminator, String alternative) {
        while (!tokens.atEnd()
                && (tokens.isInsideBrackets()
                        || (!tokens.peek().is(terminator) && !tokens.peek().is(alternative)))) {
            tokens.take();
        }
    }

    final void endStatement(String terminator, String alternative) {
        if (!tokens.atEnd() && !tokens.accept(terminator) && !tokens.accept(alternative)) {
            throw tokens.expected("an operator or '" + terminator + "'");
        }
    }

    final boolean acceptWord(String word) {
        boolean found = tokens.peek().isWord(word);
        if (found) {
            tokens.take();
        }
        return found;
    }

    final void expectWord(String word) {
        if (!acceptWord(word)) {
            throw tokens.expected("'" + word + "'");
        }
    }

    final InputError refusal(Token word) {
        return words.refusal(number(word.start(), 0), word.text());
    }
}
