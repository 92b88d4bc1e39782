package org.realqe.benchmarks.internal.drawing.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;

/**
 * The points of some tracks at which a statement holds. Its truth is constant between the roots of a whole border, so
 * the roots and one point between each two decide it everywhere.
 *
 * @param points distinct points at which it holds
 * @param infinite whether it holds on an arc
 * @param exhaustive whether no isolated point and no arc can have been missed
 */
public record Finds(List<Vec> points, boolean infinite, boolean exhaustive) {
    private static final Real OFF_CENTRE = Real.of(43_711, 100_003);
    private static final List<Real> GUESSES = List.of(
            Real.of(-20), Radians.PI.negated(), Real.of(-1), Real.ZERO, Real.ONE, Real.of(2), Radians.PI, Real.of(15));

    public static Finds on(List<Track> tracks, Border border, Predicate<Vec> holds) {
        List<Vec> points = new ArrayList<>();
        boolean infinite = false;
        boolean exhaustive = true;
        for (Track track : tracks) {
            Optional<Interpolant> equation = border.equations().stream()
                    .map(track::restrict)
                    .filter(polynomial -> !polynomial.isZero())
                    .findFirst();
            List<Real> stops = equation.map(Interpolant::roots).orElseGet(() -> stops(track, border));
            List<Vec> candidates = new ArrayList<>(track.missed());
            stops.forEach(u -> candidates.add(track.at().apply(u)));
            int isolated = candidates.size();
            if (equation.isEmpty()) {
                between(stops).forEach(u -> candidates.add(track.at().apply(u)));
                exhaustive &= border.whole();
            }
            for (int i = 0; i < candidates.size(); i++) {
                Vec point = candidates.get(i);
                try {
                    if (holds.test(point)) {
                        infinite |= i >= isolated && track.degree() > 0;
                        if (points.stream().noneMatch(point::isAt)) {
                            points.add(point);
                        }
                    }
                } catch (Unsettled unsettled) {
                    exhaustive = false;
                }
            }
        }
        return new Finds(points, infinite, exhaustive);
    }

    /** The common points of two objects. */
    public static Finds common(Outline first, Outline second) {
        Border border = first.border().and(second.border());
        Predicate<Vec> onBoth = p -> first.has(p).holds() && second.has(p).holds();
        if (first instanceof Round k && second instanceof Round l && !k.centre().isAt(l.centre())) {
            return on(k.radicalAxis(l).tracks(), border, onBoth);
        }
        List<Track> tracks = second instanceof Straight || first.tracks().isEmpty() ? second.tracks() : first.tracks();
        Unsettled.unless(!tracks.isEmpty(), "two curves without a parametrisation");
        return on(tracks, border, onBoth);
    }

    /** The sorted roots of the border's levels, with some guesses if the border is not whole. */
    public static List<Real> stops(Track track, Border border) {
        TreeSet<Real> stops = new TreeSet<>(Real::compare);
        border.levels().forEach(level -> stops.addAll(track.restrict(level).roots()));
        if (!border.whole()) {
            stops.addAll(GUESSES);
        }
        return List.copyOf(stops);
    }

    /** One unremarkable number in each of the open intervals that the stops leave. */
    public static List<Real> between(List<Real> stops) {
        List<Real> inner = new ArrayList<>();
        inner.add((stops.isEmpty() ? Real.ZERO : stops.get(0)).minus(OFF_CENTRE));
        for (int i = 0; i < stops.size(); i++) {
            Real width = i + 1 < stops.size() ? stops.get(i + 1).minus(stops.get(i)) : Real.ONE;
            inner.add(stops.get(i).plus(width.times(OFF_CENTRE)));
        }
        return inner;
    }

    /** Those that pass a test. The point that stands for an arc may fail where others of the arc would not. */
    public Finds where(Predicate<Vec> test) {
        return new Finds(points.stream().filter(test).toList(), infinite, isFinite());
    }

    public boolean any() {
        Unsettled.unless(exhaustive || !points.isEmpty(), "the search is not exhaustive");
        return !points.isEmpty();
    }

    public boolean isFinite() {
        return exhaustive && !infinite;
    }
}
