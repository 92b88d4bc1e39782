package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.space.PlantedSolid;
import org.realqe.benchmarks.internal.drawing.space.SpaceRule;
import org.realqe.benchmarks.internal.drawing.space.SpaceTerms;
import org.realqe.benchmarks.internal.drawing.space.SpaceTerms.SpaceTerm;
import org.realqe.benchmarks.internal.drawing.space.Triple;

/**
 * A random script in space, built around one word and a planted figure.
 *
 * @param setting the lines that describe the points
 * @param sort of the term, as a {@link SpaceRule} has them
 * @param figures ones that the setting describes
 * @param complete whether every other figure is congruent to one of these, with the same value of any parameter
 */
record SpaceScript(String setting, SpaceTerm term, char sort, List<Sample> figures, boolean complete) {
    private static final List<Real> PARAMETERS =
            Stream.of(0, 2, -2, 4, 1, -3, 7).map(halves -> Real.of(halves, 2)).toList();

    /** The named points, and the value of t if the script has that parameter. */
    record Sample(List<Triple> points, Map<String, Real> parameters) {}

    static SpaceScript next(Random random) {
        SpaceRule rule = SpaceRule.ALL.get(random.nextInt(SpaceRule.ALL.size()));
        int scene = random.nextInt(5);
        boolean framed = scene < 3 || rule.result() == 'U';
        PlantedSolid solid = PlantedSolid.next(random);
        // Some solid suits every rule, once coordinates may be named.
        for (int tries = 0; !new SpaceTerms(random, solid, framed).allows(rule); tries++) {
            solid = PlantedSolid.next(random);
            framed |= tries > 30;
        }
        SpaceTerms terms = new SpaceTerms(random, solid, framed);
        SpaceTerm term = terms.call(rule, random.nextInt(1, 3));
        if (framed) {
            return placed(solid, term, rule.result(), scene == 0, random);
        }
        // Only what is the same in congruent figures can be asked.
        return switch (rule.result()) {
            case 'N', 'A', 'F' -> free(solid, term, rule.result(), random);
            case 'V' ->
                free(solid, terms.call(SpaceTerms.only("dot", "VV"), List.of(term, terms.of('V', 0))), 'N', random);
            case 'P' ->
                free(solid, terms.call(SpaceTerms.only("dist", "PP"), List.of(term, terms.of('P', -1))), 'N', random);
            default ->
                free(solid, terms.call(SpaceTerms.only("on", "PO"), List.of(terms.of('P', 0), term)), 'F', random);
        };
    }

    /** By coordinates. One point may be out of its place, or slide with t. */
    private static SpaceScript placed(PlantedSolid solid, SpaceTerm term, char sort, boolean slides, Random random) {
        List<Triple> points = new ArrayList<>(solid.points());
        int odd = random.nextInt(points.size());
        Triple step = Triple.small(random);
        if (!slides && random.nextInt(6) == 0) {
            points.set(odd, points.get(odd).plus(step));
        }
        String setting = IntStream.range(0, points.size())
                .mapToObj(i ->
                        SpaceTerms.name(i) + " = " + points.get(i) + (slides && i == odd ? " + t*vector" + step : ""))
                .collect(Collectors.joining(", ", "let ", ""));
        List<Sample> figures = new ArrayList<>();
        for (Real t : slides ? PARAMETERS : List.of(Real.ZERO)) {
            List<Triple> moved = new ArrayList<>(points);
            moved.set(odd, points.get(odd).plus(step.times(t)));
            figures.add(new Sample(moved, slides ? Map.of("t", t) : Map.of()));
        }
        return new SpaceScript(setting, term, sort, figures, true);
    }

    /** By its shape and some of its distances, in any order. Its mirror image has those too. */
    private static SpaceScript free(PlantedSolid solid, SpaceTerm term, char sort, Random random) {
        List<Triple> points = solid.points();
        List<String> givens = new ArrayList<>();
        for (int i : solid.frame()) {
            for (int j : solid.frame().subList(0, solid.frame().indexOf(i))) {
                Triple arrow = points.get(i).to(points.get(j));
                String pair = "dist(" + SpaceTerms.name(i) + ", " + SpaceTerms.name(j) + ")";
                givens.add(
                        random.nextBoolean()
                                ? pair + "^2 = " + arrow.dot(arrow)
                                : pair + " = sqrt(" + arrow.dot(arrow) + ")");
            }
        }
        Collections.shuffle(givens, random);
        boolean complete = random.nextInt(3) > 0;
        if (!complete) {
            givens.removeLast();
        }
        String names =
                IntStream.range(0, points.size()).mapToObj(SpaceTerms::name).collect(Collectors.joining(", "));
        if (!solid.word().isEmpty()) {
            givens.add(random.nextInt(givens.size() + 1), solid.word() + "(" + names + ")");
        }
        List<Triple> mirrored = points.stream()
                .map(p -> new Triple(p.x(), p.y(), p.z().negated()))
                .toList();
        return new SpaceScript(
                "points " + names + " in space; given " + String.join(" and ", givens),
                term,
                sort,
                List.of(new Sample(points, Map.of()), new Sample(mirrored, Map.of())),
                complete && !term.text().matches(".*cube\\(-?\\d\\).*"));
    }

    boolean hasParameter() {
        return !figures.getFirst().parameters().isEmpty();
    }

    /** The value of the term in a figure, if it exists there. */
    Optional<Object> drawn(Sample figure) {
        try {
            return Optional.of(term.drawing().apply(figure.points()));
        } catch (Undefined _) {
            return Optional.empty();
        }
    }
}
