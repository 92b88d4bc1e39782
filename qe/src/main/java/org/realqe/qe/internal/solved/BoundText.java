package org.realqe.qe.internal.solved;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.ExactNotation;
import org.realqe.formats.internal.write.FormulaLayout;
import org.realqe.formats.internal.write.FormulaLayout.Chain;
import org.realqe.formats.internal.write.FormulaLayout.Side;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Radicals;

/** Writes bounds and spans, with their polynomials in factors. */
public record BoundText(ExactNotation notation) {
    /** The bound in the native syntax. */
    public static String plain(Bound bound) {
        return new BoundText(Syntax.TEXT.notation(List.of()).orElseThrow()).of(bound);
    }

    /** That the variable lies in one of the spans. */
    public FormulaLayout spans(Variable variable, List<Span> spans) {
        Side subject = new FormulaLayout.Expanded(Polynomial.of(variable));
        if (spans.size() == 2 && leaveOnePoint(spans.get(0), spans.get(1))) {
            return Chain.of(subject, Relation.NE, side(spans.get(0).upper().orElseThrow()));
        }
        return FormulaLayout.group(
                false, spans.stream().map(span -> span(subject, span)).toList());
    }

    private static boolean leaveOnePoint(Span first, Span second) {
        return first.lower().isEmpty()
                && second.upper().isEmpty()
                && first.upper().equals(second.lower())
                && first.upper().filter(end -> !end.closed()).isPresent();
    }

    private FormulaLayout span(Side subject, Span span) {
        if (span.lower().isEmpty()) {
            return span.upper()
                    .<FormulaLayout>map(end -> Chain.of(subject, below(end), side(end)))
                    .orElse(new FormulaLayout.Constant(true));
        }
        Span.End lower = span.lower().get();
        if (span.isSingle() || span.upper().isEmpty()) {
            return Chain.of(
                    subject, span.isSingle() ? Relation.EQ : below(lower).mirror(), side(lower));
        }
        Span.End upper = span.upper().get();
        return new Chain(List.of(side(lower), subject, side(upper)), List.of(below(lower), below(upper)));
    }

    private static Relation below(Span.End end) {
        return end.closed() ? Relation.LE : Relation.LT;
    }

    private Side side(Span.End end) {
        return new FormulaLayout.Spelt(of(end.bound()));
    }

    public String of(Bound bound) {
        if (bound instanceof Bound.Fixed fixed) {
            return notation.number(fixed.value());
        }
        if (bound instanceof Bound.Numbered root) {
            return notation.root(root.polynomial(), root.variable(), root.distinct(), root.repeated());
        }
        if (bound instanceof Bound.Quotient quotient) {
            return fraction(quotient.value(), Polynomial.ONE);
        }
        if (bound instanceof Bound.Root root) {
            return (root.sign() < 0 ? "-" : "") + notation.sqrt(of(root.square()));
        }
        if (bound instanceof Bound.Denested sum) {
            int sign = sum.root().sign();
            String second = squareRoot(sum.second());
            return (sign < 0 ? "-" : "") + squareRoot(sum.first()) + (sign * sum.side() < 0 ? " - " : " + ") + second;
        }
        if (bound instanceof Bound.Radical radical) {
            return radical(radical);
        }
        return surd((Bound.Surd) bound);
    }

    private String squareRoot(PolynomialFraction value) {
        return notation.sqrt(fraction(value, Polynomial.ONE));
    }

    private String surd(Bound.Surd surd) {
        Polynomial outside = surd.outside()
                .multiply(Radicals.squareDivisor(surd.discriminant().content()));
        Polynomial inside = surd.discriminant().divideExact(outside.pow(2));
        Polynomial twice = surd.a().multiply(2);
        PolynomialFraction centre = PolynomialFraction.of(surd.b().negate(), twice);
        PolynomialFraction spread = PolynomialFraction.of(outside.multiply(surd.side()), twice);
        return radical(centre, spread, inside, false);
    }

    /** A root that the denominator has squared stands below the line, as in {@code a/sqrt(a^2 + b^2)}. */
    private String radical(Bound.Radical value) {
        Polynomial inside = value.radicand();
        Optional<Polynomial> rest = value.spread().denominator().tryDivide(inside);
        if (!value.centre().isZero() || inside.isConstant() || rest.isEmpty()) {
            return radical(value.centre(), value.spread(), inside, true);
        }
        int sign = rest.get().leadingSign();
        Product top = product(value.spread().numerator().multiply(sign), Polynomial.ONE);
        Product bottom = product(rest.get().multiply(sign), inside);
        return notation.quotient(top.text(), top.sum(), bottom.text(), bottom.compound());
    }

    /** The flag allows {@code sqrt(a) - 1} for {@code -1 + sqrt(a)}. */
    private String radical(PolynomialFraction centre, PolynomialFraction spread, Polynomial inside, boolean turned) {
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
        if (turned && first.startsWith("-") && !second.startsWith("-")) {
            sum = second + " - " + first.substring(1);
        }
        Product bottom = product(below, Polynomial.ONE);
        return below.isOne() ? sum : notation.quotient(sum, true, bottom.text(), bottom.compound());
    }

    private String fraction(PolynomialFraction value, Polynomial radicand) {
        if (radicand.isOne()
                && value.numerator().isConstant()
                && value.denominator().isConstant()) {
            return notation.number(RealAlgebraic.of(new BigFraction(
                    value.numerator().constantTerm(), value.denominator().constantTerm())));
        }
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
        factors.sort(Ordering.comparing(
                        (Factorization.Factor factor) -> factor.base().size() > 1)
                .thenComparingInt(factor -> factor.base().totalDegree())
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
