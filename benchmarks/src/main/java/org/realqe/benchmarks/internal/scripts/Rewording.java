package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.realqe.benchmarks.internal.drawing.DrawingRule;
import org.realqe.benchmarks.internal.drawing.DrawingRules;
import org.realqe.benchmarks.internal.drawing.ExprPrinter;
import org.realqe.benchmarks.internal.drawing.GeoScript;

/**
 * The same script in other words.
 *
 * @param names the new name of each old one that has changed
 * @param slip whether it has a slip of the pen, so that a message may take the place of the answer
 */
record Rewording(String how, String text, Map<String, String> names, boolean slip) {
    /** Names that the product might choose for variables of its own. */
    private static final List<String> NUMBERS = List.of("u", "v", "w", "r", "r2", "s", "m", "t1", "u1", "α", "c'", "h");

    private static final List<String> POINTS = List.of("O", "T", "U", "V", "Z", "E", "F", "G", "H", "A1", "B'", "P_1");
    private static final Map<String, List<String>> OPERATORS = Map.ofEntries(
            Map.entry("and", List.of("∧", "&&", "AND", "/\\")),
            Map.entry("or", List.of("∨", "||", "Or")),
            Map.entry("not", List.of("¬", "!", "~")),
            Map.entry("->", List.of("→", "=>", "implies")),
            Map.entry("<->", List.of("↔", "iff")),
            Map.entry("exists", List.of("∃")),
            Map.entry("forall", List.of("∀")),
            Map.entry("=", List.of("==", "=")),
            Map.entry("!=", List.of("≠", "<>")),
            Map.entry("<=", List.of("≤")),
            Map.entry(">=", List.of("≥")),
            Map.entry("-", List.of("−")),
            Map.entry("*", List.of("·", "×")),
            Map.entry("/", List.of("÷")),
            Map.entry("^", List.of("**")),
            Map.entry("°", List.of(" deg")));

    /** The givens change places, as far as the lets that they need allow. */
    static Rewording reordered(GeoScript script, Random random) {
        List<GeoScript.Clause> givens = new ArrayList<>();
        List<GeoScript.Clause> clauses = new ArrayList<>();
        int end = 0;
        for (GeoScript.Clause clause : script.clauses()) {
            if (clause.isGiven()) {
                clause.body().conjuncts().forEach(part -> givens.add(new GeoScript.Clause("", part)));
                end = clauses.size();
            } else {
                clauses.add(clause);
            }
        }
        Collections.reverse(givens);
        Collections.rotate(givens, givens.size() > 2 ? random.nextInt(givens.size()) : 0);
        clauses.addAll(end, givens);
        return new Rewording("reordering", script.withClauses(clauses).toString(), Map.of(), false);
    }

    static Rewording renamed(GeoScript script, Random random) {
        List<String> numbers = new ArrayList<>(NUMBERS);
        List<String> points = new ArrayList<>(POINTS);
        Collections.shuffle(numbers, random);
        Collections.shuffle(points, random);
        Map<String, String> names = new HashMap<>();
        String text = Pattern.compile("(?<![\\w.])[A-Za-wz]\\d*\\b")
                .matcher(script.toString())
                .replaceAll(name -> names.computeIfAbsent(
                        name.group(), old -> (old.matches("[A-RT-Z].*") ? points : numbers).remove(0)));
        return new Rewording("renaming", text, names, false);
    }

    static Rewording respelt(GeoScript script, Random random) {
        ExprPrinter printer = new ExprPrinter(word -> {
            List<String> others = new ArrayList<>(OPERATORS.getOrDefault(word, List.of()));
            List<DrawingRule> rules = DrawingRules.of(word);
            if (!rules.isEmpty()) {
                others.addAll(rules.get(0).names());
                rules.forEach(rule -> others.retainAll(rule.names()));
                others.addAll(List.of(word.toUpperCase(Locale.ROOT), word.replace("_", "")));
            }
            return others.isEmpty() ? word : others.get(random.nextInt(others.size()));
        });
        return new Rewording("respelling", script.text(printer), Map.of(), false);
    }

    /** {@code angle ABC} for {@code angle(A, B, C)}, or {@code 2px} for {@code 2*p*x}, if the script has the like. */
    static Optional<Rewording> slipped(GeoScript script) {
        String text = script.toString();
        Matcher call = Pattern.compile("\\b(angle|area|triangle|dist|line)\\(([A-Z](?:, [A-Z])+)\\)")
                .matcher(text);
        if (call.find()) {
            return slip(text, call, call.group(1) + " " + call.group(2).replace(", ", ""));
        }
        Matcher product = Pattern.compile("(?<![\\w/^*])(?:(\\d)\\*)?([ab])\\*([abxy])\\b(?!\\^)")
                .matcher(text);
        while (product.find()) {
            String rest = text.substring(0, product.start()) + text.substring(product.end());
            Predicate<String> known = name -> name.matches("[xy]")
                    || Pattern.compile("\\b" + name + "\\b").matcher(rest).find();
            if (known.test(product.group(2)) && known.test(product.group(3))) {
                return slip(text, product, product.group().replace("*", ""));
            }
        }
        return Optional.empty();
    }

    private static Optional<Rewording> slip(String text, Matcher place, String slip) {
        return Optional.of(new Rewording(
                "a slip", text.substring(0, place.start()) + slip + text.substring(place.end()), Map.of(), true));
    }

    /** The new name of a variable of the answer. */
    String variable(String old) {
        return old.startsWith("cos_") ? "cos_" + variable(old.substring(4)) : names.getOrDefault(old, old);
    }
}
