package org.realqe.geometry.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.Ball;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.Polyhedron;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpacePolygon;
import org.realqe.geometry.internal.figure.Spatial.SpaceRay;
import org.realqe.geometry.internal.figure.Spatial.SpaceSegment;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.vocabulary.Call;
import org.realqe.geometry.internal.vocabulary.Operand;
import org.realqe.geometry.internal.vocabulary.SpaceArithmetic;
import org.realqe.geometry.internal.vocabulary.Word;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/** A word of space being applied: its operands as the things that they stand for. */
record SpaceCall(Call call) {
    static Word word(String names, String signature, Function<SpaceCall, Value> meaning) {
        return Word.of(names, signature, call -> meaning.apply(new SpaceCall(call)));
    }

    static Word predicate(String names, String signature, Function<SpaceCall, Formula> meaning) {
        return Word.predicate(names, signature, call -> meaning.apply(new SpaceCall(call)));
    }

    /** The same meaning for two operands in the other order. */
    static List<Word> eitherOrder(Word word) {
        Function<Call, Value> swapped =
                call -> word.meaning().apply(new SpaceCall(call).pick(1, 0).call());
        return List.of(word, new Word(word.names(), word.parameters().reversed(), false, swapped));
    }

    Construction c() {
        return call.c();
    }

    Value value(int index) {
        return call.value(index);
    }

    String text(int index) {
        return call.text(index);
    }

    /** The operands from one place on, as a list. */
    String texts(int from) {
        return call.operands().stream().skip(from).map(Operand::text).collect(Collectors.joining(", "));
    }

    String both() {
        return text(0) + " and " + text(1);
    }

    Ratio number(int index) {
        return call.number(index);
    }

    /** A number that is a length, and so exists where it is positive. */
    Ratio size(int index, String noun) {
        c().require(c().compare(number(index), Relation.GT), "the " + noun + " " + text(index) + " is positive");
        return number(index).within(Signs.POSITIVE);
    }

    SpacePoint point(int index) {
        return SpaceArithmetic.point(c(), value(index));
    }

    SpacePoint arrow(int index) {
        return SpaceArithmetic.arrow(c(), value(index));
    }

    /** An arrow that exists where it is not zero. */
    SpacePoint direction(int index) {
        c().require(Arrows.isZero(c(), arrow(index)).negate(), text(index) + " is not the zero vector");
        return arrow(index);
    }

    List<SpacePoint> points() {
        return IntStream.range(0, call.operands().size()).mapToObj(this::point).toList();
    }

    /** The arrow from one operand to another, which exists where they differ. */
    SpacePoint between(int from, int to) {
        SpacePoint arrow = point(to).minus(point(from));
        c().require(Arrows.isZero(c(), arrow).negate(), text(from) + " and " + text(to) + " are distinct");
        return arrow;
    }

    SpaceLine join(int first, int second) {
        return Flats.line(c(), point(first), between(first, second));
    }

    /** The line that a line, segment or ray lies on. */
    SpaceLine line(int index) {
        return switch (value(index)) {
            case SpaceSegment(SpacePoint from, SpacePoint to) -> {
                c().require(
                                Arrows.isZero(c(), to.minus(from)).negate(),
                                "the ends of " + text(index) + " are distinct");
                yield Flats.line(c(), from, to.minus(from));
            }
            case SpaceRay(SpacePoint from, SpacePoint through) -> Flats.line(c(), from, through.minus(from));
            default -> (SpaceLine) value(index);
        };
    }

    /** A polygon stands for the plane that it lies in. */
    Plane plane(int index) {
        if (value(index) instanceof SpacePolygon(List<SpacePoint> vertices)) {
            c().require(
                            Polygons.isProper(c(), vertices),
                            "the first three vertices of " + text(index) + " are not collinear");
            return Flats.plane(c(), vertices.getFirst(), Arrows.normal(vertices));
        }
        return (Plane) value(index);
    }

    Sphere sphere(int index) {
        return value(index) instanceof Ball(Sphere surface) ? surface : (Sphere) value(index);
    }

    SpaceCircle circle(int index) {
        return (SpaceCircle) value(index);
    }

    /** The first three operands, which must not be collinear. */
    SpaceTriangle triangle() {
        SpaceTriangle triangle = new SpaceTriangle(c(), point(0), point(1), point(2));
        c().require(
                        Arrows.isZero(c(), triangle.normal()).negate(),
                        pick(0, 1, 2).texts(0) + " are not collinear");
        return triangle;
    }

    /** The four operands, which must not be coplanar. */
    Polyhedron tetrahedron() {
        c().require(Polygons.coplanar(c(), points()).negate(), texts(0) + " are not coplanar");
        return ConvexSolids.pyramid(points());
    }

    /** The operands from one place on, which must lie in one plane. */
    SpacePolygon polygon(int from) {
        List<SpacePoint> vertices = IntStream.range(from, call.operands().size())
                .mapToObj(this::point)
                .toList();
        c().require(Polygons.coplanar(c(), vertices), texts(from) + " are coplanar");
        return new SpacePolygon(vertices);
    }

    /** The same call with the operands at these places. */
    SpaceCall pick(int... indices) {
        return new SpaceCall(new Call(
                c(), Arrays.stream(indices).mapToObj(call.operands()::get).toList()));
    }

    /** Notes that the result depends on where the axes are. */
    SpaceCall inFrame() {
        c().restrict(Figure.Symmetry.NONE);
        return this;
    }

    /** Notes that the result tells the right hand from the left. */
    SpaceCall oriented() {
        c().restrict(Figure.Symmetry.DIRECT_ISOMETRIES);
        return this;
    }
}
