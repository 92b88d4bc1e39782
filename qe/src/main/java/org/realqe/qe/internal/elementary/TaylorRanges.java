package org.realqe.qe.internal.elementary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;

/**
 * Encloses the Taylor coefficients of closed forms in one variable, at all points of a range at once (Moore's
 * recurrences). A series is the list of its first coefficients. It throws {@link DyadicRange.Singular} wherever a
 * function might not be smooth.
 */
public final class TaylorRanges {
    private final Locality locality;
    private final int bits;
    private final int length;
    private final Map<Variable, List<DyadicRange>> known = new HashMap<>();

    /** The sample of the locality lies in the range, which is the first coefficient of the variable. */
    TaylorRanges(Locality locality, int bits, int length, Map<Variable, List<DyadicRange>> variables) {
        this.locality = locality;
        this.bits = bits;
        this.length = length;
        known.putAll(variables);
    }

    /** An enclosure of a form that has no free variable, if this precision parts its denominators from zero. */
    public static Optional<DyadicRange> enclose(PolynomialFraction constant, Generators generators, int bits) {
        try {
            Locality nowhere = Locality.around(SamplePoint.EMPTY, generators);
            return Optional.of(
                    new TaylorRanges(nowhere, bits, 1, Map.of()).of(constant).getFirst());
        } catch (DyadicRange.Singular _) {
            return Optional.empty();
        }
    }

    List<DyadicRange> of(PolynomialFraction form) {
        return over(of(form.numerator()), of(form.denominator()));
    }

    private List<DyadicRange> of(Polynomial p) {
        if (p.isConstant()) {
            return constant(DyadicRange.of(p.constantTerm(), bits));
        }
        Variable v = p.variables().getFirst();
        return horner(p.coefficients(v).stream().map(this::of).toList(), of(v));
    }

    private List<DyadicRange> horner(List<List<DyadicRange>> coefficients, List<DyadicRange> x) {
        List<DyadicRange> sum = coefficients.getLast();
        for (int k = coefficients.size() - 2; k >= 0; k--) {
            sum = plus(times(sum, x), coefficients.get(k));
        }
        return sum;
    }

    private List<DyadicRange> of(Variable v) {
        List<DyadicRange> series = known.get(v);
        if (series == null) {
            series = v.equals(Pi.VARIABLE) ? constant(DyadicRange.pi(bits)) : generator(v);
            known.put(v, series);
        }
        return series;
    }

    private List<DyadicRange> generator(Variable g) {
        return switch (locality.generators().meaning(g)) {
            case Generator.Sqrt(var radicand) -> sqrt(of(radicand));
            case Generator.NthRoot(var p, var _) -> root(p, g);
            case Generator.ArcCosine(var cosine) -> arccos(cosine);
            case Generator.Logarithm(var argument) -> {
                List<DyadicRange> x = of(argument);
                yield primitive(x.getFirst().log(), over(derivative(x), x));
            }
            case Generator.Estimate(var range, var _) -> constant(range.inBits(bits));
        };
    }

    private List<DyadicRange> arccos(PolynomialFraction cosine) {
        if (length == 1 && of(cosine.denominator()).getFirst().sign() == 0) {
            return constant(DyadicRange.pi(bits).hull(zero()));
        }
        List<DyadicRange> c = of(cosine);
        if (c.size() == 1) {
            return constant(c.getFirst().arccos());
        }
        List<DyadicRange> sine = sqrt(plus(constant(DyadicRange.of(1, bits)), negate(times(c, c))));
        return primitive(c.getFirst().arccos(), negate(over(derivative(c), sine)));
    }

    /**
     * Each further coefficient of a simple root is one step of Newton's method. The polynomial is first centred at a
     * point of the root, as its terms would otherwise cancel and their ranges would not.
     */
    private List<DyadicRange> root(Polynomial p, Variable g) {
        Set<Variable> support = locality.generators().support(Polynomial.of(g));
        Forms.require(!support.contains(Pi.VARIABLE));
        DyadicRange value = DyadicRange.of(locality.sample(Polynomial.of(g)).value(g), bits);
        if (support.isEmpty()) {
            return constant(value);
        }
        Variable v = support.iterator().next();
        DyadicRange middle = of(v).getFirst().middle();
        List<List<List<DyadicRange>>> rows = p.coefficients(v).stream()
                .map(row -> centred(
                        IntStream.rangeClosed(0, p.degree(Generator.ROOT))
                                .mapToObj(j -> of(row.coefficient(Generator.ROOT, j)))
                                .toList(),
                        value.middle()))
                .toList();
        List<DyadicRange> offset = plus(of(v), constant(middle.negate()));
        List<List<DyadicRange>> k = IntStream.rangeClosed(0, p.degree(Generator.ROOT))
                .mapToObj(j ->
                        horner(centred(rows.stream().map(row -> row.get(j)).toList(), middle), offset))
                .toList();
        List<DyadicRange> series = new ArrayList<>(List.of(fenced(k, value.minus(value.middle()))));
        DyadicRange slope = horner(
                        IntStream.range(1, k.size())
                                .mapToObj(j -> constant(k.get(j).getFirst().times(j)))
                                .toList(),
                        series)
                .getFirst();
        while (series.size() < length) {
            TaylorRanges shorter = new TaylorRanges(locality, bits, series.size() + 1, Map.of());
            series.add(at(shorter.horner(k, series), series.size()).negate().over(slope));
        }
        return plus(series, constant(value.middle()));
    }

