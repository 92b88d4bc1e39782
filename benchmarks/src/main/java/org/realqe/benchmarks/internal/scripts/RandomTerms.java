package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.realqe.benchmarks.internal.drawing.DrawingRule;
import org.realqe.benchmarks.internal.drawing.DrawingRules;

/** Random text of each sort of {@link DrawingRule}, from small numbers and the names defined so far. */
final class RandomTerms {
    private final Random random;
    private final Map<Character, List<String>> named = new HashMap<>();
    private int bound;
    private boolean coordinates = true;

    RandomTerms(Random random) {
        this.random = random;
    }

    void name(char sort, String name) {
        named(sort).add(name);
    }

    /** Makes points from named points alone, so that the product is free to place the figure. */
    void avoidCoordinates() {
        coordinates = false;
    }

    List<String> named(char sort) {
        return named.computeIfAbsent(sort, none -> new ArrayList<>());
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    /**
     * One of the templates, with each {@code $} and sort replaced by a term. {@code $i} is a small whole number,
     * {@code $u} an unknown if there is one, and {@code $r} a relation.
     */
    String fill(int depth, String... templates) {
        return Pattern.compile("\\$(.)").matcher(pick(templates)).replaceAll(hole -> switch (hole.group(1)
                .charAt(0)) {
            case 'i' -> "(" + whole() + ")";
            case 'u' -> named('N').isEmpty() ? "(" + whole() + ")" : pick(named('N'));
            case 'r' -> pick("=", "=", "!=", "<", "<=", ">", ">=");
            default -> "(" + term(hole.group(1).charAt(0), depth) + ")";
        });
    }

    private int whole() {
        return chance(75) ? random.nextInt(-1, 3) : random.nextInt(-3, 5);
    }

    String term(char sort, int depth) {
        if (depth > 0 && chance(50) && "PVNALCF".indexOf(sort) >= 0) {
            return call(ruleFor(sort), depth - 1);
        }
        if (!named(sort).isEmpty() && chance(sort == 'N' ? 25 : sort == 'P' && !coordinates ? 100 : 75)) {
            return pick(named(sort));
        }
        int inner = Math.max(0, depth - 1);
        return switch (sort) {
            case 'P' ->
                depth > 0 && chance(20) ? fill(0, "$P + $V", "($P + 2*$P)/3", "2*$P - $P") : fill(0, "($i, $i)");
            case 'V' -> fill(inner, "$P - $P", "vector($P, $P)", "vector($N, $i)", "$i*($P - $P)");
            case 'N' -> depth > 0 && chance(40) ? arithmetic(inner) : fill(0, "$i", "$i", "$i", "1", "2", "$i/2");
            case 'A' -> depth > 0 ? angle(inner) : fixedAngle();
            case 'Q' -> fill(0, "$i/2", "$i/3", "$i/4", "$i/6", "$i");
            case 'W' -> pick("0", "30", "45", "60", "90", "120", "135", "180", "270", "-60", "420");
            case 'L' -> chance(30) ? term(chance(70) ? 'S' : 'R', depth) : line();
            case 'S' -> "segment(" + points(2, inner) + ")";
            case 'R' -> "ray(" + points(2, inner) + ")";
            case 'C' ->
                chance(50)
                        ? "circle(" + points(2, 0) + ")"
                        : fill(0, "circle($P, 1)", "circle($P, 2)", "circle($P, $N)");
            case 'G' -> "polygon(" + points(random.nextInt(3, 5), 0) + ")";
            case 'K' -> chance(25) ? conicCurve() : "curve(" + equation() + ")";
            case 'O' -> term(pick(List.of('L', 'L', 'S', 'S', 'C', 'C', 'C', 'K', 'K', 'G')), depth);
            case 'X' -> region();
            case 'E' -> fill(0, "y = $N*x + $N", "x = $N", "y = $N", "$N*x + $N*y = $i");
            case 'D' -> fill(0, "x^2 + y^2 = $N", "(x - $N)^2 + (y - $i)^2 = $N", "$N*(x^2 + y^2) + $i*x = $N");
            case 'Y' -> conic();
            case 'H' -> conicCurve();
            case 'Z' -> pick("1", "2", "3", "4");
            case 'F' -> statement(depth);
            default -> throw new IllegalArgumentException("no sort has the letter " + sort);
        };
    }

    private String line() {
        return !coordinates || chance(60) ? "line(" + points(2, 0) + ")" : fill(0, "line($E)");
    }

    private String arithmetic(int depth) {
        return fill(
                depth,
                "$N + $N",
                "$N - $N",
                "$N*$N",
                "$N/$N",
                "$N^2",
                "$P.x",
                "$P.y",
                "$N^(1/2)",
                "$N^(-1)",
                "$N^(1/3)");
    }

    String fixedAngle() {
        return fill(0, "$i*pi/2", "$i*pi/3", "$i*pi/4", "$i*pi/6", "pi", "$i*pi", "$W°");
    }

    private String angle(int depth) {
        return fill(depth, "$A + $A", "$A - $A", "2*$A", "3*$A", "$A/2", "-$A", "$A + 2*$i*pi", "angle($P, $P, $P)");
    }

    /** Points that differ in name more often than not, and are sometimes the first few in order. */
    String points(int count, int depth) {
        List<String> points = new ArrayList<>();
        boolean inOrder = chance(20) && named('P').size() >= count;
        while (points.size() < count) {
            String point = inOrder ? named('P').get(points.size()) : term('P', chance(25) ? depth : 0);
            if (!points.contains(point) || chance(8)) {
                points.add(point);
            }
        }
        return String.join(", ", points);
    }

    DrawingRule ruleFor(char sort) {
        return pick(DrawingRules.ALL.stream()
                .filter(rule -> rule.result() == sort && !rule.names().contains("point_on"))
                .toList());
    }

    String call(DrawingRule rule, int depth) {
        String sorts = rule.sorts();
        if (rule.repeats() && chance(35)) {
            sorts += sorts.charAt(sorts.length() - 1);
        }
        List<String> arguments = new ArrayList<>();
        int leading = sorts.replaceAll("[^P].*", "").length();
        if (leading == sorts.length()
                && leading > 1
                && chance(6)
                && DrawingRules.of(rule.names().get(0)).size() == 1) {
            arguments.add((leading == 2 ? "segment(" : "polygon(") + points(leading, 0) + ")");
        } else if (leading > 0) {
            arguments.add(points(leading, depth));
        }
        for (char sort : sorts.substring(leading).toCharArray()) {
            arguments.add(term(sort, chance(35) ? depth : 0));
        }
        return pick(rule.names()) + "(" + String.join(", ", arguments) + ")";
    }

    /** An equation of degree two, upright or not, whose kind may turn on an unknown. */
    private String conic() {
        return fill(
                0,
                "x^2/4 + y^2/$u = 1",
                "x^2/$u + y^2/$i = 1",
                "x^2/$u - y^2/($u + 2) = 1",
                "(x - $i)^2 + 2*(y - $i)^2 = 4",
                "(x - $i)^2 - y^2 = $N",
                "$u*x^2 + y^2 = 2*x",
                "y^2 = 2*$u*x",
                "y = $N*x^2 + $i*x",
                "x*y = $N",
                "x^2 + $u*x*y + y^2 = $i",
                "(x + $i*y)^2 = x - y",
                "$i*x^2 + $i*x*y + $i*y^2 + $i*x = 1");
    }

    private String conicCurve() {
        return fill(
                0,
                "curve($Y)",
                "curve($Y)",
                "curve($Y)",
                "ellipse($Y)",
                "hyperbola($Y)",
                "parabola($Y)",
                "ellipse($P, $P, 4)",
                "parabola($P, $L)");
    }

    private String factor() {
        return fill(0, "y - $N*x", "y - x - $i", "x - $N", "y - x^2 + $i", "x^2 + y^2 - $N", "x*y - $i", "y - x");
    }

    /** Often with a repeated factor or a singular point at the origin. */
    private String equation() {
        return switch (random.nextInt(8)) {
            case 0, 1 -> "(" + factor() + ")^" + pick("2", "3") + " = 0";
            case 2 -> "(" + factor() + ")" + pick("", "^2") + "*(" + factor() + ") = 0";
            case 3 ->
                fill(
                        0,
                        "y^3 = x^3",
                        "y^3 = $i*x^3",
                        "y^2 = x^3",
                        "y^2 = x^2*(x + $i)",
                        "y*(x^2 + y^2) = 0",
                        "y^2 = $i*x^2");
            case 4 -> fill(0, "y = x^3 + $N*x", "y = $N*x^2 + $N", "y = x^2");
            case 5 -> fill(0, "y^2 = 2*$u*x", "y = $u*x + $i", "x^2 + $N*y^2 = $N", "x*y = $N");
            default -> factor() + " = 0";
        };
    }

    private String region() {
        return switch (random.nextInt(6)) {
            case 0 -> factor() + fill(0, " $r 0");
            case 1 -> equation() + pick(" and ", " and ", " or ") + factor() + fill(0, " $r 0");
            case 2, 3 -> fill(0, "y = $i", "x = $i", "y^2 = 1", "y = x", "x^2 + y^2 = 4") + " and " + aboutThePoint();
            case 4 -> aboutThePoint();
            default -> equation();
        };
    }

    /** A statement in which (x, y) is a point like any other. */
    private String aboutThePoint() {
        if (chance(50)) {
            return fill(
                    0,
                    "intersections(segment((x, y), (x + $i, y + $i)), $O) $r 1",
                    "intersections(circle((x, y), 1), $O) $r 1",
                    "intersections(line((x, y), $i), $C) $r 1",
                    "intersections(segment((x, y), $P), $O) $r 1");
        }
        return about("(x, y)");
    }

    private String about(String point) {
        List<String> outer = named('P');
        named.put('P', new ArrayList<>(outer.subList(0, Math.min(2, outer.size()))));
        named('P').add(0, point);
        String statement = statement(0);
        for (int i = 0; i < 5 && !statement.contains(point); i++) {
            statement = statement(0);
        }
        named.put('P', outer);
        return statement;
    }

    private String statement(int depth) {
        if (chance(50)) {
            return call(ruleFor('F'), depth);
        }
        return fill(depth + 1, "$N $r $i", "$N $r $u", "$N $r $N", "$A $r $A", "$P = $P", "$P != $P", "$i < $N <= $i");
    }

    /** Statements under connectives and quantifiers. */
    String formula(int depth, Supplier<String> statement) {
        if (depth == 0) {
            return statement.get();
        }
        Supplier<String> part = () -> "(" + formula(depth - 1, statement) + ")";
        return switch (random.nextInt(9)) {
            case 0, 1 -> "not " + part.get();
            case 2, 3 -> part.get() + " or " + part.get();
            case 4 -> part.get() + " and " + part.get();
            case 5, 6 -> part.get() + pick(" -> ", " -> ", " <-> ") + part.get();
            default -> statement.get();
        };
    }

    /** A quantifier whose guard leaves finitely many values, or one dimension. */
    String quantified() {
        boolean overPoints = chance(60);
        String name = (overPoints ? "X" : "z") + (bound++ == 0 ? "" : String.valueOf(bound));
        String guard;
        String body;
        if (overPoints) {
            guard = fill(0, "on(#, $O)", "on(#, $O)", "on(#, $O) and on(#, $O)", "on(#, $S)", "on(#, $C)", "# = $P");
            body = chance(35) || (guard.contains("and") && chance(60))
                    ? about(name)
                    : fill(
                            0,
                            "dist(#, $P) $r $N",
                            "#.x + #.y $r $N",
                            "dot(# - $P, $V) $r $i",
                            "on(#, $O)",
                            "# != $P",
                            "dist(#, $P) $r dist(#, $P)");
        } else {
            guard = fill(0, "(# = $N or # = $N)", "#^2 = $N", "$i <= # <= $N", "# > $N", "# = $N");
            body = fill(
                    0,
                    "#^2 + $N*# $r $N",
                    "# $r $N",
                    "on((#, $N), $O)",
                    "sqrt(#) $r $N",
                    "1/# $r $N",
                    "dist((#, $i), $P) $r $N");
        }
        boolean exists = chance(50);
        return ((exists ? "exists #: " : "forall #: ") + guard + (exists ? " and (" : " -> (") + body + ")")
                .replace("#", name);
    }
}
