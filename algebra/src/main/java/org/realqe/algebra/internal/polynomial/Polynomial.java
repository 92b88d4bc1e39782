package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/**
 * An immutable polynomial with integer coefficients. It carries the variables that occur in it, so any two combine.
 * Terms are numbered in descending lexicographic order, in which the first variable weighs most.
 */
public final class Polynomial implements Comparable<Polynomial> {
    private static final Variable[] NO_VARIABLES = {};
    private static final int[] NO_DEGREES = {};
    private static final long[] UNIT_MONOMIAL = {0};

    public static final Polynomial ZERO = of(0);
    public static final Polynomial ONE = of(1);
    private static final Polynomial MINUS_ONE = of(-1);

    final Variable[] variables;
    final int[] degrees;
    final PackedTerms terms;
    private int hash;
    private int totalDegree;
    private @Nullable List<Variable> variableList;

    /** The parts must be canonical, as {@link Frame#polynomial} makes them. */
    Polynomial(Variable[] variables, int[] degrees, PackedTerms terms) {
        this.variables = variables;
        this.degrees = degrees;
        this.terms = terms;
    }

    public static Polynomial of(long value) {
        PackedTerms terms = new PackedTerms(ExponentLayout.of(0, 0), 1);
        terms.add(UNIT_MONOMIAL, 0, value);
        return new Polynomial(NO_VARIABLES, NO_DEGREES, terms);
    }

    public static Polynomial of(BigInteger value) {
        PackedTerms terms = new PackedTerms(ExponentLayout.of(0, 0), 1);
        terms.add(UNIT_MONOMIAL, 0, value);
        return new Polynomial(NO_VARIABLES, NO_DEGREES, terms);
    }

    public static Polynomial of(Variable v) {
        PackedTerms terms = new PackedTerms(ExponentLayout.of(1, 1), 1);
        terms.add(new long[] {1}, 0, 1);
        return new Polynomial(new Variable[] {v}, new int[] {1}, terms);
    }

    /** Reads what {@link #toString} writes, and parentheses. */
    public static Polynomial parse(String text) {
        return PolynomialText.read(text);
    }

    public static Polynomial sum(List<Polynomial> parts) {
        return Addition.sum(parts, 0, parts.size());
    }

    public static Polynomial product(List<Polynomial> factors) {
        return Multiplication.product(factors, 0, factors.size());
    }

    /** The sum of {@code coefficients[i] * v^i}. */
    public static Polynomial fromCoefficients(Variable v, List<Polynomial> coefficients) {
        return UnivariateView.join(v, coefficients);
    }

    public Polynomial add(Polynomial other) {
        return Addition.of(this, other, false);
    }

    public Polynomial subtract(Polynomial other) {
        return Addition.of(this, other, true);
    }

    public Polynomial negate() {
        return Multiplication.scale(this, MINUS_ONE.terms);
    }

    public Polynomial multiply(Polynomial other) {
        return Multiplication.of(this, other);
    }

    public Polynomial multiply(BigInteger factor) {
        return Multiplication.of(of(factor), this);
    }

    public Polynomial multiply(long factor) {
        return Multiplication.of(of(factor), this);
    }

    public Polynomial pow(int exponent) {
        return Multiplication.power(this, exponent);
    }

    /** The quotient, if it has integer coefficients. */
    public Optional<Polynomial> tryDivide(Polynomial divisor) {
        return Optional.ofNullable(Division.quotient(this, divisor));
    }

    public Polynomial divideExact(Polynomial divisor) {
        Polynomial quotient = Division.quotient(this, divisor);
        if (quotient == null) {
            throw new ArithmeticException("inexact division");
        }
        return quotient;
    }

    public Polynomial divideExact(BigInteger divisor) {
        return divideExact(of(divisor));
    }

    /** The remainder of {@code lc(divisor)^(degree difference + 1) * this}; this itself if it is of lower degree. */
    public Polynomial pseudoRemainder(Polynomial divisor, Variable v) {
        return Division.pseudoRemainder(this, divisor, v);
    }

    public boolean isZero() {
        return terms.size == 0;
    }

