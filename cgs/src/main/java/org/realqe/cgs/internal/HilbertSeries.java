package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** The numerator of the Hilbert series of the quotient by a monomial ideal, by splitting on pivots (Bigatti, 1997). */
final class HilbertSeries {
    private final Variable degree = Variable.of("t");
    private final Polynomial numerator;

    HilbertSeries(Packing packing, List<Row> rows) {
        List<int[]> corners = new ArrayList<>();
        for (Row row : rows) {
            corners.add(packing.exponents(row.lead, 0));
        }
        numerator = numerator(corners);
    }

    /** How many more monomials of this degree lie outside this ideal than outside one that agrees with it below. */
    long excessOver(HilbertSeries target, int at) {
        return numerator
                .subtract(target.numerator)
                .coefficient(degree, at)
                .constantTerm()
                .longValueExact();
    }

    private Polynomial numerator(List<int[]> corners) {
        if (corners.isEmpty()) {
            return Polynomial.ONE;
        }
        int[] uses = new int[corners.get(0).length];
        Budget.spend(30 + (long) corners.size() * (uses.length + corners.size()));
        int pivot = 0;
        for (int[] corner : corners) {
            for (int i = 0; i < uses.length; i++) {
                uses[i] += Integer.signum(corner[i]);
                pivot = uses[i] > uses[pivot] ? i : pivot;
            }
        }
        if (uses[pivot] <= 1) {
            Polynomial product = Polynomial.ONE;
            for (int[] corner : corners) {
                int total = 0;
                for (int exponent : corner) {
                    total += exponent;
                }
                product = product.subtract(product.multiply(power(total)));
            }
            return product;
        }
        int exponent = Integer.MAX_VALUE;
        for (int[] corner : corners) {
            exponent = corner[pivot] > 0 ? Math.min(exponent, corner[pivot]) : exponent;
        }
        List<int[]> free = new ArrayList<>();
        List<int[]> lowered = new ArrayList<>();
        for (int[] corner : corners) {
            if (corner[pivot] == 0) {
                free.add(corner);
            } else {
                int[] quotient = corner.clone();
                quotient[pivot] -= exponent;
                lowered.add(quotient);
            }
        }
        List<int[]> quotients = new ArrayList<>(lowered);
        for (int[] corner : free) {
            if (lowered.stream().noneMatch(other -> Staircase.divides(other, corner))) {
                quotients.add(corner);
            }
        }
        // For the pivot p, H(I) = H(I + p) + t^deg(p) H(I : p), and p is coprime to what is left of I + p.
        Polynomial rest = numerator(free);
        return rest.add(numerator(quotients).subtract(rest).multiply(power(exponent)));
    }

    private Polynomial power(int exponent) {
        return Polynomial.of(degree).pow(exponent);
    }
}
