package org.realqe.benchmarks.internal.conics;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the facts, queries and labels of the data set, which are much like expressions of SymPy, and our own answers. */
final class FormalParser {
    private static final Pattern TOKEN = Pattern.compile("\\d+(?:\\.\\d+)?|[A-Za-z][\\w']*|[<>!]=|\\S");

    private final String text;
    private final List<String> tokens;
    private int at;

    private FormalParser(String text) {
        this.text = text;
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace("**", "^");
        this.tokens = TOKEN.matcher(plain).results().map(MatchResult::group).toList();
    }

    /** Several terms with commas between them are a set. */
    static FormalTerm parse(String text) {
        FormalParser parser = new FormalParser(text);
        List<FormalTerm> terms = parser.list();
        if (!parser.peek().isEmpty()) {
            throw parser.unexpected();
        }
        return terms.size() == 1 ? terms.getFirst() : new FormalTerm(FormalTerm.SET, terms);
    }

    private List<FormalTerm> list() {
        List<FormalTerm> terms = new ArrayList<>();
        do {
            terms.add(disjunction());
        } while (accept(","));
        return List.copyOf(terms);
    }

    private FormalTerm disjunction() {
        FormalTerm left = conjunction();
        return accept("or") ? FormalTerm.formal("Or", left, disjunction()) : left;
    }

    private FormalTerm conjunction() {
        FormalTerm left = chain();
        return accept("&") || accept("and") ? FormalTerm.formal("And", left, conjunction()) : left;
    }

    private FormalTerm chain() {
        FormalTerm left = sum();
        if (accept("!=")) {
            return FormalTerm.formal("Negation", FormalTerm.formal("=", left, sum()));
        }
        List<FormalTerm> links = new ArrayList<>();
        while (FormalTerm.RELATIONS.contains(peek())) {
            links.add(FormalTerm.formal(next(), left, sum()));
            left = links.getLast().get(1);
        }
        return links.isEmpty() ? left : links.size() == 1 ? links.getFirst() : new FormalTerm("And", links);
    }

    private FormalTerm sum() {
        return leftToRight(() -> leftToRight(this::signed, "*", "/"), "+", "-");
    }

    private FormalTerm leftToRight(Supplier<FormalTerm> operand, String... operators) {
        FormalTerm left = operand.get();
        while (List.of(operators).contains(peek())) {
            left = FormalTerm.formal(next(), left, operand.get());
        }
        return left;
    }

    private FormalTerm signed() {
        if (accept("-")) {
            return FormalTerm.formal("neg", signed());
        }
        if (accept("+")) {
            return signed();
        }
        FormalTerm base = primary();
        return accept("^") ? FormalTerm.formal("^", base, signed()) : base;
    }

    private FormalTerm primary() {
        if (List.of("(", "[", "{").contains(peek())) {
            String open = next();
            List<FormalTerm> parts = list();
            String brackets = open + close();
            return parts.size() == 1 && brackets.equals(FormalTerm.PAIR)
                    ? parts.getFirst()
                    : new FormalTerm(brackets, parts);
        }
        if (!peek().matches("[A-Za-z\\d].*")) {
            throw unexpected();
        }
        String head = next();
        if (!Character.isLetter(head.charAt(0)) || !accept("(")) {
            return FormalTerm.formal(head);
        }
        FormalTerm call = new FormalTerm(head, list());
        close();
        return call;
    }

    private String close() {
        if (!List.of(")", "]", "}").contains(peek())) {
            throw unexpected();
        }
        return next();
    }

    private String peek() {
        return at < tokens.size() ? tokens.get(at) : "";
    }

    private String next() {
        return tokens.get(at++);
    }

    private boolean accept(String token) {
        boolean there = peek().equals(token);
        at += there ? 1 : 0;
        return there;
    }

    private Untranslatable unexpected() {
        return new Untranslatable("unexpected '" + peek() + "' in " + text.strip());
    }
}
