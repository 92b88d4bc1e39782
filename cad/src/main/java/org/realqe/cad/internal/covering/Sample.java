package org.realqe.cad.internal.covering;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;

/** A sample point in a tree of its prefixes. What is computed at a point is kept at the shortest prefix that fixes it. */
public final class Sample {
    private final @Nullable Sample parent;
    private final int level;
    private final SamplePoint point;
    private final @Nullable CellBound section;
    private final boolean pinned;
    private final Map<Factor, Integer> signs = new HashMap<>();
    private final Map<Factor, List<RealAlgebraic>> roots = new HashMap<>();
    private final IdentityHashMap<CellCondition, Justification> reasons = new IdentityHashMap<>(2);

    private Sample(@Nullable Sample parent, int level, SamplePoint point, @Nullable CellBound section, boolean pinned) {
        this.parent = parent;
        this.level = level;
        this.point = point;
        this.section = section;
        this.pinned = pinned;
    }

    /** The one point of the space of no dimension. */
    public static Sample origin() {
        return new Sample(null, 0, SamplePoint.EMPTY, null, true);
    }

    public Sample extend(int next, Variable v, BigFraction value) {
        return new Sample(this, next, point.with(v, RealAlgebraic.of(value)), null, false);
    }

    /** As {@link #extend}, for work that concerns this one value alone. */
    public Sample pin(int next, Variable v, BigFraction value) {
        return new Sample(this, next, point.with(v, RealAlgebraic.of(value)), null, pinned);
    }

    /** A point whose cell will be just the section through it. The bounds are equal. */
    Sample extend(CellBound first, CellBound second) {
        CellBound lighter = first.factor().weight() <= second.factor().weight() ? first : second;
        Factor f = lighter.factor();
        Sample child = new Sample(this, f.level(), point.with(f.variable(), lighter.value()), lighter, pinned);
        child.signs.put(first.factor(), 0);
        child.signs.put(second.factor(), 0);
        return child;
    }

    public int level() {
        return level;
    }

    public SamplePoint point() {
        return point;
    }

    @Nullable
    CellBound section() {
        return section;
    }

    /** Whether its cell will be this point alone, so that nothing need be projected onto it. */
    boolean isPinned() {
        return pinned;
    }

    Sample upTo(int maxLevel) {
        Sample prefix = this;
        while (prefix.level > maxLevel) {
            prefix = Objects.requireNonNull(prefix.parent);
        }
        return prefix;
    }

    public int sign(Factor f) {
        Budget.spend(4);
        Sample prefix = upTo(f.level());
        Integer sign = prefix.signs.get(f);
        if (sign == null) {
            sign = prefix.point.sign(f.polynomial());
            prefix.signs.put(f, sign);
        }
        return sign;
    }

    /** The roots over this point in the factor's highest variable. */
    public List<RealAlgebraic> roots(Factor f) {
        Budget.spend(6);
        Sample prefix = upTo(f.baseLevel());
        List<RealAlgebraic> known = prefix.roots.get(f);
        if (known == null) {
            known = prefix.point.rootsOfIrreducible(f.polynomial(), f.variable());
            prefix.roots.put(f, known);
        }
        return known;
    }

    @Nullable
    Justification recall(CellCondition condition) {
        return reasons.get(condition);
    }

    void remember(CellCondition condition, Justification reason) {
        reasons.put(condition, reason);
    }
}
