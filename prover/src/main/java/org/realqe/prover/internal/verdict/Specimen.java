package org.realqe.prover.internal.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.input.Numerals;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.prover.internal.diagram.Estimate;
import org.realqe.prover.internal.diagram.Fit;
import org.realqe.prover.internal.theorem.SampleFigure;
import org.realqe.prover.internal.theorem.Theorem;

/**
 * The exact, non-degenerate configuration that a sample figure stands for. Floating point chooses it, and decides nothing else.
 *
 * @param holds whether the conclusion holds in it, and so in all configurations near it
 */
record Specimen(Family family, SamplePoint point, Estimate estimate, boolean holds) {
    private static final int ROUNDINGS = 4;
    private static final int SHAKES = 3;
    private static final double SHAKE = 0.003;

    static Specimen of(Families families, SampleFigure sample) {
        Theorem theorem = families.theorem();
        if (!theorem.turns().isEmpty()) {
            throw sample.error("a figure cannot fix an unknown angle; say which branch is meant with 'given'");
        }
        if (families.members().isEmpty()) {
            throw sample.error("no figure meets the hypotheses");
        }
        families.members().forEach(family -> parameters(theorem, family).forEach(v -> checkFixed(theorem, sample, v)));
        Fit fit = new Fit(theorem, sample);
        List<Specimen> near = near(families, sample, fit.estimate());
        if (near.isEmpty()) {
            throw sample.error("no non-degenerate figure was found near this one");
        }
        Specimen best = near.getFirst();
        if (best.error(sample) > Fit.TOLERANCE) {
            throw Fit.misplaced(
                    sample,
                    sample.pins().stream()
                            .max(Comparator.comparingDouble(pin -> best.estimate.error(sample, pin)))
                            .orElseThrow());
        }
        near.stream()
                .filter(other -> other.error(sample) < 2 * best.error(sample) + SHAKE)
                .forEach(other -> best.checkAlike(other, theorem, sample));
        for (int i = 0; i < 2 * SHAKES; i++) {
            Optional<Specimen> shaken =
                    near(families, sample, fit.shaken(i / 2 + 1, i % 2 == 0 ? SHAKE : -SHAKE)).stream()
                            .findFirst()
                            .filter(other -> other.error(sample) < Fit.TOLERANCE);
            if (shaken.isPresent() && shaken.get().holds != best.holds) {
                throw sample.error("this figure is too near a border between two cases; draw a more general one");
            }
        }
        return best;
    }

    private static List<Variable> parameters(Theorem theorem, Family family) {
        return theorem.dependent(family.chain().variables());
    }

    /** A free choice is fixed by the first point or number that depends on it. */
    private static void checkFixed(Theorem theorem, SampleFigure sample, Variable parameter) {
        Optional<String> first = theorem.objects().entrySet().stream()
                .filter(named -> SampleFigure.terms(named.getValue()).stream()
                        .anyMatch(term -> term.variables().contains(parameter)))
                .map(Map.Entry::getKey)
                .findFirst();
        if (first.isEmpty()) {
            throw sample.error(
                    "the figure leaves a choice open; name each chosen point with 'let', and give its position");
        }
        if (sample.pins().stream().noneMatch(pin -> pin.name().text().equals(first.get()))) {
            throw sample.error("the figure needs a position or value for " + first.get());
        }
    }

    /** The configurations over rational parameters near the estimate, the closest to the sample first. */
    private static List<Specimen> near(Families families, SampleFigure sample, Estimate estimate) {
        Theorem theorem = families.theorem();
        Random random = new Random(1);
        List<Specimen> all = new ArrayList<>();
        // One rounding may put the closest branch in a special position, which leaves it out.
        for (int i = 0; i < ROUNDINGS && all.stream().noneMatch(found -> found.error(sample) < Fit.TOLERANCE); i++) {
            Map<Variable, BigFraction> rounded = new LinkedHashMap<>();
            for (Family family : families.members()) {
                Map<Variable, BigFraction> values = new LinkedHashMap<>();
                for (Variable v : parameters(theorem, family)) {
                    values.put(v, rounded.computeIfAbsent(v, _ -> rounded(estimate.of(v), sample.size(), random)));
                }
                for (SamplePoint point : FamilySampler.allOver(theorem, family, values)) {
                    all.add(new Specimen(
                            family, point, Estimate.of(point), family.holds().holds(point::sign)));
                }
            }
        }
        all.sort(Comparator.comparingDouble(found -> found.error(sample)));
        return all;
    }

    /** Five digits, of which the last two are random, so that a drawing's round numbers make no special figure. */
    private static BigFraction rounded(double value, double size, Random random) {
        double reach = 1e-3 * Math.max(Math.abs(value), 0.01 * Math.min(1, size));
        BigDecimal near = new BigDecimal(value + reach * (random.nextDouble() - 0.5), new MathContext(5));
        return Numerals.parse(near.abs().toPlainString()).multiply(near.signum());
    }

    private double error(SampleFigure sample) {
        return sample.pins().stream()
                .mapToDouble(pin -> estimate.error(sample, pin))
                .max()
                .orElseThrow();
    }

    /** Refuses a sample that fits another configuration about as well. */
    private void checkAlike(Specimen other, Theorem theorem, SampleFigure sample) {
        for (Map.Entry<String, Value> named : theorem.objects().entrySet()) {
            for (Ratio term : SampleFigure.terms(named.getValue())) {
                double value = estimate.of(term);
                if (Math.abs(value - other.estimate.of(term)) > SHAKE * (sample.size() + Math.abs(value))) {
                    String name = named.getKey();
                    throw sample.pins().stream()
                            .filter(pin -> pin.name().text().equals(name))
                            .findFirst()
                            .map(pin -> sample.error(pin, "two choices of " + name + " are about as near to this"))
                            .orElseGet(() ->
                                    sample.error("the figure fits several choices of " + name + "; give its position"));
                }
            }
        }
        if (holds != other.holds) {
            throw sample.error(
                    "two branches fit this figure; draw a more general one, or name and place the points that differ");
        }
    }
}
