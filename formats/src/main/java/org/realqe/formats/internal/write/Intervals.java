package org.realqe.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.write.FormulaLayout.Chain;
import org.realqe.formats.internal.write.FormulaLayout.Side;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** A quantifier-free formula in one variable as sorted intervals and points. */
final class Intervals {
    private final Variable variable;
    private final List<RealAlgebraic> roots;

    /** Cell 2i + 1 is root i, and cell 2i the open interval below it. No atom changes its truth within a cell. */
    private final boolean[] cells;

    Intervals(Formula formula, Variable variable) {
        TreeSet<RealAlgebraic> all = new TreeSet<>();
        for (Atom atom : formula.atoms()) {
            all.addAll(RealAlgebraic.roots(atom.polynomial()));
        }
        this.variable = variable;
        this.roots = List.copyOf(all);
        this.cells = new boolean[2 * roots.size() + 1];
        for (int cell = 0; cell < cells.length; cell++) {
            Budget.spend(50L * formula.size());
            if (cell % 2 == 1) {
                cells[cell] = formula.holds(roots.get(cell / 2)::signOf);
            } else {
                Map<Variable, BigFraction> point = Map.of(variable, sample(roots, cell / 2));
                cells[cell] = formula.holds(p -> p.evaluate(point).signum());
            }
        }
    }

    private static BigFraction sample(List<RealAlgebraic> roots, int gap) {
        if (roots.isEmpty()) {
            return BigFraction.ZERO;
        }
        if (gap == 0) {
            return roots.get(0).lower().subtract(1);
        }
        return gap == roots.size()
                ? roots.get(gap - 1).upper().add(1)
                : RealAlgebraic.between(roots.get(gap - 1), roots.get(gap));
    }

    /** The roots that the layout mentions. */
    List<RealAlgebraic> ends() {
        List<RealAlgebraic> ends = new ArrayList<>();
        for (int cell = 1; cell < cells.length; cell += 2) {
            if (cells[cell - 1] != cells[cell] || cells[cell] != cells[cell + 1]) {
                ends.add(roots.get(cell / 2));
            }
        }
        return ends;
    }

    FormulaLayout layout() {
        Side x = new FormulaLayout.Expanded(Polynomial.of(variable));
        List<FormulaLayout> parts = new ArrayList<>();
        boolean cofinite = true;
        for (int cell = 0; cell < cells.length; cell += 2) {
            cofinite &= cells[cell];
        }
        for (int first = 0; first < cells.length; first++) {
            if (cofinite && !cells[first]) {
                parts.add(Chain.of(x, Relation.NE, end(first / 2)));
            } else if (!cofinite && cells[first] && (first == 0 || !cells[first - 1])) {
                int last = first;
                while (last + 1 < cells.length && cells[last + 1]) {
                    last++;
                }
                parts.add(run(x, first, last));
            }
        }
        return FormulaLayout.group(cofinite, parts);
    }

    private FormulaLayout run(Side x, int first, int last) {
        if (first == last && first % 2 == 1) {
            return Chain.of(x, Relation.EQ, end(first / 2));
        }
        Relation lower = first % 2 == 1 ? Relation.LE : Relation.LT;
        Relation upper = last % 2 == 1 ? Relation.LE : Relation.LT;
        if (first == 0) {
            return Chain.of(x, upper, end(last / 2));
        }
        Side from = end((first - 1) / 2);
        return last == cells.length - 1
                ? Chain.of(x, lower.mirror(), from)
                : new Chain(List.of(from, x, end(last / 2)), List.of(lower, upper));
    }

    private Side end(int root) {
        return new FormulaLayout.Exact(roots.get(root), variable);
    }
}
