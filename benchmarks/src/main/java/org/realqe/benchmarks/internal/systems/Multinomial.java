package org.realqe.benchmarks.internal.systems;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.benchmarks.internal.drawing.Expr;

/** A polynomial over the rationals, as plainly as can be: a coefficient for each list of exponents, none of them zero. */
record Multinomial(Map<List<Integer>, BigFraction> terms) {
    /** The term as a polynomial in these variables, its other names having their values. */
    static Multinomial of(Expr term, List<String> variables, Valuation others) {
        if (term.arguments().isEmpty()) {
            List<Integer> exponents =
                    variables.stream().map(name -> term.is(name) ? 1 : 0).toList();
            return monomial(
                    exponents,
                    exponents.contains(1) ? BigFraction.ONE : others.value(term).orElseThrow());
        }
        Multinomial first = of(term.get(0), variables, others);
        return switch (term.head()) {
            case "neg" -> first.negate();
            case "+" -> first.plus(of(term.get(1), variables, others));
            case "-", "=" -> first.plus(of(term.get(1), variables, others).negate());
            case "*" -> first.times(of(term.get(1), variables, others));
            case "^" ->
                Collections.nCopies(Integer.parseInt(term.get(1).head()), first).stream()
                        .reduce(Multinomial::times)
                        .orElseThrow();
            default -> throw new IllegalArgumentException("not a polynomial: " + term);
        };
    }

    private static Multinomial monomial(List<Integer> exponents, BigFraction coefficient) {
        return new Multinomial(coefficient.signum() == 0 ? Map.of() : Map.of(exponents, coefficient));
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    List<Integer> leading(Comparator<List<Integer>> order) {
        return Collections.max(terms.keySet(), order);
    }

    /** Whether division by these leaves no remainder. */
    boolean reducesToZero(List<Multinomial> divisors, Comparator<List<Integer>> order) {
        Multinomial rest = this;
        while (!rest.isZero()) {
            List<Integer> top = rest.leading(order);
            Optional<Multinomial> divisor = divisors.stream()
                    .filter(d -> divides(d.leading(order), top))
                    .findFirst();
            if (divisor.isEmpty()) {
                return false;
            }
            rest = rest.sPolynomial(divisor.get(), order);
        }
        return true;
    }

    /** The difference of monic multiples of the two in which the leading terms cancel. */
    Multinomial sPolynomial(Multinomial other, Comparator<List<Integer>> order) {
        List<Integer> common = zip(leading(order), other.leading(order), Math::max);
        return raisedTo(common, order).plus(other.raisedTo(common, order).negate());
    }

    private Multinomial raisedTo(List<Integer> top, Comparator<List<Integer>> order) {
        List<Integer> own = leading(order);
        return times(monomial(
                zip(top, own, (a, b) -> a - b),
                Objects.requireNonNull(terms.get(own)).reciprocal()));
    }

    static boolean divides(List<Integer> divisor, List<Integer> monomial) {
        return zip(divisor, monomial, Math::max).equals(monomial);
    }

    private Multinomial negate() {
        Map<List<Integer>, BigFraction> negated = new HashMap<>(terms);
        negated.replaceAll((exponents, coefficient) -> coefficient.negate());
        return new Multinomial(negated);
    }

    private Multinomial plus(Multinomial other) {
        Map<List<Integer>, BigFraction> sum = new HashMap<>(terms);
        other.terms.forEach((exponents, coefficient) -> sum.merge(exponents, coefficient, BigFraction::add));
        return withoutZeros(sum);
    }

    private Multinomial times(Multinomial other) {
        Map<List<Integer>, BigFraction> product = new HashMap<>();
        terms.forEach((left, a) -> other.terms.forEach(
                (right, b) -> product.merge(zip(left, right, Integer::sum), a.multiply(b), BigFraction::add)));
        return withoutZeros(product);
    }

    private static Multinomial withoutZeros(Map<List<Integer>, BigFraction> terms) {
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        return new Multinomial(terms);
    }

    private static List<Integer> zip(List<Integer> a, List<Integer> b, IntBinaryOperator operation) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> operation.applyAsInt(a.get(i), b.get(i)))
                .toList();
    }
}
