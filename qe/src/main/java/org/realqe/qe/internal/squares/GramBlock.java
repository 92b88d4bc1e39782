package org.realqe.qe.internal.squares;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;

/** The product of some hypotheses, times an unknown sum of squares of combinations of the basis. */
record GramBlock(List<Inequality> factors, List<Polynomial> basis) {
    /** The block for squares whose coefficients are orthogonal to these rows, each of which is 1 at its own key. */
    GramBlock orthogonalTo(Map<Integer, BigFraction[]> kernel) {
        List<Polynomial> smaller = new ArrayList<>();
        for (int free = 0; free < basis.size(); free++) {
            if (!kernel.containsKey(free)) {
                BigFraction[] combination = new BigFraction[basis.size()];
                Arrays.fill(combination, BigFraction.ZERO);
                combination[free] = BigFraction.ONE;
                for (Map.Entry<Integer, BigFraction[]> row : kernel.entrySet()) {
                    combination[row.getKey()] = row.getValue()[free].negate();
                }
                smaller.add(combined(cleared(combination, denominator(Arrays.stream(combination))))
                        .primitive());
            }
        }
        return new GramBlock(factors, smaller);
    }

    Polynomial combined(BigInteger[] coefficients) {
        return Polynomial.sum(IntStream.range(0, basis.size())
                .mapToObj(k -> basis.get(k).multiply(coefficients[k]))
                .toList());
    }

    static BigInteger denominator(Stream<BigFraction> fractions) {
        return fractions
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, (a, b) -> Integers.multiply(a.divide(Integers.gcd(a, b)), b));
    }

    static BigInteger[] cleared(BigFraction[] fractions, BigInteger denominator) {
        Budget.spend(10L * fractions.length);
        return Arrays.stream(fractions)
                .map(each -> Integers.multiply(each.getNumerator(), denominator.divide(each.getDenominator())))
                .toArray(BigInteger[]::new);
    }
}
