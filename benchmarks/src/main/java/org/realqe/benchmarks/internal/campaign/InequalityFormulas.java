package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random claims that an inequality fails. Its sides are equal where all variables are 1, or at another small point, and
 * are then often moved by a hair. So many are tight, barely true or barely false, and strictness decides.
 */
final class InequalityFormulas {
    private final Random random;
    private final List<String> names;

    private InequalityFormulas(Random random, int variables) {
        this.random = random;
        names = List.of("x", "y", "z", "w", "v").subList(0, variables);
    }

    static String next(String method, Random random) {
        InequalityFormulas source = new InequalityFormulas(
                random,
                switch (method) {
                    case "DegreePrinciple" -> 4 + random.nextInt(6) / 5;
                    case "BestConstant" -> 3;
                    default -> 2 + Math.min(1, random.nextInt(3));
                });
        String difference = switch (method) {
            case "DegreePrinciple" -> source.symmetric() + source.pick("", "", " + a", " + a*" + source.product());
            case "BestConstant" -> source.cyclic() + " + a*(" + source.pick(source.cyclic(), "1", "x*y") + ")";
            default -> source.pick(source.cyclic(), source.squares(), source.squares());
        };
        List<String> parts = new ArrayList<>(source.domain(method.equals("DegreePrinciple")));
        parts.add(difference + source.hair() + source.pick(" < 0", " < 0", " < 0", " <= 0", " <= 0", " > 0"));
        return "exists " + String.join(", ", source.names) + ": " + String.join(" and ", parts);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private List<String> domain(boolean symmetric) {
        List<String> parts = new ArrayList<>();
        String each = random.nextInt(symmetric ? 12 : 4) == 0
                ? pick("X >= Y", "X + Y > Z", "X + Y != 0", "X*Y >= 0", "X >= 0 and X + Y > 0", "(X > 0 or Y > 1)")
                : pick("X >= 0", "X >= 0", "X > 0", "X > 0", "0 <= X <= 2", "X >= -1", "X <= 0", "X < 2", "true");
        parts.addAll(rotations(each).subList(0, names.size() - random.nextInt(8) / 7));
        int count = names.size();
        for (int i = random.nextInt(8) / 7; i >= 0; i--) {
            String relation = pick(" = ", " = ", " = ", " = ", " <= ", " > ");
            parts.add(pick(
                    "true",
                    "true",
                    sum("X") + relation + count,
                    sum("X") + relation + pick("0", "1", "-2"),
                    product() + relation + pick("1", "1", "-1"),
                    sum("X^2") + relation + count,
                    sum(symmetric ? "X^3" : "X*Y") + relation + count,
                    sum("X") + " + " + product() + relation + (count + 1)));
        }
        return parts;
    }

    private String hair() {
        return pick(
                "", "", "", "", " - 1/1000", " + 1/1000", " - " + product() + "/1000", " - " + sum("X^4") + "/9999");
    }

    private String cyclic() {
        String[] terms = pick(
                        "X^2 X*Y",
                        "X^3 X^2*Y X*Y^2 X*Y*Z",
                        "X^4 X^3*Y X^2*Y^2 X^2*Y*Z",
                        "X^2 X 1 X*Y*Z",
                        "X^3 X^2*Y X*Y X")
                .split(" ", -1);
        return balanced(Arrays.stream(terms).map(this::sum).toList());
    }

    private String symmetric() {
        String times = Integer.toString(names.size());
        return balanced(Stream.generate(() -> pick(
                        sum("X"),
                        sum("X^2"),
                        sum("X^3"),
                        sum("X^4"),
                        times + "*" + product(),
                        sum("X^2") + "^2/" + times,
                        sum("X") + "*" + sum("X^3") + "/" + times,
                        sum("X^3") + "^2/" + times))
                .limit(2 + random.nextInt(2))
                .toList());
    }

    /** A combination whose coefficients add up to 0. */
    private String balanced(List<String> terms) {
        StringBuilder text = new StringBuilder();
        int total = 0;
        for (String term : terms.subList(0, terms.size() - 1)) {
            int coefficient = text.isEmpty() ? 1 + random.nextInt(3) : random.nextInt(6) - 3;
            total += coefficient;
            text.append('(').append(coefficient).append(")*").append(term).append(" + ");
        }
        return text + "(" + -total + ")*" + terms.get(terms.size() - 1);
    }

    private String squares() {
        return Stream.generate(() -> pick("", "", "X*", "X*Y*", "3*") + "("
                        + pick("X - Y", "X - 1", "X - 2*Y", "X*Y - 1", "X^2 - Y", "X + Y - 2*Z", "X^2 - 2*Y^2", "X*Y")
                        + ")^2")
                .limit(2 + random.nextInt(2))
                .map(square -> rotations(square).get(random.nextInt(names.size())))
                .collect(Collectors.joining(" + "));
    }

    private String sum(String term) {
        return "(" + String.join(" + ", rotations(term)) + ")";
    }

    private String product() {
        return String.join("*", names);
    }

    /** The text with X, Y and Z as three variables in a row, from each variable on. */
    private List<String> rotations(String text) {
        return IntStream.range(0, names.size())
                .mapToObj(k -> text.replace("X", names.get(k))
                        .replace("Y", names.get((k + 1) % names.size()))
                        .replace("Z", names.get((k + 2) % names.size())))
                .toList();
    }
}
