package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.plot.internal.RegionPainter;

/** Approximate values of the unknowns of a figure: good for drawing it, and for nothing else. */
final class Sketch {
    private static final int ROUNDS = 50;
    private static final double TOLERANCE = 1e-7;
    /** How far inside its boundary a strict inequality is asked to be, so that the figure does not look degenerate. */
    private static final double CLEARANCE = 0.02;

    private final Map<Variable, Double> values;

    Sketch(Map<Variable, Double> values) {
        this.values = values;
    }

    static Sketch random(Collection<Variable> unknowns, Random random) {
        Sketch sketch = new Sketch(new TreeMap<>());
        double scale = 0.5 + 3 * random.nextDouble();
        unknowns.forEach(unknown -> sketch.values.put(unknown, scale * (random.nextDouble() * 1.6 - 0.6)));
        return sketch;
    }

    /** With some values moved at random, by about a share of their size. */
    Sketch shaken(double share, Random random) {
        Sketch sketch = new Sketch(new TreeMap<>(values));
        sketch.values.replaceAll((_, value) ->
                random.nextInt(3) == 0 ? value : value + share * (0.3 + Math.abs(value)) * random.nextGaussian());
        return sketch;
    }

    /**
     * Values near these at which a formula holds, by the method of Gauss and Newton: each step is the shortest that
     * would mend all the failing atoms if they were linear. Empty if that does not settle.
     */
    Optional<Sketch> mended(Formula formula) {
        Sketch sketch = new Sketch(new TreeMap<>(values));
        List<Variable> unknowns = List.copyOf(sketch.values.keySet());
        for (int round = 0; round < ROUNDS; round++) {
            List<Atom> failing = new ArrayList<>();
            sketch.collect(formula, failing);
            double[][] rows = new double[failing.size()][unknowns.size()];
            double[] wanted = new double[failing.size()];
            for (int i = 0; i < wanted.length; i++) {
                List<Variable> own = failing.get(i).polynomial().variables();
                double[] gradient = new double[own.size()];
                wanted[i] = sketch.step(failing.get(i), gradient);
                for (int k = 0; k < gradient.length && Double.isFinite(wanted[i]); k++) {
                    rows[i][unknowns.indexOf(own.get(k))] = gradient[k];
                }
            }
            double error = Arrays.stream(wanted).map(Math::abs).sum();
            if (!(error >= TOLERANCE)) {
                return Optional.of(sketch).filter(_ -> sketch.distance(formula) < 2 * TOLERANCE);
            }
            double[] move = shortestMove(rows, wanted);
            for (int k = 0; k < move.length; k++) {
                double limit = 1 + Math.abs(sketch.of(Polynomial.of(unknowns.get(k))));
                sketch.values.merge(
                        unknowns.get(k), Double.isNaN(move[k]) ? 0 : Math.clamp(move[k], -limit, limit), Double::sum);
            }
        }
        return Optional.empty();
    }

    /** The small multiple of the identity copes with atoms that say the same. */
    private static double[] shortestMove(double[][] rows, double[] wanted) {
        Budget.spend((long) rows.length * rows.length * (rows.length + rows[0].length));
        RealMatrix jacobian = MatrixUtils.createRealMatrix(rows);
        RealMatrix gram = jacobian.multiplyTransposed(jacobian)
                .add(MatrixUtils.createRealIdentityMatrix(rows.length).scalarMultiply(1e-8));
        DecompositionSolver solver = new LUDecomposition(gram).getSolver();
        return solver.isNonSingular()
                ? jacobian.preMultiply(solver.solve(new ArrayRealVector(wanted)))
                        .toArray()
                : new double[rows[0].length];
    }

    /** The equations and the failing inequalities, in the nearest part of each disjunction. */
    private void collect(Formula formula, List<Atom> failing) {
        switch (formula) {
            case Atom atom when atom.relation() == Relation.EQ || distance(atom) != 0 -> failing.add(atom);
            case Or or -> collect(Collections.min(or.parts(), Comparator.comparingDouble(this::distance)), failing);
            case And and -> and.parts().forEach(part -> collect(part, failing));
            default -> {}
        }
    }

    /** About how far the values are from some at which a formula without quantifiers holds. */
    double distance(Formula formula) {
        return switch (formula) {
            case Atom atom ->
                Math.abs(step(atom, new double[atom.polynomial().variables().size()]));
            case Or or -> or.parts().stream().mapToDouble(this::distance).min().orElseThrow();
            case And and -> and.parts().stream().mapToDouble(this::distance).sum();
            default -> formula == Truth.TRUE ? 0 : Double.POSITIVE_INFINITY;
        };
    }

    /** About how far the values are from where the polynomial vanishes. */
    double clearance(Polynomial p) {
        double[] gradient = new double[p.variables().size()];
        return Math.abs(evaluate(p, gradient))
                / Math.sqrt(Arrays.stream(gradient).map(g -> g * g).sum());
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
        Budget.spend(10 + (long) p.size() * p.variables().size());
        double[] at = p.variables().stream()
                .mapToDouble(v -> values.getOrDefault(v, Double.NaN))
                .toArray();
        double sum = 0;
        for (int term = 0; term < p.size(); term++) {
            double value = monomial(p, term, at, -1);
            sum += value;
            for (int i = 0; i < gradient.length; i++) {
                int exponent = p.exponent(term, i);
                gradient[i] += exponent == 0 ? 0 : exponent * (at[i] == 0 ? monomial(p, term, at, i) : value / at[i]);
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

    /** Empty for what is no point, or has no value. */
    Optional<Position> position(Value value) {
        double[] at = Figure.coordinates(value).stream().mapToDouble(this::of).toArray();
        return at.length == 0
                ? Optional.empty()
                : Optional.of(new Position(at[0], at[1], at.length > 2 ? at[2] : 0))
                        .filter(Position::isFinite);
    }

    /** With any values for those of the unknowns that have none. */
    Sketch completed(Collection<Variable> unknowns) {
        Sketch sketch = new Sketch(new TreeMap<>(values));
        unknowns.forEach(unknown -> sketch.values.putIfAbsent(unknown, 1.0));
        return sketch;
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
