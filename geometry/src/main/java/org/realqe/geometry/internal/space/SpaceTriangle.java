package org.realqe.geometry.internal.space;

import java.util.List;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.logic.internal.Signs;

/** Three points of space that are not collinear, and the centres and circles that belong to them. */
record SpaceTriangle(Construction c, SpacePoint first, SpacePoint second, SpacePoint third) {
    SpacePoint normal() {
        return Arrows.normal(first, second, third).map(c::reduce);
    }

    Plane plane() {
        return Flats.plane(c, first, normal());
    }

    SpacePoint circumcentre() {
        SpacePoint u = second.minus(first);
        SpacePoint v = third.minus(first);
        SpacePoint scaled =
                v.times(u.squaredLength()).minus(u.times(v.squaredLength())).map(c::reduce);
        SpacePoint up = plane().normal();
        return first.plus(scaled.cross(up).over(c.reduce(normal().dot(up)).times(2)))
                .map(c::reduce);
    }

    /** The point of Euler's line that is so many times as far from the circumcentre as the centroid is. */
    SpacePoint onEulerLine(Ratio multiple) {
        return circumcentre().towards(Arrows.mean(List.of(first, second, third)), multiple);
    }

    SpaceCircle circumcircle() {
        SpacePoint centre = circumcentre();
        return new SpaceCircle(centre, Arrows.square(c, centre.minus(first)), plane().normal());
    }

    SpaceCircle ninePointCircle() {
        SpaceCircle around = circumcircle();
        return new SpaceCircle(
                onEulerLine(Ratio.of(3).over(2)), around.squaredRadius().over(4), around.normal());
    }

    /** The incircle for the weight 1, and for -1 the excircle opposite the first vertex. */
    SpaceCircle touchingCircle(int weight) {
        List<Ratio> sides = sides(weight);
        SpacePoint sum =
                first.times(sides.get(0)).plus(second.times(sides.get(1))).plus(third.times(sides.get(2)));
        return new SpaceCircle(
                sum.over(total(sides)).map(c::reduce),
                c.reduce(touchingRadius(weight).squared()),
                plane().normal());
    }

    Ratio touchingRadius(int weight) {
        return Arrows.positiveLength(c, normal()).over(total(sides(weight)));
    }

    /** Those opposite the vertices, the first times the weight. */
    private List<Ratio> sides(int weight) {
        return List.of(
                Arrows.positiveLength(c, third.minus(second)).times(weight),
                Arrows.positiveLength(c, first.minus(third)),
                Arrows.positiveLength(c, second.minus(first)));
    }

    /** Positive by the triangle inequality. */
    private Ratio total(List<Ratio> sides) {
        return c.known(sides.stream().reduce(Ratio.ZERO, Ratio::plus), Signs.POSITIVE);
    }
}
