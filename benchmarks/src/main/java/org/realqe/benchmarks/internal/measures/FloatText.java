package org.realqe.benchmarks.internal.measures;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a number or a condition as answers write them, and evaluates it in floating point. True is 1 and false is 0. */
final class FloatText {
    private static final Pattern TOKEN = Pattern.compile("[0-9.]+|\\w+|<=|>=|!=|[^\\s\"]");
    private static final List<String> RELATIONS = List.of("<", "<=", "=", "!=", ">=", ">");
    private static final Pattern ROOT = Pattern.compile("root\\(([^(),]*), (?:(\\w+), )?(\\d+)\\)");
    private static final int HIGHEST_DEGREE = 100;
    private static final double EQUAL = 1e-9;

    private final Deque<String> tokens;
    private final Map<String, Double> values;

    private FloatText(String text, Map<String, Double> values) {
        this.tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
        this.values = values;
    }

    static double of(String text, Map<String, Double> values) {
        FloatText reader =
                new FloatText(ROOT.matcher(text).replaceAll(root -> "(%s)".formatted(root(root, values))), values);
        double value = reader.disjunction();
        if (!reader.tokens.isEmpty()) {
            throw new IllegalArgumentException("cannot read " + text);
        }
        return value;
    }

    /** Its polynomial is written out term by term. A root that is missing is not a number. */
    private static String root(MatchResult root, Map<String, Double> values) {
        String x = Objects.requireNonNullElseGet(
                root.group(2), () -> root.group(1).replaceFirst("[^a-z]*([a-z]+).*", "$1"));
        Map<String, Double> atOne = new HashMap<>(values);
        atOne.put(x, 1.0);
        double[] coefficients = new double[HIGHEST_DEGREE + 1];
        for (String term : root.group(1).replace(" - ", " + -").split(" \\+ ", -1)) {
            Matcher power = Pattern.compile("\\b" + x + "\\b(?:\\^(\\d+))?").matcher(term);
            coefficients[power.find() ? Integer.parseInt(Objects.requireNonNullElse(power.group(1), "1")) : 0] +=
                    of(term, atOne);
        }
        double[] roots = LevelText.crossings(coefficients, 1000);
        int index = Integer.parseInt(root.group(3)) - 1;
        return index < roots.length ? String.format(Locale.ROOT, "%.12f", roots[index]) : "NaN";
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private double disjunction() {
        double value = conjunction();
        return take("or") ? Math.max(value, disjunction()) : value;
    }

    private double conjunction() {
        double value = chain();
        return take("and") ? Math.min(value, conjunction()) : value;
    }

    private double chain() {
        double left = sum();
        double result = left;
        for (boolean holds = true; !tokens.isEmpty() && RELATIONS.contains(tokens.peek()); result = holds ? 1 : 0) {
            String relation = tokens.pop();
            double right = sum();
            String actual = Math.abs(left - right) < EQUAL ? "=" : left < right ? "<" : ">";
            holds &= !Double.isNaN(left - right);
            holds &= relation.equals("!=") ? !actual.equals("=") : relation.contains(actual);
            left = right;
        }
        return result;
    }

    private double sum() {
        double value = product();
        while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
            value += tokens.pop().equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = power();
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            value = tokens.pop().equals("*") ? value * power() : value / power();
        }
        return value;
    }

    private double power() {
        if (take("-")) {
            return -power();
        }
        double base = atom();
        return take("^") ? Math.pow(base, power()) : base;
    }

    private double atom() {
        String token = tokens.pop();
        return switch (token) {
            case "(" -> {
                double value = disjunction();
                tokens.pop();
                yield value;
            }
            case "true" -> 1;
            case "false" -> 0;
            case "pi" -> Math.PI;
            case "sqrt" -> Math.sqrt(within(atom(), 0, Double.POSITIVE_INFINITY));
            case "arccos" -> Math.acos(within(atom(), -1, 1));
            case "log" -> Math.log(atom());
            default -> values.containsKey(token) ? values.get(token) : Double.parseDouble(token);
        };
    }

    /** Forgives rounding, but leaves a value that is truly outside. */
    private static double within(double value, double low, double high) {
        double nearest = Math.clamp(value, low, high);
        return Math.abs(nearest - value) < EQUAL ? nearest : value;
    }
}
