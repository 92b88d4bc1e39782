package org.realqe.geometry.internal.vocabulary;

import java.util.Optional;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpaceVector;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.logic.internal.Formula;

/** The operators on the points and vectors of space, and equality of its objects. */
public final class SpaceArithmetic {
    private SpaceArithmetic() {}

    static Value add(Construction c, Value left, Value right) {
        SpaceVector a = vector(left);
        SpaceVector b = vector(right);
        return reduce(c, new SpaceVector(a.arrow().plus(b.arrow()), a.weight().plus(b.weight())));
    }

    static Value multiply(Construction c, Ratio factor, Value right) {
        SpaceVector v = vector(right);
        return reduce(c, new SpaceVector(v.arrow().times(factor), v.weight().times(factor)));
    }

    /** Empty where the two values cannot be compared as things in space. */
    static Optional<Formula> same(Construction c, Value left, Value right) {
        if (Kind.SPACE_POINT.accepts(left) && Kind.SPACE_POINT.accepts(right)) {
            return Optional.of(isZero(c, arrow(c, add(c, left, multiply(c, Ratio.of(-1), right)))));
        }
        return Optional.ofNullable(
                switch (left) {
                    case SpaceVector _ when right instanceof Ratio zero && zero.isZero() -> isZero(c, arrow(c, left));
                    case SpaceLine(SpacePoint through, SpacePoint direction)
                    when right instanceof SpaceLine other ->
                        Formula.and(
                                isZero(c, direction.cross(other.direction())),
                                isZero(c, direction.cross(through.minus(other.through()))));
                    case Plane(SpacePoint normal, Ratio constant)
                    when right instanceof Plane other ->
                        Formula.and(
                                isZero(c, normal.cross(other.normal())),
                                isZero(
                                        c,
                                        normal.times(other.constant())
                                                .minus(other.normal().times(constant))));
                    case Sphere(SpacePoint centre, Ratio square)
                    when right instanceof Sphere other ->
                        Formula.and(
                                isZero(c, centre.minus(other.centre())), c.isZero(square.minus(other.squaredRadius())));
                    case SpaceCircle(SpacePoint centre, Ratio square, SpacePoint normal)
                    when right instanceof SpaceCircle other ->
                        Formula.and(
                                isZero(c, centre.minus(other.centre())),
                                c.isZero(square.minus(other.squaredRadius())),
                                isZero(c, normal.cross(other.normal())));
                    default -> null;
                });
    }

    public static Formula isZero(Construction c, SpacePoint arrow) {
        return Formula.and(arrow.coordinates().stream().map(c::isZero).toList());
    }

    private static SpaceVector vector(Value value) {
        return value instanceof SpaceVector vector ? vector : new SpaceVector((SpacePoint) value, Ratio.ONE);
    }

    /** The point that a combination of points is, counted from the origin unless the weights add up to 1. */
    public static SpacePoint point(Construction c, Value value) {
        return ofWeight(c, value, Ratio.ONE);
    }

    /** A displacement; a point stands for the one from the origin. */
    public static SpacePoint arrow(Construction c, Value value) {
        return ofWeight(c, value, Ratio.ZERO);
    }

    private static SpacePoint ofWeight(Construction c, Value value, Ratio weight) {
        SpaceVector vector = vector(value);
        if (!vector.weight().equals(weight)) {
            c.restrict(Figure.Symmetry.NONE);
        }
        return vector.arrow();
    }

    static Value reduce(Construction c, Value value) {
        return switch (value) {
            case SpacePoint point -> point.map(c::reduce);
            case SpaceVector(SpacePoint arrow, Ratio weight) ->
                c.reduce(weight).equals(Ratio.ONE)
                        ? arrow.map(c::reduce)
                        : new SpaceVector(arrow.map(c::reduce), c.reduce(weight));
            case Sphere(SpacePoint centre, Ratio square) -> new Sphere(centre.map(c::reduce), c.reduce(square));
            default -> value;
        };
    }
}
