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
public final class CylindricalDecomposition {
    /** Sees the sample of each cell that may meet the context. */
    public interface Visitor {
        /** Whether to go on. */
        boolean visit(Sample sample, boolean truth);
    }

    private record Piece(CellTree region, Justification reason) {}

    private final Projection projection;
    private final CellCondition condition;
    private final CellCondition context;
    private final Visitor visitor;
    private final BigFraction first;

    private CylindricalDecomposition(
            Projection projection, CellCondition condition, CellCondition context, Visitor visitor, BigFraction first) {
        this.first = first;
        this.projection = projection;
        this.condition = condition;
        this.context = context;
        this.visitor = visitor;
    }

    /** Where the condition holds, as far as the context does; nothing if the visitor stopped the work. */
    public static Optional<CellTree> of(
            CellCondition condition, CellCondition context, Sample origin, Projection projection, Visitor visitor) {
        Piece piece =
                new CylindricalDecomposition(projection, condition, context, visitor, Covering.GENERIC).over(origin);
        return piece == null ? Optional.empty() : Optional.of(piece.region);
    }

    /** A sample, as simple as may be, over which the condition holds whatever the later variables are. */
    public static Optional<Sample> find(CellCondition condition, Projection projection) {
        List<Sample> found = new ArrayList<>();
        Visitor firstTrue = (sample, truth) -> !(truth && found.add(sample));
        new CylindricalDecomposition(projection, condition, Connective.of(true, List.of()), firstTrue, BigFraction.ZERO)
                .over(Sample.origin());
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** Whether a condition holds at a point that assigns all its free variables. */
    public static boolean holds(CellCondition condition, Sample sample) {
        return Objects.requireNonNull(condition.evaluate(sample, true)).truth;
    }

    private @Nullable Piece over(Sample base) {
        Justification reason = context.evaluate(base, true);
        if (reason != null && !reason.truth) {
            return new Piece(new CellTree.Leaf(CellTree.Value.IGNORED, reason.strictLevel), reason);
        }
        reason = condition.evaluate(base, true);
        if (reason != null) {
            CellTree.Value value = reason.truth ? CellTree.Value.TRUE : CellTree.Value.FALSE;
            return visitor.visit(base, reason.truth)
                    ? new Piece(new CellTree.Leaf(value, reason.strictLevel), reason)
                    : null;
        }
        Covering covering = new Covering(base, projection.variable(base.level() + 1), first, projection);
        IdentityHashMap<Interval, CellTree> regions = new IdentityHashMap<>();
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
        CellTree region = stack(base, intervals, regions);
        reason = new BaseCell(base, projection).underAll(true, intervals);
        // Cuts need not extend to the boundary of the cell; a constant value does.
        return region instanceof CellTree.Leaf leaf
                ? new Piece(new CellTree.Leaf(leaf.value(), reason.strictLevel), reason)
                : new Piece(region, new Justification(true, reason.invariants, base.level(), false, reason.cost));
    }

    /** Each interval is cut off at its upper end, and neighbours of one value are joined. */
    private static CellTree stack(Sample base, List<Interval> intervals, IdentityHashMap<Interval, CellTree> regions) {
        List<CellTree.Cut> cuts = new ArrayList<>();
        List<CellTree> parts = new ArrayList<>();
        for (int i = 0; i < intervals.size(); i++) {
            CellTree next = Objects.requireNonNull(regions.get(intervals.get(i)));
            CellTree joined = i == 0 ? null : join(parts.get(parts.size() - 1), next);
            if (joined != null) {
                parts.set(parts.size() - 1, joined);
                continue;
            }
            if (i > 0) {
                CellBound end = Objects.requireNonNull(intervals.get(i - 1).upper());
                int index = Collections.binarySearch(base.roots(end.factor()), end.value());
                cuts.add(new CellTree.Cut(
                        end.factor(), index, intervals.get(i - 1).isClosed()));
            }
            parts.add(next);
        }
        return cuts.isEmpty() ? parts.get(0) : new CellTree.Stack(cuts, parts);
    }

    private static @Nullable CellTree join(CellTree first, CellTree second) {
        if (!(first instanceof CellTree.Leaf a && second instanceof CellTree.Leaf b)) {
            return null;
        }
        CellTree.Value value = a.value() == CellTree.Value.IGNORED ? b.value() : a.value();
        return b.value() == value || b.value() == CellTree.Value.IGNORED
                ? new CellTree.Leaf(value, Math.max(a.strictLevel(), b.strictLevel()))
                : null;
    }
}
