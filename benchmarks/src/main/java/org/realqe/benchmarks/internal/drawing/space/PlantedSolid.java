package org.realqe.benchmarks.internal.drawing.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Real;

/**
 * Points with whole coordinates that are known to form a solid.
 *
 * @param word that says so, or empty for points without a shape
 * @param frame the places of the points whose distances from each other fix the rest
 */
public record PlantedSolid(String word, List<Triple> points, List<Integer> frame) {
    private static final List<Triple> TRIANGLE = Triple.AXES;
    private static final List<Triple> HEXAGON = List.of(
            Triple.of(1, -1, 0),
            Triple.of(1, 0, -1),
            Triple.of(0, 1, -1),
            Triple.of(-1, 1, 0),
            Triple.of(-1, 0, 1),
            Triple.of(0, -1, 1));
    private static final List<Triple> SQUARE =
            List.of(Triple.ORIGIN, Triple.of(2, 0, 0), Triple.of(2, 2, 0), Triple.of(0, 2, 0));
    private static final List<Triple> KITE =
            List.of(Triple.ORIGIN, Triple.of(1, 0, 0), Triple.of(2, 2, 0), Triple.of(0, 1, 0));
    /** Three times a rotation. */
    private static final List<Triple> ASKEW = List.of(Triple.of(1, 2, 2), Triple.of(2, 1, -2), Triple.of(-2, 2, -1));

    /** In a random position. */
    public static PlantedSolid next(Random random) {
        PlantedSolid upright = upright(random);
        List<Triple> axes = new ArrayList<>(random.nextInt(4) == 0 ? ASKEW : Triple.AXES);
        Collections.shuffle(axes, random);
        axes.replaceAll(axis -> axis.times(Real.of(random.nextBoolean() ? 1 : -1)));
        Triple shift = random.nextBoolean() ? Triple.ORIGIN : Triple.small(random);
        List<Triple> moved = upright.points.stream()
                .map(p -> new Triple(p.dot(axes.get(0)), p.dot(axes.get(1)), p.dot(axes.get(2))).plus(shift))
                .toList();
        return new PlantedSolid(upright.word, moved, upright.frame);
    }

    private static PlantedSolid upright(Random random) {
        int h = random.nextInt(1, 4);
        Triple up = Triple.of(0, 0, h);
        Triple leaning = Triple.of(random.nextInt(-1, 3), random.nextInt(-1, 3), h);
        return switch (random.nextInt(20)) {
            case 0 -> prism("cube", SQUARE, Triple.of(0, 0, 2), 1);
            case 1 ->
                prism(
                        "cuboid",
                        SQUARE.stream()
                                .map(p -> new Triple(p.x().over(2), p.y(), p.z()))
                                .toList(),
                        up,
                        1);
            case 2 -> prism("parallelepiped", SQUARE, leaning, 1);
            case 3 -> prism("regular_prism", random.nextInt(4) == 0 ? HEXAGON : TRIANGLE, Triple.of(h, h, h), 1);
            case 4 -> prism("right_prism", KITE.subList(0, random.nextInt(3, 5)), up, 1);
            case 5 -> prism("prism", KITE.subList(0, 3), leaning, 1);
            case 6 -> prism("frustum", KITE.subList(0, 3), leaning, 2);
            case 7 -> pyramid("regular_pyramid", Triple.of(1, 1, h), SQUARE);
            case 8 -> pyramid("regular_pyramid", Triple.of(h, h, h), random.nextInt(4) == 0 ? HEXAGON : TRIANGLE);
            case 9 -> pyramid("pyramid", leaning, random.nextBoolean() ? KITE : SQUARE);
            case 10 -> pyramid("regular_tetrahedron", Triple.of(1, 1, 1), TRIANGLE);
            case 11, 12 -> pyramid("tetrahedron", leaning, KITE.subList(0, 3));
            case 13 ->
                new PlantedSolid(
                        "regular_octahedron",
                        List.of(
                                Triple.of(0, 0, 1),
                                Triple.of(1, 0, 0),
                                Triple.of(0, 1, 0),
                                Triple.of(-1, 0, 0),
                                Triple.of(0, -1, 0),
                                Triple.of(0, 0, -1)),
                        List.of(0, 1));
            default -> {
                List<Triple> points = Stream.generate(
                                () -> Triple.of(random.nextInt(3), random.nextInt(3), random.nextInt(2)))
                        .limit(random.nextInt(3, 6))
                        .toList();
                yield new PlantedSolid(
                        "", points, IntStream.range(0, points.size()).boxed().toList());
            }
        };
    }

    private static PlantedSolid pyramid(String word, Triple apex, List<Triple> base) {
        List<Triple> points = Stream.concat(Stream.of(apex), base.stream()).toList();
        int needed = word.startsWith("regular") ? 3 : points.size();
        return new PlantedSolid(word, points, IntStream.range(0, needed).boxed().toList());
    }

    private static PlantedSolid prism(String word, List<Triple> base, Triple rise, int scale) {
        int n = base.size();
        Stream<Triple> lid =
                base.stream().map(point -> point.times(Real.of(scale)).plus(rise));
        IntStream frame =
                IntStream.concat(IntStream.range(0, word.equals("right_prism") ? n : 3), IntStream.range(n, n + scale));
        return new PlantedSolid(
                word, Stream.concat(base.stream(), lid).toList(), frame.boxed().toList());
    }
}
