package org.realqe.prover.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Definition;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.prover.internal.theorem.SampleFigure;
import org.realqe.prover.internal.theorem.SampleFigure.Pin;
import org.realqe.prover.internal.theorem.Theorem;

/**
 * Fits a theorem's unknowns to a sample by least squares. The points are taken in the order of construction, each with random
 * starts for the unknowns and the roots that it brings.
 */
public final class Fit {
    /** How far a point may be from its place, as a share of the sample's size. */
    public static final double TOLERANCE = 0.05;

    private static final int STARTS = 200;
    private static final int FEW_STARTS = 24;
    private static final int ITERATIONS = 40;
    private static final double EQUATION_WEIGHT = 20;
    private static final double CLOSE = 0.005;

    private final Theorem theorem;
    private final SampleFigure sample;
    private final Random random = new Random(1);
    private final List<Pin> pins = new ArrayList<>();

    /** What the pins so far depend on. */
    private final Set<Variable> used = new HashSet<>();

    private List<Variable> unknowns = List.of();
    private List<Definition> roots = List.of();
    private List<Polynomial> equations = List.of();
    private Formula inequalities = Formula.and();
    private Guess best = new Guess(new Estimate(), Map.of());

    /** @param choices which of its admissible values each root takes */
    private record Guess(Estimate at, Map<Variable, Integer> choices) {}

    public Fit(Theorem theorem, SampleFigure sample) {
        this.theorem = theorem;
        this.sample = sample;
        sample.pins().forEach(this::add);
    }

    public Estimate estimate() {
        return best.at();
    }

    /** The fit to the sample with each coordinate moved by this share of its size, up or down as the seed says. */
    public Estimate shaken(long seed, double share) {
        Random signs = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Pin> moved = new ArrayList<>();
        for (Pin pin : pins) {
            List<Double> targets = new ArrayList<>(pin.targets());
            targets.replaceAll(target -> target + (signs.nextBoolean() ? share : -share) * sample.unit(pin));
            moved.add(new Pin(pin.name(), pin.terms(), targets));
        }
        return descend(best, moved).at();
    }

