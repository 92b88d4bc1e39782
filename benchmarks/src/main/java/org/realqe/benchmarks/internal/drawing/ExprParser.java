package org.realqe.benchmarks.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads the ASCII form of the native syntax, with points and degrees. Throws {@link IllegalArgumentException}. */
final class ExprParser {
    private static final Pattern TOKEN =
            Pattern.compile("\\d+(?:\\.\\d+)?|[\\p{L}_][\\p{L}\\d_']*|<->|->|[<>!]=|\\.[xy]|\\S");

    private final String text;
    private final List<String> tokens;
    private int at;

    ExprParser(String text) {
        this.text = text;
        this.tokens = TOKEN.matcher(text.replaceAll("#.*", ""))
                .results()
                .map(token -> token.group())
                .toList();
    }

    Expr whole() {
        Expr whole = formula();
        expect("");
        return whole;
    }

    private Expr formula() {
        Expr left = implication();
        return accept("<->") ? Expr.of("<->", left, implication()) : left;
    }

    private Expr implication() {
        Expr left = leftToRight(() -> leftToRight(this::negation, "and"), "or");
        return accept("->") ? Expr.of("->", left, implication()) : left;
    }

    private Expr negation() {
        if (accept("not")) {
            return Expr.of("not", negation());
        }
        if (peek().equals("exists") || peek().equals("forall")) {
            return quantified(next());
        }
        Expr left = sum();
        List<Expr> links = new ArrayList<>();
        while (Expr.RELATIONS.contains(peek())) {
            Expr link = Expr.of(next(), left, sum());
            links.add(link);
            left = link.get(1);
        }
        return links.isEmpty() ? left : links.size() == 1 ? links.get(0) : new Expr("chain", links);
    }

    private Expr quantified(String quantifier) {
        Expr name = Expr.of(next());
        if (accept(",")) {
            return Expr.of(quantifier, name, quantified(quantifier));
        }
        expect(":");
        return Expr.of(quantifier, name, formula());
    }

    private Expr sum() {
        return leftToRight(() -> leftToRight(this::signed, "*", "/"), "+", "-");
    }

    private Expr leftToRight(Supplier<Expr> operand, String... operators) {
        Expr left = operand.get();
        while (List.of(operators).contains(peek())) {
            left = Expr.of(next(), left, operand.get());
        }
        return left;
    }

    private Expr signed() {
        if (accept("-")) {
            return Expr.of("neg", signed());
        }
        Expr base = primary();
        while (peek().startsWith(".") || peek().equals("°")) {
            base = Expr.of(next(), base);
        }
        return accept("^") ? Expr.of("^", base, signed()) : base;
    }

    private Expr primary() {
        if (accept("(")) {
            List<Expr> parts = listed();
            return parts.size() == 1 ? parts.get(0) : new Expr(",", parts);
        }
        if (peek().isEmpty() || !Character.isLetterOrDigit(peek().charAt(0))) {
            throw unexpected();
        }
        return new Expr(next(), accept("(") ? listed() : List.of());
    }

    private List<Expr> listed() {
        List<Expr> parts = new ArrayList<>();
        do {
            parts.add(formula());
        } while (accept(","));
        expect(")");
        return List.copyOf(parts);
    }

    private String peek() {
        return at < tokens.size() ? tokens.get(at) : "";
    }

    private String next() {
        String token = peek();
        at++;
        return token;
    }

    private boolean accept(String token) {
        boolean there = peek().equals(token);
        at += there ? 1 : 0;
        return there;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw unexpected();
        }
    }

    private IllegalArgumentException unexpected() {
        return new IllegalArgumentException("unexpected '" + peek() + "' in " + text);
    }
}
