package org.realqe.benchmarks.internal.campaign;

import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/**
 * Random sentences about named roots, distances and sparse systems. Bounds are drawn at and beside the values where an
 * inequality is tight, and relations are strict or weak, so that many a truth rests on one point or on a border.
 */
final class RadicalFormulas {
    private final Random random;

    private RadicalFormulas(Random random) {
        this.random = random;
    }

    static String next(String method, Random random) {
        RadicalFormulas source = new RadicalFormulas(random);
        return switch (method) {
            case "OpenCells" -> source.roots();
            case "NormBounds" -> random.nextInt(4) == 0 ? source.quadrilateral() : source.distances();
            default -> source.sparse();
        };
    }

    private String any(String choices) {
        String[] all = choices.split(", ", -1);
        return all[random.nextInt(all.length)];
    }

    private String relation() {
        return " " + any("<, <=, >, >=, <, <=, >, >=, <, >") + " ";
    }

    /** The pattern in x, y, z and r once for each variable, with the names turned round. */
    private static String cyclic(String pattern, int count, String joint) {
        StringJoiner all = new StringJoiner(joint);
        for (int turn = 0; turn < count; turn++) {
            StringBuilder copy = new StringBuilder();
            for (int i = 0; i < pattern.length(); i++) {
                char c = pattern.charAt(i);
                int place = "xyz".indexOf(c);
                copy.append(place >= 0 ? "" + "xyz".charAt((place + turn) % count) : c == 'r' ? "r" + turn : c);
            }
            all.add(copy);
        }
        return all.toString();
    }

    private String roots() {
        int count = 2 + random.nextInt(2);
        String sum = cyclic("x", count, " + ");
        String radicand = any("x, x + y, x*y, x^2 + 1, x^2 + y*z, 2 - x, x + 2*y, x^2 - y, y + z, 1 - x^2");
        String definition = any("r^2, r^2, r^2, r^2, r^3, (x + y)*r^2, x*r^2, r^2 + r") + " = " + radicand;
        String constraint = count == 2 && random.nextBoolean()
                ? "true"
                : any(sum + " = " + count + ", " + cyclic("x^2", count, " + ") + " = " + count + ", "
                        + cyclic("x*y", count, " + ") + " = " + count + ", " + cyclic("x", count, "*") + " = 1, "
                        + "x^2 + 2*y^2 = 3, " + sum + " = 0, " + cyclic("(x - y)^2", count, " + ") + " = x^3");
        String goal = cyclic(any("r, r, r, x*r, y*r, -r"), count, " + ")
                + relation()
                + any("0, 1, 2, 3, " + count + ", " + count + ", " + sum + ", r0*r1 + 1");
        return "exists " + cyclic("x, r", count, ", ") + ": "
                + cyclic(any("x >= 0, x >= 0, x > 0, x >= -1, x <= 0, x^2 <= 1"), count, " and ") + " and "
                + cyclic(definition + " and " + any("r >= 0, r >= 0, r >= 0, r > 0, r <= 0, r != 1"), count, " and ")
                + " and " + constraint + " and " + (random.nextInt(6) == 0 ? "(x = 2*y or " + goal + ")" : goal);
    }

    private String distances() {
        String[] centres =
                any("0 0 4 0 0 3, 0 0 4 0 0 3 4 3, 0 0 3 4, -1 0 1 0 0 0, 0 0 3 4 -3 4 0 -5, 0 0 4 0 4 0, 0 0 8 0 4 3, 0 0 t 0 0 t")
                        .split(" ", -1);
        StringJoiner names = new StringJoiner(", ");
        StringJoiner parts = new StringJoiner(" and ");
        StringJoiner sum = new StringJoiner(" + ");
        for (int i = 0; i < centres.length / 2; i++) {
            names.add("r" + i);
            parts.add("r" + i + " >= 0 and " + any("1, 1, 1, 1, 4") + "*r" + i + "^2 = (x - (" + centres[2 * i]
                    + "))^2 + (y - (" + centres[2 * i + 1] + "))^2");
            sum.add(any("1, 1, 1, 1, 1, 1, 2, (-1)") + "*r" + i);
        }
        String above = any(">, >=");
        String region = random.nextBoolean()
                ? "true"
                : "x " + above + " 0 and y " + above + " 0 and " + any("12 - 3*x - 4*y, t - x - y, 1 + x - y") + " "
                        + above + " 0";
        return "exists t, x, y, " + names + ": 1 <= t <= 2 and " + parts + " and " + region + " and " + sum
                + any(" + 0,  + 0,  + 0,  + x,  - 2*y") + (random.nextInt(8) == 0 ? " = " : relation())
                + any("2, 5, 6, 7, 8, 9, 10, 13, 15, 2*t, 3*t");
    }

    private String quadrilateral() {
        return "exists b, x, y, u, v, p, q, r: " + any("b >= 0, b >= 0, b >= -1") + " and p >= 0 and q >= 0 and r >= 0"
                + " and p^2 = (x - b)^2 + y^2 and q^2 = (x - u)^2 + (y - v)^2 and r^2 = u^2 + v^2 and "
                + any(
                        "b + p + q + r = 4, b + p + q + r <= 4, p + q + r = 3 and b = 1, b <= 1 and p <= 1 and q <= 1 and r <= 1")
                + " and " + any("b*y + x*v - y*u, b*y + x*v - y*u, x*v - y*u, b*y, b*y + x*v + y*u")
                + any(" > ,  >= ") + any("1, 2, 2, 3");
    }

    private String sparse() {
        Supplier<String> term = () ->
                any("1, 1, (-1), (-1), 2, (-3)") + "*" + any("1, x, y, x*y, x, y^2") + "*s^" + any("0, 0, 0, 1, 3, 5");
        Supplier<String> equation = () -> term.get() + " + " + term.get() + " + " + any("0, " + term.get()) + " = 0";
        return "exists s, x, y: x*y*s^7 = " + any("1, -1, x, y + 1") + " and " + equation.get() + " and "
                + equation.get() + " and "
                + any("0 < s < 1, 0 < s <= 1, s < 0, x*y < 0, x != y, true, x >= 0 and y >= 0");
    }
}
