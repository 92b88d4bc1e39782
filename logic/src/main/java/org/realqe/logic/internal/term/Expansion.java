package org.realqe.logic.internal.term;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Multiplies out the polynomials of one input, and refuses, before doing the work, what would grow too large. */
public final class Expansion {
    public static final int MAX_DEGREE = 10_000;
    public static final int MAX_DIGITS = 20_000;
    public static final int MAX_TERMS = 200_000;

    private static final double MAX_BITS = MAX_DIGITS * 3.33;
    private static final double MAX_WORK = 2e8;
    private static final double MAX_WORDS = 25e6;

    private double words;

    Expansion() {}

    void renew() {
        words = 0;
    }

    Polynomial multiply(Polynomial p, Polynomial q) {
        if (p.isOne() || q.isZero()) {
            return q;
        }
        if (q.isOne() || p.isZero()) {
            return p;
        }
        double pairs = (double) p.size() * q.size();
        double degree = (double) p.totalDegree() + q.totalDegree();
        Set<Variable> variables = new HashSet<>(p.variables());
        variables.addAll(q.variables());
        double terms = Math.min(pairs, multisets(variables.size() + 1, degree));
        double work = pairs * (1 + p.bitLength() / 256.0) * (1 + q.bitLength() / 256.0);
        admit(degree, terms, (double) p.bitLength() + q.bitLength(), variables.size(), work);
        return p.multiply(q);
    }

    Polynomial power(Polynomial p, BigInteger exponent) {
        if (exponent.signum() == 0) {
            return Polynomial.ONE;
        }
        if (p.isZero() || p.isOne() || exponent.equals(BigInteger.ONE)) {
            return p;
        }
        if (p.negate().isOne()) {
            return exponent.testBit(0) ? p : Polynomial.ONE;
        }
        double n = Math.min(exponent.doubleValue(), 1e9);
        BigInteger norm = BigInteger.ZERO;
        for (int term = 0; term < p.size(); term++) {
            norm = norm.add(p.coefficient(term).abs());
        }
        double bits = n * (norm.bitLength() > 1000 ? norm.bitLength() : Math.log(norm.doubleValue()) / Math.log(2));
        double half = powerTerms(p, Math.floor(n / 2)) * (1 + bits / 512);
        double terms = powerTerms(p, n);
        double work = Math.min(half * half, n * terms * p.size() * (1 + bits / 256));
        admit(n * p.totalDegree(), terms, bits, p.variables().size(), work);
        return p.pow(exponent.intValueExact());
    }

    /** Every term holds an exponent for every variable, so a sum over very many variables is large. */
    Polynomial sum(List<Polynomial> parts) {
        Set<Variable> variables = new HashSet<>();
        double terms = 0;
        for (Polynomial part : parts) {
            variables.addAll(part.variables());
            terms += part.size();
        }
        if (terms * variables.size() / 4 > MAX_WORDS) {
            throw new LimitExceeded("with so many variables, this sum would pass the limit on expansion");
        }
        return Polynomial.sum(parts);
    }

    /** The numerator of p at {@code v = top / bottom}, over a power of {@code bottom}. */
    Polynomial substitute(Polynomial p, Variable v, Polynomial top, Polynomial bottom) {
        List<Polynomial> coefficients = p.coefficients(v);
        Polynomial value = Polynomial.ZERO;
        Polynomial scale = Polynomial.ONE;
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            value = multiply(value, top).add(multiply(coefficients.get(power), scale));
            scale = multiply(scale, bottom);
        }
        return value;
    }

    /** Counts a polynomial that an atom will keep. */
    void keep(Polynomial p) {
        admit(0, p.size(), p.bitLength(), p.variables().size(), 0);
    }

    private static double powerTerms(Polynomial p, double n) {
        return Math.min(multisets(p.size(), n), multisets(p.variables().size() + 1, n * p.totalDegree()));
    }

    /** The number of ways to choose so many items of these kinds, or something huge. */
    private static double multisets(int kinds, double items) {
        double count = 1;
        for (int i = 1; i < kinds && count < 1e15; i++) {
            count = count * (items + i) / i;
        }
        return count;
    }

    private void admit(double degree, double terms, double bits, int variables, double work) {
        Budget.spend(10L + variables);
        if (degree > MAX_DEGREE) {
            throw new LimitExceeded("the degree is above the limit of " + MAX_DEGREE);
        }
        if (bits > MAX_BITS) {
            throw new LimitExceeded("a number here would pass the limit of " + MAX_DIGITS + " digits");
        }
        if (terms > MAX_TERMS) {
            throw new LimitExceeded("multiplied out, this may pass the limit of " + MAX_TERMS + " terms");
        }
        words += terms * (2 + variables / 4.0 + (bits < 63 ? 0 : 8 + bits / 64));
        if (work > MAX_WORK || words > MAX_WORDS) {
            throw new LimitExceeded("multiplied out, the input would pass the limit on expansion");
        }
    }
}
