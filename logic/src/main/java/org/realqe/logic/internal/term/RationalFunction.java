package org.realqe.logic.internal.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * A rational function {@code numerator / (scale * product of divisors)}, with a positive scale. The divisors stay apart,
 * with their multiplicities, so that sums find small common denominators and even powers are seen to be positive. Its
 * owner knows where it is defined; no divisor vanishes there.
 */
record RationalFunction(Polynomial numerator, BigInteger scale, SortedMap<Polynomial, Integer> divisors) {
    private static final int FACTORED_TERMS = 60;
    private static final int FACTORED_DEGREE = 16;
    private static final int CANCELLED_TERMS = 500;

    static RationalFunction of(Polynomial numerator, BigInteger scale) {
        return new RationalFunction(numerator, scale, Collections.emptySortedMap());
    }

    RationalFunction negate() {
        return new RationalFunction(numerator.negate(), scale, divisors);
    }

    static RationalFunction sum(List<RationalFunction> parts, Expansion expansion) {
        BigInteger scale = BigInteger.ONE;
        SortedMap<Polynomial, Integer> divisors = new TreeMap<>();
        for (RationalFunction part : parts) {
            if (!part.scale.equals(BigInteger.ONE)) {
                scale = times(scale, part.scale.divide(part.scale.gcd(scale)), expansion);
            }
            for (Map.Entry<Polynomial, Integer> divisor : part.divisors.entrySet()) {
                divisors.merge(divisor.getKey(), divisor.getValue(), Math::max);
            }
        }
        List<Polynomial> numerators = new ArrayList<>();
        for (RationalFunction part : parts) {
            Polynomial numerator = expansion.multiply(part.numerator, Polynomial.of(scale.divide(part.scale)));
            for (Map.Entry<Polynomial, Integer> divisor : divisors.entrySet()) {
                int missing = divisor.getValue() - part.divisors.getOrDefault(divisor.getKey(), 0);
                numerator = expansion.multiply(numerator, power(divisor.getKey(), missing, expansion));
            }
            numerators.add(numerator);
        }
        return reduced(expansion.sum(numerators), scale, divisors);
    }

    RationalFunction multiply(RationalFunction other, Expansion expansion) {
        SortedMap<Polynomial, Integer> all = new TreeMap<>(divisors);
        for (Map.Entry<Polynomial, Integer> divisor : other.divisors.entrySet()) {
            int sum = all.getOrDefault(divisor.getKey(), 0) + divisor.getValue();
            all.put(divisor.getKey(), multiplicity(BigInteger.valueOf(sum)));
        }
        return reduced(expansion.multiply(numerator, other.numerator), times(scale, other.scale, expansion), all);
    }

    /** For a positive exponent. */
    RationalFunction power(BigInteger exponent, Expansion expansion) {
        SortedMap<Polynomial, Integer> all = new TreeMap<>();
        for (Map.Entry<Polynomial, Integer> divisor : divisors.entrySet()) {
            all.put(divisor.getKey(), multiplicity(exponent.multiply(BigInteger.valueOf(divisor.getValue()))));
        }
        BigInteger raised = expansion.power(Polynomial.of(scale), exponent).constantTerm();
        return new RationalFunction(expansion.power(numerator, exponent), raised, all);
    }

    /** For a numerator other than zero. */
    RationalFunction reciprocal(Expansion expansion) {
        SortedMap<Polynomial, Integer> factors = new TreeMap<>();
        if (numerator.size() > FACTORED_TERMS || numerator.totalDegree() > FACTORED_DEGREE) {
            factors.put(numerator.normalized(), 1);
        } else if (!numerator.isConstant()) {
            for (Factorization.Factor factor : Factorization.of(numerator).factors()) {
                factors.put(factor.base(), factor.multiplicity());
            }
        }
        Polynomial top = denominator(expansion);
        return new RationalFunction(numerator.leadingSign() < 0 ? top.negate() : top, numerator.content(), factors);
    }

    /** Where no divisor vanishes. */
    Formula domain() {
        List<Formula> conditions = new ArrayList<>();
        for (Polynomial divisor : divisors.keySet()) {
            conditions.add(Formula.atom(divisor, Relation.NE));
        }
        return Formula.and(conditions);
    }

    Polynomial denominator(Expansion expansion) {
        Polynomial product = Polynomial.of(scale);
        for (Map.Entry<Polynomial, Integer> divisor : divisors.entrySet()) {
            product = expansion.multiply(product, power(divisor.getKey(), divisor.getValue(), expansion));
        }
        return product;
    }

    /** Compares with zero, where no divisor vanishes. Only the divisors of odd multiplicity bear on the sign. */
    Formula compare(Relation relation, Expansion expansion) {
        Polynomial product = numerator;
        if (relation != Relation.EQ && relation != Relation.NE) {
            for (Map.Entry<Polynomial, Integer> divisor : divisors.entrySet()) {
                if (divisor.getValue() % 2 == 1) {
                    product = expansion.multiply(product, divisor.getKey());
                }
            }
        }
        expansion.keep(product);
        return Formula.atom(product, relation);
    }

    private static RationalFunction reduced(
            Polynomial numerator, BigInteger scale, SortedMap<Polynomial, Integer> divisors) {
        if (numerator.isZero()) {
            return of(numerator, BigInteger.ONE);
        }
        Polynomial top = numerator;
        SortedMap<Polynomial, Integer> left = divisors.isEmpty() ? Collections.emptySortedMap() : new TreeMap<>();
        for (Map.Entry<Polynomial, Integer> divisor : divisors.entrySet()) {
            int multiplicity = divisor.getValue();
            while (multiplicity > 0 && top.size() <= CANCELLED_TERMS && top.totalDegree() <= FACTORED_DEGREE) {
                Optional<Polynomial> quotient = top.tryDivide(divisor.getKey());
                if (quotient.isEmpty()) {
                    break;
                }
                top = quotient.get();
                multiplicity--;
            }
            if (multiplicity > 0) {
                left.put(divisor.getKey(), multiplicity);
            }
        }
        BigInteger common = scale.equals(BigInteger.ONE) ? scale : scale.gcd(top.content());
        return common.equals(BigInteger.ONE)
                ? new RationalFunction(top, scale, left)
                : new RationalFunction(top.divideExact(common), scale.divide(common), left);
    }

    private static Polynomial power(Polynomial base, int exponent, Expansion expansion) {
        return expansion.power(base, BigInteger.valueOf(exponent));
    }

    private static BigInteger times(BigInteger a, BigInteger b, Expansion expansion) {
        return expansion.multiply(Polynomial.of(a), Polynomial.of(b)).constantTerm();
    }

    private static int multiplicity(BigInteger value) {
        if (value.compareTo(BigInteger.valueOf(Expansion.MAX_DEGREE)) > 0) {
            throw new LimitExceeded("the degree is above the limit of " + Expansion.MAX_DEGREE);
        }
        return value.intValue();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RationalFunction that
                && numerator.equals(that.numerator)
                && scale.equals(that.scale)
                && divisors.equals(that.divisors);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * numerator.hashCode() + scale.hashCode()) + divisors.hashCode();
    }
}
