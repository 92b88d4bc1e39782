package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import org.realqe.geometry.internal.figure.Bearing;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Signs;

/** Three points that are not collinear, and the centres and radii that belong to them. */
record Triangle(Construction c, Point first, Point second, Point third) {
    /** Twice the signed area. */
    Ratio determinant() {
        return c.reduce(Bearing.ifLarge(second.minus(first)).cross(Bearing.ifLarge(third.minus(first))));
    }

    Point centroid() {
        return first.plus(second).plus(third).times(Ratio.ONE.over(3));
    }

    Point circumcentre() {
        Bearing one = Bearing.ifLarge(second.minus(first));
        Bearing other = Bearing.ifLarge(third.minus(first));
        Point u = one.direction();
        Point v = other.direction();
        Point scaled = c.reduce(u.times(v.squaredLength().times(other.scale()))
                .minus(v.times(u.squaredLength().times(one.scale()))));
        return c.reduce(first.plus(
                scaled.turned().times(Ratio.ONE.over(c.reduce(u.cross(v)).times(2)))));
    }

    /** By Euler's line, {@code H = A + B + C - 2*O}. */
    Point orthocentre() {
        return circumcentre().towards(centroid(), Ratio.of(3));
    }

    Point ninePointCentre() {
        return circumcentre().midpoint(orthocentre());
    }

    Circle circumcircle() {
        Point centre = circumcentre();
        c.noteRadius(first.minus(centre));
        return new Circle(centre, c.known(centre.minus(first).squaredLength(), Signs.POSITIVE));
    }

    Circle ninePointCircle() {
        return new Circle(ninePointCentre(), circumcircle().squaredRadius().over(4));
    }

    /** The sides opposite the first, second and third vertex. */
    List<Ratio> sides() {
        return List.of(side(second, third), side(third, first), side(first, second));
    }

    private Ratio side(Point from, Point to) {
        return c.known(Roots.length(c, to.minus(from)), Signs.POSITIVE);
    }

    Ratio circumradius() {
        List<Ratio> sides = sides();
        return sides.get(0)
                .times(sides.get(1))
                .times(sides.get(2))
                .over(Roots.abs(c, determinant()).times(2));
    }

    /** The incircle for the weight 1, and for -1 the excircle opposite the first vertex. */
    Circle touchingCircle(int weight) {
        List<Ratio> sides = sides();
        Point sum = first.times(sides.get(0).times(weight))
                .plus(second.times(sides.get(1)))
                .plus(third.times(sides.get(2)));
        return new Circle(
                sum.times(Ratio.ONE.over(totalWeight(weight))),
                touchingRadius(weight).squared());
    }

    Ratio touchingRadius(int weight) {
        return Roots.abs(c, determinant()).over(totalWeight(weight));
    }

    private Ratio totalWeight(int weight) {
        List<Ratio> sides = sides();
        return c.known(sides.get(0).times(weight).plus(sides.get(1)).plus(sides.get(2)), Signs.POSITIVE);
    }
}
