package org.realqe.cad.internal.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;

/** Intervals of the line over a sample, ascending and none within another, and the gaps that they leave. */
final class Covering {
    private enum Gap {
        NONE,
        POINT,
        OPEN
    }

    /** A first sample that is seldom a root: a cell around a root is a mere section. */
    static final BigFraction GENERIC = new BigFraction(3, 7);

    private final Sample base;
    private final Variable variable;
    private final int level;
    private final BigFraction first;
    private final List<Interval> intervals = new ArrayList<>();

    /** The gap before each interval, and the one after the last. */
    private final List<Gap> gaps = new ArrayList<>(List.of(Gap.OPEN));

    private int current;

    Covering(Sample base, Variable variable, BigFraction first, Projection projection) {
        this.first = first;
        this.base = base;
        this.variable = variable;
        this.level = projection.level(variable);
    }

    /** A point not yet covered, or null. Single points come last, since a later interval may cover them. */
    @Nullable
    Sample next() {
        Budget.spend(100 + gaps.size() / 4);
        current = gaps.indexOf(Gap.OPEN);
        if (current >= 0) {
            CellBound from = current == 0 ? null : intervals.get(current - 1).upper();
            CellBound to =
                    current == intervals.size() ? null : intervals.get(current).lower();
            return base.extend(level, variable, inside(from, to));
        }
        current = gaps.indexOf(Gap.POINT);
        return current < 0
                ? null
                : base.extend(
                        Objects.requireNonNull(intervals.get(current - 1).upper()),
                        Objects.requireNonNull(intervals.get(current).lower()));
    }

    private BigFraction inside(@Nullable CellBound from, @Nullable CellBound to) {
        if (from == null) {
            return to == null ? first : to.value().integerBelow();
        }
        return to == null ? from.value().integerAbove() : RealAlgebraic.between(from.value(), to.value());
    }

    /** Takes the interval around the sample last given out. */
    void add(Interval interval) {
        int at = current;
        while (at < intervals.size() && reaches(interval, intervals.get(at), 1)) {
            intervals.remove(at);
            gaps.remove(at);
        }
        while (at > 0 && reaches(interval, intervals.get(at - 1), -1)) {
            at--;
            intervals.remove(at);
            gaps.remove(at);
        }
        intervals.add(at, interval);
        gaps.set(at, gap(at == 0 ? null : intervals.get(at - 1), interval));
        gaps.add(at + 1, gap(interval, at + 1 == intervals.size() ? null : intervals.get(at + 1)));
    }

    /** Whether the first goes at least as far as the second, upwards for direction 1 and downwards for -1. */
    private static boolean reaches(Interval first, Interval second, int direction) {
        CellBound a = direction > 0 ? first.upper() : first.lower();
        CellBound b = direction > 0 ? second.upper() : second.lower();
        if (a == null || b == null) {
            return a == null;
        }
        int order = direction * Integer.signum(a.value().compareTo(b.value()));
        return order > 0 || (order == 0 && (first.isClosed() || !second.isClosed()));
    }

    /** A missing interval stands for an end of the line. */
    private static Gap gap(@Nullable Interval left, @Nullable Interval right) {
        CellBound from = left == null ? null : left.upper();
        CellBound to = right == null ? null : right.lower();
        if ((left != null && from == null) || (right != null && to == null)) {
            return Gap.NONE;
        }
        if (left == null || right == null || from == null || to == null) {
            return Gap.OPEN;
        }
        int order = from.value().compareTo(to.value());
        return order < 0 ? Gap.OPEN : order > 0 || left.isClosed() || right.isClosed() ? Gap.NONE : Gap.POINT;
    }

    /** The finished covering, without the intervals that their neighbours make needless. */
    List<Interval> intervals() {
        List<Interval> needed = new ArrayList<>();
        for (int i = 0; i < intervals.size(); i++) {
            if (i == 0
                    || i + 1 == intervals.size()
                    || gap(needed.get(needed.size() - 1), intervals.get(i + 1)) != Gap.NONE) {
                needed.add(intervals.get(i));
            }
        }
        return needed;
    }
}
