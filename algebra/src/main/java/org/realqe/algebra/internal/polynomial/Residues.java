package org.realqe.algebra.internal.polynomial;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;

/** A polynomial unpacked for evaluation modulo many primes, with its variables numbered in a given order. */
public final class Residues {
    public final int size;
    /** By variable, then by term. */
    public final int[][] exponents;

    public final int[] degrees;
    private final Limbs limbs;

    /** The order must hold all the polynomial's variables. */
    public Residues(Polynomial p, Variable[] order) {
        this.size = p.size();
        this.exponents = new int[order.length][];
        this.degrees = new int[order.length];
        for (int v = 0; v < order.length; v++) {
            Budget.spend(3 + size / 6);
            int index = p.indexOf(order[v]);
            exponents[v] = new int[size];
            if (index >= 0) {
                degrees[v] = p.degrees[index];
                for (int t = 0; t < size; t++) {
                    exponents[v][t] = p.exponent(t, index);
                }
            }
        }
        this.limbs = new Limbs(p.terms);
    }

    /** The variables with the given one moved to the front. */
    public static Variable[] order(Variable first, Variable[] sorted) {
        Variable[] order = sorted.clone();
        System.arraycopy(sorted, 0, order, 1, Arrays.binarySearch(sorted, first));
        order[0] = first;
        return order;
    }

    public long[] coefficients(PrimeField field) {
        return limbs.modulo(field);
    }

    /** Multiplies each term's value by its powers of the point's coordinates, for variables {@code from..to-1}. */
    public long[] weigh(PrimeField field, long[] values, long[] point, int from, int to) {
        for (int v = from; v < to; v++) {
            if (degrees[v] > 0) {
                Budget.spend(2 + (size + degrees[v]) / 5);
                long[] powers = field.powers(point[v], degrees[v]);
                for (int t = 0; t < size; t++) {
                    values[t] = field.multiply(values[t], powers[exponents[v][t]]);
                }
            }
        }
        return values;
    }

    /** The polynomial in one variable that has the terms' values as coefficients. */
    public long[] collect(PrimeField field, long[] values, int variable) {
        Budget.spend(2 + size / 6);
        long[] image = new long[degrees[variable] + 1];
        for (int t = 0; t < size; t++) {
            image[exponents[variable][t]] = field.add(image[exponents[variable][t]], values[t]);
        }
        return FieldPolynomials.trim(image);
    }

    /** The multiple of p by an element of the field, with the residues nearest to zero as coefficients. */
    public static Polynomial balanced(Polynomial p, PrimeField field, long factor) {
        PackedTerms reduced = new PackedTerms(p.terms.layout, p.size());
        for (int t = 0; t < p.size(); t++) {
            reduced.add(p.terms.monomials, t, field.balanced(field.multiply(field.of(p.coefficient(t)), factor)));
        }
        return Frame.polynomial(p.variables, reduced);
    }
}