    public boolean isConstant() {
        return variables.length == 0;
    }

    public boolean isOne() {
        return variables.length == 0 && terms.size == 1 && terms.small[0] == 1;
    }

    public BigInteger constantTerm() {
        int last = terms.size - 1;
        return last >= 0 && terms.layout.totalDegree(terms.monomials, last) == 0 ? coefficient(last) : BigInteger.ZERO;
    }

    /** The number of terms. */
    public int size() {
        return terms.size;
    }

    /** The variables that occur, sorted. */
    public List<Variable> variables() {
        List<Variable> list = variableList;
        if (list == null) {
            list = Collections.unmodifiableList(Arrays.asList(variables));
            variableList = list;
        }
        return list;
    }

    public boolean contains(Variable v) {
        return indexOf(v) >= 0;
    }

    /** The place of the variable in {@link #variables()}, or a negative number. */
    public int indexOf(Variable v) {
        return Arrays.binarySearch(variables, v);
    }

    /** The degree in the variable: zero if it does not occur. */
    public int degree(Variable v) {
        int index = indexOf(v);
        return index < 0 ? 0 : degrees[index];
    }

    public int degreeAt(int indexInVariables) {
        return degrees[indexInVariables];
    }

    /** The largest degree in any one variable. */
    public int maxDegree() {
        int largest = 0;
        for (int degree : degrees) {
            largest = Math.max(largest, degree);
        }
        return largest;
    }

    public int totalDegree() {
        if (totalDegree == 0) {
            long largest = 0;
            for (int t = 0; t < terms.size; t++) {
                largest = Math.max(largest, terms.layout.totalDegree(terms.monomials, t));
            }
            ExponentLayout.checkDegree(largest);
            totalDegree = (int) largest;
        }
        return totalDegree;
    }

    /** The bit length of the largest magnitude of a coefficient. */
    public int bitLength() {
        return terms.bitLength();
    }

    public BigInteger coefficient(int term) {
        return terms.coefficient(term);
    }

    public int exponent(int term, int indexInVariables) {
        return terms.layout.get(terms.monomials, term, indexInVariables);
    }

    /** The sign of the first term. */
    public int leadingSign() {
        return isZero() ? 0 : terms.signum(0);
    }

    /** The non-negative gcd of the coefficients. */
    public BigInteger content() {
        long small = 0;
        for (int t = terms.size - 1; t >= 0 && small != 1; t--) {
            small = terms.small[t] == PackedTerms.BIG ? small : Integers.gcd(small, terms.small[t]);
        }
        BigInteger content = BigInteger.valueOf(small);
        for (int t = 0; t < terms.size && !terms.allSmall() && !content.equals(BigInteger.ONE); t++) {
            content = terms.small[t] == PackedTerms.BIG ? Integers.gcd(content, terms.big[t]) : content;
        }
        return content;
    }

    /** The largest term that divides this, with the sign of its first term. This must not be zero. */
    public Polynomial monomialFactor() {
        return Division.monomialFactor(this);
    }

    /** This divided by its content, with its sign kept. */
    public Polynomial primitive() {
        BigInteger content = content();
        return isZero() || content.equals(BigInteger.ONE) ? this : divideExact(content);
    }

    /** The primitive multiple whose first term is positive. */
    public Polynomial normalized() {
        return leadingSign() < 0 ? divideExact(content().negate()) : primitive();
    }

    /** The coefficients of the powers of the variable, from 0 to the degree. */
    public List<Polynomial> coefficients(Variable v) {
        return List.of(UnivariateView.of(this, v));
    }

    public Polynomial coefficient(Variable v, int power) {
        return UnivariateView.between(this, v, power, power);
    }

    public Polynomial leadingCoefficient(Variable v) {
        return coefficient(v, degree(v));
    }

    /** This without its terms of highest degree in the variable. */
    public Polynomial reductum(Variable v) {
        return UnivariateView.between(this, v, 0, degree(v) - 1);
    }

    public Polynomial derivative(Variable v) {
        return UnivariateView.derivative(this, v);
    }

