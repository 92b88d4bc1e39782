package org.realqe.formats.internal.smt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.smt.Sexp.SexpKind;

/** Reads the s-expressions of a source one at a time, without recursion, since chains of {@code let} run deep. */
public final class SexpParser {
    public static final int MAX_NESTING = 50_000;

    private final Source source;
    private final String text;
    private final Map<String, String> words = new HashMap<>();
    private int at;
    private int count;

    private record Open(int start, List<Sexp> items) {}

    public SexpParser(Source source) {
        this.source = source;
        this.text = source.text();
    }

    public Optional<Sexp> next() {
        Deque<Open> open = new ArrayDeque<>();
        for (skipBlanks(); at < text.length(); skipBlanks()) {
            Budget.spend(10);
            if (++count > Source.MAX_TOKENS) {
                throw source.tooLong(at);
            }
            if (peek() == '(') {
                if (open.size() == MAX_NESTING) {
                    throw source.unsupported(at, "this is nested deeper than the limit of " + MAX_NESTING + " levels");
                }
                open.push(new Open(at++, new ArrayList<>()));
                continue;
            }
            if (peek() == ')' && open.isEmpty()) {
                throw source.error(at, "this ')' closes nothing");
            }
            Sexp done = peek() == ')' ? close(open.pop()) : atom();
            if (open.isEmpty()) {
                return Optional.of(done);
            }
            open.element().items.add(done);
        }
        if (!open.isEmpty()) {
            throw source.error(open.getLast().start, "this '(' is never closed");
        }
        return Optional.empty();
    }

    private Sexp close(Open list) {
        return new Sexp(SexpKind.LIST, "", List.copyOf(list.items), list.start, ++at);
    }

    private char peek() {
        return Typography.plain(text.charAt(at));
    }

    private void skipBlanks() {
        for (boolean comment = false; at < text.length(); at++) {
            comment = peek() == ';' || (comment && peek() != '\n');
            if (!comment && peek() != ' ' && peek() != '\n') {
                return;
            }
        }
    }

    private Sexp atom() {
        int start = at;
        if (peek() == '"' || peek() == '|') {
            return quoted(peek() == '"' ? SexpKind.STRING : SexpKind.SYMBOL);
        }
        StringBuilder out = new StringBuilder();
        for (; at < text.length() && " \n();\"|".indexOf(peek()) < 0; at++) {
            char c = peek();
            if (c < ' ' || c == 0x7F || "[]{}\\`,".indexOf(c) >= 0 || (c >= 0x80 && source.isEncodingGuessed())) {
                String hint = c == ',' ? "; write a decimal as 1.5, and separate arguments by blanks" : "";
                throw source.error(at, "unexpected character " + Typography.describe(c) + hint);
            }
            switch (c) {
                case '≤' -> out.append("<=");
                case '≥' -> out.append(">=");
                default -> out.append(c);
            }
        }
        String word = words.computeIfAbsent(out.toString(), Typography::name);
        char first = word.charAt(0);
        boolean digit = first >= '0' && first <= '9';
        if (digit && !isNumber(word)) {
            throw source.error(start, Typography.quote(word) + " is neither a number such as 12 or 1.5, nor a symbol");
        }
        SexpKind kind = digit
                ? SexpKind.NUMBER
                : first == ':' ? SexpKind.KEYWORD : first == '#' ? SexpKind.BITS : SexpKind.SYMBOL;
        return new Sexp(kind, word, List.of(), start, at);
    }

    static boolean isNumber(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if ((c < '0' || c > '9') && (c != '.' || i == 0 || word.indexOf('.') < i)) {
                return false;
            }
        }
        return !word.isEmpty();
    }

    /** What an ASCII quote opens, only an ASCII quote closes; in a string, two of them stand for one. */
    private Sexp quoted(SexpKind kind) {
        int start = at;
        char quote = peek();
        boolean exact = text.charAt(at) == quote;
        StringBuilder out = new StringBuilder();
        for (at++; at < text.length(); at++) {
            if ((exact ? text.charAt(at) : peek()) == quote) {
                at++;
                if (kind != SexpKind.STRING || !text.startsWith("\"", at)) {
                    return new Sexp(kind, out.toString(), List.of(), start, at);
                }
            }
            out.append(text.charAt(at));
        }
        throw source.error(start, "this quotation is never closed");
    }
}
