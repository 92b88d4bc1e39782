package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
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

    private QepcadParser(Source source, int from) {
        super(source, Dialect.QEPCAD, new Warnings(source), from, source.text().length());
    }

    public static List<Problem> read(Source source) {
        int afterDescription = afterDescription(source.text());
        return List.of(new QepcadParser(source, Math.max(0, afterDescription)).script(afterDescription >= 0));
    }

    /** The description is free text in square brackets; a variable list follows it. Negative if there is none. */
    public static int afterDescription(String text) {
        int open = skipBlanks(text, 0);
        if (open == text.length() || text.charAt(open) != '[') {
            return -1;
        }
        int close = text.indexOf(']', open);
        int next = close < 0 ? text.length() : skipBlanks(text, close + 1);
        if (next == text.length() || text.charAt(next) != '(') {
            return -1;
        }
        int count = skipBlanks(text, text.indexOf(')', next) + 1);
        return count > next && count < text.length() && Character.isDigit(text.charAt(count)) ? close + 1 : -1;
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
        while (tokens.peek().is("(") && isQuantifier(tokens.peek(1)) && atPrefixEnd()) {
            tokens.take();
            Token kind = tokens.take();
            int count = kind.isWord("X")
                    ? tokens.smallInteger("a number")
                    : kind.text().length() > 1 ? Integer.parseInt(kind.text().substring(1)) : 0;
            prefix.add(new Prefix(kind, count, tokens.name()));
            tokens.expect(")");
        }
        return prefix;
    }

    private boolean atPrefixEnd() {
        int name = tokens.peek(1).isWord("X") ? 3 : 2;
        return tokens.peek(name).isName() && tokens.peek(name + 1).is(")");
    }

    private static boolean isQuantifier(Token token) {
        String word = token.isName() ? token.text() : "?";
        return word.length() == 1
                ? "EAFGCX".contains(word)
                : word.length() < 6
                        && word.startsWith("X")
                        && word.chars().skip(1).allMatch(c -> c >= '0' && c <= '9');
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
    Node special() {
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
