package org.realqe.qe.internal.symmetric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** The elementary symmetric functions, and symmetric polynomials in terms of them. */
public final class ElementaryFunctions {
    private ElementaryFunctions() {}

    /** From the sum to the product. */
    static List<Polynomial> of(List<Polynomial> values) {
        List<Polynomial> sums = new ArrayList<>(List.of(Polynomial.ONE));
        for (Polynomial value : values) {
            sums.add(Polynomial.ZERO);
            for (int k = sums.size() - 1; k > 0; k--) {
                sums.set(k, sums.get(k).add(sums.get(k - 1).multiply(value)));
            }
        }
        return sums.subList(1, sums.size());
    }

    /**
     * The polynomial in which the variables stand for their elementary functions, in order. What is left of a symmetric
     * polynomial, beyond its part without the last variable, is divisible by the product of all.
     */
    public static Polynomial express(Polynomial symmetric, List<Variable> moved) {
        int n = moved.size();
        if (n <= 1) {
            return symmetric;
        }
        List<Polynomial> functions = of(moved.stream().map(Polynomial::of).toList());
        Map<Variable, Polynomial> meanings = new HashMap<>();
        for (int k = 0; k < n; k++) {
            meanings.put(moved.get(k), functions.get(k));
        }
        Variable last = moved.get(n - 1);
        List<Polynomial> coefficients = new ArrayList<>();
        for (Polynomial rest = symmetric; !rest.isZero(); ) {
            Polynomial part = express(rest.coefficient(last, 0), moved.subList(0, n - 1));
            coefficients.add(part);
            rest = rest.subtract(part.substitute(meanings)).divideExact(functions.get(n - 1));
        }
        return Polynomial.fromCoefficients(last, coefficients);
    }
}
