package org.realqe.benchmarks.internal.drawing.plane;

import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;

/** Three points that are not collinear. Its centres are drawn as with ruler and compasses. */
public record Trigon(Vec a, Vec b, Vec c) {
    public Trigon {
        Undefined.unless(!a.turn(b, c).isZero());
    }

    public static Straight perpendicularBisector(Vec p, Vec q) {
        return Straight.along(p.midway(q), p.to(q).left());
    }

    /** Of the angle at the middle point; that of a straight angle is perpendicular to its arms. */
    public static Straight bisector(Vec p, Vec vertex, Vec q) {
        Vec arm = vertex.to(p).unit();
        Vec sum = arm.plus(vertex.to(q).unit());
        return Straight.along(vertex, sum.isZero() ? arm.left() : sum);
    }

    public static Straight externalBisector(Vec p, Vec vertex, Vec q) {
        return Straight.along(vertex, bisector(p, vertex, q).direction().left());
    }

    public Round circumcircle() {
        return Round.through(perpendicularBisector(a, b).crossing(perpendicularBisector(a, c)), a);
    }

    public Round incircle() {
        return touching(bisector(b, a, c).crossing(bisector(a, b, c)));
    }

    public Round excircle() {
        return touching(bisector(b, a, c).crossing(externalBisector(a, b, c)));
    }

    public Round ninePointCircle() {
        return new Trigon(a.midway(b), b.midway(c), c.midway(a)).circumcircle();
    }

    public Vec orthocentre() {
        return Straight.along(a, b.to(c).left())
                .crossing(Straight.along(b, a.to(c).left()));
    }

    private Round touching(Vec centre) {
        return Round.through(centre, Straight.through(b, c).foot(centre));
    }
}
