package org.realqe.geometry.internal.picture;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.plot.internal.RegionPainter;
import org.realqe.plot.internal.Spot;

/** Approximate values of the unknowns of a figure: good for drawing it, and for nothing else. */
final class Sketch {
    private static final int SWEEPS = 400;
    private static final double TOLERANCE = 1e-7;
    /** How far inside its boundary a strict inequality is asked to be, so that the figure does not look degenerate. */
    private static final double CLEARANCE = 0.02;

    private final Map<Variable, Double> values;

    Sketch(Map<Variable, Double> values) {
        this.values = values;
    }

    /**
     * Kaczmarz's method from a random start: steps again and again straight towards the boundary of each atom that
     * fails. Empty if that does not settle.
     */
    static Optional<Sketch> search(Formula formula, Collection<Variable> unknowns, Random random) {
        Sketch sketch = new Sketch(new HashMap<>());
        double scale = 0.5 + 3 * random.nextDouble();
        for (Variable unknown : unknowns) {
            sketch.values.put(unknown, scale * (random.nextDouble() * 1.6 - 0.6));
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            if (sketch.mend(formula) < TOLERANCE) {
                return Optional.of(sketch);
            }
        }
        return Optional.empty();
    }

    /** Returns the total length of its steps. */
    private double mend(Formula formula) {
        if (formula instanceof Atom atom) {
            double[] gradient = new double[atom.polynomial().variables().size()];
            double step = step(atom, gradient);
            for (int i = 0; i < gradient.length; i++) {
                values.merge(atom.polynomial().variables().get(i), step * gradient[i], Double::sum);
            }
            return Math.abs(step);
        }
        if (formula instanceof Or or) {
            return mend(Collections.min(or.parts(), Comparator.comparingDouble(this::distance)));
        }
        return formula == Truth.FALSE
                ? Double.POSITIVE_INFINITY
                : formula.conjuncts().stream().mapToDouble(this::mend).sum();
    }

    private double distance(Formula formula) {
        if (formula instanceof Atom atom) {
            return Math.abs(step(atom, new double[atom.polynomial().variables().size()]));
        }
        return formula instanceof Or or
                ? or.parts().stream().mapToDouble(this::distance).min().orElseThrow()
                : formula.conjuncts().stream().mapToDouble(this::distance).sum();
    }

    /** Fills in the unit gradient, and returns how far along it the atom begins to hold. */
    private double step(Atom atom, double[] gradient) {
        double value = evaluate(atom.polynomial(), gradient);
        double length = Math.max(
                1e-12, Math.sqrt(Arrays.stream(gradient).map(g -> g * g).sum()));
        Arrays.setAll(gradient, i -> gradient[i] / length);
        double offset = value / length;
        Relation relation = atom.relation();
        if (relation == Relation.EQ) {
            return -offset;
        }
        double side = relation == Relation.NE ? (offset < 0 ? -1 : 1) : relation.holds(1) ? 1 : -1;
        double clearance = relation.isStrict() ? CLEARANCE : 0;
        return side * offset >= clearance ? 0 : 2 * side * clearance - offset;
    }

    private double evaluate(Polynomial p, double[] gradient) {
        Budget.spend(10L * p.size() * (1 + gradient.length));
        double[] at = p.variables().stream()
                .mapToDouble(v -> values.getOrDefault(v, Double.NaN))
                .toArray();
        double sum = 0;
        for (int term = 0; term < p.size(); term++) {
            sum += monomial(p, term, at, -1);
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] += p.exponent(term, i) == 0 ? 0 : p.exponent(term, i) * monomial(p, term, at, i);
            }
        }
        return sum;
    }

    private static double monomial(Polynomial p, int term, double[] at, int lowered) {
        double product = p.coefficient(term).doubleValue();
        for (int i = 0; i < at.length; i++) {
            for (int k = p.exponent(term, i) - (i == lowered ? 1 : 0); k > 0; k--) {
                product *= at[i];
            }
        }
        return product;
    }

    /** Not a number if it depends on an unknown without a value. */
    double of(Polynomial p) {
        return evaluate(p, new double[0]);
    }

    double of(Ratio number) {
        return of(number.numerator()) / of(number.denominator());
    }

    Spot of(Point point) {
        return new Spot(of(point.x()), of(point.y()));
    }

    /** The same values under other names. */
    Sketch renamed(Map<Variable, Variable> oldToNew) {
        Map<Variable, Double> moved = new HashMap<>(values);
        oldToNew.forEach((from, to) -> moved.put(to, values.getOrDefault(from, Double.NaN)));
        return new Sketch(moved);
    }

    /** Short rationals near the values of those of the variables that have one. */
    Map<Variable, BigFraction> rounded(Collection<Variable> variables) {
        Map<Variable, BigFraction> point = new HashMap<>();
        for (Variable variable : variables) {
            double value = values.getOrDefault(variable, Double.NaN);
            if (Double.isFinite(value)) {
                point.put(variable, RegionPainter.exactly(Math.rint(value * 1e5) / 1e5));
            }
        }
        return point;
    }
}
