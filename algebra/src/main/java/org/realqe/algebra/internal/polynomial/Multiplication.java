package org.realqe.algebra.internal.polynomial;

import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** Products and powers. */
final class Multiplication {
    private Multiplication() {}

    static Polynomial of(Polynomial p, Polynomial q) {
        if (p.size() > q.size()) {
            return of(q, p);
        }
        if (p.isZero() || q.isOne()) {
            return p;
        }
        if (p.isConstant()) {
            return p.isOne() ? q : scale(q, p.terms);
        }
        Variable[] variables = Variables.union(p.variables, q.variables);
        int[] degrees = new int[variables.length];
        int[] pPlaces = Variables.places(p.variables, variables);
        int[] qPlaces = Variables.places(q.variables, variables);
        for (int v = 0; v < pPlaces.length; v++) {
            degrees[pPlaces[v]] = p.degrees[v];
        }
        for (int v = 0; v < qPlaces.length; v++) {
            degrees[qPlaces[v]] += q.degrees[v];
        }
        int maxDegree = 0;
        for (int degree : degrees) {
            maxDegree = Math.max(maxDegree, degree);
        }
        Frame frame = new Frame(variables, maxDegree);
        Budget.spend(8 + variables.length);
        PackedTerms product = multiply(frame.pack(p), frame.pack(q), degrees);
        product.trim();
        return new Polynomial(variables, degrees, product);
    }

    /** The product with the one coefficient of {@code factor}. */
    static Polynomial scale(Polynomial p, PackedTerms factor) {
        PackedTerms terms = p.terms;
        PackedTerms scaled = new PackedTerms(terms.layout, terms.size);
        Budget.spend(3 + terms.size / 2);
        for (int t = 0; t < terms.size; t++) {
            scaled.addProduct(terms.monomials, t, terms, t, factor, 0);
        }
        return new Polynomial(p.variables, p.degrees, scaled);
    }

    static Polynomial product(List<Polynomial> factors, int from, int to) {
        if (to - from <= 1) {
            return to == from ? Polynomial.ONE : factors.get(from);
        }
        int middle = (from + to) >>> 1;
        return of(product(factors, from, middle), product(factors, middle, to));
    }

    /** Squares where terms stay few; in several variables, multiplying by the base again and again is cheaper. */
    static Polynomial power(Polynomial p, int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("negative exponent");
        }
        if (exponent <= 1) {
            return exponent == 0 ? Polynomial.ONE : p;
        }
        ExponentLayout.checkDegree((long) p.maxDegree() * exponent);
        Integers.checkBits((long) (p.bitLength() - 1) * exponent);
        if (p.size() <= 1 || (p.variables.length == 1 && p.size() > 8)) {
            Polynomial half = power(p, exponent / 2);
            return exponent % 2 == 0 ? of(half, half) : of(of(half, half), p);
        }
        Polynomial power = p;
        for (int i = 1; i < exponent; i++) {
            power = of(power, p);
        }
        return power;
    }

    private static PackedTerms multiply(PackedTerms a, PackedTerms b, int[] degrees) {
        if (a.size == 1) {
            return row(a, 0, b);
        }
        if (a.size == 2) {
            return Addition.merge(row(a, 0, b), row(a, 1, b), false);
        }
        return ProductOfTerms.of(a, b, degrees);
    }

    private static PackedTerms row(PackedTerms a, int i, PackedTerms b) {
        int words = a.layout.words;
        PackedTerms row = new PackedTerms(a.layout, b.size);
        long[] monomial = new long[words];
        Budget.spend(2 + (long) b.size * (words + 1) / 3);
        for (int j = 0; j < b.size; j++) {
            for (int w = 0; w < words; w++) {
                monomial[w] = a.monomials[i * words + w] + b.monomials[j * words + w];
            }
            row.addProduct(monomial, 0, a, i, b, j);
        }
        return row;
    }
}
