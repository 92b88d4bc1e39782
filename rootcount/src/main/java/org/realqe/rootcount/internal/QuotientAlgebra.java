package org.realqe.rootcount.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.cgs.internal.GenericBasis;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.MonomialOrder;

/**
 * The quotient by a zero-dimensional ideal, on the basis of standard monomials, over the segment on which a generic
 * basis holds. It remembers the normal forms it has computed, so one thread at a time may use it.
 */
public final class QuotientAlgebra {
    private final GenericBasis basis;
    private final MonomialOrder order;
    private final Localisation functions;
    private final List<int[]> monomials;
    private final NavigableMap<int[], Fractions> normalForms;
    private final NavigableMap<int[], Polynomial> leaders;
    private @Nullable Fractions traces;

    /** The ideal must be proper and of dimension zero in the main variables. */
    public QuotientAlgebra(GenericBasis basis) {
        this.basis = basis;
        this.order = basis.order();
        this.functions = new Localisation(basis.equations(), basis.leadingFactors());
        this.monomials = basis.staircase().standardMonomials();
        this.normalForms = new TreeMap<>(Arrays::compare);
        this.leaders = new TreeMap<>(Arrays::compare);
        for (Polynomial member : basis.members()) {
            leaders.put(order.terms(member).firstKey(), member);
        }
        for (int i = 0; i < dimension(); i++) {
            Budget.spend(dimension());
            Polynomial[] unit = new Polynomial[dimension()];
            Arrays.fill(unit, Polynomial.ZERO);
            unit[i] = Polynomial.ONE;
            normalForms.put(monomials.get(i), functions.whole(unit));
        }
    }

    /** The algebra of a system with finitely many solutions, at least one, in all the variables of its order. */
    public static QuotientAlgebra of(GroebnerBasis basis) {
        return new QuotientAlgebra(GenericBasis.of(basis, basis.order()));
    }

    /** The number of complex solutions, with multiplicity. */
    public int dimension() {
        return monomials.size();
    }

