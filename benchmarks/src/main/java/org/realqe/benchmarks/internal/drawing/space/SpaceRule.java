package org.realqe.benchmarks.internal.drawing.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/**
 * One meaning of a word in space: how to draw it, and what a random script may pass to it.
 *
 * <p>The sorts are Point, Vector, Number, Angle, Line (as an argument also a segment or ray), M for a whole line, E for a
 * plane, D for a plane or a triangle, B for a sphere, Circle, G for a polygon, H for a polyhedron, R for a round solid, I
 * for anything with an inside, Object, F for a statement, and U for any one point of a set. T is a list of vertices. X is
 * the equation of a plane, Y those of a line, Z that of a sphere, and W any formula.
 */
public record SpaceRule(List<String> names, String parameters, char result, Function<Given, Object> drawing) {
    public static final List<SpaceRule> ALL = Stream.of(
                    SpacePointRules.RULES,
                    SpaceObjectRules.RULES,
                    SpaceMeasureRules.RULES,
                    SpaceFactRules.RULES,
                    SolidRules.RULES)
            .flatMap(List::stream)
            .toList();

    /** @param signature as in {@code PPP>E} */
    static SpaceRule rule(String names, String signature, Function<Given, Object> drawing) {
        int arrow = signature.indexOf('>');
        return new SpaceRule(
                List.of(names.split(" ", -1)), signature.substring(0, arrow), signature.charAt(arrow + 1), drawing);
    }

    /** The values passed to a word, read as the sorts of its rule. */
    public record Given(List<Object> values) {
        <T> T get(int index, Class<T> sort) {
            Unsettled.unless(sort.isInstance(values.get(index)), "a value of the wrong kind");
            return sort.cast(values.get(index));
        }

        Triple p(int index) {
            return get(index, Triple.class);
        }

        Real n(int index) {
            return get(index, Real.class);
        }

        Rod rod(int index) {
            return get(index, Rod.class);
        }

        Orb orb(int index) {
            return get(index, Orb.class);
        }

        Hull hull(int index) {
            return get(index, Hull.class);
        }

        PointSet set(int index) {
            return get(index, PointSet.class);
        }

        /** The line or plane that an operand stands for. */
        Subspace flat(int index) {
            return switch (values.get(index)) {
                case Rod rod -> rod.line();
                case Ring ring -> ring.room().ofDimension(2);
                default -> get(index, Subspace.class);
            };
        }

        List<Triple> points(int from) {
            return IntStream.range(from, values.size()).mapToObj(this::p).toList();
        }

        /** What the points at these places span, which exists only if they are independent. */
        Subspace span(int... places) {
            return Subspace.through(Arrays.stream(places).mapToObj(this::p).toList())
                    .ofDimension(places.length - 1);
        }

        Ring ring() {
            return new Ring(points(0));
        }

        /** A triangle or a tetrahedron. */
        Hull simplex() {
            return new Hull(points(0)).ofDimension(values.size() - 1);
        }

        Given swapped() {
            return new Given(values.reversed());
        }
    }
}
