package org.realqe.benchmarks.internal.optima;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.realqe.benchmarks.internal.drawing.Expr;

/**
 * Draws small extrema whose coefficients are small integers and parameters, so that constraints coincide, touch, lose
 * their leading terms and leave nothing feasible.
 */
final class RandomExtrema {
    /** Of a polytope: so many that its best face is sought, and not all are tried. */
    private static final int WALLS = 9;

    private final Random random;
    private final List<String> over;
    private final List<String> parameters;
    private int parametersLeft;

    private RandomExtrema(Random random) {
        this.random = random;
        this.over = List.of("x", "y", "z").subList(0, pick(List.of(1, 1, 1, 2, 2, 2, 2, 3)));
        this.parameters = List.of("a", "b").subList(0, pick(List.of(0, 1, 1, 1, 1, 2, 2, 2)));
    }

    static PosedExtremum next(Random random) {
        return new RandomExtrema(random).draw();
    }

    private PosedExtremum draw() {
        parametersLeft = 2;
        boolean polytope = random.nextInt(8) == 0;
        String term = polytope ? pick(List.of("", squares() + " + ")) + linear() : term();
        parametersLeft = random.nextInt(3);
        List<String> parts = new ArrayList<>();
        for (String unknown : over) {
            if (random.nextInt(3) > 0) {
                parts.add(range(unknown));
            }
        }
        for (int more = polytope ? WALLS : random.nextInt(over.size() + 1); more > 0; more--) {
            parts.add(polytope ? linear() + " <= " + coefficient() + " + 4" : constraint());
        }
        String constraints = parts.isEmpty() ? "true" : String.join(" and ", parts);
        Set<String> used = Expr.parse(term + " = 0 and " + constraints).names();
        List<String> unknowns = over.stream().filter(used::contains).toList();
        List<String> given = parameters.stream().filter(used::contains).toList();
        String assumption = !given.isEmpty() && random.nextInt(8) == 0 ? pick(given) + relation() + whole() : "true";
        return new PosedExtremum(
                random.nextBoolean(), term, constraints, unknowns, given, assumption, random.nextInt(5) == 0);
    }

    private String term() {
        return switch (random.nextInt(12)) {
            case 0, 1 -> linear();
            case 2, 3 -> quadratic() + " + " + linear();
            case 4 -> squares() + " + " + linear();
            case 5 -> squares();
            case 6 -> "sqrt(" + squares() + ")";
            case 7 -> "abs(" + linear() + ")" + pick(List.of(" + ", " - ")) + pick(List.of(linear(), squares()));
            case 8 -> pick(List.of("max", "min")) + "(" + linear() + ", " + pick(List.of(linear(), squares())) + ")";
            case 9 -> "(" + linear() + ")/(" + pick(List.of(pick(over), pick(over) + "^2 + 1", linear())) + ")";
            case 10 -> "x^3 + " + coefficient() + "*x^2 + " + linear();
            default -> "sqrt(" + coefficient() + " - " + pick(over) + pick(List.of("", "^2")) + ") + " + linear();
        };
    }

    private String range(String unknown) {
        String lower = coefficient();
        return switch (random.nextInt(4)) {
            case 0 -> unknown + relation() + lower;
            case 1 -> lower + below() + unknown + below() + coefficient();
            default -> lower + below() + unknown + below() + lower + " + " + (1 + random.nextInt(3));
        };
    }

    private String constraint() {
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> linear() + relation() + coefficient();
            case 3, 4 ->
                squares()
                        + pick(List.of(" <= ", " <= ", " < ", " = ", " >= "))
                        + pick(List.of("1", "4", coefficient()));
            case 5 -> quadratic() + relation() + linear();
            case 6 -> "abs(" + linear() + ")" + relation() + coefficient();
            default -> "(" + linear() + relation() + "0 or " + pick(over) + relation() + coefficient() + ")";
        };
    }

    private String linear() {
        return over.stream().map(v -> coefficient() + "*" + v).collect(Collectors.joining(" + "))
                + (random.nextBoolean() ? "" : " + " + coefficient());
    }

    private String quadratic() {
        return coefficient() + "*" + pick(over) + "*" + pick(over) + " + " + coefficient() + "*" + pick(over) + "^2";
    }

    private String squares() {
        return "("
                + over.stream()
                        .map(v -> "(" + v + " - " + coefficient() + ")^2")
                        .collect(Collectors.joining(" + ")) + ")";
    }

    private String coefficient() {
        if (parameters.isEmpty() || parametersLeft == 0 || random.nextBoolean()) {
            return whole();
        }
        parametersLeft--;
        return pick(parameters);
    }

    private String whole() {
        return pick(List.of("0", "1", "1", "2", "3", "(-1)", "(-2)"));
    }

    private String below() {
        return random.nextInt(5) == 0 ? " < " : " <= ";
    }

    private String relation() {
        return pick(List.of(" <= ", " <= ", " <= ", " >= ", " >= ", " >= ", " < ", " > ", " = ", " != "));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
