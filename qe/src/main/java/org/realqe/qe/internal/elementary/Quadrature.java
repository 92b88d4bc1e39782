package org.realqe.qe.internal.elementary;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Variable;

/** Encloses an integral that has no parameters, by Taylor's theorem on parts that are halved where it is least sure. */
public final class Quadrature {
    private static final int BITS = 128;
    /** Even, so that the weight of the remainder does not change sign. */
    private static final int ORDER = 8;

    private static final int WANTED_BITS = 28;
    private static final int MOST_HALVINGS = 600;

    private final Locality locality;
    private final Stretch<PolynomialFraction> stretch;
    private final Optional<DyadicRange> values;

    /** Without an enclosure, the integrand was not seen to be bounded there. */
    private record Part(DyadicRange range, Optional<DyadicRange> integral) {
        BigInteger doubt() {
            return integral.map(DyadicRange::width)
                    .orElse(BigInteger.ONE.shiftLeft(8 * BITS).subtract(range.width()));
        }
    }

    private Quadrature(Locality locality, Stretch<PolynomialFraction> stretch, Optional<Integer> ceiling) {
        this.locality = locality;
        this.stretch = stretch;
        this.values = ceiling.map(most -> DyadicRange.of(most, BITS).hull(DyadicRange.of(0, BITS)));
    }

    /** @param ceiling if there is one, the integrand is known to lie from 0 to it */
    public static PolynomialFraction of(
            Locality locality, Stretch<PolynomialFraction> stretch, Optional<Integer> ceiling) {
        Generators generators = locality.generators();
        Set<Variable> free = generators.parameters(stretch.value());
        for (int side = -1; side <= 1; side += 2) {
            Crossing end = stretch.end(side)
                    .orElseThrow(
                            () -> new NoClosedForm("it is finite, but the set is unbounded and has no closed form"));
            free.addAll(generators.support(end.polynomial()));
        }
        if (!Set.of(stretch.variable()).containsAll(free)) {
            throw new NoClosedForm("it has no closed form in the parameters; for fixed numbers there is a decimal");
        }
        return generators.estimate(
                List.of(
                        stretch.value(),
                        stretch.from().orElseThrow().value(),
                        stretch.to().orElseThrow().value()),
                new Quadrature(locality, stretch, ceiling)::integral);
    }

    private DyadicRange integral() {
        DyadicRange from =
                DyadicRange.of(stretch.from().orElseThrow().value(), BITS).widened(BigInteger.ONE);
        DyadicRange to =
                DyadicRange.of(stretch.to().orElseThrow().value(), BITS).widened(BigInteger.ONE);
        if (from.high().compareTo(to.low()) >= 0) {
            throw new NoClosedForm("the set is too small for a decimal");
        }
        DyadicRange sum = sliver(from, from.upper()).plus(sliver(to, to.lower()));
        PriorityQueue<Part> parts =
                new PriorityQueue<>(Comparator.comparing(Part::doubt).reversed());
        parts.add(part(from.at(from.high()).hull(to.at(to.low()))));
        for (int i = 0; i < MOST_HALVINGS && !isSharp(total(parts)); i++) {
            DyadicRange range = parts.remove().range();
            if (range.width().bitLength() < BITS / 8) {
                throw unbounded();
            }
            parts.add(part(range.middle().hull(range.at(range.low()))));
            parts.add(part(range.middle().hull(range.at(range.high()))));
        }
        return sum.plus(total(parts).orElseThrow(Quadrature::unbounded));
    }

    private static NoClosedForm unbounded() {
        return new NoClosedForm("it has no closed form, and no bound was found near a singular point");
    }

    private static Optional<DyadicRange> total(Collection<Part> parts) {
        Budget.spend(10L * parts.size());
        return parts.stream().anyMatch(part -> part.integral().isEmpty())
                ? Optional.empty()
                : parts.stream().flatMap(part -> part.integral().stream()).reduce(DyadicRange::plus);
    }

    private static boolean isSharp(Optional<DyadicRange> total) {
        return total.filter(sum -> sum.width().shiftLeft(WANTED_BITS).compareTo(sum.magnitude()) <= 0
                        || sum.width().bitLength() < BITS / 2)
                .isPresent();
    }

    /** Over the part of the enclosure of an end that lies inside. */
    private DyadicRange sliver(DyadicRange range, BigFraction inner) {
        return crude(range, inner)
                .orElseThrow(Quadrature::unbounded)
                .times(new DyadicRange(BigInteger.ZERO, range.width(), BITS));
    }

    private Optional<DyadicRange> crude(DyadicRange range, BigFraction inner) {
        try {
            Locality near = locality.with(stretch.variable(), inner);
            DyadicRange found = new TaylorRanges(near, BITS, 1, Map.of(stretch.variable(), List.of(range)))
                    .of(stretch.value())
                    .getFirst();
            return values.filter(given -> given.width().compareTo(found.width()) < 0)
                    .or(() -> Optional.of(found));
        } catch (DyadicRange.Singular _) {
            return values;
        }
    }

    private Part part(DyadicRange range) {
        DyadicRange length = range.at(range.width());
        Optional<DyadicRange> crude = crude(range, range.middle().lower()).map(length::times);
        return new Part(
                range,
                Stream.concat(crude.stream(), mean(range).map(length::times).stream())
                        .min(Comparator.comparing(DyadicRange::width)));
    }

    /** With {@code x = middle + t*radius}, the mean of {@code t^k} from -1 to 1 is {@code 1/(k + 1)} or 0. */
    private Optional<DyadicRange> mean(DyadicRange range) {
        DyadicRange radius = range.at(range.width()).over(2);
        DyadicRange middle = range.at(range.low()).plus(radius);
        Locality near = locality.with(stretch.variable(), middle.lower());
        try {
            TaylorRanges wide =
                    new TaylorRanges(near, BITS, ORDER + 1, Map.of(stretch.variable(), List.of(range, radius)));
            DyadicRange sum = wide.at(wide.of(stretch.value()), ORDER).over(ORDER + 1);
            List<DyadicRange> series = new TaylorRanges(
                            near, BITS, ORDER, Map.of(stretch.variable(), List.of(middle, radius)))
                    .of(stretch.value());
            for (int k = 0; k < ORDER; k += 2) {
                sum = sum.plus(wide.at(series, k).over(k + 1));
            }
            return Optional.of(sum);
        } catch (DyadicRange.Singular _) {
            return Optional.empty();
        }
    }
}
