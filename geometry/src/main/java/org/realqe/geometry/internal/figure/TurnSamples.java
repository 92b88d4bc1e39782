package org.realqe.geometry.internal.figure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Finitely many integers that stand for all values of one variable, in linear conditions on it and on further integer
 * variables. This is Cooper's elimination for Presburger arithmetic, done on the linear forms alone.
 *
 * <p>Two integer points are <em>alike</em> if they are congruent to the modulus, and each gauge either has the same value
 * at both, or is on the same side of its window. Alike points satisfy the same atoms.
 */
record TurnSamples(List<Gauge> gauges, BigInteger modulus) {
    private static final int MOST = 2_000;

    /** A normalised linear form without a constant term, and the closed window in which its exact value matters. */
    private record Gauge(Polynomial form, BigInteger low, BigInteger high) {
        static Gauge of(Polynomial form, BigInteger low, BigInteger high) {
            BigInteger scale = form.content().multiply(BigInteger.valueOf(form.leadingSign()));
            BigFraction first = new BigFraction(scale.signum() > 0 ? low : high, scale);
            BigFraction last = new BigFraction(scale.signum() > 0 ? high : low, scale);
            return new Gauge(
                    form.normalized(),
                    Trigonometry.floor(first),
                    Trigonometry.floor(last.negate()).negate());
        }

        /** The same window on a multiple of the form. */
        Gauge times(BigInteger factor) {
            BigInteger first = low.multiply(factor);
            BigInteger last = high.multiply(factor);
            return new Gauge(form.multiply(factor), first.min(last), first.max(last));
        }
    }

    /**
     * For every integer there is one of these such that, whatever the inner variables are at the one, they can be chosen
     * at the other, one after another, so that each polynomial has the same sign. The smallest come first.
     *
     * @param inner the other variables of the linear polynomials, outermost first
     */
    static List<BigInteger> of(List<Polynomial> linear, Variable variable, List<Variable> inner) {
        List<Gauge> gauges = new ArrayList<>();
        for (Polynomial p : linear) {
            BigInteger zero = p.constantTerm().negate();
            gauges.add(Gauge.of(p.add(Polynomial.of(zero)), zero, zero));
        }
        TurnSamples samples = new TurnSamples(merged(gauges), BigInteger.ONE);
        for (int i = inner.size() - 1; i >= 0; i--) {
            samples = samples.without(inner.get(i));
        }
        return samples.values(variable);
    }

    /**
     * Scaled so that k has one coefficient in all, the gauges are windows on one line, which the other variables shift.
     * Windows that are near each other must keep their distance; between the others there is room for every residue.
     */
    private TurnSamples without(Variable k) {
        List<Gauge> kept = new ArrayList<>();
        List<Gauge> moving = new ArrayList<>();
        gauges.forEach(gauge -> (gauge.form().contains(k) ? moving : kept).add(gauge));
        BigInteger common = BigInteger.ONE;
        for (Gauge gauge : moving) {
            common =
                    common.multiply(slope(gauge, k).abs().divide(slope(gauge, k).gcd(common)));
        }
        BigInteger period = modulus.multiply(common);
        for (int i = 0; i < moving.size(); i++) {
            Gauge first = moving.get(i).times(common.divide(slope(moving.get(i), k)));
            for (Gauge earlier : moving.subList(0, i)) {
                Budget.spend(100);
                Gauge second = earlier.times(common.divide(slope(earlier, k)));
                Polynomial offset = first.form().subtract(second.form());
                if (!offset.isZero()) {
                    kept.add(Gauge.of(
                            offset,
                            first.low().subtract(second.high()).subtract(period),
                            first.high().subtract(second.low()).add(period)));
                }
            }
        }
        boolean shifted = moving.stream().anyMatch(gauge -> gauge.form().size() > 1);
        return new TurnSamples(merged(kept), shifted ? period : modulus);
    }

    private static BigInteger slope(Gauge gauge, Variable k) {
        return gauge.form().coefficient(k, 1).constantTerm();
    }

    /** Joins the windows of one form that overlap. */
    private static List<Gauge> merged(List<Gauge> gauges) {
        List<Gauge> merged = new ArrayList<>();
        for (Gauge gauge : gauges.stream()
                .sorted(Comparator.comparing(Gauge::form).thenComparing(Gauge::low))
                .toList()) {
            Gauge last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.form().equals(gauge.form()) && gauge.low().compareTo(last.high()) <= 0) {
                merged.set(
                        merged.size() - 1,
                        new Gauge(last.form(), last.low(), last.high().max(gauge.high())));
            } else {
                merged.add(gauge);
            }
        }
        requireFew(merged.size());
        return merged;
    }

    /** Each window, with one of every residue on either side. */
    private List<BigInteger> values(Variable variable) {
        List<Gauge> windows = new ArrayList<>(gauges);
        windows.add(new Gauge(Polynomial.of(variable), BigInteger.ZERO, BigInteger.ZERO));
        Set<BigInteger> values =
                new TreeSet<>(Comparator.comparing(BigInteger::abs).thenComparing(Comparator.reverseOrder()));
        for (Gauge window : windows) {
            BigInteger last = window.high().add(modulus);
            for (BigInteger k = window.low().subtract(modulus); k.compareTo(last) <= 0; k = k.add(BigInteger.ONE)) {
                values.add(k);
                requireFew(values.size());
            }
        }
        return List.copyOf(values);
    }

    private static void requireFew(int count) {
        if (count > MOST) {
            throw Turns.tooMany();
        }
    }
}
