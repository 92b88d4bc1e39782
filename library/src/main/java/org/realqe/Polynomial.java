package org.realqe;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.infix.TreeInterpreter;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.term.Lowering;

/** A polynomial with rational coefficients. Two are equal when they have the same terms. */
public final class Polynomial {
    private final org.realqe.algebra.internal.polynomial.Polynomial numerator;

    /** Positive, and coprime to the numerator's content. */
    private final BigInteger denominator;

    Polynomial(org.realqe.algebra.internal.polynomial.Polynomial integral) {
        this(integral, BigInteger.ONE);
    }

    private Polynomial(org.realqe.algebra.internal.polynomial.Polynomial numerator, BigInteger denominator) {
        BigInteger common = denominator.equals(BigInteger.ONE) ? denominator : denominator.gcd(numerator.content());
        this.numerator = numerator.divideExact(common);
        this.denominator = denominator.divide(common);
    }

    /**
     * The variable of this name.
     *
     * @throws IllegalArgumentException if the name is empty or contains {@code %}
     */
    public static Polynomial variable(String name) {
        return new Polynomial(org.realqe.algebra.internal.polynomial.Polynomial.of(Names.variable(name)));
    }

    /** An integer. */
    public static Polynomial constant(long value) {
        return new Polynomial(org.realqe.algebra.internal.polynomial.Polynomial.of(value));
    }

    /** A rational number. */
    public static Polynomial constant(BigFraction value) {
        return new Polynomial(
                org.realqe.algebra.internal.polynomial.Polynomial.of(value.getNumerator()), value.getDenominator());
    }

    /**
     * Reads a polynomial in the native syntax, such as {@code (x + 1)^2 - y/3}.
     *
     * @throws SyntaxException if the text is anything else
     */
    public static Polynomial parse(String text) {
        return LibraryCall.regardless(() -> read(Source.of("polynomial", text)));
    }

    /** Lowering clears denominators. In {@code p - u}, the coefficient of a new variable u records by how much. */
    private static Polynomial read(Source source) {
        Warnings warnings = new Warnings(source);
        Node node = TextParser.parse(source, 0, source.text().length(), warnings);
        TreeInterpreter interpreter = new TreeInterpreter(source, Dialect.TEXT, warnings);
        Lowering lowering = interpreter.lowering();
        Variable unit = Variable.of("%unit");
        var cleared = lowering.polynomial(lowering.add(
                        interpreter.term(node),
                        org.realqe.logic.internal.term.Term.of(unit).negate()))
                .orElseThrow(() -> interpreter.error(node, "this is not a polynomial with rational coefficients"));
        return new Polynomial(
                cleared.coefficient(unit, 0),
                cleared.coefficient(unit, 1).constantTerm().negate());
    }

    /** The sum. */
    public Polynomial add(Polynomial other) {
        return new Polynomial(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    /** The difference. */
    public Polynomial subtract(Polynomial other) {
        return add(other.negate());
    }

    /** The negative. */
    public Polynomial negate() {
        return new Polynomial(numerator.negate(), denominator);
    }

    /** The product. */
    public Polynomial multiply(Polynomial other) {
        return LibraryCall.directly(
                () -> new Polynomial(numerator.multiply(other.numerator), denominator.multiply(other.denominator)));
    }

    /**
     * A power.
     *
     * @throws IllegalArgumentException if the exponent is negative
     */
    public Polynomial pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("the exponent must not be negative: " + exponent);
        }
        return LibraryCall.directly(() -> new Polynomial(numerator.pow(exponent), denominator.pow(exponent)));
    }

    /** The names of the variables that occur, in natural order: {@code x2} before {@code x10}. */
    public List<String> variables() {
        return Names.of(numerator.variables());
    }

    /** The terms, in descending lexicographic order. Zero has none. */
    public List<Term> terms() {
        List<String> names = variables();
        List<Term> terms = new ArrayList<>();
        for (int term = 0; term < numerator.size(); term++) {
            Map<String, Integer> exponents = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                if (numerator.exponent(term, i) > 0) {
                    exponents.put(names.get(i), numerator.exponent(term, i));
                }
            }
            terms.add(new Term(new BigFraction(numerator.coefficient(term), denominator), exponents));
        }
        return List.copyOf(terms);
    }

    /**
     * The value at a point.
     *
     * @throws IllegalArgumentException if a variable has no value
     */
    public BigFraction evaluate(Map<String, BigFraction> point) {
        return numerator.evaluate(Names.covering(point, numerator.variables())).divide(denominator);
    }

    /** A positive multiple of this polynomial with integer coefficients. */
    org.realqe.algebra.internal.polynomial.Polynomial numerator() {
        return numerator;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** The polynomial in the native syntax. */
    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : "(" + numerator + ")/" + denominator;
    }

    /**
     * A coefficient times powers of variables.
     *
     * @param coefficient the rational factor
     * @param exponents the positive exponents, by the names of their variables
     */
    public record Term(BigFraction coefficient, Map<String, Integer> exponents) {
        /** Copies the exponents. */
        public Term {
            exponents = Collections.unmodifiableMap(new LinkedHashMap<>(exponents));
        }
    }
}
