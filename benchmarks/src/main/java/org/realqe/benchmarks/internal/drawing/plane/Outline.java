package org.realqe.benchmarks.internal.drawing.plane;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An object of the manual: a line, segment, ray, circle, polygon, curve or region. */
public sealed interface Outline extends Drawn {
    Fact has(Vec point);

    Border border();

    /** Tracks that cover it; none if it has no parametrisation. */
    List<Track> tracks();

    /** A vector across it at one of its points. Throws {@link Undefined} where it is not smooth. */
    Vec normal(Vec point);

    default boolean isSmoothAt(Vec point) {
        try {
            return !normal(point).isZero();
        } catch (Undefined singular) {
            return false;
        }
    }

    /**
     * A line, ray or segment.
     *
     * @param ends 0, 1 or 2, in that order
     */
    record Straight(Vec from, Vec to, int ends) implements Outline {
        public static Straight through(Vec from, Vec to) {
            Undefined.unless(!from.isAt(to));
            return new Straight(from, to, 0);
        }

        public static Straight along(Vec from, Vec direction) {
            return through(from, from.plus(direction));
        }

        /** The line of the points p with {@code normal . p + constant = 0}. */
        public static Straight of(Vec normal, Real constant) {
            return along(normal.times(constant.negated().over(normal.squaredLength())), normal.left());
        }

        public boolean isPoint() {
            return from.isAt(to);
        }

        public Vec direction() {
            Undefined.unless(!isPoint());
            return from.to(to);
        }

        /** Positive on its left. */
        public Real side(Vec point) {
            return direction().cross(from.to(point));
        }

        /** 0 at {@code from} and 1 at {@code to}. */
        public Real share(Vec point) {
            return direction().dot(from.to(point)).over(direction().squaredLength());
        }

        public Vec foot(Vec point) {
            return from.towards(to, share(point));
        }

        public Vec mirror(Vec point) {
            return point.towards(foot(point), Real.of(2));
        }

        public Vec nearest(Vec point) {
            if (ends > 0 && share(point).sign() < 0) {
                return from;
            }
            return ends > 1 && share(point).compare(Real.ONE) > 0 ? to : foot(point);
        }

        /** Where the two lines cross. */
        public Vec crossing(Straight other) {
            return from.towards(to, other.side(from).over(direction().cross(other.direction())));
        }

        @Override
        public Fact has(Vec point) {
            return isPoint()
                    ? Fact.same(from, point)
                    : Fact.zero(side(point)).and(ends == 0 || nearest(point).isAt(foot(point)));
        }

        @Override
        public Border border() {
            if (isPoint()) {
                return Border.equation(new Level(p -> from.to(p).squaredLength(), 2));
            }
            Border border = Border.equation(new Level(this::side, 1));
            for (Vec end : List.of(from, to).subList(0, ends)) {
                border = border.and(Border.of(new Level(p -> direction().dot(end.to(p)), 1)));
            }
            return border;
        }

        @Override
        public List<Track> tracks() {
            return List.of(isPoint() ? Track.polynomial(u -> from, 0) : Track.line(from, direction()));
        }

        @Override
        public Vec normal(Vec point) {
            Vec normal = direction().left();
            Unsettled.unless(
                    List.of(from, to).subList(0, ends).stream().noneMatch(point::isAt), "smoothness at an end");
            return normal;
        }
    }

    /** A circle. */
    record Round(Vec centre, Real radius) implements Outline {
        public Round {
            Undefined.unless(radius.sign() > 0);
        }

        public static Round through(Vec centre, Vec point) {
            return new Round(centre, centre.to(point).length());
        }

        /** The circle of the points p with {@code a p.p + linear . p + constant = 0}. */
        public static Round of(Real a, Vec linear, Real constant) {
            Vec centre = linear.over(a.times(-2));
            return new Round(
                    centre, centre.squaredLength().minus(constant.over(a)).sqrt());
        }

        public Real power(Vec point) {
            return centre.to(point).squaredLength().minus(radius.squared());
        }

        public Straight radicalAxis(Round other) {
            return Straight.of(
                    centre.to(other.centre).times(Real.of(2)), power(Vec.ORIGIN).minus(other.power(Vec.ORIGIN)));
        }

        @Override
        public Fact has(Vec point) {
            return Fact.zero(power(point));
        }

        @Override
        public Border border() {
            return Border.equation(new Level(this::power, 2));
        }

        @Override
        public List<Track> tracks() {
            return List.of(Track.circle(centre, radius));
        }

        @Override
        public Vec normal(Vec point) {
            return centre.to(point);
        }
    }

    /** The boundary of a polygon. */
    record Loop(List<Vec> vertices) implements Outline {
        public Vec vertex(int index) {
            return vertices.get(index % vertices.size());
        }

        public List<Straight> sides() {
            return IntStream.range(0, vertices.size())
                    .mapToObj(i -> new Straight(vertex(i), vertex(i + 1), 2))
                    .toList();
        }

        /** Every side has all the other vertices strictly on the same hand. */
        public boolean isConvex() {
            int hand = vertex(0).turn(vertex(1), vertex(2)).sign();
            for (int i = 0; i < vertices.size(); i++) {
                for (int j = 2; j < vertices.size(); j++) {
                    if (vertex(i).turn(vertex(i + 1), vertex(i + j)).sign() != hand) {
                        return false;
                    }
                }
            }
            return hand != 0;
        }

        @Override
        public Fact has(Vec point) {
            return sides().stream()
                    .map(side -> side.has(point))
                    .reduce(Fact::or)
                    .orElseThrow();
        }

        @Override
        public Border border() {
            return sides().stream()
                    .map(Straight::border)
                    .reduce(Border::or)
                    .orElseThrow()
                    .negated();
        }

        @Override
        public List<Track> tracks() {
            return sides().stream().flatMap(side -> side.tracks().stream()).toList();
        }

        @Override
        public Vec normal(Vec point) {
            List<Straight> sides =
                    sides().stream().filter(side -> side.has(point).holds()).toList();
            Unsettled.unless(sides.size() == 1, "smoothness at a vertex");
            return sides.get(0).normal(point);
        }
    }

    /** The points (x, y) of a formula. */
    record Implicit(Function<Vec, Fact> formula, Border border) implements Outline {
        public Level equation() {
            Unsettled.unless(border.equations().size() == 1, "not one polynomial equation");
            return border.equations().get(0);
        }

        @Override
        public Fact has(Vec point) {
            return formula.apply(point);
        }

        @Override
        public List<Track> tracks() {
            return border.equations().stream()
                    .flatMap(level -> Branches.graph(level).stream())
                    .limit(1)
                    .toList();
        }

        @Override
        public Vec normal(Vec point) {
            for (Level level : border.levels()) {
                Unsettled.unless(
                        level.equals(equation()) || !level.at().apply(point).isZero(), "smoothness at an end");
            }
            return Branches.normal(equation(), point);
        }
    }
}
