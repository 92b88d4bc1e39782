package org.realqe.formats.internal.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Lexer;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Parser;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.infix.TreeInterpreter;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.StatedVariables;
import org.realqe.formats.internal.input.StatedVariables.Binding;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Lowering;

/** A QEPCAD input script, or a prenex formula alone. */
public final class QepcadParser extends Parser {
    /** Commands that would make QEPCAD answer a different question. */
    private static final List<String> INEXACT =
            List.of("measure-zero-error", "set-truth-value", "use-selected-cells-cond");

    private final Set<String> declared = new HashSet<>();
    private final List<Node.Name> order = new ArrayList<>();

    private record Prefix(Token kind, int count, Node.Name variable) {}

    private QepcadParser(Source source, String text, Warnings warnings) {
        super(source, Dialect.QEPCAD, warnings, new Lexer(source, text, Dialect.QEPCAD, warnings), 0);
    }

    public static List<Problem> read(Source source) {
        String text = Transcript.input(source.text(), Dialect.QEPCAD);
        int list = afterDescription(text);
        String rest = list <= 0 ? text : " ".repeat(list) + text.substring(list);
        return List.of(new QepcadParser(source, rest, new Warnings(source)).script(list >= 0));
    }

    /**
     * The description is free text in square brackets, and may be left out. A variable list and a count follow it.
     * Negative if they do not.
     */
    public static int afterDescription(String text) {
        int open = skipBlanks(text, 0);
        if (open == text.length() || text.charAt(open) != '[') {
            return atVariableList(text, open, true) ? 0 : -1;
        }
        int first = text.indexOf(']', open);
        if (first < 0 || atVariableList(text, skipBlanks(text, first + 1), false)) {
            return first < 0 ? -1 : first + 1;
        }
        int depth = 0;
        for (int at = open; at < text.length(); at++) {
            depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
            if (depth == 0) {
                return atVariableList(text, skipBlanks(text, at + 1), false) ? at + 1 : -1;
            }
        }
        return -1;
    }

    /** Without a description, only a comma tells the list from a factor. */
    private static boolean atVariableList(String text, int open, boolean needsComma) {
        int close = open < text.length() && text.charAt(open) == '(' ? text.indexOf(')', open) : -1;
        int count = close < 0 ? text.length() : skipBlanks(text, close + 1);
        return count < text.length()
                && Character.isDigit(text.charAt(count))
                && (!needsComma || (text.lastIndexOf(',', close) > open && text.lastIndexOf('(', close) == open));
    }

    private static int skipBlanks(String text, int from) {
        int at = from;
        for (boolean comment = false; at < text.length(); at++) {
            char c = Typography.plain(text.charAt(at));
            comment = c == '#' || (comment && c != '\n');
            if (!comment && c != ' ' && c != '\n') {
                break;
            }
        }
        return at;
    }

    private Problem script(boolean hasHeader) {
        int free = 0;
        if (hasHeader) {
            Token opening = tokens.expect("(");
            do {
                order.add(tokens.name());
                if (!declared.add(tokens.last().text())) {
                    throw source.error(tokens.last().start(), "this variable is listed twice");
                }
            } while (tokens.accept(","));
            tokens.close(opening);
            free = tokens.smallInteger("the number of free variables");
        }
        int countOffset = tokens.last().start();
        List<Prefix> prefix = prefix();
        if (hasHeader && free + prefix.size() != order.size()) {
            throw source.error(
                    countOffset,
                    free + " free and " + prefix.size() + " quantified variables do not make the " + order.size()
                            + " listed");
        }
        for (int i = 0; hasHeader && i < prefix.size(); i++) {
            if (!prefix.get(i).variable.text().equals(order.get(free + i).text())) {
                throw source.error(
                        prefix.get(i).variable.offset(),
                        "by the variable list, "
                                + Typography.quote(order.get(free + i).text()) + " is quantified here");
            }
        }
        Problem matrix = new TreeInterpreter(source, dialect, warnings).problem(expression(), names(prefix));
        Formula formula = quantify(prefix, matrix.formula());
        StatedVariables variables = variables(prefix, matrix);
        if (!tokens.accept(".") && !tokens.atEnd()) {
            throw tokens.expected("an operator or '.'");
        }
        Formula assumption = commands(prefix);
        return new Problem(formula, assumption, Optional.empty(), warnings.drain(), variables);
    }

