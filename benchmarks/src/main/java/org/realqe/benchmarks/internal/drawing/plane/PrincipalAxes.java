package org.realqe.benchmarks.internal.drawing.plane;

import java.util.List;
import java.util.stream.Stream;

/**
 * A conic that is not degenerate, turned and shifted into its standard form.
 *
 * @param origin the centre, or the vertex of a parabola
 * @param along a unit vector on the line of the foci; for a parabola, towards the focus
 * @param a half the axis through the foci; for a parabola, the distance from the vertex to the focus
 * @param b half the other axis
 */
public record PrincipalAxes(Sort sort, Vec origin, Vec along, Real a, Real b) {
    /** What a conic can be. */
    public enum Sort {
        CIRCLE,
        ELLIPSE,
        PARABOLA,
        HYPERBOLA
    }

    /** Throws {@link Undefined} if the zeros of the level are no such conic. */
    public static PrincipalAxes of(Level level) {
        Unsettled.unless(level.degree() <= 2, "an equation of higher degree");
        Real east = bend(level, Vec.EAST);
        Real north = bend(level, Vec.NORTH);
        Real mixed = bend(level, Vec.EAST.plus(Vec.NORTH)).minus(east).minus(north);
        Vec doubled = new Vec(east.minus(north), mixed);
        Vec bisector = mixed.isZero() ? Vec.EAST : doubled.plus(Vec.EAST.times(doubled.length()));
        Vec u = bisector.over(bisector.length());
        Vec v = u.left();
        Undefined.unless(!bend(level, u).isZero() || !bend(level, v).isZero());
        if (bend(level, u).isZero() || bend(level, v).isZero()) {
            return parabola(level, bend(level, u).isZero() ? u : v);
        }
        Vec centre = turningPoint(level, u).plus(turningPoint(level, v));
        Real height = level.at().apply(centre).negated();
        Real first = height.over(bend(level, u));
        Real second = height.over(bend(level, v));
        int order = first.compare(second);
        Real greater = order < 0 ? second : first;
        Real lesser = order < 0 ? first : second;
        Undefined.unless(greater.sign() > 0);
        Sort sort = lesser.sign() < 0 ? Sort.HYPERBOLA : order == 0 ? Sort.CIRCLE : Sort.ELLIPSE;
        return new PrincipalAxes(
                sort, centre, order < 0 ? v : u, greater.sqrt(), lesser.abs().sqrt());
    }

    private static PrincipalAxes parabola(Level level, Vec axis) {
        Real rise = level.along(Vec.ORIGIN, axis).coefficient(1);
        Undefined.unless(!rise.isZero());
        Vec onAxis = turningPoint(level, axis.left());
        Vec vertex = onAxis.plus(axis.times(level.at().apply(onAxis).over(rise).negated()));
        Real focal = rise.over(bend(level, axis.left()).times(-4));
        return new PrincipalAxes(Sort.PARABOLA, vertex, axis.times(Real.of(focal.sign())), focal.abs(), Real.ZERO);
    }

    private static Real bend(Level level, Vec direction) {
        return level.along(Vec.ORIGIN, direction).coefficient(2);
    }

    private static Vec turningPoint(Level level, Vec direction) {
        return direction.times(level.along(Vec.ORIGIN, direction)
                .coefficient(1)
                .over(bend(level, direction).times(-2)));
    }

    /** This, if it is of none of these sorts. */
    public PrincipalAxes unless(Sort... excluded) {
        Undefined.unless(!List.of(excluded).contains(sort));
        return this;
    }

    public PrincipalAxes only(Sort wanted) {
        Undefined.unless(sort == wanted);
        return this;
    }

    public Real eccentricity() {
        return switch (sort) {
            case CIRCLE -> Real.ZERO;
            case PARABOLA -> Real.ONE;
            case ELLIPSE -> Real.ONE.minus(b.over(a).squared()).sqrt();
            case HYPERBOLA -> Real.ONE.plus(b.over(a).squared()).sqrt();
        };
    }

    public List<Vec> foci() {
        return unless(Sort.CIRCLE).onAxis(a.times(eccentricity()));
    }

    /** Where the directrices cross the axis. */
    public List<Vec> feet() {
        return unless(Sort.CIRCLE).onAxis(a.over(eccentricity()).negated());
    }

    public List<Vec> majorEnds() {
        return unless(Sort.CIRCLE, Sort.PARABOLA).onAxis(a);
    }

    public List<Vec> minorEnds() {
        Vec half = unless(Sort.CIRCLE, Sort.PARABOLA).along().left().times(b);
        return List.of(origin.plus(half), half.to(origin));
    }

    public List<Vec> vertices() {
        return switch (sort) {
            case PARABOLA -> List.of(origin);
            case ELLIPSE ->
                Stream.concat(majorEnds().stream(), minorEnds().stream()).toList();
            default -> majorEnds();
        };
    }

    private List<Vec> onAxis(Real distance) {
        Vec arrow = along.times(distance);
        return sort == Sort.PARABOLA ? List.of(origin.plus(arrow)) : List.of(origin.plus(arrow), arrow.to(origin));
    }
}
