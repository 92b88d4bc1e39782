package org.realqe.prover.internal.grassmann;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * An element of the Grassmann algebra with integer coefficients. A monomial is the bit set of its generators, multiplied
 * in ascending order. Comparing the bit sets as numbers is the lexicographic order with later generators greater.
 */
final class Multivector {
    static final int MAX_GENERATORS = Long.SIZE - 1;
    static final Multivector ONE = monomial(0);

    private final NavigableMap<Long, BigInteger> terms;

    private Multivector(NavigableMap<Long, BigInteger> terms) {
        this.terms = terms;
    }

    static Multivector generator(int index) {
        return monomial(1L << index);
    }

    static Multivector monomial(long generators) {
        return new Multivector(new TreeMap<>(Map.of(generators, BigInteger.ONE)));
    }

    NavigableMap<Long, BigInteger> terms() {
        return Collections.unmodifiableNavigableMap(terms);
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    long leadingMonomial() {
        return terms.lastKey();
    }

    BigInteger coefficient(long monomial) {
        return terms.getOrDefault(monomial, BigInteger.ZERO);
    }

    /** The degree of a homogeneous element other than zero. */
    int degree() {
        return Long.bitCount(leadingMonomial());
    }

    Multivector add(Multivector other) {
        Budget.spend(5L * (terms.size() + other.terms.size()));
        NavigableMap<Long, BigInteger> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> addTerm(sum, monomial, coefficient));
        return new Multivector(sum);
    }

    Multivector subtract(Multivector other) {
        return add(other.multiply(BigInteger.ONE.negate()));
    }

    Multivector multiply(BigInteger factor) {
        NavigableMap<Long, BigInteger> product = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> addTerm(product, monomial, coefficient.multiply(factor)));
        return new Multivector(product);
    }

    /** The outer product. */
    Multivector wedge(Multivector other) {
        NavigableMap<Long, BigInteger> product = new TreeMap<>();
        terms.forEach((left, a) -> {
            Budget.spend(10L * other.terms.size());
            other.terms.forEach((right, b) -> {
                if ((left & right) == 0) {
                    BigInteger coefficient = a.multiply(b);
                    addTerm(product, left | right, isOdd(left, right) ? coefficient.negate() : coefficient);
                }
            });
        });
        return new Multivector(product);
    }

    /** The multiple with coprime coefficients, the leading one positive. */
    Multivector normalized() {
        if (isZero()) {
            return this;
        }
        BigInteger content = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        BigInteger divisor = coefficient(leadingMonomial()).signum() < 0 ? content.negate() : content;
        NavigableMap<Long, BigInteger> quotient = new TreeMap<>(terms);
        quotient.replaceAll((monomial, coefficient) -> coefficient.divide(divisor));
        return new Multivector(quotient);
    }

    /** Whether sorting the generators of the product takes an odd number of exchanges. */
    private static boolean isOdd(long left, long right) {
        int exchanges = 0;
        for (long rest = right; rest != 0; rest &= rest - 1) {
            exchanges += Long.bitCount(left >>> Long.numberOfTrailingZeros(rest));
        }
        return exchanges % 2 == 1;
    }

    private static void addTerm(Map<Long, BigInteger> terms, long monomial, BigInteger coefficient) {
        if (terms.merge(monomial, coefficient, BigInteger::add).signum() == 0) {
            terms.remove(monomial);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Multivector that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** The generators are called e1, e2 and so on. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        terms.descendingMap().forEach((monomial, coefficient) -> {
            text.append(coefficient.signum() > 0 && !text.isEmpty() ? "+" : "").append(coefficient);
            for (long rest = monomial; rest != 0; rest &= rest - 1) {
                text.append("*e").append(Long.numberOfTrailingZeros(rest) + 1);
            }
        });
        return isZero() ? "0" : text.toString();
    }
}
