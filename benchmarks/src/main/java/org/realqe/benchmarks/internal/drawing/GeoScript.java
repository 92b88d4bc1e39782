package org.realqe.benchmarks.internal.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A script: its free points, its lets and givens in order, and its question.
 *
 * @param question {@code find}, {@code range of}, {@code maximum of}, {@code minimum of}, {@code locus of}, {@code
 *     condition on} or {@code prove}
 * @param parameters the names after {@code in terms of}
 */
public record GeoScript(
        List<String> points, List<Clause> clauses, String question, List<Expr> subjects, List<String> parameters) {
    private static final Pattern QUESTION = Pattern.compile(
            "(find|range of|maximum of|minimum of|locus of|condition on|prove) (.*?)(?: in terms of (.*))?");

    /** A let, or with an empty name a given. */
    public record Clause(String name, Expr body) {
        public boolean isGiven() {
            return name.isEmpty();
        }
    }

    /** One statement a line or between semicolons, one name a let, and the question last. */
    public static GeoScript parse(String text) {
        List<String> points = new ArrayList<>();
        List<Clause> clauses = new ArrayList<>();
        List<String> lines = List.of(text.strip().split("\\s*[;\n]\\s*", -1));
        for (String line : lines.subList(0, lines.size() - 1)) {
            String[] words = line.split(" ", 2);
            switch (words[0]) {
                case "points" -> points.addAll(listed(words[1]));
                case "given" -> clauses.add(new Clause("", Expr.parse(words[1])));
                default -> {
                    String[] sides = words[1].split(" = ", 2);
                    clauses.add(new Clause(sides[0], Expr.parse(sides[1])));
                }
            }
        }
        Matcher question = QUESTION.matcher(lines.get(lines.size() - 1));
        if (!question.matches()) {
            throw new IllegalArgumentException("no question at the end of " + text);
        }
        return new GeoScript(
                points,
                clauses,
                question.group(1),
                Expr.parse("all(" + question.group(2) + ")").arguments(),
                question.group(3) == null ? List.of() : listed(question.group(3)));
    }

    private static List<String> listed(String names) {
        return List.of(names.split(", *", -1));
    }

    public boolean isTheorem() {
        return question.equals("prove");
    }

    public Stream<Expr> expressions() {
        return Stream.concat(clauses.stream().map(Clause::body), subjects.stream());
    }

    public GeoScript withClauses(List<Clause> others) {
        return new GeoScript(points, others, question, subjects, parameters);
    }

    /** Changes every part of every expression. */
    public GeoScript rewritten(UnaryOperator<Expr> change) {
        return new GeoScript(
                points,
                clauses.stream()
                        .map(c -> new Clause(c.name(), c.body().rewritten(change)))
                        .toList(),
                question,
                subjects.stream().map(subject -> subject.rewritten(change)).toList(),
                parameters);
    }

    /** The names that nothing defines. */
    public Set<String> unknowns() {
        Set<String> names = new LinkedHashSet<>();
        expressions().forEach(e -> names.addAll(e.names()));
        names.addAll(parameters);
        points.forEach(names::remove);
        clauses.forEach(clause -> names.remove(clause.name()));
        return names;
    }

    /** The names that are used as angles. */
    public Set<String> angles() {
        Set<String> angles = new HashSet<>();
        List<Expr> parts = Stream.concat(
                        expressions().flatMap(Expr::parts),
                        clauses.stream().filter(c -> !c.isGiven()).map(c -> Expr.of("=", Expr.of(c.name()), c.body())))
                .toList();
        for (int size = -1; size < angles.size(); ) {
            size = angles.size();
            for (Expr part : parts) {
                boolean takesAngle = DrawingRules.of(part.head()).stream()
                        .anyMatch(rule -> rule.parameters().endsWith("A"));
                if (takesAngle && !part.arguments().isEmpty()) {
                    summands(part.get(part.arguments().size() - 1))
                            .filter(Expr::isName)
                            .forEach(e -> angles.add(e.head()));
                } else if (part.isComparison() && (isAngle(part.get(0), angles) || isAngle(part.get(1), angles))) {
                    part.arguments().stream()
                            .flatMap(GeoScript::summands)
                            .filter(Expr::isName)
                            .forEach(e -> angles.add(e.head()));
                }
            }
        }
        return angles;
    }

    public static boolean isAngle(Expr term, Set<String> angles) {
        return summands(term)
                .anyMatch(e -> e.is("pi")
                        || e.is("°")
                        || angles.contains(e.head())
                        || DrawingRules.of(e.head()).stream().anyMatch(rule -> rule.result() == 'A'));
    }

    private static Stream<Expr> summands(Expr term) {
        return Set.of("+", "-", "*", "/", "neg").contains(term.head())
                ? term.arguments().stream().flatMap(GeoScript::summands)
                : Stream.of(term);
    }

    public String text(ExprPrinter printer) {
        List<String> lines = new ArrayList<>();
        if (!points.isEmpty()) {
            lines.add("points " + String.join(", ", points));
        }
        clauses.forEach(c -> lines.add((c.isGiven() ? "given " : "let " + c.name() + " = ") + printer.text(c.body())));
        lines.add(question + " " + subjects.stream().map(printer::text).collect(Collectors.joining(", "))
                + (parameters.isEmpty() ? "" : " in terms of " + String.join(", ", parameters)));
        return String.join("; ", lines);
    }

    @Override
    public String toString() {
        return text(ExprPrinter.PLAIN);
    }
}
