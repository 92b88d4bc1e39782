package org.realqe.cad.internal.covering;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * Collects the invariants under which intervals over a sample persist over a cell around it: the levelwise projection
 * of Nalbach, Ábrahám, Specht, Brown, Davenport and England (2024), which rests on McCallum's theorems.
 */
final class BaseCell {
    private final Sample base;
    private final Projection projection;
    private final Invariants invariants = new Invariants();
    private final Set<Factor> delineated = new HashSet<>();

    BaseCell(Sample base, Projection projection) {
        this.base = base;
        this.projection = projection;
    }

    /** The reason why the intervals go on covering the line. */
    Justification underAll(boolean truth, List<Interval> covering) {
        if (base.isPinned()) {
            return Justification.ofCell(truth, invariants, base.level());
        }
        int strictLevel = 0;
        CellBound previous = null;
        for (Interval interval : covering) {
            inherit(interval);
            if (interval.isSection()) {
                keepSection(interval);
            } else {
                keepSector(interval, !interval.reason.pointwise);
            }
            keepOrder(previous, interval.lower());
            previous = interval.upper();
            strictLevel = Math.max(strictLevel, interval.reason.strictLevel);
        }
        return Justification.ofCell(truth, invariants, Math.min(strictLevel, base.level()));
    }

    /** The reason why some part of the interval goes on existing. */
    Justification under(Interval interval) {
        inherit(interval);
        CellBound lower = interval.lower();
        CellBound upper = interval.upper();
        int strictLevel = interval.reason.strictLevel;
        if (lower == null || upper == null) {
            interval.factors.forEach(this::keepDegree);
            strictLevel = interval.factors.isEmpty() ? strictLevel : base.level();
        } else {
            CellBound end = lower;
            if (interval.isSection()) {
                keepSection(interval);
            } else {
                end = keepSomePart(interval, lower, upper);
            }
            // A root stays bounded while its leading coefficient is fixed, and then has a limit over the boundary.
            for (Factor f : leadingCoefficient(end.factor()).factors()) {
                strictLevel = Math.max(strictLevel, base.sign(f) == 0 ? base.level() : f.level());
            }
        }
        return Justification.ofCell(interval.reason.truth, invariants, Math.min(strictLevel, base.level()));
    }

    /** Keeps the whole sector or a thin strip along one end, whichever looks cheapest, and returns an end that stays. */
    private CellBound keepSomePart(Interval sector, CellBound lower, CellBound upper) {
        double alongLower = stripCost(sector, lower.factor());
        double alongUpper = stripCost(sector, upper.factor());
        double whole = resultantCost(lower.factor(), upper.factor());
        for (Factor f : sector.factors) {
            whole += f.discriminantDegree() * f.discriminantDegree();
        }
        for (CellBound bound : sector.below) {
            whole += resultantCost(lower.factor(), bound.factor());
        }
        for (CellBound bound : sector.above) {
            whole += resultantCost(upper.factor(), bound.factor());
        }
        if (whole < Math.min(alongLower, alongUpper)) {
            keepSector(sector, true);
            return lower;
        }
        CellBound end = alongLower <= alongUpper ? lower : upper;
        for (CellBound bound : alongLower <= alongUpper ? sector.below : sector.above) {
            if (bound.value().compareTo(end.value()) == 0) {
                delineate(bound.factor());
            }
        }
        sector.factors.forEach(f -> keepOrder(end.factor(), f));
        return end;
    }

    private static double stripCost(Interval sector, Factor end) {
        double cost = end.discriminantDegree() * end.discriminantDegree();
        for (Factor f : sector.factors) {
            cost += resultantCost(end, f);
        }
        return cost;
    }

    private static double resultantCost(Factor f, Factor g) {
        return f.equals(g) ? 0 : f.resultantDegree(g) * f.resultantDegree(g);
    }

    private void inherit(Interval interval) {
        invariants.addAll(interval.inherited.codes());
        interval.nullified.forEach(this::keepDegree);
    }

    /** On a section of a delineable f, g is sign-invariant if their resultant is order-invariant (McCallum, 1999). */
    private void keepSection(Interval section) {
        Factor f = section.below.get(0).factor();
        delineate(f);
        section.ordered.forEach(this::delineate);
        section.factors.forEach(g -> keepOrder(f, g));
    }

    private void keepSector(Interval sector, boolean connected) {
        sector.factors.forEach(this::delineate);
        keepOutside(sector.below);
        keepOutside(sector.above);
        if (connected) {
            keepOrder(sector.lower(), sector.upper());
        }
    }

    /** Each root stays behind the lightest factor that has a root between it and the sector. */
    private void keepOutside(List<CellBound> nearestFirst) {
        Factor barrier = null;
        for (CellBound bound : nearestFirst) {
            if (barrier != null) {
                keepOrder(barrier, bound.factor());
            }
            if (barrier == null || bound.factor().weight() < barrier.weight()) {
                barrier = bound.factor();
            }
        }
    }

    private void keepOrder(@Nullable CellBound first, @Nullable CellBound second) {
        if (first != null && second != null) {
            keepOrder(first.factor(), second.factor());
        }
    }

    private void keepOrder(Factor f, Factor g) {
        if (!f.equals(g)) {
            Budget.spend(10);
            orderInvariant(projection.resultant(f, g));
        }
    }

    /**
     * With an order-invariant discriminant and a sign-invariant leading coefficient, a factor that is nowhere nullified
     * keeps its degree (Brown, 2001) and is then delineable (McCallum, 1998).
     */
    private void delineate(Factor f) {
        if (f.baseLevel() == 0 || !delineated.add(f)) {
            return;
        }
        FactoredPolynomial discriminant = projection.discriminant(f);
        orderInvariant(discriminant);
        if (f.degree() == 2 && discriminant.sign(base) < 0) {
            return;
        }
        signInvariant(leadingCoefficient(f));
        if (leadingCoefficient(f).sign(base) == 0) {
            Polynomial simplest = null;
            for (Polynomial c : f.polynomial().coefficients(f.variable())) {
                if ((simplest == null || c.compareTo(simplest) < 0)
                        && base.point().sign(c) != 0) {
                    simplest = c;
                }
            }
            signInvariant(projection.factorize(Objects.requireNonNull(simplest)));
        }
    }

    private FactoredPolynomial leadingCoefficient(Factor f) {
        return projection.coefficient(f, f.degree());
    }

    private void keepDegree(Factor f) {
        for (int power = f.degree(); power >= 0; power--) {
            FactoredPolynomial coefficient = projection.coefficient(f, power);
            signInvariant(coefficient);
            if (coefficient.sign(base) != 0) {
                return;
            }
        }
    }

    private void signInvariant(FactoredPolynomial p) {
        Factor zero = p.vanishing(base);
        if (zero == null) {
            orderInvariant(p);
        } else {
            invariants.add(zero, false);
        }
    }

    private void orderInvariant(FactoredPolynomial p) {
        for (Factor f : p.factors()) {
            invariants.add(f, true);
        }
    }
}
