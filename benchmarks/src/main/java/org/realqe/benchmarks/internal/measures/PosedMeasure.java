package org.realqe.benchmarks.internal.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A random question about a set, which is the union of some parts, in each of which some polynomials are at most 0.
 *
 * @param figure statements before the question, each with its semicolon
 * @param axis a, b and c of the line that it turns about
 * @param asNumber whether the measure is asked for as any other number of a figure
 */
record PosedMeasure(
        Sought sought,
        String figure,
        String measure,
        List<List<LevelText>> parts,
        List<Integer> axis,
        List<String> parameters,
        boolean asNumber) {
    /** With the relative error that its numeric integration may have, and a distance from the origin that holds the set. */
    enum Sought {
        AREA(1e-5, 7),
        PERIMETER(4e-3, 7),
        ENCLOSED(1e-3, 24),
        REVOLUTION(1e-3, 9),
        VOLUME(3e-3, 5.5),
        UNBOUNDED_AREA(2e-3, 1e7);

        final double tolerance;
        final double reach;

        Sought(double tolerance, double reach) {
            this.tolerance = tolerance;
            this.reach = reach;
        }
    }

    private static final List<Sought> BOUNDED =
            List.of(Sought.AREA, Sought.AREA, Sought.PERIMETER, Sought.ENCLOSED, Sought.REVOLUTION, Sought.VOLUME);

    /** Each has small integers for #, and positive ones for @. The first three are bounded. */
    private static final List<String> CURVES = List.of(
            "(x - #)^2 + (y - #)^2 - @ - @",
            "@*x^2 + x*y + @*(y - #)^2 - 2*@",
            "x^4 + @*y^4 + #*x*y - 2*@",
            "#*x + #*y + #",
            "#*x + #*y + #",
            "x - #",
            "y - sqrt(3)*x - #",
            "y - x^2 + #*x + #",
            "x - @*y^2 + #",
            "x*y - #",
            "x^2 - @*y^2 + #",
            "y - x^3 + @*x",
            "x - y^3 + #");

    /** Any two of these that are of different kinds meet near the origin, if at all. */
    private static final List<String> FENCES = List.of(
            "y - #*x + #", "y - #*x + #", "x - #", "(x - #)^2 + (y - #)^2 - @ - @", "x^2 + @*y^2 - 2*@", "y - x^2 + @");

    private static final List<String> SURFACES = List.of(
            "x^2 + y^2 + (z - #)^2 - @",
            "@*x^2 + y^2 + @*z^2 - 2*@",
            "#*x + #*y + #*z + #",
            "#*x + #*y + #*z + #",
            "z - #",
            "x^2 + y^2 - @",
            "y^2 + z^2 - @",
            "x^2 + y^2 - z^2",
            "x^2 + y^2 - z - @");

    /** One in three is of a {@link MeasureRule}; the others are given by inequalities. */
    static PosedMeasure random(Random random) {
        if (random.nextInt(3) == 0) {
            return MeasureRule.ALL.get(random.nextInt(MeasureRule.ALL.size())).posed(random);
        }
        Sought sought = BOUNDED.get(random.nextInt(BOUNDED.size()));
        List<String> parameters = List.of("a", "b").subList(0, Math.max(0, (random.nextInt(12) - 1) / 5));
        List<List<String>> parts = new ArrayList<>();
        for (int i = sought != Sought.ENCLOSED && parameters.isEmpty() && random.nextInt(3) == 0 ? 2 : 1; i > 0; i--) {
            parts.add(part(sought, 1 + random.nextInt(parameters.isEmpty() ? 3 : 2), random));
        }
        List<String> first = parts.getFirst();
        for (String parameter : parameters) {
            int place = first.size() - 1 - random.nextInt(2);
            String text = first.get(place);
            first.set(
                    place,
                    random.nextBoolean() && sought != Sought.ENCLOSED && place > 0 && text.contains("#")
                            ? text.replaceFirst("#", parameter)
                            : text + " + " + parameter);
        }
        List<List<LevelText>> levels = parts.stream()
                .map(part -> part.stream()
                        .map(text -> new LevelText(filled(text, random)))
                        .toList())
                .toList();
        List<Integer> axis = axis(random);
        String region = (sought == Sought.VOLUME ? "solid(" : "region(") + formula(levels) + ")";
        if (sought == Sought.AREA && random.nextBoolean()) {
            // A translation keeps areas.
            String figure = "let P = point_on(" + region + "), Q = P + vector(1, -2); ";
            return new PosedMeasure(sought, figure, "area of locus of Q", levels, axis, parameters, false);
        }
        String measure = switch (sought) {
            case ENCLOSED ->
                levels.getFirst().stream()
                        .map(level -> level.text() + " = 0")
                        .collect(Collectors.joining(", ", "area(enclosed(", "))"));
            case REVOLUTION -> "volume(revolve(" + region + ", " + line(axis) + "))";
            default -> sought.name().toLowerCase(Locale.ROOT) + "(" + region + ")";
        };
        return new PosedMeasure(
                sought, "", measure, levels, axis, parameters, parameters.size() < 2 && random.nextInt(6) == 0);
    }

    static List<Integer> axis(Random random) {
        return List.of(random.nextInt(3) - 1, 1, random.nextInt(3) - 1);
    }

    static String line(List<Integer> axis) {
        return "line(%d, %d, %d)".formatted(axis.get(0), axis.get(1), axis.get(2));
    }

    static String formula(List<List<LevelText>> parts) {
        return parts.stream()
                .map(part -> part.stream()
                        .map(level -> level.text() + " <= 0")
                        .collect(Collectors.joining(" and ", "(", ")")))
                .collect(Collectors.joining(" or "));
    }

    private static List<String> part(Sought sought, int cuts, Random random) {
        boolean solid = sought == Sought.VOLUME;
        List<String> shapes = sought == Sought.ENCLOSED ? FENCES : solid ? SURFACES : CURVES;
        List<String> levels = new ArrayList<>();
        if (sought == Sought.ENCLOSED) {
            levels.add(shapes.get(random.nextInt(shapes.size())));
        } else if (random.nextInt(5) < 2) {
            levels.addAll(solid ? List.of("x^2 - 4", "y^2 - 1", "z^2 - 4") : List.of("x^2 - 4", "y^2 - 9"));
        } else {
            levels.add(shapes.get(solid || random.nextInt(8) > 0 ? random.nextInt(2) : 2));
        }
        for (int i = 0; i < (solid ? Math.min(cuts, 2) : cuts); i++) {
            String shape = shapes.get(random.nextInt(shapes.size()));
            levels.add(random.nextInt(3) == 0 ? "-(" + shape + ")" : shape);
        }
        return levels;
    }

    private static String filled(String shape, Random random) {
        return Pattern.compile("[#@]")
                .matcher(shape)
                .replaceAll(hole ->
                        hole.group().equals("#") ? "(" + (random.nextInt(5) - 2) + ")" : "" + (1 + random.nextInt(3)));
    }

    /** The question; one that is asked as a number has its parameters given. */
    String script(Map<String, Double> values) {
        if (asNumber) {
            return figure + "let S = " + measure
                    + parameters.stream()
                            .map(name -> "; given " + name + " = " + values.get(name))
                            .collect(Collectors.joining())
                    + "; range of S";
        }
        String terms = parameters.isEmpty() ? "" : " in terms of " + String.join(", ", parameters);
        return figure + "find " + measure + terms;
    }

    double integrated(Map<String, Double> values, int fineness) {
        Chords chords = new Chords(
                parts.stream()
                        .map(part ->
                                part.stream().map(level -> level.terms(values)).toList())
                        .toList(),
                sought.reach,
                fineness);
        return switch (sought) {
            case AREA -> chords.area();
            case PERIMETER -> chords.perimeter();
            case ENCLOSED -> chords.enclosedArea();
            case REVOLUTION -> chords.revolution(axis.get(0), axis.get(1), axis.get(2));
            case VOLUME -> chords.volume();
            case UNBOUNDED_AREA -> chords.unboundedArea();
        };
    }
}
