package org.realqe.rootcount.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;

/**
 * Counts the solutions at which some polynomials have wanted signs, by few Tarski queries (Ben-Or, Kozen and Reif,
 * 1986). The query of a product of powers adds up the same product of signs over all real solutions. So if the
 * indicator of the wanted signs is a combination of such products, on the signs that can occur, then the count is that
 * combination of queries. No more queries are needed than there are such sign vectors.
 *
 * @param weights the non-zero coefficient of each query, by its exponents
 * @param divisor the positive number that the combination is divided by
 */
public record QueryCombination(Map<List<Integer>, Integer> weights, int divisor) {
    /** The vectors are distinct, of one length, and include all that occur at a real solution. */
    public static QueryCombination of(List<List<Integer>> vectors, Predicate<List<Integer>> wanted) {
        if (vectors.isEmpty()) {
            return new QueryCombination(Map.of(), 1);
        }
        // A product that depends on earlier ones still does when it is multiplied by powers of later signs.
        List<List<Integer>> products = List.of(List.of());
        Span span = new Span(vectors);
        span.add(List.of());
        while (products.get(0).size() < vectors.get(0).size()) {
            span = new Span(vectors);
            List<List<Integer>> longer = new ArrayList<>();
            for (int exponent = 0; exponent <= 2; exponent++) {
                for (List<Integer> product : products) {
                    List<Integer> next = new ArrayList<>(product);
                    next.add(exponent);
                    if (span.add(next)) {
                        longer.add(next);
                    }
                }
            }
            products = longer;
        }
        BigFraction[] rest = span.reduce(vector -> wanted.test(vector) ? -1 : 0);
        BigInteger divisor =
                Arrays.stream(rest).map(BigFraction::getDenominator).reduce(BigInteger.ONE, Localisation::lcm);
        Map<List<Integer>, Integer> weights = new LinkedHashMap<>();
        for (int i = 0; i < products.size(); i++) {
            BigInteger weight = rest[vectors.size() + i].multiply(divisor).getNumerator();
            if (divisor.max(weight.abs()).bitLength() > 16) {
                throw new LimitExceeded("too many inequalities in one count");
            }
            if (weight.signum() != 0) {
                weights.put(products.get(i), weight.intValue());
            }
        }
        return new QueryCombination(weights, divisor.intValue());
    }

    /** The product of the powers of the first signs. */
    public static int product(List<Integer> signs, List<Integer> exponents) {
        int product = 1;
        for (int i = 0; i < exponents.size(); i++) {
            for (int times = 0; times < exponents.get(i); times++) {
                product *= signs.get(i);
            }
        }
        return product;
    }

    /** Functions on the vectors, in echelon form. A row holds the values, then the combination of products it is. */
    private static final class Span {
        private final List<List<Integer>> vectors;
        private final Map<Integer, BigFraction[]> rows = new LinkedHashMap<>();

        Span(List<List<Integer>> vectors) {
            this.vectors = vectors;
        }

        /** Adds a product of powers of the first signs, unless it depends on those before. */
        boolean add(List<Integer> exponents) {
            BigFraction[] row = reduce(vector -> product(vector, exponents));
            for (int pivot = 0; pivot < vectors.size(); pivot++) {
                if (!row[pivot].isZero()) {
                    row[vectors.size() + rows.size()] = BigFraction.ONE;
                    rows.put(pivot, row);
                    return true;
                }
            }
            return false;
        }

        BigFraction[] reduce(ToIntFunction<List<Integer>> function) {
            BigFraction[] row = new BigFraction[2 * vectors.size()];
            Arrays.setAll(row, i -> new BigFraction(i < vectors.size() ? function.applyAsInt(vectors.get(i)) : 0));
            rows.forEach((pivot, other) -> {
                if (!row[pivot].isZero()) {
                    Budget.spend(20L * row.length);
                    BigFraction factor = row[pivot].divide(other[pivot]);
                    Arrays.setAll(row, i -> row[i].subtract(factor.multiply(other[i])));
                }
            });
            return row;
        }
    }
}
