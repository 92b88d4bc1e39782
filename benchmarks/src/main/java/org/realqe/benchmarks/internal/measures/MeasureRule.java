package org.realqe.benchmarks.internal.measures;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.measures.PosedMeasure.Sought;

/**
 * How to draw what a word measures: a question that names objects, beside the same set as plain inequalities.
 *
 * <p>In both, #1 and #2 stand for small integers or a parameter, and @1 and @2 for small positive integers. In the question,
 * {@code [a|b]} is either spelling, AXIS is a line and SET the set's own formula.
 *
 * @param figure statements before the question, each with its semicolon
 * @param set polynomials that are at most 0, joined by {@code and}, and those groups by {@code or}
 */
record MeasureRule(Sought sought, String figure, String measure, String set) {
    private static final String LENGTH = "[perimeter|length|circumference]";
    private static final String CIRCLE = "circle((#1, #2), @1)";
    private static final String DISC = "(x - #1)^2 + (y - #2)^2 - @1^2";
    private static final String OVAL = "(x - #1)^2 + (x - #1)*y + (@1 + 1)*y^2 - @2";
    private static final String TRIANGLE = "polygon((#1, #2), (#1 + @1, #2), (#1, #2 + @2))";
    private static final String CORNER = "#1 - x and #2 - y and @2*(x - #1) + @1*(y - #2) - @1*@2";
    private static final String SLIDER = "let P = point_on(segment((#1, 0), (#1 + @1, 0)))";
    private static final String LEFT = "((x - #1)^2 + y^2 - @2^2/4)";
    private static final String RIGHT = "((x - #1 - @1)^2 + y^2 - @2^2/4)";
    private static final String BAND = "#1 - x and x - #1 - @1 and y^2 - @2^2/4";

    /** The plane 2x - 2y + z = 3d. Its point at (s, t) is {@code s*(1, 2, 2)/3 + t*(2, 1, -2)/3 + d*(2, -2, 1)/3}. */
    private static final String PLANE = "2*x - 2*y + z = 3*#1/2";

    private static final String CUBE_IN_PLANE =
            "(x + 2*y + #1)^2 - 9*@1^2/4 and (2*x + y - #1)^2 - 9*@2^2/4 and (2*x - 2*y + #1/2)^2 - 9";