    /** A polynomial in the parameters that vanishes, on the segment, just where this one does at some solution. */
    public Polynomial norm(Polynomial polynomial) {
        Polynomial[][] matrix = new Polynomial[dimension()][];
        List<Fractions> columns = multiplication(polynomial);
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = columns.get(i).numerators.clone();
            Localisation.removeContent(matrix[i], BigInteger.ZERO);
        }
        return basis.equations().reduce(Determinants.of(matrix));
    }

    /**
     * The matrix of the form (f, g) to trace(weight * f * g), with each basis element scaled by a function that does not
     * vanish on the segment so that the entries are polynomials, and the whole by a positive number.
     */
    public HermiteMatrix hermite(Polynomial weight) {
        Fractions[][] entries = traceForm(weight);
        int size = dimension();
        int factors = entries[0][0].powers.length;
        int[][] scalings = new int[size][factors];
        BigInteger scale = BigInteger.ONE;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                scale = Localisation.lcm(scale, entries[i][j].scale);
                for (int f = 0; f < factors; f++) {
                    int power = entries[i][j].powers[f];
                    scalings[i][f] = Math.max(scalings[i][f], j == i ? (power + 1) / 2 : power - scalings[j][f]);
                }
            }
        }
        Polynomial[][] matrix = new Polynomial[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                Polynomial raising = functions.raising(entries[i][j], scale, product(scalings[i], scalings[j]));
                matrix[i][j] = entries[i][j].numerators[0].multiply(raising);
                matrix[j][i] = matrix[i][j];
            }
        }
        return new HermiteMatrix(matrix, basis.equations());
    }

    /** The exact entries trace(weight * b_i * b_j), for j up to i. */
    Fractions[][] traceForm(Polynomial weight) {
        Fractions functional = weight.isOne() ? traces() : functional(weight);
        NavigableMap<int[], Fractions> known = new TreeMap<>(Arrays::compare);
        Fractions[][] entries = new Fractions[dimension()][];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new Fractions[i + 1];
            for (int j = 0; j <= i; j++) {
                entries[i][j] = known.computeIfAbsent(
                        product(monomials.get(i), monomials.get(j)),
                        monomial -> functions.dot(normalForm(monomial), functional));
            }
        }
        return entries;
    }

    Localisation functions() {
        return functions;
    }

    MonomialOrder order() {
        return order;
    }

    /** The coordinates of a polynomial. Variables other than the main ones stay in them. */
    Fractions coordinates(Polynomial polynomial) {
        return normalForm(order.terms(polynomial), Polynomial.ONE);
    }

    /** The values trace(weight * b_i). */
    private Fractions functional(Polynomial weight) {
        List<Fractions> values = new ArrayList<>();
        for (Fractions column : multiplication(weight)) {
            values.add(functions.dot(column, traces()));
        }
        return functions.join(values);
    }

    /** The coordinates of polynomial * b_i, for each i. The first basis element is 1. */
    List<Fractions> multiplication(Polynomial polynomial) {
        Fractions element = coordinates(polynomial);
        List<Fractions> columns = new ArrayList<>();
        for (int[] monomial : monomials) {
            columns.add(times(element, monomial));
        }
        return columns;
    }

    /** The values trace(b_i). */
    Fractions traces() {
        if (traces == null) {
            List<Fractions> values = new ArrayList<>();
            for (int[] monomial : monomials) {
                List<Fractions> diagonal = new ArrayList<>();
                for (int j = 0; j < dimension(); j++) {
                    diagonal.add(normalForm(product(monomial, monomials.get(j))).entry(j));
                }
                values.add(functions.sum(diagonal, 1));
            }
            traces = functions.join(values);
        }
        return traces;
    }

    private Fractions times(Fractions element, int[] monomial) {
        List<Fractions> images = new ArrayList<>();
        for (int j = 0; j < dimension(); j++) {
            images.add(element.numerators[j].isZero() ? element : normalForm(product(monomial, monomials.get(j))));
        }
        return functions.combine(element, images, dimension());
    }

    private Fractions normalForm(Map<int[], Polynomial> terms, Polynomial denominator) {
        List<Fractions> images = new ArrayList<>();
        for (int[] monomial : terms.keySet()) {
            images.add(normalForm(monomial));
        }
        Fractions weights = functions.over(terms.values().toArray(new Polynomial[0]), denominator);
        return functions.combine(weights, images, dimension());
    }

    /** Walks down to a known or leading monomial through reducible ones, then multiplies back up. */
    private Fractions normalForm(int[] monomial) {
        Budget.spend(10);
        int[] current = monomial;
        List<int[]> steps = new ArrayList<>();
        Fractions form = normalForms.get(current);
        while (form == null) {
            Polynomial leader = leaders.get(current);
            if (leader != null) {
                NavigableMap<int[], Polynomial> tail = order.terms(leader);
                Polynomial leading = tail.pollFirstEntry().getValue();
                form = normalForm(tail, leading.negate());
                normalForms.put(current, form);
            } else {
                int[] step = removable(current);
                steps.add(step);
                current = current.clone();
                for (int v = 0; v < step.length; v++) {
                    current[v] -= step[v];
                }
                form = normalForms.get(current);
            }
        }
        for (int i = steps.size() - 1; i >= 0; i--) {
            current = product(current, steps.get(i));
            form = times(form, steps.get(i));
            normalForms.put(current, form);
        }
        return form;
    }

    /** A variable without which the monomial is still reducible. */
    private int[] removable(int[] monomial) {
        for (int v = monomial.length - 1; v >= 0; v--) {
            int[] lower = monomial.clone();
            if (--lower[v] >= 0 && basis.staircase().contains(lower)) {
                int[] variable = new int[monomial.length];
                variable[v] = 1;
                return variable;
            }
        }
        throw new IllegalStateException("a minimal reducible monomial leads no member");
    }

    private static int[] product(int[] left, int[] right) {
        int[] sum = new int[left.length];
        Arrays.setAll(sum, i -> left[i] + right[i]);
        return sum;
    }
}
