package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;

/** A formula along the line of one variable, the others being fixed. */
public final class Section {
    private final List<RealAlgebraic> roots;
    private final boolean[] cells;

    /** For a quantifier-free formula whose other variables the point assigns. */
    public Section(Formula formula, Variable variable, SamplePoint point) {
        Set<RealAlgebraic> all = new TreeSet<>();
        for (Polynomial factor : factors(formula)) {
            if (factor.contains(variable)
                    && factor.coefficients(variable).stream().anyMatch(k -> point.sign(k) != 0)) {
                all.addAll(point.roots(factor, variable));
            }
        }
        roots = List.copyOf(all);
        cells = new boolean[2 * roots.size() + 1];
        for (int cell = 0; cell < cells.length; cell++) {
            RealAlgebraic value = cell % 2 == 1 ? roots.get(cell / 2) : RealAlgebraic.of(inGap(roots, cell / 2));
            cells[cell] = formula.holds(point.with(variable, value)::sign);
        }
    }

    /** The distinct irreducible factors of the atoms, the simplest first. */
    public static List<Polynomial> factors(Formula formula) {
        Set<Polynomial> factors = new TreeSet<>();
        for (Atom atom : formula.atoms()) {
            factors.addAll(Factorization.of(atom.polynomial()).bases());
        }
        return List.copyOf(factors);
    }

    /** A rational below the root of this index and above the one before. */
    public static BigFraction inGap(List<RealAlgebraic> roots, int gap) {
        if (roots.isEmpty()) {
            return BigFraction.ZERO;
        }
        if (gap == 0) {
            return roots.get(0).integerBelow();
        }
        return gap == roots.size()
                ? roots.get(gap - 1).integerAbove()
                : RealAlgebraic.between(roots.get(gap - 1), roots.get(gap));
    }

    /** In ascending order. */
    public List<RealAlgebraic> roots() {
        return roots;
    }

    /** Cell {@code 2*i + 1} is root i, and cell {@code 2*i} the open interval below it. */
    public boolean holdsIn(int cell) {
        return cells[cell];
    }

    /** The maximal intervals on which the formula holds, with ends that are {@link Bound.Fixed}. */
    public List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        int first = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            if (!cells[cell]) {
                first = cell + 1;
            } else if (cell + 1 == cells.length || !cells[cell + 1]) {
                spans.add(new Span(
                        first == 0 ? Optional.empty() : end((first - 1) / 2, first),
                        cell + 1 == cells.length ? Optional.empty() : end(cell / 2, cell)));
            }
        }
        return spans;
    }

    private Optional<Span.End> end(int root, int cell) {
        return Optional.of(new Span.End(new Bound.Fixed(roots.get(root)), cell % 2 == 1));
    }
}
