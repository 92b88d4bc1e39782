package org.realqe.geometry.internal.answer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Span;

/** Writes bounds and spans, with their polynomials in factors. With {@code angles}, the bounds are cosines of what is to be written. */
record ClosedForms(Notation notation, boolean decimals, boolean angles) {
    ClosedForms(Notation notation, boolean decimals) {
        this(notation, decimals, false);
    }

    String spans(String subject, List<Span> spans) {
        return (angles ? Arcs.reversed(spans) : spans)
                .stream().map(span -> span(subject, span)).collect(Collectors.joining(notation.words(" or ")));
    }

    private String span(String subject, Span span) {
        if (span.isSingle()) {
            return subject + " = " + bound(span.bounds().get(0));
        }
        String upper = span.upper()
                .map(end -> notation.relation(below(end)) + bound(end.bound()))
                .orElse("");
        if (span.lower().isEmpty()) {
            return subject + (upper.isEmpty() ? notation.words(" takes every real value") : upper);
        }
        Span.End lower = span.lower().get();
        return upper.isEmpty()
                ? subject + notation.relation(below(lower).mirror()) + bound(lower.bound())
                : bound(lower.bound()) + notation.relation(below(lower)) + subject + upper;
    }

    private static Relation below(Span.End end) {
        return end.closed() ? Relation.LE : Relation.LT;
    }

    String bound(Bound bound) {
        if (angles) {
            String inverse = notation.arccos(new ClosedForms(notation, false).bound(bound));
            if (!(bound instanceof Bound.Fixed fixed)) {
                return inverse;
            }
            return decimals
                    ? Arcs.degrees(fixed.value(), notation)
                    : Arcs.multipleOfPi(fixed.value(), notation).orElse(inverse);
        }
        if (bound instanceof Bound.Fixed fixed) {
            return number(fixed.value());
        }
        if (bound instanceof Bound.Quotient quotient) {
            return fraction(quotient.value(), Polynomial.ONE);
        }
        if (bound instanceof Bound.Root root) {
            return (root.sign() < 0 ? "-" : "") + notation.sqrt(bound(root.square()));
        }
        if (bound instanceof Bound.Denested sum) {
            int sign = sum.root().sign();
            String second = squareRoot(sum.second());
            return (sign < 0 ? "-" : "") + squareRoot(sum.first()) + (sign * sum.side() < 0 ? " - " : " + ") + second;
        }
        if (bound instanceof Bound.Radical radical) {
            return radical(radical.centre(), radical.spread(), radical.radicand());
        }
        return surd((Bound.Surd) bound);
    }

    private String squareRoot(PolynomialFraction value) {
        return notation.sqrt(fraction(value, Polynomial.ONE));
    }

    String number(RealAlgebraic value) {
        return decimals ? decimal(value) : notation.number(value);
    }

    static String decimal(RealAlgebraic value) {
        return new BigDecimal(TextWriter.approximate(value))
                .stripTrailingZeros()
                .toPlainString();
    }

    static boolean isWhole(RealAlgebraic value) {
        return value.isRational() && value.rational().getDenominator().equals(BigInteger.ONE);
    }

    private String surd(Bound.Surd surd) {
        Polynomial outside =
                surd.outside().multiply(Roots.squareDivisor(surd.discriminant().content()));
        Polynomial inside = surd.discriminant().divideExact(outside.pow(2));
        Polynomial twice = surd.a().multiply(2);
        PolynomialFraction centre = PolynomialFraction.of(surd.b().negate(), twice);
        PolynomialFraction spread = PolynomialFraction.of(outside.multiply(surd.side()), twice);
        return radical(centre, spread, inside);
    }

    private String radical(PolynomialFraction centre, PolynomialFraction spread, Polynomial inside) {
        if (centre.isZero()) {
            return fraction(spread, inside);
        }
        Polynomial below = centre.denominator()
                .multiply(spread.denominator().divideExact(Gcd.of(centre.denominator(), spread.denominator())));
        String second = product(spread.times(PolynomialFraction.of(below)).numerator(), inside)
                .text();
        String first =
                notation.polynomial(centre.times(PolynomialFraction.of(below)).numerator());
        String sum = second.startsWith("-") ? first + " - " + second.substring(1) : first + " + " + second;
        Product bottom = product(below, Polynomial.ONE);
        return below.isOne() ? sum : notation.quotient(sum, true, bottom.text(), bottom.compound());
    }

    private String fraction(PolynomialFraction value, Polynomial radicand) {
        Product top = product(value.numerator(), radicand);
        if (value.denominator().isOne()) {
            return top.text();
        }
        Product bottom = product(value.denominator(), Polynomial.ONE);
        boolean minus = !top.sum() && top.text().startsWith("-");
        Product flipped = product(value.denominator().negate(), Polynomial.ONE);
        if (minus && !flipped.text().startsWith("-")) {
            return notation.quotient(top.text().substring(1), false, flipped.text(), flipped.compound());
        }
        return (minus ? "-" : "")
                + notation.quotient(top.text().substring(minus ? 1 : 0), top.sum(), bottom.text(), bottom.compound());
    }

    /** A sum of two terms, such as {@code x^2 - 1}, is shorter than its factors. */
    private static List<Factorization.Factor> factors(Polynomial p) {
        List<Factorization.Factor> factors =
                new ArrayList<>(p.isConstant() ? List.of() : Factorization.of(p).factors());
        if (p.size() == 2) {
            List<Polynomial> sums = factors.stream()
                    .map(Factorization.Factor::base)
                    .filter(f -> f.size() > 1)
                    .toList();
            factors.removeIf(factor -> factor.base().size() > 1);
            factors.add(new Factorization.Factor(Polynomial.product(sums), 1));
        }
        return factors;
    }

    private record Product(String text, boolean sum, boolean compound) {}

    /** {@code p*sqrt(radicand)} */
    private Product product(Polynomial p, Polynomial radicand) {
        String root = radicand.isOne()
                ? ""
                : notation.sqrt(product(radicand, Polynomial.ONE).text());
        List<Factorization.Factor> factors = factors(p);
        factors.sort(Comparator.comparing(
                        (Factorization.Factor factor) -> factor.base().size() > 1)
                .thenComparing(factor -> factor.base().totalDegree())
                .thenComparing(factor -> factor.base().variables().get(0)));
        boolean plain = factors.size() == 1 && factors.get(0).multiplicity() == 1 && p.size() > 1;
        if (root.isEmpty() && (factors.isEmpty() || (plain && p.content().equals(BigInteger.ONE)))) {
            return new Product(notation.polynomial(p), plain, plain);
        }
        int sign = p.leadingSign();
        List<String> parts = new ArrayList<>();
        if (!p.content().equals(BigInteger.ONE)) {
            parts.add(p.content().toString());
        }
        for (Factorization.Factor factor : factors) {
            Polynomial base = factor.base();
            boolean mixed = base.coefficient(base.size() - 1).signum() < 0;
            if (sign < 0 && mixed && factor.multiplicity() % 2 == 1) {
                base = base.negate();
                sign = 1;
            }
            String text = base.size() > 1 ? "(" + notation.polynomial(base) + ")" : notation.polynomial(base);
            parts.add(factor.multiplicity() > 1 ? notation.power(text, factor.multiplicity()) : text);
        }
        if (!root.isEmpty()) {
            parts.add(radicand.isConstant() ? (p.content().equals(BigInteger.ONE) ? 0 : 1) : parts.size(), root);
        }
        return new Product((sign < 0 ? "-" : "") + String.join(notation.times(), parts), false, parts.size() > 1);
    }
}