    public Polynomial substitute(Variable v, Polynomial value) {
        return PolynomialSubstitution.fraction(this, v, value, ONE);
    }

    /** {@code denominator^degree(v) * this(numerator / denominator)}. */
    public Polynomial substitute(Variable v, Polynomial numerator, Polynomial denominator) {
        return PolynomialSubstitution.fraction(this, v, numerator, denominator);
    }

    /** Replaces all the variables at once. */
    public Polynomial substitute(Map<Variable, Polynomial> values) {
        return PolynomialSubstitution.simultaneous(this, values);
    }

    public Polynomial rename(Map<Variable, Variable> names) {
        return PolynomialSubstitution.rename(this, names);
    }

    /** A positive multiple of this with the given values put in. */
    public Polynomial specialize(Map<Variable, BigFraction> point) {
        return PolynomialSubstitution.specialize(this, point);
    }

    public BigFraction evaluate(Map<Variable, BigFraction> point) {
        return PolynomialSubstitution.evaluate(this, point);
    }

    /** Simpler first: by total degree, number of terms, number of variables, and then by what they are. */
    @Override
    public int compareTo(Polynomial other) {
        int order = Integer.compare(totalDegree(), other.totalDegree());
        order = order != 0 ? order : Integer.compare(size(), other.size());
        order = order != 0 ? order : Integer.compare(variables.length, other.variables.length);
        order = order != 0 ? order : Arrays.compare(variables, other.variables);
        return order != 0 || terms == other.terms ? order : terms.compareTo(other.terms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Polynomial that
                        && size() == that.size()
                        && hashCode() == that.hashCode()
                        && Arrays.equals(variables, that.variables)
                        && terms.compareTo(that.terms) == 0);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = 31 * Arrays.hashCode(variables) + terms.hash();
        }
        return hash;
    }

    @Override
    public String toString() {
        return PolynomialText.write(this);
    }

    /** Collects terms in any order, and adds up like ones. */
    public static final class Builder {
        private final Variable[] variables;
        private final int[] places;
        private PackedTerms terms;

        /** Exponents will be given in the order of these distinct variables. */
        public Builder(List<Variable> order) {
            variables = new TreeSet<>(order).toArray(NO_VARIABLES);
            if (variables.length != order.size()) {
                throw new IllegalArgumentException("repeated variable in " + order);
            }
            places = new int[variables.length];
            for (int v = 0; v < places.length; v++) {
                places[v] = Arrays.binarySearch(variables, order.get(v));
            }
            terms = new PackedTerms(ExponentLayout.of(places.length, 1), 8);
        }

        public Builder add(BigInteger coefficient, int[] exponents) {
            long[] monomial = pack(exponents);
            terms.add(monomial, 0, coefficient);
            return this;
        }

        public Builder add(long coefficient, int[] exponents) {
            long[] monomial = pack(exponents);
            terms.add(monomial, 0, coefficient);
            return this;
        }

        private long[] pack(int[] exponents) {
            Budget.spend(2 + places.length / 4);
            int union = 0;
            for (int v = 0; v < places.length; v++) {
                union |= exponents[v];
            }
            if (union < 0) {
                throw new IllegalArgumentException("negative exponent");
            }
            if (union > terms.layout.mask >> 1) {
                ExponentLayout wider = ExponentLayout.of(places.length, union);
                long[] monomials =
                        terms.layout.repack(terms.monomials, terms.size, wider, Variables.places(variables, variables));
                terms = new PackedTerms(wider, Arrays.copyOf(monomials, wider.length(terms.small.length)), terms);
            }
            long[] monomial = terms.layout.allocate(1);
            for (int v = 0; v < places.length; v++) {
                if (exponents[v] != 0) {
                    terms.layout.raise(monomial, 0, places[v], exponents[v]);
                }
            }
            return monomial;
        }

        /** The sum of the terms. The builder is empty afterwards. */
        public Polynomial build() {
            PackedTerms built = terms;
            terms = new PackedTerms(built.layout, 0);
            return Frame.polynomial(variables, built.sorted());
        }
    }
}
