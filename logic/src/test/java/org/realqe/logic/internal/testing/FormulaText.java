package org.realqe.logic.internal.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * The tree of a formula as it is written, for the tests that stand below the readers. The syntax is the native one, with
 * every product written out and no chains of comparisons.
 */
public record FormulaText(String head, List<FormulaText> arguments) {
    private static final Pattern TOKEN = Pattern.compile("\\w+|[<>!]=|->|\\S");
    private static final List<String> RELATIONS = List.of("<", "=", "<=", ">", "!=", ">=");

    /** From the loosest to the tightest. All group to the left. */
    private static final List<List<String>> OPERATORS = List.of(
            List.of("->"),
            List.of("or"),
            List.of("and"),
            RELATIONS,
            List.of("+", "-"),
            List.of("*", "/"),
            List.of("^"));

    public static FormulaText parse(String text) {
        Deque<String> tokens = new ArrayDeque<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        tokens.add("");
        FormulaText tree = read(tokens, 0);
        assertEquals("", tokens.remove(), text);
        return tree;
    }

    /** A formula of polynomials. */
    public static Formula formula(String text) {
        return parse(text)
                .formula(
                        (left, relation, right) ->
                                Formula.atom(left.polynomial().subtract(right.polynomial()), relation),
                        Quantified::of);
    }

    /** The formula, with its comparisons and quantifiers made in these ways. */
    public Formula formula(Comparing comparing, Binding binding) {
        Function<Integer, Formula> part = index -> argument(index).formula(comparing, binding);
        return switch (head) {
            case "true", "false" -> Truth.of(head.equals("true"));
            case "not" -> part.apply(0).negate();
            case "and" -> Formula.and(part.apply(0), part.apply(1));
            case "or" -> Formula.or(part.apply(0), part.apply(1));
            case "->" -> Formula.implies(part.apply(0), part.apply(1));
            case "exists" -> binding.bind(Quantifier.EXISTS, List.of(Variable.of(argument(0).head)), part.apply(1));
            case "forall" -> binding.bind(Quantifier.FORALL, List.of(Variable.of(argument(0).head)), part.apply(1));
            default -> comparing.compare(argument(0), relation(), argument(1));
        };
    }

    public interface Comparing {
        Formula compare(FormulaText left, Relation relation, FormulaText right);
    }

    public interface Binding {
        Formula bind(Quantifier quantifier, List<Variable> variables, Formula body);
    }

    public FormulaText argument(int index) {
        return arguments.get(index);
    }

    public Relation relation() {
        return Relation.values()[RELATIONS.indexOf(head)];
    }

    public boolean isNumber() {
        return Character.isDigit(head.charAt(0));
    }

    private Polynomial polynomial() {
        return switch (head) {
            case "+" -> argument(0).polynomial().add(argument(1).polynomial());
            case "-" -> argument(0).polynomial().subtract(argument(1).polynomial());
            case "*" -> argument(0).polynomial().multiply(argument(1).polynomial());
            case "^" -> argument(0).polynomial().pow(Integer.parseInt(argument(1).head));
            case "minus" -> argument(0).polynomial().negate();
            default -> Polynomial.parse(head);
        };
    }

    private static FormulaText read(Deque<String> tokens, int level) {
        if (level == OPERATORS.size()) {
            return operand(tokens);
        }
        FormulaText left = read(tokens, level + 1);
        while (OPERATORS.get(level).contains(tokens.element())) {
            left = new FormulaText(tokens.remove(), List.of(left, read(tokens, level + 1)));
        }
        return left;
    }

    private static FormulaText operand(Deque<String> tokens) {
        String token = tokens.remove();
        return switch (token) {
            case "not" -> new FormulaText(token, List.of(read(tokens, OPERATORS.indexOf(RELATIONS))));
            case "-" -> new FormulaText("minus", List.of(read(tokens, OPERATORS.size() - 1)));
            case "exists", "forall" -> block(token, tokens);
            case "(" -> list(tokens).get(0);
            default -> new FormulaText(token, skip("(", tokens) ? list(tokens) : List.of());
        };
    }

    private static FormulaText block(String quantifier, Deque<String> tokens) {
        FormulaText variable = new FormulaText(tokens.remove(), List.of());
        FormulaText body = tokens.remove().equals(",") ? block(quantifier, tokens) : read(tokens, 0);
        return new FormulaText(quantifier, List.of(variable, body));
    }

    private static List<FormulaText> list(Deque<String> tokens) {
        List<FormulaText> items = new ArrayList<>();
        do {
            items.add(read(tokens, 0));
        } while (skip(",", tokens));
        assertEquals(")", tokens.remove());
        return items;
    }

    private static boolean skip(String token, Deque<String> tokens) {
        return tokens.element().equals(token) && tokens.remove(token);
    }
}