    /** The names in the variable list and the prefix. */
    private Set<String> names(List<Prefix> prefix) {
        Set<String> names = new HashSet<>(declared);
        for (Prefix bound : prefix) {
            names.add(bound.variable.text());
        }
        return names;
    }

    private StatedVariables variables(List<Prefix> prefix, Problem matrix) {
        Set<Variable> free = new TreeSet<>(matrix.variables().free());
        for (int i = prefix.size() - 1; i >= 0; i--) {
            Node.Name name = prefix.get(i).variable;
            if (!free.remove(Variable.of(name.text()))) {
                warnings.neverOccurs(name.offset(), name.text());
            }
        }
        for (int i = 0; i < order.size() - prefix.size(); i++) {
            free.add(Variable.of(order.get(i).text()));
        }
        List<Binding> leading = new ArrayList<>();
        for (int i = 0; i < prefix.size() && prefix.get(i).kind.isWord("E"); i++) {
            leading.add(Binding.of(prefix.get(i).variable.text()));
        }
        List<Prefix> inner = prefix.subList(leading.size(), prefix.size());
        return new StatedVariables(
                List.copyOf(free), List.copyOf(leading), Set.of(), () -> quantify(inner, matrix.formula()));
    }

    private List<Prefix> prefix() {
        List<Prefix> prefix = new ArrayList<>();
        boolean tight = tightPrefixAhead();
        for (int length = quantifierLength(0, tight); length > 0; length = quantifierLength(0, tight)) {
            tokens.take();
            Token first = tokens.peek();
            StringBuilder letters = new StringBuilder();
            for (int i = 2; i < length; i++) {
                letters.append(tokens.take().text()).append(' ');
            }
            int variable = variableStart(letters.toString());
            String digits = letters.substring(1, variable).strip();
            String name = letters.substring(variable).strip();
            Token kind = new Token(TokenKind.NAME, letters.substring(0, 1), first.start(), first.end(), false, false);
            int offset = tokens.last().end() - name.length();
            prefix.add(new Prefix(
                    kind, digits.isEmpty() ? 0 : Integer.parseInt(digits), new Node.Name(offset, name, false)));
            tokens.expect(")");
        }
        return prefix;
    }

    /** {@code (Ex)} could be a factor, unless the square bracket of a formula comes after it and its like. */
    private boolean tightPrefixAhead() {
        int end = 0;
        for (int length = quantifierLength(0, true); length > 0; length = quantifierLength(end, true)) {
            end += length;
        }
        return tokens.peek(end).is("[");
    }

    /** The number of tokens of the quantifier there, with its parentheses; 0 if there is none. */
    private int quantifierLength(int from, boolean tight) {
        if (!tokens.peek(from).is("(") || !tokens.peek(from + 1).isName()) {
            return 0;
        }
        StringBuilder letters = new StringBuilder();
        int end = from + 1;
        for (; end < from + 4 && (tokens.peek(end).isName() || tokens.peek(end).kind() == TokenKind.NUMBER); end++) {
            letters.append(tokens.peek(end).text()).append(' ');
        }
        boolean fits = tokens.peek(end).is(")") && (tight || end > from + 2) && variableStart(letters.toString()) > 0;
        return fits ? end + 1 - from : 0;
    }

