package org.realqe.qe.internal.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.MonomialOrder;

/** The elementary symmetric functions, and symmetric polynomials in terms of them. */
final class ElementaryFunctions {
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
     * The polynomial in which the variables stand for their elementary functions, in order. This is Gauss's algorithm:
     * one product of elementary functions has the symmetric polynomial's leading monomial.
     */
    static Polynomial express(Polynomial symmetric, List<Variable> moved) {
        List<Polynomial> functions = of(moved.stream().map(Polynomial::of).toList());
        MonomialOrder order = MonomialOrder.lex(moved);
        Polynomial result = Polynomial.ZERO;
        for (Polynomial rest = symmetric; !rest.isZero(); ) {
            Map.Entry<int[], Polynomial> first = order.terms(rest).firstEntry();
            int[] exponents = Arrays.copyOf(first.getKey(), moved.size() + 1);
            Polynomial named = first.getValue();
            Polynomial expanded = Polynomial.ONE;
            for (int k = 0; k < moved.size(); k++) {
                named = named.multiply(Polynomial.of(moved.get(k)).pow(exponents[k] - exponents[k + 1]));
                expanded = expanded.multiply(functions.get(k).pow(exponents[k] - exponents[k + 1]));
            }
            result = result.add(named);
            rest = rest.subtract(expanded.multiply(first.getValue()));
        }
        return result;
    }
}
