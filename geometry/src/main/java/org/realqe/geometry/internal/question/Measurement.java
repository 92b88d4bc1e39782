package org.realqe.geometry.internal.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.infix.Node;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.elementary.DyadicRange;
import org.realqe.qe.internal.elementary.FormText;
import org.realqe.qe.internal.elementary.Generators;
import org.realqe.qe.internal.elementary.Locality;
import org.realqe.qe.internal.elementary.Pi;
import org.realqe.qe.internal.elementary.TaylorRanges;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.measure.Magnitude;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Piece;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * The answer to {@code find} for an area, a length or a volume, in closed forms that need not be algebraic.
 *
 * @param subject the quantity as it was written
 * @param variable its name in the formula
 * @param flat whether it is the area of a region or locus itself, which is 0 for a curve
 */
public record Measurement(
        Node subject, Variable variable, Generators generators, List<Piece<Magnitude>> cases, boolean flat) {
    private static final int DIGITS = 7;
    private static final int DIGITS_OF_BOUNDS = 10;
    private static final int MOST_BITS = 2048;

    /** The name in a formula of a number that has no closed form. */
    public static final Variable ESTIMATE = Variable.of("estimate");

    /** A decimal, and bounds that are proven. */
    public record Decimal(BigDecimal near, BigDecimal low, BigDecimal high) {}

    /** For a form without parameters. */
    public Optional<Decimal> decimal(PolynomialFraction form) {
        Optional<DyadicRange> range = Optional.empty();
        for (int bits = 128;
                bits <= MOST_BITS
                        && generators.parameters(form).isEmpty()
                        && range.flatMap(found -> found.decimal(DIGITS)).isEmpty();
                bits *= 4) {
            range = TaylorRanges.enclose(form, generators, bits);
        }
        return range.map(found -> new Decimal(
                rounded(found.lower().add(found.upper()).divide(2), digits(found), RoundingMode.HALF_UP),
                rounded(found.lower(), DIGITS_OF_BOUNDS, RoundingMode.FLOOR),
                rounded(found.upper(), DIGITS_OF_BOUNDS, RoundingMode.CEILING)));
    }

    /** As many as the enclosure vouches for, but for the rounding of the last. */
    private static int digits(DyadicRange range) {
        int digits = DIGITS;
        BigDecimal width = rounded(range.upper().subtract(range.lower()), 1, RoundingMode.CEILING);
        BigDecimal size = rounded(range.upper(), 1, RoundingMode.DOWN);
        while (digits > 1 && size.ulp().movePointLeft(digits - 1).compareTo(width) < 0) {
            digits--;
        }
        return digits;
    }

    private static BigDecimal rounded(BigFraction value, int digits, RoundingMode mode) {
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), new MathContext(digits, mode))
                .stripTrailingZeros();
    }

    /**
     * That the variable has the value. Pi, each arc and each logarithm is a name in it, spelt as in the text. An
     * estimate is the name {@link #ESTIMATE}, with its bounds.
     */
    Formula graph(PolynomialFraction form, Engine engine) {
        if (generators.isEstimate(form)) {
            Decimal bounds = decimal(form).orElseThrow();
            Variable name = ESTIMATE.equals(variable) ? Variable.of("estimate'") : ESTIMATE;
            return Formula.and(
                    Formula.atom(Polynomial.of(variable).subtract(Polynomial.of(name)), Relation.EQ),
                    PointFormulas.compare(name, Relation.GE, DyadicRange.fraction(bounds.low())),
                    PointFormulas.compare(name, Relation.LE, DyadicRange.fraction(bounds.high())));
        }
        Map<Variable, Variable> names = new HashMap<>();
        for (Variable g : generators.behind(form)) {
            if (!generators.meaning(g).isAlgebraic()) {
                names.put(g, Variable.of(FormText.plain(generators).function(generators.meaning(g))));
            }
        }
        Formula graph = generators.graph(form, Polynomial.of(variable));
        if (graph.isQuantifierFree()) {
            return graph.rename(names);
        }
        return Budget.ifAffordable(
                        20_000_000,
                        () -> number(form)
                                .map(value -> new Bound.Fixed(value).equalTo(Polynomial.of(variable)))
                                .orElseGet(() -> Pi.settled(engine.eliminateUnshortened(graph))))
                .orElse(graph)
                .rename(names);
    }

    /** The value, if it is an algebraic number. */
    Optional<RealAlgebraic> number(PolynomialFraction form) {
        return generators.isAlgebraic(form)
                        && generators
                                .support(form.numerator().multiply(form.denominator()))
                                .isEmpty()
                ? Optional.of(Locality.around(SamplePoint.EMPTY, generators).value(form))
                : Optional.empty();
    }
}
