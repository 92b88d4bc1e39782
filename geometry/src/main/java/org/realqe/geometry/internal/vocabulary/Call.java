package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Relation;

/** A word being applied: the construction, and operands of the kinds that the word asked for. */
public record Call(Construction c, List<Operand> operands) {
    public Value value(int index) {
        return operands.get(index).value();
    }

    public String text(int index) {
        return operands.get(index).text();
    }

    /** The operands as the arguments of a word. */
    String text(String word) {
        return operands.stream().map(Operand::text).collect(Collectors.joining(", ", word + "(", ")"));
    }

    public Ratio number(int index) {
        return (Ratio) value(index);
    }

    public Angle angle(int index) {
        return value(index) instanceof Angle angle ? angle : Angle.PI.times(BigFraction.ZERO);
    }

    public Point point(int index) {
        return Arithmetic.point(c, value(index));
    }

    /** A displacement; a point stands for the one from the origin. */
    public Point arrow(int index) {
        return Arithmetic.arrow(c, value(index));
    }

    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            points.add(point(i));
        }
        return points;
    }

    public Line line(int index) {
        return Lines.carrier(c, value(index), text(index));
    }

    /** That the operand's line is not vertical. A segment with equal ends is not vertical either, but has no line. */
    String notVertical(int index) {
        return (value(index) instanceof Value.LineSegment ? "the line of " : "") + text(index) + " is not vertical";
    }

    /** The {@link #join} of two operands, as a script would write it. */
    String joinText(int first, int second) {
        return pick(first, second).text("line");
    }

    public Circle circle(int index) {
        return (Circle) value(index);
    }

    public Curve curve(int index) {
        return (Curve) value(index);
    }

    /** The line through two of the operands, which exists where they differ. */
    public Line join(int first, int second) {
        distinct(first, second);
        return Lines.through(c, point(first), point(second));
    }

    public void distinct(int first, int second) {
        c.require(
                c.coincide(point(first), point(second)).negate(),
                text(first) + " and " + text(second) + " are distinct");
    }

    /** The first three operands as a triangle, which exists where they are not collinear. */
    Triangle triangle() {
        Triangle triangle = new Triangle(c, point(0), point(1), point(2));
        c.require(
                c.compare(triangle.determinant(), Relation.NE),
                text(0) + ", " + text(1) + ", " + text(2) + " are not collinear");
        return triangle;
    }

    /** The same call with the operands at these places. */
    Call pick(int... indices) {
        return new Call(c, Arrays.stream(indices).mapToObj(operands::get).toList());
    }

    /** Notes that the result depends on where the axes are. */
    Call inFrame() {
        c.restrict(Figure.Symmetry.NONE);
        return this;
    }

    /** Notes that the result depends on which way is anticlockwise. */
    Call oriented() {
        c.restrict(Figure.Symmetry.DIRECT_ISOMETRIES);
        return this;
    }
}
