package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Random formulas with many cases and little algebra, for clause learning. Coefficients are tiny, so that bounds tie,
 * strict ones meet weak ones, and factors vanish.
 */
final class CaseFormulas {
    private final Random random;

    private CaseFormulas(Random random) {
        this.random = random;
    }

    static String next(Random random) {
        CaseFormulas source = new CaseFormulas(random);
        return switch (random.nextInt(6)) {
            case 0, 1 -> source.alternations();
            case 2 -> source.nested(List.of("a", "b"), 3);
            case 3 -> source.polyhedron();
            default -> source.products();
        };
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String atom(List<String> terms, int most, String relation) {
        Supplier<String> term = () -> pick("", "", "-", "-", "2*", "-3*") + terms.get(random.nextInt(terms.size()));
        return several(1 + random.nextInt(most), " + ", () -> "(" + term.get() + ")")
                + relation
                + pick("0", "0", "1", "-1", "2");
    }

    private String atom(List<String> terms, int most) {
        return atom(terms, most, pick(" < ", " <= ", " > ", " >= ", " < ", " <= ", " > ", " >= ", " = ", " != "));
    }

    private static String several(int count, String joint, Supplier<String> part) {
        return Stream.generate(part).limit(count).collect(Collectors.joining(joint, "(", ")"));
    }

    private String tree(List<String> terms, int depth, boolean and) {
        return depth == 0
                ? atom(terms, 3)
                : several(
                        2 + random.nextInt(2), and ? " and " : " or ", () -> tree(terms, random.nextInt(depth), !and));
    }

    private String alternations() {
        List<String> terms =
                new ArrayList<>(List.of(pick("a b", "a b a*b", "a", "1").split(" ", -1)));
        StringBuilder prefix = new StringBuilder();
        boolean exists = random.nextBoolean();
        for (int block = 1 + random.nextInt(4); block > 0; block--, exists = !exists) {
            List<String> bound = List.of("x" + block, "y" + block).subList(0, 1 + random.nextInt(2));
            prefix.append(exists ? "exists " : "forall ")
                    .append(String.join(", ", bound))
                    .append(": ");
            terms.addAll(bound);
        }
        return prefix + several(3, exists ? " or " : " and ", () -> tree(terms, 2, random.nextBoolean()));
    }

    /** Quantifiers stand anywhere, under equivalences too, and bind the same few names again. */
    private String nested(List<String> terms, int depth) {
        if (depth == 0) {
            return tree(terms, random.nextInt(2), random.nextBoolean());
        }
        String bound = pick("x", "y", "z", "a");
        List<String> inner =
                Stream.concat(terms.stream(), Stream.of(bound, bound)).toList();
        String joint = pick(" and ", " or ", " and ", " or ", " iff ");
        return "(" + pick("exists ", "forall ") + bound + ": "
                + several(2, joint, () -> nested(inner, random.nextInt(depth))) + ")";
    }

    private String polyhedron() {
        List<String> terms = List.of("x", "y", "z", "w", "x", "y", "z", "w", "a", "b", "c");
        return "exists x, y, z, w: "
                + several(
                        6 + random.nextInt(8),
                        " and ",
                        () -> atom(
                                terms,
                                4,
                                pick(
                                        " <= ",
                                        " <= 1 + ",
                                        " < 2 + ",
                                        " < 2 + ",
                                        " <= 3 + ",
                                        " <= 3 + ",
                                        " < 4 + ",
                                        " = ")));
    }

    private String products() {
        List<String> variables = List.of("x", "y", "z", "w");
        List<String> terms = new ArrayList<>(variables);
        for (int i = 0; i < 5; i++) {
            terms.add(several(2 + random.nextInt(4) / 3, "*", () -> variables.get(random.nextInt(4))));
        }
        Supplier<String> part = () -> switch (random.nextInt(6)) {
            case 0, 1 -> atom(variables, 1);
            case 2 -> "(" + pick("p > 0", "p <= 0", "q > 0", "q <= 0") + " or " + atom(terms, 2) + ")";
            case 3 -> tree(terms, 1, false);
            default -> atom(terms, 2);
        };
        String inner = random.nextInt(5) > 0
                ? ""
                : " and (forall u: "
                        + tree(
                                Stream.concat(terms.stream(), Stream.of("u", "u", "u"))
                                        .toList(),
                                2,
                                false) + ")";
        return "exists x, y, z, w, p, q: " + several(5 + random.nextInt(7), " and ", part) + inner;
    }
}
