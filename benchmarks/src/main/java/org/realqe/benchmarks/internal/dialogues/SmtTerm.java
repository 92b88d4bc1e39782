package org.realqe.benchmarks.internal.dialogues;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;

/** An s-expression, with a reader and an evaluator that share nothing with the product's. A list has no word. */
record SmtTerm(String word, List<SmtTerm> items) {
    private static final Pattern TOKEN = Pattern.compile("[()]|\"[^\"]*\"|[^\\s()]+");

    static SmtTerm parse(String text) {
        Deque<List<SmtTerm>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
        for (var tokens = TOKEN.matcher(text); tokens.find(); ) {
            if (tokens.group().equals("(")) {
                open.push(new ArrayList<>());
            } else {
                SmtTerm done = tokens.group().equals(")")
                        ? new SmtTerm("", open.pop())
                        : new SmtTerm(tokens.group(), List.of());
                open.element().add(done);
            }
        }
        return open.element().get(0);
    }

    SmtTerm get(int index) {
        return items.get(index);
    }

    /** True is 1 and false is 0. Nothing for a quantifier, a zero divisor, or an irrational number. */
    Optional<BigFraction> value(Map<String, BigFraction> point) {
        if (!word.isEmpty()) {
            return switch (word) {
                case "true", "false" -> Optional.of(truth(word.equals("true")));
                default ->
                    Character.isDigit(word.charAt(0)) ? Optional.of(number()) : Optional.ofNullable(point.get(word));
            };
        }
        if (get(0).word.equals("let")) {
            Map<String, BigFraction> inner = new HashMap<>(point);
            SmtTerm binding = get(1).get(0);
            return binding.get(1).value(point).flatMap(value -> {
                inner.put(binding.get(0).word, value);
                return get(2).value(inner);
            });
        }
        if (List.of("forall", "exists", "root-obj").contains(get(0).word)) {
            return Optional.empty();
        }
        List<BigFraction> values = new ArrayList<>();
        items.subList(1, items.size()).forEach(item -> item.value(point).ifPresent(values::add));
        return values.size() == items.size() - 1 ? apply(get(0).word, values) : Optional.empty();
    }

    private static Optional<BigFraction> apply(String operator, List<BigFraction> values) {
        BigFraction a = values.get(0);
        BigFraction b = values.get(values.size() - 1);
        return Optional.ofNullable(
                switch (operator) {
                    case "+" -> values.stream().reduce(BigFraction.ZERO, BigFraction::add);
                    case "-" -> values.size() == 1 ? a.negate() : a.subtract(b);
                    case "*" -> a.multiply(b);
                    case "/" -> b.signum() == 0 ? null : a.divide(b);
                    case "abs" -> a.abs();
                    case "ite" -> a.signum() > 0 ? values.get(1) : b;
                    case "not" -> truth(a.signum() == 0);
                    case "and" -> truth(values.stream().allMatch(value -> value.signum() > 0));
                    case "or" -> truth(values.stream().anyMatch(value -> value.signum() > 0));
                    case "=>", "<=" -> truth(a.compareTo(b) <= 0);
                    case "<" -> truth(a.compareTo(b) < 0);
                    case "=" -> truth(a.compareTo(b) == 0);
                    case "xor", "distinct" -> truth(a.compareTo(b) != 0);
                    default -> null;
                });
    }

    private BigFraction number() {
        BigDecimal decimal = new BigDecimal(word);
        return new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    private static BigFraction truth(boolean holds) {
        return holds ? BigFraction.ONE : BigFraction.ZERO;
    }

    @Override
    public String toString() {
        return word.isEmpty() ? items.stream().map(SmtTerm::toString).collect(Collectors.joining(" ", "(", ")")) : word;
    }
}