    /** The coefficients of a polynomial in the distance from a centre. */
    private List<List<DyadicRange>> centred(List<List<DyadicRange>> coefficients, DyadicRange centre) {
        List<List<DyadicRange>> moved = new ArrayList<>(coefficients);
        for (int pass = 1; pass < moved.size(); pass++) {
            for (int i = moved.size() - 2; i >= pass - 1; i--) {
                moved.set(i, plus(moved.get(i), times(moved.get(i + 1), constant(centre))));
            }
        }
        return moved;
    }

    /** A continuous root cannot pass a height at which the polynomial has no zero over the whole range. */
    private DyadicRange fenced(List<List<DyadicRange>> coefficients, DyadicRange centre) {
        List<List<DyadicRange>> values =
                coefficients.stream().map(k -> constant(k.getFirst())).toList();
        BigInteger spread = values.getFirst().getFirst().width();
        DyadicRange fence = centre;
        for (int side = -1; side <= 1; side += 2) {
            BigInteger step = spread.shiftRight(8).add(BigInteger.ONE);
            DyadicRange height;
            do {
                if (step.bitLength() > bits + 32) {
                    throw new DyadicRange.Singular();
                }
                height = centre.at(
                        side > 0 ? centre.high().add(step) : centre.low().subtract(step));
                step = step.shiftLeft(2);
            } while (horner(values, constant(height)).getFirst().sign() == 0);
            fence = fence.hull(height);
        }
        return fence;
    }

    private DyadicRange zero() {
        return DyadicRange.of(0, bits);
    }

    /** Coefficients that a list leaves out are zero. */
    DyadicRange at(List<DyadicRange> series, int k) {
        return k < series.size() ? series.get(k) : zero();
    }

    private static List<DyadicRange> constant(DyadicRange value) {
        return List.of(value);
    }

    private static List<DyadicRange> negate(List<DyadicRange> a) {
        return a.stream().map(DyadicRange::negate).toList();
    }

    private List<DyadicRange> plus(List<DyadicRange> a, List<DyadicRange> b) {
        return IntStream.range(0, Math.max(a.size(), b.size()))
                .mapToObj(k -> at(a, k).plus(at(b, k)))
                .toList();
    }

    private List<DyadicRange> times(List<DyadicRange> a, List<DyadicRange> b) {
        return IntStream.range(0, Math.min(length, a.size() + b.size() - 1))
                .mapToObj(k -> convolution(a, b, k))
                .toList();
    }

    private DyadicRange convolution(List<DyadicRange> a, List<DyadicRange> b, int k) {
        DyadicRange sum = zero();
        for (int i = Math.max(0, k - b.size() + 1); i <= k && i < a.size(); i++) {
            sum = sum.plus(a.get(i).times(b.get(k - i)));
        }
        return sum;
    }

    private List<DyadicRange> over(List<DyadicRange> a, List<DyadicRange> b) {
        List<DyadicRange> quotient = new ArrayList<>();
        for (int k = 0; k < (b.size() == 1 ? a.size() : length); k++) {
            quotient.add(at(a, k).minus(convolution(quotient, b, k)).over(b.getFirst()));
        }
        return quotient;
    }

    private List<DyadicRange> sqrt(List<DyadicRange> a) {
        List<DyadicRange> root = new ArrayList<>(List.of(a.getFirst().sqrt()));
        for (int k = 1; k < length && a.size() > 1; k++) {
            root.add(at(a, k).minus(convolution(root, root, k))
                    .over(root.getFirst().times(2)));
        }
        return root;
    }

    private List<DyadicRange> derivative(List<DyadicRange> a) {
        return IntStream.range(0, Math.max(1, a.size() - 1))
                .mapToObj(k -> at(a, k + 1).times(k + 1))
                .toList();
    }

    private List<DyadicRange> primitive(DyadicRange first, List<DyadicRange> derivative) {
        return IntStream.range(0, length)
                .mapToObj(k -> k == 0 ? first : at(derivative, k - 1).over(k))
                .toList();
    }
}
