package org.realqe.cad.internal.covering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Covers the space of the first variables with cells on each of which a condition is constant. */
public final class Decomposition {
    /** Sees the sample of each cell that may meet the context. */
    public interface Visitor {
        /** Whether to go on. */
        boolean visit(Sample sample, boolean truth);
    }

    private record Piece(Region region, Reason reason) {}

    private final Projection projection;
    private final Condition condition;
    private final Condition context;
    private final Visitor visitor;
    private final BigFraction first;

    private Decomposition(
            Projection projection, Condition condition, Condition context, Visitor visitor, BigFraction first) {
        this.first = first;
        this.projection = projection;
        this.condition = condition;
        this.context = context;
        this.visitor = visitor;
    }

    /** Where the condition holds, as far as the context does; nothing if the visitor stopped the work. */
    public static Optional<Region> of(
            Condition condition, Condition context, Sample origin, Projection projection, Visitor visitor) {
        Piece piece = new Decomposition(projection, condition, context, visitor, Covering.GENERIC).over(origin);
        return piece == null ? Optional.empty() : Optional.of(piece.region);
    }

    /** A sample, as simple as may be, over which the condition holds whatever the later variables are. */
    public static Optional<Sample> find(Condition condition, Projection projection) {
        List<Sample> found = new ArrayList<>();
        Visitor firstTrue = (sample, truth) -> !(truth && found.add(sample));
        new Decomposition(projection, condition, Connective.of(true, List.of()), firstTrue, BigFraction.ZERO)
                .over(Sample.origin());
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** Whether a condition holds at a point that assigns all its free variables. */
    public static boolean holds(Condition condition, Sample sample) {
        return Objects.requireNonNull(condition.evaluate(sample, true)).truth;
    }

    private @Nullable Piece over(Sample base) {
        Reason reason = context.evaluate(base, true);
        if (reason != null && !reason.truth) {
            return new Piece(new Region.Leaf(Region.Value.IGNORED, reason.strictLevel), reason);
        }
        reason = condition.evaluate(base, true);
        if (reason != null) {
            Region.Value value = reason.truth ? Region.Value.TRUE : Region.Value.FALSE;
            return visitor.visit(base, reason.truth)
                    ? new Piece(new Region.Leaf(value, reason.strictLevel), reason)
                    : null;
        }
        Covering covering = new Covering(base, projection.variable(base.level() + 1), first, projection);
        IdentityHashMap<Interval, Region> regions = new IdentityHashMap<>();
        for (Sample sample = covering.next(); sample != null; sample = covering.next()) {
            Piece piece = over(sample);
            if (piece == null) {
                return null;
            }
            Interval interval = Interval.around(sample, base, piece.reason, projection);
            covering.add(interval);
            regions.put(interval, piece.region);
        }
        List<Interval> intervals = covering.intervals();
        Region region = stack(base, intervals, regions);
        reason = new BaseCell(base, projection).underAll(true, intervals);
        // Cuts need not extend to the boundary of the cell; a constant value does.
        return region instanceof Region.Leaf leaf
                ? new Piece(new Region.Leaf(leaf.value(), reason.strictLevel), reason)
                : new Piece(region, new Reason(true, reason.invariants, base.level(), false, reason.cost));
    }

    /** Each interval is cut off at its upper end, and neighbours of one value are joined. */
    private static Region stack(Sample base, List<Interval> intervals, IdentityHashMap<Interval, Region> regions) {
        List<Region.Cut> cuts = new ArrayList<>();
        List<Region> parts = new ArrayList<>();
        for (int i = 0; i < intervals.size(); i++) {
            Region next = Objects.requireNonNull(regions.get(intervals.get(i)));
            Region joined = i == 0 ? null : join(parts.get(parts.size() - 1), next);
            if (joined != null) {
                parts.set(parts.size() - 1, joined);
                continue;
            }
            if (i > 0) {
                Bound end = Objects.requireNonNull(intervals.get(i - 1).upper());
                int index = Collections.binarySearch(base.roots(end.factor()), end.value());
                cuts.add(
                        new Region.Cut(end.factor(), index, intervals.get(i - 1).isClosed()));
            }
            parts.add(next);
        }
        return cuts.isEmpty() ? parts.get(0) : new Region.Stack(cuts, parts);
    }

    private static @Nullable Region join(Region first, Region second) {
        if (!(first instanceof Region.Leaf a && second instanceof Region.Leaf b)) {
            return null;
        }
        Region.Value value = a.value() == Region.Value.IGNORED ? b.value() : a.value();
        return b.value() == value || b.value() == Region.Value.IGNORED
                ? new Region.Leaf(value, Math.max(a.strictLevel(), b.strictLevel()))
                : null;
    }
}
