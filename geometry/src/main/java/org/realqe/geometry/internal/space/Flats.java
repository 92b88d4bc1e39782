package org.realqe.geometry.internal.space;

import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/** Lines and planes in coordinates. */
final class Flats {
    private Flats() {}

    /** For a direction that is not zero. */
    static SpaceLine line(Construction c, SpacePoint through, SpacePoint direction) {
        return new SpaceLine(through.map(c::reduce), Arrows.primitive(c, direction));
    }

    /** For a normal that is not zero. */
    static Plane plane(Construction c, SpacePoint through, SpacePoint normal) {
        SpacePoint plain = Arrows.primitive(c, normal);
        return new Plane(plain, c.reduce(plain.dot(through).negate()));
    }

    static SpacePoint foot(Construction c, SpacePoint point, SpaceLine line) {
        Ratio t = point.minus(line.through()).dot(line.direction()).over(Arrows.square(c, line.direction()));
        return at(line, c.reduce(t)).map(c::reduce);
    }

    static SpacePoint foot(Construction c, SpacePoint point, Plane plane) {
        Ratio t = c.reduce(plane.at(point)).over(Arrows.square(c, plane.normal()));
        return point.minus(plane.normal().times(t)).map(c::reduce);
    }

    static SpacePoint at(SpaceLine line, Ratio t) {
        return line.through().plus(line.direction().times(t));
    }

    /** Zero on the line, and as long as its direction times the distance from it. */
    static SpacePoint moment(SpacePoint point, SpaceLine line) {
        return line.direction().cross(point.minus(line.through()));
    }

    static Ratio squaredDistance(Construction c, SpacePoint point, SpaceLine line) {
        return c.reduce(moment(point, line).map(c::reduce).squaredLength().over(Arrows.square(c, line.direction())));
    }

    static Ratio squaredDistance(Construction c, SpacePoint point, Plane plane) {
        return c.reduce(c.reduce(plane.at(point)).squared().over(Arrows.square(c, plane.normal())));
    }

    static Ratio distance(Construction c, SpacePoint point, SpaceLine line) {
        return Arrows.length(c, moment(point, line)).over(Arrows.positiveLength(c, line.direction()));
    }

    static Ratio distance(Construction c, SpacePoint point, Plane plane) {
        return Roots.abs(c, plane.at(point)).over(Arrows.positiveLength(c, plane.normal()));
    }

    /** Lines that are not parallel lie in parallel planes, which are as far apart as they are. */
    static Ratio distance(Construction c, SpaceLine l, SpaceLine m) {
        SpacePoint across = l.direction().cross(m.direction());
        return PiecewiseNumbers.either(
                c,
                Arrows.isZero(c, across),
                () -> distance(c, m.through(), l),
                () -> distance(c, m.through(), plane(c, l.through(), across)));
    }

    static Formula parallel(Construction c, SpacePoint u, SpacePoint v) {
        return Arrows.isZero(c, u.cross(v));
    }

    /** Zero where two lines lie in one plane. */
    static Ratio twist(SpaceLine l, SpaceLine m) {
        return l.direction().cross(m.direction()).dot(m.through().minus(l.through()));
    }

    /** The point of the first line that is nearest to the second, for lines that are not parallel. */
    static SpacePoint nearest(Construction c, SpaceLine l, SpaceLine m) {
        SpacePoint across = Arrows.primitive(c, l.direction().cross(m.direction()));
        SpacePoint normal = across.cross(m.direction());
        return meet(c, l, new Plane(normal, normal.dot(m.through()).negate()));
    }

    /** For a line that is not parallel to the plane. */
    static SpacePoint meet(Construction c, SpaceLine line, Plane plane) {
        Ratio t =
                c.reduce(plane.at(line.through())).over(c.reduce(plane.normal().dot(line.direction())));
        return at(line, c.reduce(t).negate()).map(c::reduce);
    }

    /** The common line, which exists where the planes are not parallel. */
    static SpaceLine meet(Construction c, Plane p, Plane q, String both) {
        SpacePoint along = p.normal().cross(q.normal());
        c.require(Arrows.isZero(c, along).negate(), both + " are not parallel");
        SpacePoint mixed = p.normal().times(q.constant()).minus(q.normal().times(p.constant()));
        return line(c, mixed.cross(along).over(Arrows.square(c, along)), along);
    }

    /** The circle in which a plane cuts a sphere, which exists where it does more than touch it. */
    static SpaceCircle cut(Construction c, Sphere sphere, Plane plane, String both) {
        Ratio square = c.reduce(sphere.squaredRadius().minus(squaredDistance(c, sphere.centre(), plane)));
        c.require(c.compare(square, Relation.GT), both + " meet in a circle");
        return new SpaceCircle(foot(c, sphere.centre(), plane), square.within(Signs.POSITIVE), plane.normal());
    }

    /** The plane of equal powers, which exists where the centres differ. */
    static Plane radicalPlane(Construction c, Sphere k, Sphere l, String both) {
        SpacePoint normal = l.centre().minus(k.centre()).times(Ratio.of(2));
        c.require(Arrows.isZero(c, normal).negate(), both + " have different centres");
        return new Plane(normal, k.power(SpacePoint.ORIGIN).minus(l.power(SpacePoint.ORIGIN)));
    }
}
