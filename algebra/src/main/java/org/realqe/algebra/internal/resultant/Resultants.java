package org.realqe.algebra.internal.resultant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.UnivariateView;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;

/** Resultants, discriminants and subresultants, with the signs of their Sylvester determinants. */
public final class Resultants {
    private static final int MAX_BEZOUT_DEGREE = 10;

    private Resultants() {}

    /** Zero if either is zero; otherwise one if neither contains the variable. */
    public static Polynomial resultant(Polynomial p, Polynomial q, Variable v) {
        if (p.isZero() || q.isZero()) {
            return Polynomial.ZERO;
        }
        int n = p.degree(v);
        int m = q.degree(v);
        if (n < m) {
            return signed(resultant(q, p, v), (long) n * m);
        }
        if (m == 0) {
            return q.pow(n);
        }
        if (m == 1) {
            return signed(p.substitute(v, q.coefficient(v, 0).negate(), q.coefficient(v, 1)), n);
        }
        if (q.coefficient(v, 0).isZero()) {
            return signed(p.coefficient(v, 0), n).multiply(resultant(p, UnivariateView.between(q, v, 1, m), v));
        }
        if (p.coefficient(v, 0).isZero()) {
            return q.coefficient(v, 0).multiply(resultant(UnivariateView.between(p, v, 1, n), q, v));
        }
        int stride = (int) Integers.gcd(UnivariateView.stride(p, v), UnivariateView.stride(q, v));
        if (stride > 1) {
            return resultant(UnivariateView.stretch(p, v, 1, stride), UnivariateView.stretch(q, v, 1, stride), v)
                    .pow(stride);
        }
        Optional<DenseInterpolation> dense =
                n <= 3 && p.size() + q.size() < 24 ? Optional.empty() : ModularResultant.plan(p, q, v);
        return dense.isEmpty() ? symbolic(p, q, v) : dense.get().unlessQuicker(() -> symbolic(p, q, v), m == 2);
    }

    /** For {@code deg p >= deg q >= 1}. */
    static Polynomial symbolic(Polynomial p, Polynomial q, Variable v) {
        Polynomial[] a = UnivariateView.of(p, v);
        Polynomial[] b = UnivariateView.of(q, v);
        int others = Variables.union(Variables.of(p), Variables.of(q)).length - 1;
        if (a.length - 1 <= Math.min(MAX_BEZOUT_DEGREE, 2 + 2 * others) && (b.length > 3 || a.length <= 5)) {
            return Determinants.byMinors(bezout(a, b));
        }
        Polynomial[] last = SubresultantChain.of(a, b)[0];
        return last.length == 0 ? Polynomial.ZERO : last[0];
    }

    /** The hybrid Bézout matrix, of order {@code deg p}, whose determinant is the resultant. */
    private static Polynomial[][] bezout(Polynomial[] p, Polynomial[] q) {
        int n = p.length - 1;
        int m = q.length - 1;
        Polynomial[][] matrix = new Polynomial[n][n];
        for (int row = 0; row < n - m; row++) {
            Arrays.fill(matrix[row], Polynomial.ZERO);
            System.arraycopy(q, 0, matrix[row], row, q.length);
        }
        for (int k = 0; k < m; k++) {
            int row = n - m + k;
            for (int i = 0; i < n; i++) {
                Polynomial entry = k > 0 && i > 0 ? matrix[row - 1][i - 1] : Polynomial.ZERO;
                entry = i >= n - m ? entry.add(p[n - k].multiply(q[i - n + m])) : entry;
                matrix[row][i] = entry.subtract(q[m - k].multiply(p[i]));
            }
        }
        return matrix;
    }

    /** {@code b^2 - 4*a*c} and its like; one if the degree is below two. */
    public static Polynomial discriminant(Polynomial p, Variable v) {
        int n = p.degree(v);
        if (n < 2) {
            return Polynomial.ONE;
        }
        if (n == 2) {
            Polynomial[] c = UnivariateView.of(p, v);
            return c[1].multiply(c[1]).subtract(c[2].multiply(4).multiply(c[0]));
        }
        // The two partial derivatives of the homogenised p, of degree n - 1, have resultant +-n^(n-2) * disc(p).
        Polynomial derivative = p.derivative(v);
        Polynomial polar = p.multiply(n).subtract(derivative.multiply(Polynomial.of(v)));
        Polynomial multiple = resultant(derivative, polar, v)
                .multiply(derivative.leadingCoefficient(v).pow(n - 1 - polar.degree(v)));
        return signed(multiple.divideExact(Integers.pow(BigInteger.valueOf(n), n - 2)), (long) n * (n - 1) / 2);
    }

    /**
     * The subresultants by index, from 0 (the resultant) to the lower degree. If that is positive, the last is the
     * operand of that degree (q if both have it) times its leading coefficient to the power {@code max(0, degree
     * difference - 1)}.
     */
    public static List<Polynomial> subresultants(Polynomial p, Polynomial q, Variable v) {
        int n = p.degree(v);
        int m = q.degree(v);
        if (n == 0 || m == 0) {
            return List.of(resultant(p, q, v));
        }
        Polynomial lower = n < m ? p : q;
        Polynomial[][] chain = SubresultantChain.of(UnivariateView.of(n < m ? q : p, v), UnivariateView.of(lower, v));
        List<Polynomial> subresultants = new ArrayList<>();
        for (int j = 0; j < chain.length; j++) {
            subresultants.add(signed(UnivariateView.join(v, List.of(chain[j])), n < m ? (long) (n - j) * (m - j) : 0));
        }
        subresultants.add(lower.multiply(lower.leadingCoefficient(v).pow(Math.max(0, Math.abs(n - m) - 1))));
        return subresultants;
    }

    /** The coefficient of {@code v^j} in each of the {@link #subresultants}, j being its index. */
    public static List<Polynomial> principalSubresultants(Polynomial p, Polynomial q, Variable v) {
        int n = p.degree(v);
        int m = q.degree(v);
        int others = Variables.union(Variables.of(p), Variables.of(q)).length - 1;
        List<Polynomial> coefficients = new ArrayList<>();
        if (Math.min(n, m) == 0 || Math.max(n, m) > Math.min(MAX_BEZOUT_DEGREE + 2, 2 + 2 * others)) {
            for (Polynomial subresultant : subresultants(p, q, v)) {
                coefficients.add(subresultant.coefficient(v, coefficients.size()));
            }
            return coefficients;
        }
        Polynomial[][] matrix = bezout(UnivariateView.of(n < m ? q : p, v), UnivariateView.of(n < m ? p : q, v));
        for (Polynomial[] row : matrix) {
            Collections.reverse(Arrays.asList(row));
        }
        List<Polynomial> minors = Determinants.leadingMinors(matrix);
        for (int j = 0; j <= Math.min(n, m); j++) {
            int order = matrix.length - j;
            Polynomial minor = n == m && order == 0 ? q.leadingCoefficient(v) : minors.get(order);
            coefficients.add(signed(minor, order * (order - 1L) / 2 + (n < m ? (long) (n - j) * (m - j) : 0)));
        }
        return coefficients;
    }

    private static Polynomial signed(Polynomial p, long exponentOfMinusOne) {
        return exponentOfMinusOne % 2 == 0 ? p : p.negate();
    }
}
