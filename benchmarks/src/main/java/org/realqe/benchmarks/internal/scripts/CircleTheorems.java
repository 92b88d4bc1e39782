package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.realqe.benchmarks.internal.drawing.Draughtsman;
import org.realqe.benchmarks.internal.drawing.Drawing;
import org.realqe.benchmarks.internal.drawing.GeoScript;

/** Random theorems about a triangle, points of circles and bisectors. Most hold on some branch. */
final class CircleTheorems {
    private static final int TRIES = 150;
    private static final int DRAWS = 6;

    /** Each # is another of the points so far. */
    private static final List<String> POINTS = List.of(
            "point_on(circle(#, #))",
            "point_on(circumcircle(A, B, C))",
            "point_on(circle(#, dist(#, #)))",
            "point_on(bisector(#, #, #))",
            "intersection(bisector(#, #, #), line(#, #))",
            "intersection(external_bisector(#, #, #), perpendicular_bisector(#, #))",
            "other_intersection(bisector(B, A, C), circumcircle(A, B, C), A)",
            "intersection(perpendicular_bisector(B, C), circumcircle(A, B, C))",
            "incentre(A, B, C)",
            "circumcentre(A, B, C)");

    private static final List<String> CLAIMS = List.of(
            "dist(#, Q) = dist(#, Q)",
            "dist(#, Q) = dist(#, #)",
            "concyclic(#, #, #, Q)",
            "collinear(#, #, Q)",
            "angle(#, #, Q) = angle(#, #, Q)",
            "on(Q, bisector(#, #, #))",
            "perpendicular(#, Q, #, #)");

    private CircleTheorems() {}

    static GeoScript next(Random random) {
        boolean wantsFailure = random.nextBoolean();
        for (int i = 0; ; i++) {
            GeoScript script = any(random);
            List<Drawing> figures = new ArrayList<>();
            for (int k = 0; k < DRAWS; k++) {
                figures.addAll(
                        new Draughtsman(script).draw(Map.of(), random, false).figures());
            }
            figures.removeIf(figure -> !figure.robust() || figure.hasCoincidence());
            if (i == TRIES
                    || (figures.stream().anyMatch(Drawing::holds)
                            && figures.stream().anyMatch(Drawing::fails) == wantsFailure)) {
                return script;
            }
        }
    }

    private static GeoScript any(Random random) {
        List<String> names = new ArrayList<>(List.of("A", "B", "C"));
        String setting = "points A, B, C; given triangle(A, B, C)";
        for (String name : List.of("P", "Q")) {
            setting += "; let " + name + " = " + filled(POINTS, names, random);
            names.add(name);
        }
        return GeoScript.parse(setting + "; prove " + filled(CLAIMS, names.subList(0, 4), random));
    }

    private static String filled(List<String> patterns, List<String> names, Random random) {
        List<String> order = new ArrayList<>(names);
        Collections.shuffle(order, random);
        String text = patterns.get(random.nextInt(patterns.size()));
        for (int i = 0; text.contains("#"); i++) {
            text = text.replaceFirst("#", order.get(i % order.size()));
        }
        return text;
    }
}
