package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** Replaces variables by polynomials, fractions, numbers or other variables. */
final class PolynomialSubstitution {
    private PolynomialSubstitution() {}

    /** {@code denominator^degree * p(numerator / denominator)}, by Horner's rule. */
    static Polynomial fraction(Polynomial p, Variable v, Polynomial numerator, Polynomial denominator) {
        int index = p.indexOf(v);
        if (index < 0) {
            return p;
        }
        if (numerator.isConstant() && denominator.isConstant()) {
            return number(p, index, numerator.constantTerm(), denominator.constantTerm());
        }
        Polynomial[] coefficients = UnivariateView.of(p, v);
        Polynomial result = coefficients[coefficients.length - 1];
        Polynomial scale = Polynomial.ONE;
        for (int power = coefficients.length - 2; power >= 0; power--) {
            scale = scale.multiply(denominator);
            result = result.multiply(numerator).add(coefficients[power].multiply(scale));
        }
        return result;
    }

    /** The same for numbers. Terms that differ only in this variable are neighbours if it is the last one. */
    static Polynomial number(Polynomial p, int index, BigInteger numerator, BigInteger denominator) {
        int degree = p.degrees[index];
        if (numerator.signum() == 0) {
            return UnivariateView.between(p, p.variables[index], 0, 0).multiply(Integers.pow(denominator, degree));
        }
        PackedTerms terms = p.terms;
        ExponentLayout layout = terms.layout;
        PackedTerms weights = weights(p, index, numerator, denominator);
        int[] weightOf = new int[degree + 1];
        for (int k = 0; k < weights.size; k++) {
            weightOf[(int) weights.monomials[k]] = k + 1;
        }
        MonomialTable table = new MonomialTable(layout, terms.size);
        ProductSums sums = new ProductSums(terms.size);
        long[] lowering = layout.allocate(1);
        Budget.spend(10 + 2L * terms.size * layout.words);
        for (int t = 0; t < terms.size; t++) {
            int power = layout.get(terms.monomials, t, index);
            if (weightOf[power] > 0) {
                lowering[layout.word(index)] = -((long) power << layout.shift(index));
                sums.add(table.product(terms.monomials, t, lowering, 0), terms, t, weights, weightOf[power] - 1);
            }
        }
        PackedTerms result = new PackedTerms(layout, table.size);
        for (int slot : MonomialSort.descending(layout, table.monomials, table.size)) {
            long small = sums.small(slot);
            if (small == PackedTerms.BIG) {
                result.add(table.monomials, slot, sums.take(slot));
            } else {
                result.add(table.monomials, slot, small);
            }
        }
        return Frame.polynomial(p.variables, result);
    }

    /** The terms {@code numerator^k * denominator^(degree - k) * x^k} for the powers k that occur. */
    private static PackedTerms weights(Polynomial p, int index, BigInteger numerator, BigInteger denominator) {
        int degree = p.degrees[index];
        boolean[] occurs = new boolean[degree + 1];
        for (int t = 0; t < p.size(); t++) {
            occurs[p.exponent(t, index)] = true;
        }
        PackedTerms weights = new PackedTerms(ExponentLayout.of(1, degree), Math.min(degree + 1, p.size()));
        long[] monomial = {0};
        BigInteger power = BigInteger.ONE;
        for (int k = 0; k <= degree; k++) {
            if (occurs[k]) {
                power = Integers.multiply(power, Integers.pow(numerator, k - (int) monomial[0]));
                monomial[0] = k;
                weights.add(monomial, 0, Integers.multiply(power, Integers.pow(denominator, degree - k)));
            }
        }
        return weights;
    }

    static Polynomial specialize(Polynomial p, Map<Variable, BigFraction> point) {
        Polynomial result = p;
        for (int v = p.variables.length - 1; v >= 0; v--) {
            BigFraction value = point.get(p.variables[v]);
            int index = value == null ? -1 : result.indexOf(p.variables[v]);
            if (value != null && index >= 0) {
                result = number(result, index, value.getNumerator(), value.getDenominator());
            }
        }
        return result;
    }

    static BigFraction evaluate(Polynomial p, Map<Variable, BigFraction> point) {
        Polynomial result = p;
        BigInteger denominator = BigInteger.ONE;
        while (!result.isConstant()) {
            int last = result.variables.length - 1;
            BigFraction value = point.get(result.variables[last]);
            if (value == null) {
                throw new IllegalArgumentException("no value for " + result.variables[last]);
            }
            denominator = Integers.multiply(denominator, Integers.pow(value.getDenominator(), result.degrees[last]));
            result = number(result, last, value.getNumerator(), value.getDenominator());
        }
        long limbs = denominator.bitLength() / 64;
        Budget.spend(20 + 4 * limbs * limbs);
        return new BigFraction(result.constantTerm(), denominator);
    }

    static Polynomial simultaneous(Polynomial p, Map<Variable, Polynomial> values) {
        for (Variable v : p.variables) {
            Polynomial value = values.get(v);
            if (value != null) {
                Polynomial[] coefficients = UnivariateView.of(p, v);
                Polynomial result = Polynomial.ZERO;
                for (int power = coefficients.length - 1; power >= 0; power--) {
                    result = result.multiply(value).add(simultaneous(coefficients[power], values));
                }
                return result;
            }
        }
        return p;
    }

    /** Several variables may get one name. */
    static Polynomial rename(Polynomial p, Map<Variable, Variable> names) {
        List<Variable> renamed = new ArrayList<>(p.variables.length);
        for (Variable v : p.variables) {
            renamed.add(names.getOrDefault(v, v));
        }
        if (renamed.equals(p.variables())) {
            return p;
        }
        Variable[] variables = new TreeSet<>(renamed).toArray(new Variable[0]);
        int[] places = new int[renamed.size()];
        for (int v = 0; v < places.length; v++) {
            places[v] = Arrays.binarySearch(variables, renamed.get(v));
        }
        Frame frame = new Frame(variables, variables.length == places.length ? p.maxDegree() : p.totalDegree());
        Budget.spend(10L * places.length);
        long[] monomials = p.terms.layout.repack(p.terms.monomials, p.size(), frame.layout, places);
        return frame.polynomial(new PackedTerms(frame.layout, monomials, p.terms).sorted());
    }
}