    /** Where the variable begins in such as {@code "E x "}, {@code "Ex "} and {@code "X 2 x "}; 0 in anything else. */
    private static int variableStart(String letters) {
        int at = 1;
        int digits = 0;
        for (;
                at < letters.length() && (letters.charAt(at) == ' ' || "0123456789".indexOf(letters.charAt(at)) >= 0);
                at++) {
            digits += letters.charAt(at) == ' ' ? 0 : 1;
        }
        boolean counted =
                digits > 0 && digits < 7 && letters.substring(1, at).strip().length() == digits;
        boolean kind = letters.charAt(0) == 'X' ? counted : digits == 0 && "EAFGC".indexOf(letters.charAt(0)) >= 0;
        return kind
                        && at < letters.length()
                        && Character.isLetter(letters.charAt(at))
                        && letters.indexOf(' ', at) == letters.length() - 1
                ? at
                : 0;
    }

    private Formula quantify(List<Prefix> prefix, Formula matrix) {
        Formula formula = matrix;
        int alternations = 0;
        for (int end = prefix.size(); end > 0; ) {
            Prefix innermost = prefix.get(end - 1);
            char kind = innermost.kind.text().charAt(0);
            List<Variable> block = new ArrayList<>();
            do {
                block.add(0, Variable.of(prefix.get(--end).variable.text()));
            } while (end > 0
                    && (kind == 'E' || kind == 'A')
                    && prefix.get(end - 1).kind.isWord(String.valueOf(kind)));
            if (++alternations > MAX_NESTING) {
                throw source.error(
                        innermost.kind.start(), "this is nested deeper than the limit of " + MAX_NESTING + " levels");
            }
            try {
                formula = Lowering.bounded(
                        switch (kind) {
                            case 'E' -> Formula.exists(block, formula);
                            case 'A' -> Formula.forall(block, formula);
                            case 'F' -> CountingQuantifiers.infinitelyMany(block.get(0), formula);
                            case 'G' ->
                                CountingQuantifiers.infinitelyMany(block.get(0), formula.negate())
                                        .negate();
                            case 'C' -> CountingQuantifiers.connected(block.get(0), formula);
                            default -> CountingQuantifiers.exactly(innermost.count, block.get(0), formula);
                        });
            } catch (LimitExceeded limit) {
                throw source.error(innermost.kind.start(), String.valueOf(limit.getMessage()));
            }
        }
        return formula;
    }

    /** Other commands steer QEPCAD's search or display, one to a line, and are passed over. */
    private Formula commands(List<Prefix> prefix) {
        Formula assumption = Truth.TRUE;
        while (!tokens.atEnd()
                && !tokens.peek().isWord("finish")
                && !tokens.peek().isWord("quit")) {
            Token command = tokens.peek();
            if (!command.isName()) {
                throw tokens.expected("a command such as 'assume' or 'finish'");
            }
            for (String inexact : INEXACT) {
                if (source.text().startsWith(inexact, command.start())) {
                    warnings.add(command.start(), inexact + " is ignored: the answer is exact everywhere");
                }
            }
            tokens.take();
            if (command.isWord("assume")) {
                if (assumption != Truth.TRUE) {
                    throw source.error(command.start(), "there is already an assumption; join the two with /\\");
                }
                assumption = meaning(tokens.peek().is("[") ? operand() : expression());
                tokens.accept(".");
                for (Prefix bound : prefix) {
                    if (assumption.freeVariables().contains(Variable.of(bound.variable.text()))) {
                        throw source.error(command.start(), "an assumption may only mention free variables");
                    }
                }
            } else {
                while (!tokens.peek().startsLine() && !tokens.peek().isWord("assume")) {
                    tokens.take();
                }
            }
        }
        return assumption;
    }

    @Override
    protected Node special() {
        Token token = tokens.peek();
        if (token.isName() && !declared.isEmpty() && !declared.contains(token.text())) {
            throw source.error(
                    token.start(),
                    Typography.quote(token.text())
                            + " is not in the variable list; the factors of a product need blanks between them");
        }
        if (!token.isName()) {
            throw tokens.expected("a number, a name or '['");
        }
        return tokens.name();
    }

    private Formula meaning(Node node) {
        return new TreeInterpreter(source, dialect, warnings)
                .problem(node, declared)
                .formula();
    }
}
