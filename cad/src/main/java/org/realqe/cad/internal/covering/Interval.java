package org.realqe.cad.internal.covering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;

/** The top level of a cell: the part of the line around a sample where a reason holds. */
final class Interval {
    final Justification reason;

    /** The invariants of lower levels. */
    final Invariants inherited = new Invariants();

    /** The factors of this level that do not vanish on the whole line. */
    final List<Factor> factors = new ArrayList<>();

    /** Those of them that vanish at the sample and must be order-invariant. */
    final List<Factor> ordered = new ArrayList<>();

    /** The factors that vanish on the whole line. */
    final List<Factor> nullified = new ArrayList<>();

    /** For a sector, each factor's nearest root below, the nearest first. For a section, that section. */
    final List<CellBound> below = new ArrayList<>();

    /** Likewise above. */
    final List<CellBound> above = new ArrayList<>();

    private final Sample sample;
    private boolean section;

    private Interval(Sample sample, Justification reason) {
        this.sample = sample;
        this.reason = reason;
    }

    static Interval around(Sample sample, Sample base, Justification reason, Projection projection) {
        Budget.spend(60 + 5L * reason.invariants.length);
        Interval interval = new Interval(sample, reason);
        CellBound forced = sample.section();
        if (forced == null || !base.isPinned()) {
            interval.sortInvariants(base, projection);
        }
        interval.findBounds(base, sample.point().value(projection.variable(sample.level())));
        return interval;
    }

    @Nullable
    CellBound lower() {
        return below.isEmpty() ? null : below.get(0);
    }

    @Nullable
    CellBound upper() {
        return above.isEmpty() ? null : above.get(0);
    }

    boolean isSection() {
        return section;
    }

    /** Whether it includes its ends. */
    boolean isClosed() {
        return section || reason.strictLevel < sample.level();
    }

    Sample sample() {
        return sample;
    }

    private void sortInvariants(Sample base, Projection projection) {
        Invariants all = new Invariants();
        all.addAll(reason.invariants);
        for (int code : reason.invariants) {
            Factor f = projection.factor(Invariants.id(code));
            if (Invariants.needsOrder(code) && isNullified(f, base, projection)) {
                fixOrder(f, all, projection);
            }
        }
        for (int code : all.codes()) {
            Factor f = projection.factor(Invariants.id(code));
            if (f.level() < sample.level()) {
                inherited.add(code);
            } else if (isNullified(f, base, projection)) {
                nullified.add(f);
            } else {
                factors.add(f);
                if (Invariants.needsOrder(code) && sample.sign(f) == 0) {
                    ordered.add(f);
                }
            }
        }
    }

    private boolean isNullified(Factor f, Sample base, Projection projection) {
        if (f.level() < sample.level() || sample.sign(f) != 0) {
            return false;
        }
        for (int power = f.degree(); power >= 0; power--) {
            if (projection.coefficient(f, power).sign(base) != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * McCallum's theorem says nothing of a nullified factor. Its order is m wherever its partial derivatives of lower
     * order vanish and one of order m does not, and that asks only for signs.
     */
    private void fixOrder(Factor f, Invariants invariants, Projection projection) {
        Set<Polynomial> vanishing = new LinkedHashSet<>(List.of(f.polynomial()));
        while (true) {
            SortedSet<Polynomial> derivatives = new TreeSet<>();
            for (Polynomial p : vanishing) {
                for (Variable v : p.variables()) {
                    derivatives.add(p.derivative(v).normalized());
                }
            }
            for (Polynomial derivative : derivatives) {
                if (sample.point().sign(derivative) != 0) {
                    projection.factorize(derivative).factors().forEach(factor -> invariants.add(factor, false));
                    return;
                }
            }
            for (Polynomial derivative : derivatives) {
                invariants.add(
                        Objects.requireNonNull(projection.factorize(derivative).vanishing(sample)), false);
            }
            vanishing = derivatives;
        }
    }

    private void findBounds(Sample base, RealAlgebraic value) {
        CellBound through = sample.section();
        for (Factor f : factors) {
            if (sample.sign(f) == 0
                    && (through == null || f.weight() < through.factor().weight())) {
                through = new CellBound(f, value);
            }
        }
        if (through != null) {
            section = true;
            below.add(through);
            above.add(through);
            return;
        }
        for (Factor f : factors) {
            List<RealAlgebraic> roots = base.roots(f);
            int place = -1 - Collections.binarySearch(roots, value);
            if (place > 0) {
                below.add(new CellBound(f, roots.get(place - 1)));
            }
            if (place < roots.size()) {
                above.add(new CellBound(f, roots.get(place)));
            }
        }
        below.sort((a, b) -> nearerFirst(b.value().compareTo(a.value()), a, b));
        above.sort((a, b) -> nearerFirst(a.value().compareTo(b.value()), a, b));
    }

    private static int nearerFirst(int byDistance, CellBound a, CellBound b) {
        Budget.spend(2);
        return byDistance != 0
                ? byDistance
                : Double.compare(a.factor().weight(), b.factor().weight());
    }
}