    static final List<MeasureRule> ALL = Stream.of(
                    both("", CIRCLE, DISC),
                    both(
                            "",
                            "circumcircle((#1, #2), (#1 + @1, #2), (#1, #2 + @2))",
                            "(x - #1)*(x - #1 - @1) + (y - #2)*(y - #2 - @2)"),
                    both("", "[ellipse|curve](" + OVAL + " = 0)", OVAL),
                    both("", "enclosed(" + TRIANGLE + ")", CORNER),
                    both("", "enclosed(y = (x - #1)^2 - @1, y = 0)", "(x - #1)^2 - @1 - y and y"),
                    both(
                            SLIDER + ", s = segment(P, P + vector(1, @2)); ",
                            "locus(s)",
                            "-y and y - @2 and y - @2*(x - #1) and @2*(x - #1 - @1) - y"),
                    both("points Q; " + SLIDER + "; given dist(P, Q) <= @2/2; ", "locus(Q)", or(LEFT, RIGHT, BAND)),
                    both("", "region(" + PLANE + " and x^2 + y^2 + z^2 <= @1 + 1)", "x^2 + y^2 + #1^2/4 - @1 - 1"),
                    both("", "region(" + PLANE + " and 4*x^2 <= @1^2 and 4*y^2 <= @2^2 and z^2 <= 1)", CUBE_IN_PLANE),
                    Stream.of(
                            new MeasureRule(
                                    Sought.AREA,
                                    SLIDER + ", k = circle(P, @2/2); ",
                                    "area of locus of k",
                                    or(
                                            LEFT + " and -" + RIGHT,
                                            RIGHT + " and -" + LEFT,
                                            BAND + " and -" + LEFT,
                                            BAND + " and -" + RIGHT)),
                            new MeasureRule(
                                    Sought.PERIMETER,
                                    "points P; given dist(P, (#1, 0)) = 2*dist(P, (#1 + @1/2, 0)); ",
                                    "[length|perimeter] of locus of P",
                                    "4*((x - #1 - @1/2)^2 + y^2) - (x - #1)^2 - y^2"),
                            new MeasureRule(
                                    Sought.PERIMETER,
                                    "",
                                    "length(region(" + PLANE + " and x^2 + y^2 + z^2 = @1 + 1))",
                                    "x^2 + y^2 + #1^2/4 - @1 - 1"),
                            new MeasureRule(
                                    Sought.ENCLOSED,
                                    "",
                                    "area(enclosed(" + CIRCLE + ", line((0, 1), (1, @2)), y = x^2 - @2))",
                                    DISC + " and (@2 - 1)*x + 1 - y and x^2 - @2 - y"),
                            new MeasureRule(
                                    Sought.ENCLOSED,
                                    "points P; given dist(P, (0, 1/2)) = dist(P, line(y = -1/2)); ",
                                    "area [between|enclosed by|bounded by] locus of P and y = #1*x/2 + @1",
                                    "x^2 - 2*y and #1*x/2 + @1 - y"),
                            revolved(CIRCLE, DISC),
                            revolved(TRIANGLE, CORNER),
                            revolved("ellipse(" + OVAL + " = 0)", OVAL),
                            revolved("enclosed(y = (x - #1)^2 - @1, y = 0)", "(x - #1)^2 - @1 - y and y"),
                            new MeasureRule(
                                    Sought.VOLUME,
                                    "",
                                    "volume([region|solid](SET))",
                                    "x^2 + y^2 + z^2 - @1 - 1 and #1/2 - z"),
                            new MeasureRule(
                                    Sought.VOLUME,
                                    "points Q in space; let P = point_on(segment((-1, 0, #1), (@1, 0, #1))); "
                                            + "given dist(P, Q) <= @2/2; ",
                                    "volume of locus of Q",
                                    or(
                                            "(x + 1)^2 + y^2 + (z - #1)^2 - @2^2/4",
                                            "(x - @1)^2 + y^2 + (z - #1)^2 - @2^2/4",
                                            "-1 - x and x - @1 and y^2 + (z - #1)^2 - @2^2/4")),
                            unbounded("-y and y*((x - #1)^2 + @1) - @2"),
                            unbounded("#1 + 1 - x and -y and y*(x - #1)^@1 - @2"),
                            unbounded("1 - x and #1*x - y and x^@1*(y - #1*x) - @2"),
                            unbounded("x^2 + #1*x - y and #2*x + @1 - y")))
            .flatMap(rules -> rules)
            .toList();

    private static Stream<MeasureRule> both(String figure, String object, String set) {
        return Stream.of(
                new MeasureRule(Sought.AREA, figure, "area(" + object + ")", set),
                new MeasureRule(Sought.PERIMETER, figure, LENGTH + "(" + object + ")", set));
    }

    private static MeasureRule revolved(String object, String set) {
        return new MeasureRule(Sought.REVOLUTION, "", "volume(revolve(" + object + ", AXIS))", set);
    }

    private static MeasureRule unbounded(String set) {
        return new MeasureRule(Sought.UNBOUNDED_AREA, "", "area(region(SET))", set);
    }

    private static String or(String... parts) {
        return String.join(" or ", parts);
    }

    PosedMeasure posed(Random random) {
        List<String> parameters = random.nextInt(3) == 0 ? List.of("a") : List.of();
        List<String> values = List.of(
                parameters.isEmpty() ? "(" + (random.nextInt(5) - 2) + ")" : "a",
                "(" + (random.nextInt(5) - 2) + ")",
                String.valueOf(1 + random.nextInt(3)),
                String.valueOf(1 + random.nextInt(3)));
        List<List<LevelText>> parts = Stream.of(filled(set, values).split(" or ", -1))
                .map(part ->
                        Stream.of(part.split(" and ", -1)).map(LevelText::new).toList())
                .toList();
        List<Integer> axis = PosedMeasure.axis(random);
        String spelt = Pattern.compile("\\[(.*?)]").matcher(measure).replaceAll(choice -> {
            String[] spellings = choice.group(1).split("\\|", -1);
            return spellings[random.nextInt(spellings.length)];
        });
        return new PosedMeasure(
                sought,
                filled(figure, values),
                filled(spelt, values)
                        .replace("SET", PosedMeasure.formula(parts))
                        .replace("AXIS", PosedMeasure.line(axis)),
                parts,
                axis,
                parameters,
                spelt.endsWith(")") && sought != Sought.UNBOUNDED_AREA && random.nextInt(6) == 0);
    }

    private static String filled(String text, List<String> values) {
        return text.replace("#1", values.get(0))
                .replace("#2", values.get(1))
                .replace("@1", values.get(2))
                .replace("@2", values.get(3));
    }
}
