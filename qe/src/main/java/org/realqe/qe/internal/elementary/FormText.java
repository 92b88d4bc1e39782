package org.realqe.qe.internal.elementary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.ExactNotation;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.BoundText;

/** Writes a closed form as a sum of terms, each with its own denominator: {@code 4*pi/3 - sqrt(3)}. */
public record FormText(Generators generators, ExactNotation notation, boolean latex) {
    private record Summand(int rank, boolean negative, String text) {}

    /** In the native syntax, with {@code pi}, {@code arccos} and {@code log}. */
    public static FormText plain(Generators generators) {
        return new FormText(generators, Syntax.TEXT.notation(List.of()).orElseThrow(), false);
    }

    /** For a form that is no estimate. */
    public String of(PolynomialFraction form) {
        if (symbols(form.denominator()).isEmpty()) {
            return sum(summands(form));
        }
        List<Summand> top = summands(Forms.of(form.numerator()));
        String bottom = of(Forms.of(form.denominator()));
        return notation.quotient(
                sum(top), top.size() > 1, bottom, !form.denominator().equals(Polynomial.of(Pi.VARIABLE)));
    }

    private List<Variable> symbols(Polynomial p) {
        return p.variables().stream()
                .filter(v -> v.equals(Pi.VARIABLE) || generators.has(v))
                .toList();
    }

    private List<Summand> summands(PolynomialFraction form) {
        List<Summand> summands = new ArrayList<>();
        Forms.terms(form, symbols(form.numerator())).forEach((monomial, k) -> summands.add(summand(monomial, k)));
        summands.sort(Comparator.comparingInt(Summand::rank));
        summands.stream().filter(summand -> !summand.negative()).findFirst().ifPresent(first -> {
            summands.remove(first);
            summands.addFirst(first);
        });
        return summands;
    }

    private static String sum(List<Summand> summands) {
        StringBuilder text = new StringBuilder();
        for (Summand summand : summands) {
            text.append(text.isEmpty() ? (summand.negative() ? "-" : "") : summand.negative() ? " - " : " + ")
                    .append(summand.text());
        }
        return text.isEmpty() ? "0" : text.toString().replace(" + -", " - ");
    }

    /** A number, its root, pi, the factors in the parameters, their root, and then the other functions. */
    private Summand summand(Polynomial monomial, PolynomialFraction coefficient) {
        if (monomial.isOne() && !coefficient.numerator().isConstant()) {
            String text = new BoundText(notation).of(new Bound.Quotient(coefficient));
            return new Summand(2, false, text);
        }
        Polynomial radicand = Polynomial.ONE;
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        int rank = 2;
        for (Variable v : monomial.variables()) {
            if (v.equals(Pi.VARIABLE)) {
                before.add(power(latex ? "\\pi" : "pi", monomial.degree(v)));
                rank = 0;
            } else if (generators.meaning(v) instanceof Generator.Sqrt(var square)) {
                radicand = radicand.multiply(square.pow(monomial.degree(v)));
            } else {
                after.add(power(function(generators.meaning(v)), monomial.degree(v)));
                rank = generators.meaning(v) instanceof Generator.ArcCosine ? 1 : 3;
            }
        }
        if (!radicand.isOne()) {
            Polynomial plain = generators.reduce(radicand);
            String root = notation.sqrt(symbols(plain).isEmpty() ? polynomial(plain) : of(Forms.of(plain)));
            (plain.isConstant() ? before : after).addFirst(root);
        }
        Polynomial top = coefficient.numerator();
        List<Factorization.Factor> factors =
                new ArrayList<>(Factorization.of(top).factors());
        boolean negative = top.leadingSign() < 0;
        for (int i = 0; negative && i < factors.size(); i++) {
            Polynomial base = factors.get(i).base();
            if (factors.get(i).multiplicity() % 2 == 1
                    && base.coefficient(base.size() - 1).signum() < 0) {
                factors.set(
                        i,
                        new Factorization.Factor(base.negate(), factors.get(i).multiplicity()));
                negative = false;
            }
        }
        List<String> parts =
                Stream.of(before, factors(factors), after).flatMap(List::stream).toList();
        String text = product(top.content(), parts);
        Polynomial bottom = coefficient.denominator();
        List<String> below = factors(Factorization.of(bottom).factors());
        boolean compound = below.size() + (bottom.content().equals(BigInteger.ONE) ? 0 : 1) > 1;
        return new Summand(
                rank,
                negative,
                bottom.isOne() ? text : notation.quotient(text, false, product(bottom.content(), below), compound));
    }

    private List<String> factors(List<Factorization.Factor> factors) {
        return factors.stream()
                .sorted(Comparator.comparing(
                                (Factorization.Factor factor) -> factor.base().size() > 1)
                        .thenComparing(factor -> factor.base().variables().getFirst()))
                .map(factor -> power(
                        factor.base().size() > 1 ? "(" + polynomial(factor.base()) + ")" : polynomial(factor.base()),
                        factor.multiplicity()))
                .toList();
    }

    private String polynomial(Polynomial p) {
        return notation.polynomial(p);
    }

    private String product(BigInteger number, List<String> parts) {
        String rest = String.join(notation.times(), parts);
        return parts.isEmpty()
                ? number.toString()
                : number.equals(BigInteger.ONE) ? rest : number + notation.times() + rest;
    }

    private String power(String base, int exponent) {
        return exponent == 1 ? base : notation.power(base.contains("^") ? "(" + base + ")" : base, exponent);
    }

    /** A generator other than a square root or an estimate. */
    public String function(Generator generator) {
        return switch (generator) {
            case Generator.ArcCosine(var cosine) -> applied("arccos", of(cosine));
            case Generator.Logarithm(var argument) -> applied("log", of(Forms.of(argument)));
            case Generator.NthRoot(var p, int index) -> {
                if (p.variables().size() == 1) {
                    yield notation.number(RealAlgebraic.roots(p).get(index));
                }
                Variable x = Variable.of("x");
                while (p.contains(x)) {
                    x = Variable.of(x.name() + "'");
                }
                yield notation.root(p.rename(Map.of(Generator.ROOT, x)), x, index + 1, index + 1);
            }
            default -> throw new IllegalArgumentException("this generator has no name of its own");
        };
    }

    private String applied(String function, String argument) {
        return latex ? "\\" + function + "\\left(" + argument + "\\right)" : function + "(" + argument + ")";
    }
}