    private void add(Pin pin) {
        Set<Variable> settled = Set.copyOf(used);
        pins.add(pin);
        pin.terms().forEach(term -> used.addAll(term.variables()));
        restrictToUsed();
        Guess from = best;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < (least > TOLERANCE ? STARTS : FEW_STARTS) && least > CLOSE; i++) {
            Guess guess = descend(start(from, i < STARTS / 2 || i % 2 == 0 ? settled : Set.of()), pins);
            double error = error(guess.at());
            if (error < least) {
                least = error;
                best = guess;
            }
        }
        if (least > TOLERANCE) {
            throw misplaced(sample, pin);
        }
    }

    /** That the pin is too far from where the hypotheses allow. */
    public static RuntimeException misplaced(SampleFigure sample, Pin pin) {
        return sample.error(
                pin, "no figure was found in which " + pin.name().text() + " is near this, and the hypotheses hold");
    }

    private void restrictToUsed() {
        for (Definition root : theorem.auxiliaries().reversed()) {
            if (used.contains(root.variable())) {
                used.addAll(root.formula().freeVariables());
            }
        }
        unknowns = theorem.unknowns().stream().filter(used::contains).toList();
        Set<Variable> known = new HashSet<>(unknowns);
        roots = new ArrayList<>();
        for (Definition root : theorem.auxiliaries()) {
            if (root.formula().freeVariables().stream().allMatch(v -> v.equals(root.variable()) || known.contains(v))) {
                known.add(root.variable());
                roots.add(root);
            }
        }
        List<Formula> parts = new ArrayList<>(theorem.hypotheses().conjuncts());
        parts.removeIf(part -> !known.containsAll(part.freeVariables()));
        roots.forEach(root -> parts.removeAll(root.formula().conjuncts()));
        equations = Theorem.equations(Formula.and(parts));
        parts.removeIf(
                part -> !part.atoms().stream().map(atom -> atom.relation()).allMatch(Relation::isOrder));
        inequalities = Formula.and(parts);
    }

    private Guess start(Guess from, Set<Variable> kept) {
        Estimate at = from.at().copy();
        Map<Variable, Integer> choices = new HashMap<>(from.choices());
        for (Variable unknown : unknowns) {
            if (!kept.contains(unknown)) {
                at.set(
                        unknown,
                        random.nextGaussian()
                                * StrictMath.pow(sample.size(), random.nextInt(5) / 2 - random.nextInt(2)));
            }
        }
        for (Definition root : roots) {
            if (!kept.contains(root.variable())) {
                choices.put(root.variable(), random.nextInt(60));
            }
        }
        return new Guess(at, choices);
    }

    private double error(Estimate at) {
        double error = at.meets(inequalities) ? 0 : 1;
        for (Pin pin : pins) {
            error = Math.max(error, at.error(sample, pin));
        }
        for (Polynomial equation : equations) {
            error = Math.max(error, EQUATION_WEIGHT * Math.abs(at.relative(equation)));
        }
        return error;
    }

    /** Gives the roots their values, and returns what should be zero. */
    private RealVector residuals(Estimate at, Map<Variable, Integer> choices, List<Pin> wanted) {
        for (Definition root : roots) {
            List<Double> values = new ArrayList<>(at.roots(root.equation(), root.variable()));
            values.removeIf(value -> {
                at.set(root.variable(), value);
                return !at.meets(root.selection());
            });
            int choice = choices.getOrDefault(root.variable(), 0);
            at.set(root.variable(), values.isEmpty() ? Double.NaN : values.get(choice % values.size()));
        }
        List<Double> gaps = new ArrayList<>();
        for (Pin pin : wanted) {
            for (int i = 0; i < pin.terms().size(); i++) {
                gaps.add((at.of(pin.terms().get(i)) - pin.targets().get(i)) / sample.unit(pin));
            }
        }
        equations.forEach(equation -> gaps.add(EQUATION_WEIGHT * at.relative(equation)));
        return new ArrayRealVector(gaps.toArray(Double[]::new));
    }

    /** Levenberg and Marquardt's method. */
    private Guess descend(Guess from, List<Pin> wanted) {
        Estimate at = from.at().copy();
        RealVector gaps = residuals(at, from.choices(), wanted);
        double damping = 1e-2;
        boolean moving = !unknowns.isEmpty() && Double.isFinite(gaps.getNorm());
        for (int i = 0; i < ITERATIONS && moving; i++) {
            RealMatrix slopes = slopes(at, from.choices(), wanted, gaps);
            RealMatrix normal = slopes.multiplyTransposed(slopes);
            moving = false;
            for (; damping < 1e6; damping *= 10) {
                Estimate next = step(at, normal, slopes.operate(gaps), damping);
                RealVector nextGaps = residuals(next, from.choices(), wanted);
                if (nextGaps.getNorm() < gaps.getNorm()) {
                    moving = gaps.getNorm() - nextGaps.getNorm() > 1e-5;
                    at = next;
                    gaps = nextGaps;
                    damping /= 10;
                    break;
                }
            }
        }
        return new Guess(at, from.choices());
    }

    /** A row for each unknown. */
    private RealMatrix slopes(Estimate at, Map<Variable, Integer> choices, List<Pin> wanted, RealVector gaps) {
        double[][] rows = new double[unknowns.size()][];
        Arrays.setAll(rows, i -> {
            Estimate near = at.copy();
            double shift = 1e-7 * (Math.abs(at.of(unknowns.get(i))) + 1e-3);
            near.set(unknowns.get(i), at.of(unknowns.get(i)) + shift);
            return residuals(near, choices, wanted)
                    .subtract(gaps)
                    .mapDivide(shift)
                    .toArray();
        });
        return MatrixUtils.createRealMatrix(rows);
    }

    private Estimate step(Estimate at, RealMatrix normal, RealVector gradient, double damping) {
        RealMatrix damped = normal.copy();
        for (int i = 0; i < unknowns.size(); i++) {
            damped.addToEntry(i, i, damping * (normal.getEntry(i, i) + 1e-12));
        }
        DecompositionSolver solver = new LUDecomposition(damped, Double.MIN_NORMAL).getSolver();
        Estimate next = at.copy();
        if (solver.isNonSingular()) {
            RealVector step = solver.solve(gradient);
            for (int i = 0; i < unknowns.size(); i++) {
                next.set(unknowns.get(i), at.of(unknowns.get(i)) - step.getEntry(i));
            }
        }
        return next;
    }
}
