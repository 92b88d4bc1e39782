package org.realqe.geometry.internal.figure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** Reads the sign of a rational function off its factors and terms, given what a scope knows. */
final class SignRules {
    private static final int LARGEST_FACTORED = 120;

    private SignRules() {}

    /** The factors; a large polynomial is left whole, which loses only simplifications. */
    static Factorization factors(Polynomial p) {
        if (p.isConstant()) {
            return new Factorization(p.constantTerm(), List.of());
        }
        if (p.size() <= LARGEST_FACTORED) {
            return Factorization.of(p);
        }
        BigInteger unit = p.leadingSign() < 0 ? p.content().negate() : p.content();
        return new Factorization(unit, List.of(new Factorization.Factor(p.normalized(), 1)));
    }

    static int of(ConstructionScope scope, Ratio value) {
        if (Integer.bitCount(value.signs()) <= 1) {
            return value.signs();
        }
        return value.signs()
                & Signs.times(of(scope, value.numerator()), of(scope, value.denominator()) & Signs.NONZERO);
    }

    static int of(ConstructionScope scope, Polynomial p) {
        if (p.isConstant()) {
            return Signs.of(p.constantTerm().signum());
        }
        int whole = Signs.times(Signs.of(p.leadingSign()), ofFactor(scope, p.normalized()));
        if (Integer.bitCount(whole) == 1) {
            return whole;
        }
        Factorization factors = factors(p);
        int product = Signs.of(factors.unit().signum());
        for (Factorization.Factor factor : factors.factors()) {
            product = Signs.times(product, Signs.power(ofFactor(scope, factor.base()), factor.multiplicity()));
        }
        return whole & product;
    }

    static int ofFactor(ConstructionScope scope, Polynomial normalized) {
        List<Variable> variables = normalized.variables();
        int[] signs = new int[variables.size()];
        for (int i = 0; i < signs.length; i++) {
            signs[i] = scope.signsOf(Polynomial.of(variables.get(i)));
        }
        int sum = Signs.ZERO;
        for (int term = 0; term < normalized.size() && sum != Signs.ANY; term++) {
            int product = Signs.of(normalized.coefficient(term).signum());
            for (int i = 0; i < signs.length; i++) {
                int exponent = normalized.exponent(term, i);
                product = exponent == 0 ? product : Signs.times(product, Signs.power(signs[i], exponent));
            }
            sum = term == 0 ? product : Ratio.signsOfSum(sum, product);
        }
        return sum & scope.signsOf(normalized);
    }

    /** Records that p has one of these signs, and what follows for its factors. */
    static void learn(ConstructionScope scope, Polynomial p, int signs) {
        if (p.isConstant()) {
            return;
        }
        scope.signs.merge(p.normalized(), Signs.times(Signs.of(p.leadingSign()), signs), (a, b) -> a & b);
        if ((signs & Signs.ZERO) != 0) {
            return;
        }
        Factorization factors = factors(p);
        int rest = Signs.times(Signs.of(factors.unit().signum()), signs);
        List<Polynomial> open = new ArrayList<>();
        for (Factorization.Factor factor : factors.factors()) {
            scope.signs.merge(factor.base(), Signs.NONZERO, (a, b) -> a & b);
            int known = Signs.power(ofFactor(scope, factor.base()), factor.multiplicity());
            if (known == Signs.NONZERO) {
                open.add(factor.base());
            } else {
                rest = Signs.times(rest, known);
            }
        }
        if (!open.isEmpty()) {
            scope.signs.merge(Polynomial.product(open), rest, (a, b) -> a & b);
        }
    }

    /** That the value has one of the wanted signs, as an atom without the factors whose sign is known. */
    static Formula compare(ConstructionScope scope, Ratio value, int wanted) {
        int possible = of(scope, value);
        int allowed = wanted & possible;
        if (allowed == possible || allowed == Signs.NONE) {
            return Truth.of(allowed != Signs.NONE);
        }
        int target = allowed == Signs.ZERO ? allowed : allowed == (possible & Signs.NONZERO) ? Signs.NONZERO : wanted;
        boolean onlyZeros = target == Signs.ZERO || target == Signs.NONZERO;
        Factorization top = factors(value.numerator());
        List<Polynomial> kept = new ArrayList<>(List.of(Polynomial.of(top.unit().signum())));
        for (Factorization.Factor factor : top.factors()) {
            keep(factor, ofFactor(scope, factor.base()), onlyZeros, kept);
        }
        if (!onlyZeros) {
            for (Factorization.Factor factor : factors(value.denominator()).factors()) {
                keep(factor, ofFactor(scope, factor.base()) & Signs.NONZERO, false, kept);
            }
        }
        return Formula.sign(Polynomial.product(kept), target);
    }

    private static void keep(Factorization.Factor factor, int signs, boolean onlyZeros, List<Polynomial> kept) {
        int known = Signs.power(signs, factor.multiplicity());
        if (onlyZeros) {
            if ((known & Signs.ZERO) != 0) {
                kept.add(factor.base());
            }
        } else if (known == Signs.NEGATIVE) {
            kept.add(Polynomial.of(-1));
        } else if (known != Signs.POSITIVE) {
            kept.add(factor.base().pow(2 - factor.multiplicity() % 2));
        }
    }
}
