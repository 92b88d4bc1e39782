package org.realqe.geometry.internal.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.plot.internal.Spot;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

class FigurePictureTest {
    private static Script read(String text) {
        return Script.read(Source.of("q.geo", text));
    }

    private static Optional<String> figure(String question) {
        Inquiry inquiry = new Inquiry(read(question), Settings.DEFAULT);
        return FigurePicture.draw(inquiry, inquiry.answer());
    }

    private static List<MatchResult> all(String pattern, String svg) {
        return Pattern.compile(pattern).matcher(svg).results().toList();
    }

    private static List<String> texts(String style, String svg) {
        return all("<text class=\"" + style + "\"[^>]*>([^<]*)", svg).stream()
                .map(text -> text.group(1))
                .toList();
    }

    private static Spot spot(MatchResult numbers) {
        return new Spot(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)));
    }

    private static List<List<Spot>> paths(String style, String svg) {
        return all("<path class=\"(?:" + style + ")\" d=\"([^\"]*)", svg).stream()
                .map(path -> all("[ML]([-\\d.]+) ([-\\d.]+)", path.group(1)).stream()
                        .map(FigurePictureTest::spot)
                        .toList())
                .toList();
    }

    private static List<Spot> dots(String svg) {
        return all("<circle class=\"(?:point|asked)\" cx=\"([-\\d.]+)\" cy=\"([-\\d.]+)", svg).stream()
                .map(FigurePictureTest::spot)
                .toList();
    }

    @Test
    void aFigureHasItsLabelsAndItsLocus() {
        String svg = figure("points P; let A = (0, 0), B = (3, 0); given PA = 2*PB; locus of P")
                .orElseThrow();
        assertEquals(List.of("x", "y", "P", "A", "B"), texts("name", svg));
        assertTrue(paths("closed", svg).getFirst().stream()
                .allMatch(spot -> spot.x() > 44 && spot.x() < 604 && spot.y() > 44 && spot.y() < 604));
        assertEquals(Optional.empty(), figure("points A, B; given AB < 0; find AB"));
    }

    @Test
    void aLocusIsDrawnForParametersThatTheAssumptionAllows() {
        Settings assuming = new Settings(Settings.DEFAULT.method(), 1, Formulas.parse("k = 7"), Trace.SILENT);
        Inquiry inquiry = new Inquiry(read("let P = (t, k*t); given k > 0; locus of P in terms of k"), assuming);
        String svg = FigurePicture.draw(inquiry, inquiry.answer()).orElseThrow();
        assertTrue(texts("tick", svg).contains("drawn for k = 7"));
        assertEquals(1, paths("closed", svg).size());
    }

    @Test
    void givenLengthsAndAnglesAreMarked() {
        String svg = figure("triangle ABC; let H = foot(A, BC); given AB = 2*sqrt(3), ∠B = 60°, BC = 5; find AC")
                .orElseThrow();
        assertEquals(
                List.of("2√3", "5", "60°"),
                texts("value", svg).stream().sorted().toList());
        assertEquals(
                List.of(3, 25),
                paths("mark", svg).stream().map(List::size).sorted().toList());
        assertEquals(1, paths("wanted", svg).size());
        assertEquals(1, paths("bow", svg).size());
    }

    @Test
    void aTriangleOfWhichNothingIsGivenLooksNeitherRightNorIsosceles() {
        List<Spot> corners = dots(
                FigurePicture.draw(read("triangle ABC; prove AB < AC + BC")).orElseThrow());
        List<Double> sides = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            sides.add(corners.get(i).distance(corners.get((i + 1) % 3)));
        }
        sides.sort(null);
        assertTrue(sides.get(1) > 1.08 * sides.get(0) && sides.get(2) > 1.08 * sides.get(1), sides.toString());
        assertTrue(Math.hypot(sides.get(0), sides.get(1)) > 1.05 * sides.get(2), sides.toString());
    }

    @Test
    void noLabelLiesOnALineOrOnAnotherLabel() {
        String svg = FigurePicture.draw(read("""
                triangle ABC
                let D = midpoint(BC), E = midpoint(CA), F = midpoint(AB), G = intersection(AD, BE), k = incircle(ABC)
                prove on(G, CF)""")).orElseThrow();
        List<Spot> labels = all("<text class=\"name\" x=\"([-\\d.]+)\" y=\"([-\\d.]+)", svg).stream()
                .map(text -> spot(text).plus(0, -5))
                .toList();
        assertEquals(8, labels.size());
        for (Spot label : labels) {
            assertEquals(
                    1,
                    labels.stream().filter(other -> other.distance(label) < 15).count());
            for (List<Spot> path : paths("drawn|faint", svg)) {
                for (int i = 500; i < 500 * path.size(); i++) {
                    Spot from = path.get(i / 500 - 1);
                    assertFalse(label.distance(
                                    from.plus(path.get(i / 500).minus(from).times(i % 500 / 500.0)))
                            < 7);
                }
            }
        }
    }

    @Test
    void aCubeHidesThreeEdgesAndItsDiagonal() {
        String svg = figure("cube ABCDEFGH; given AB = 1; find AG").orElseThrow();
        assertEquals(
                List.of(9, 3, 1),
                Stream.of("drawn", "drawn hidden", "wanted hidden")
                        .map(style -> paths(style, svg).size())
                        .toList());
    }

    @Test
    void aHyperbolaHasItsFociAndAsymptotes() {
        String svg = figure("find eccentricity(hyperbola(x^2/9 - y^2/16 = 1))").orElseThrow();
        for (List<Spot> asymptote : paths("guide", svg)) {
            Spot arrow = asymptote.getLast().minus(asymptote.getFirst());
            assertEquals(4.0 / 3, Math.abs(arrow.y() / arrow.x()), 1e-3);
        }
        assertEquals(2, paths("guide", svg).size());
        assertEquals(4, paths("drawn focus", svg).size());
    }
}
