package org.realqe.benchmarks.internal.drawing;

import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Writes an expression with no more brackets than it needs.
 *
 * @param spelling chooses how to write each operator and word
 */
public record ExprPrinter(UnaryOperator<String> spelling) {
    public static final ExprPrinter PLAIN = new ExprPrinter(word -> word);

    private static final int SUM = 7;
    private static final int TIGHTEST = 11;

    private static int rank(Expr e) {
        return switch (e.head()) {
            case "exists", "forall" -> 0;
            case "<->" -> 1;
            case "->" -> 2;
            case "or" -> 3;
            case "and" -> 4;
            case "not" -> 5;
            case "chain", "=", "!=", "<", "<=", ">", ">=" -> 6;
            case "+", "-" -> SUM;
            case "*", "/" -> 8;
            case "neg" -> 9;
            case "^" -> 10;
            default -> TIGHTEST;
        };
    }

    public String text(Expr e) {
        if (e.arguments().isEmpty()) {
            return e.head();
        }
        int rank = rank(e);
        String head = spelling.apply(e.head());
        return switch (e.head()) {
            case "exists", "forall" -> head + " " + e.get(0).head() + ": " + text(e.get(1));
            case "not" -> head + " " + operand(e.get(0), TIGHTEST);
            case "neg" -> "-" + operand(e.get(0), rank + 1);
            case ".x", ".y", "°" -> operand(e.get(0), TIGHTEST) + head;
            case "," -> listed(e);
            case "chain" ->
                operand(e.get(0).get(0), SUM)
                        + e.arguments().stream()
                                .map(link -> " " + spelling.apply(link.head()) + " " + operand(link.get(1), SUM))
                                .collect(Collectors.joining());
            case "^" -> operand(e.get(0), TIGHTEST) + head + operand(e.get(1), TIGHTEST);
            case "*", "/" -> operand(e.get(0), rank) + head + operand(e.get(1), rank + 2);
            case "+", "-", "and", "or" -> operand(e.get(0), rank) + " " + head + " " + operand(e.get(1), rank + 1);
            default ->
                rank == TIGHTEST
                        ? head + listed(e)
                        : operand(e.get(0), rank + 1) + " " + head + " " + operand(e.get(1), rank + 1);
        };
    }

    private String listed(Expr e) {
        return e.arguments().stream().map(this::text).collect(Collectors.joining(", ", "(", ")"));
    }

    private String operand(Expr e, int least) {
        return rank(e) < least ? "(" + text(e) + ")" : text(e);
    }
}
