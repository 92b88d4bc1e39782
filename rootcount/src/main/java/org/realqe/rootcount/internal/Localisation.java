package org.realqe.rootcount.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.GroebnerBasis;

/**
 * Arithmetic of the functions on a segment: polynomials modulo its equations, divided by factors that do not vanish on
 * it. As every denominator is a product of those factors, cancelling takes trial divisions and no gcd.
 */
final class Localisation {
    private final GroebnerBasis equations;
    private final List<Polynomial> factors;

    Localisation(GroebnerBasis equations, List<Polynomial> factors) {
        this.equations = equations;
        this.factors = factors;
    }

    Fractions whole(Polynomial... entries) {
        return new Fractions(entries, BigInteger.ONE, new int[factors.size()]);
    }

    /** The entries over a denominator that is a constant times a product of the factors. */
    Fractions over(Polynomial[] entries, Polynomial denominator) {
        int[] powers = new int[factors.size()];
        Polynomial[] rest = {denominator};
        for (int f = 0; f < powers.length; f++) {
            while (divideAll(rest, factors.get(f))) {
                powers[f]++;
            }
        }
        BigInteger constant = rest[0].constantTerm();
        Polynomial[] signed = new Polynomial[entries.length];
        Arrays.setAll(signed, i -> entries[i].multiply(constant.signum()));
        return new Fractions(signed, constant.abs(), powers);
    }

    Polynomial power(int[] powers) {
        Polynomial product = Polynomial.ONE;
        for (int f = 0; f < powers.length; f++) {
            if (powers[f] != 0) {
                product = product.multiply(factors.get(f).pow(powers[f]));
            }
        }
        return product;
    }

    /** The sum of the vectors, of the given length, each times its weight. Those of weight 0 are not looked at. */
    Fractions combine(Fractions weights, List<Fractions> vectors, int length) {
        BigInteger scale = BigInteger.ONE;
        int[] powers = new int[factors.size()];
        for (int k = 0; k < vectors.size(); k++) {
            if (!weights.numerators[k].isZero()) {
                scale = lcm(scale, vectors.get(k).scale);
                for (int f = 0; f < powers.length; f++) {
                    powers[f] = Math.max(powers[f], vectors.get(k).powers[f]);
                }
            }
        }
        Polynomial[] sums = new Polynomial[length];
        Arrays.fill(sums, Polynomial.ZERO);
        Budget.spend(40 + 12L * (length + vectors.size()));
        for (int k = 0; k < vectors.size(); k++) {
            if (!weights.numerators[k].isZero()) {
                Fractions vector = vectors.get(k);
                Polynomial weight = weights.numerators[k].multiply(raising(vector, scale, powers));
                for (int i = 0; i < length; i++) {
                    if (!vector.numerators[i].isZero()) {
                        sums[i] = sums[i].add(weight.multiply(vector.numerators[i]));
                    }
                }
            }
        }
        Arrays.setAll(powers, f -> powers[f] + weights.powers[f]);
        return cancelled(sums, scale.multiply(weights.scale), powers);
    }

    /** The vector of these vectors of length 1. */
    Fractions join(List<Fractions> entries) {
        List<Fractions> spread = new ArrayList<>();
        for (Fractions entry : entries) {
            Polynomial[] numerators = new Polynomial[entries.size()];
            Arrays.fill(numerators, Polynomial.ZERO);
            numerators[spread.size()] = entry.numerators[0];
            spread.add(new Fractions(numerators, entry.scale, entry.powers));
        }
        return sum(spread, entries.size());
    }

    Fractions sum(List<Fractions> vectors, int length) {
        Polynomial[] ones = new Polynomial[vectors.size()];
        Arrays.fill(ones, Polynomial.ONE);
        return combine(whole(ones), vectors, length);
    }

    /** The inner product, as a vector of length 1. */
    Fractions dot(Fractions left, Fractions right) {
        List<Fractions> entries = new ArrayList<>();
        for (int i = 0; i < right.numerators.length; i++) {
            entries.add(right.entry(i));
        }
        return combine(left, entries, 1);
    }

    /** The factor that brings a vector to a larger denominator. */
    Polynomial raising(Fractions vector, BigInteger scale, int[] powers) {
        int[] missing = new int[powers.length];
        Arrays.setAll(missing, f -> powers[f] - vector.powers[f]);
        return power(missing).multiply(scale.divide(vector.scale));
    }

    static BigInteger lcm(BigInteger left, BigInteger right) {
        return left.equals(right) ? left : Integers.multiply(left, right.divide(Integers.gcd(left, right)));
    }

    /** Replaces the entries by their normal forms times one positive integer, and returns that. */
    static BigInteger reduce(Polynomial[] entries, GroebnerBasis equations) {
        BigInteger common = BigInteger.ONE;
        if (equations.polynomials().isEmpty()) {
            return common;
        }
        List<GroebnerBasis.NormalForm> forms = new ArrayList<>();
        for (Polynomial entry : entries) {
            forms.add(equations.normalForm(entry));
            common = lcm(common, forms.get(forms.size() - 1).multiplier());
        }
        for (int i = 0; i < entries.length; i++) {
            entries[i] =
                    forms.get(i).remainder().multiply(common.divide(forms.get(i).multiplier()));
        }
        return common;
    }

    /** Divides the entries by the gcd of their contents and a positive integer or 0, and returns that gcd. */
    static BigInteger removeContent(Polynomial[] entries, BigInteger bound) {
        BigInteger content = bound;
        for (int i = 0; i < entries.length && !content.equals(BigInteger.ONE); i++) {
            for (int t = 0; t < entries[i].size() && !content.equals(BigInteger.ONE); t++) {
                content = Integers.gcd(content, entries[i].coefficient(t));
            }
        }
        for (int i = 0; i < entries.length && content.compareTo(BigInteger.ONE) > 0; i++) {
            entries[i] = entries[i].divideExact(content);
        }
        return content;
    }

    private Fractions cancelled(Polynomial[] entries, BigInteger scale, int[] powers) {
        BigInteger total = scale.multiply(reduce(entries, equations));
        for (int f = 0; f < powers.length; f++) {
            while (powers[f] > 0 && divideAll(entries, factors.get(f))) {
                powers[f]--;
            }
        }
        return new Fractions(entries, total.divide(removeContent(entries, total)), powers);
    }

    private static boolean divideAll(Polynomial[] entries, Polynomial factor) {
        Polynomial[] quotients = new Polynomial[entries.length];
        for (int i = 0; i < entries.length; i++) {
            Optional<Polynomial> quotient =
                    entries[i].isZero() ? Optional.of(Polynomial.ZERO) : entries[i].tryDivide(factor);
            if (quotient.isEmpty()) {
                return false;
            }
            quotients[i] = quotient.get();
        }
        System.arraycopy(quotients, 0, entries, 0, entries.length);
        return true;
    }
}
