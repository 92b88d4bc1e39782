package org.realqe.rootcount.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * The rational univariate representation (Rouillier, 1999) of a zero-dimensional system without parameters. A linear
 * form t takes a different value at each solution, so the solutions are the roots of one polynomial, and the real ones
 * are its real roots. At a solution, any p equals {@code image(p) / image(1)} up to a positive constant.
 */
public final class UnivariateRepresentation {
    private final QuotientAlgebra algebra;
    private final Polynomial polynomial;
    private final Fractions horner;
    private final List<Fractions> traces;

    private UnivariateRepresentation(
            QuotientAlgebra algebra, Polynomial polynomial, Fractions horner, List<Fractions> traces) {
        this.algebra = algebra;
        this.polynomial = polynomial;
        this.horner = horner;
        this.traces = traces;
    }

    /** The representation in this variable, which may be one of the system's. */
    public static UnivariateRepresentation of(QuotientAlgebra algebra, Variable root) {
        int distinct = -1;
        for (int attempt = 0; ; attempt++) {
            List<Fractions> traces = powerTraces(algebra, form(algebra.order().variables(), attempt));
            Polynomial squareFree = Polynomial.product(Factorization.squareFree(characteristic(algebra, traces, root))
                    .bases());
            int degree = squareFree.degree(root);
            // The first forms are merely simple; only when they fail is the number of distinct solutions worth knowing.
            if (degree < algebra.dimension() && distinct < 0 && attempt >= 2) {
                distinct = algebra.hermite(Polynomial.ONE).genericRank().rank();
            }
            if (degree == algebra.dimension() || degree == distinct) {
                List<Polynomial> coefficients = squareFree.coefficients(root);
                Polynomial[] horner = new Polynomial[degree];
                for (int i = 0; i < degree; i++) {
                    horner[i] = Polynomial.fromCoefficients(root, coefficients.subList(i + 1, degree + 1));
                }
                return new UnivariateRepresentation(
                        algebra, squareFree, algebra.functions().whole(horner), traces.subList(0, degree));
            }
        }
    }

    /** The square-free polynomial of the values of t. */
    public Polynomial polynomial() {
        return polynomial;
    }

    /**
     * A positive multiple of the sum, over the solutions s with multiplicity, of p(s) * polynomial(T) / (T - t(s)). The
     * image of 1 vanishes at no root. Variables foreign to the system stay as they are.
     */
    public Polynomial image(Polynomial p) {
        Localisation functions = algebra.functions();
        Fractions coordinates = algebra.coordinates(p);
        List<Fractions> values = new ArrayList<>();
        for (Fractions functional : traces) {
            values.add(functions.dot(coordinates, functional));
        }
        return functions.combine(horner, values, 1).numerators[0];
    }

    /** The first variable, then points of the moment curve, of which only finitely many fail to separate. */
    private static Polynomial form(List<Variable> variables, int attempt) {
        Polynomial form = Polynomial.ZERO;
        BigInteger weight = BigInteger.ONE;
        for (Variable variable : variables) {
            form = form.add(Polynomial.of(variable).multiply(weight));
            weight = weight.multiply(BigInteger.valueOf(attempt));
        }
        return form;
    }

    /** For i from 0 to the dimension, the values trace(t^i * b_j). */
    private static List<Fractions> powerTraces(QuotientAlgebra algebra, Polynomial form) {
        Localisation functions = algebra.functions();
        List<Fractions> columns = algebra.multiplication(form);
        List<Fractions> rows = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            List<Fractions> row = new ArrayList<>();
            for (Fractions column : columns) {
                row.add(column.entry(i));
            }
            rows.add(functions.join(row));
        }
        List<Fractions> traces = new ArrayList<>(List.of(algebra.traces()));
        for (int i = 0; i < rows.size(); i++) {
            traces.add(functions.combine(traces.get(i), rows, rows.size()));
        }
        return traces;
    }

    /** Newton's identities: k a_k = -(a_0 s_k + ... + a_(k-1) s_1), for the coefficient a_k of T^(d-k). */
    private static Polynomial characteristic(QuotientAlgebra algebra, List<Fractions> traces, Variable root) {
        Localisation functions = algebra.functions();
        List<Fractions> sums = new ArrayList<>();
        traces.forEach(trace -> sums.add(0, trace.entry(0)));
        int size = algebra.dimension();
        Polynomial[] descending = {Polynomial.ONE};
        for (int k = 1; k <= size; k++) {
            Fractions sum = functions.combine(functions.whole(descending), sums.subList(size - k, size), 1);
            BigInteger denominator = sum.scale.multiply(BigInteger.valueOf(k));
            Polynomial[] last = {sum.numerators[0].negate()};
            BigInteger scale = denominator.divide(Localisation.removeContent(last, denominator));
            Polynomial[] longer = new Polynomial[k + 1];
            for (int i = 0; i < k; i++) {
                longer[i] = descending[i].multiply(scale);
            }
            longer[k] = last[0];
            descending = longer;
        }
        List<Polynomial> ascending = new ArrayList<>();
        for (Polynomial coefficient : descending) {
            ascending.add(0, coefficient);
        }
        return Polynomial.fromCoefficients(root, ascending);
    }
}
