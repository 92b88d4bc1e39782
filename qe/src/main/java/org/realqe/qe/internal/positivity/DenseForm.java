package org.realqe.qe.internal.positivity;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Signs;

/** A homogeneous polynomial with a coefficient for every monomial, to be looked at where no variable is negative. */
final class DenseForm {
    private static final double LOG_TWO = StrictMath.log(2);

    final MonomialGrid grid;
    final BigInteger[] coefficients;

    private DenseForm(MonomialGrid grid, BigInteger[] coefficients) {
        this.grid = grid;
        this.coefficients = coefficients;
    }

    /** The polynomial must be zero or homogeneous of the grid's degree, in no other variables than these. */
    static DenseForm of(Polynomial form, List<Variable> variables, MonomialGrid grid) {
        BigInteger[] coefficients = new BigInteger[grid.exponents.length];
        Arrays.fill(coefficients, BigInteger.ZERO);
        int[] places = variables.stream().mapToInt(form::indexOf).toArray();
        int[] monomial = new int[places.length];
        Budget.spend(coefficients.length / 4 + (long) form.size() * (3 + places.length));
        for (int term = 0; term < form.size(); term++) {
            for (int i = 0; i < places.length; i++) {
                monomial[i] = places[i] < 0 ? 0 : form.exponent(term, places[i]);
            }
            coefficients[grid.index(monomial)] = form.coefficient(term);
        }
        return new DenseForm(grid, coefficients);
    }

    /** With {@code x + y} for the first variable x, where y is the second. */
    DenseForm shifted(int first, int second) {
        BigInteger[] next = coefficients.clone();
        for (int[] line : grid.lines(first, second)) {
            int top = line.length - 1;
            for (int low = 0; low < top; low++) {
                for (int k = top - 1; k >= low; k--) {
                    next[line[k]] = next[line[k]].add(next[line[k + 1]]);
                }
            }
            Budget.spend(1 + (long) top * (top + 1) * (500 + next[line[0]].bitLength()) / 500);
        }
        return new DenseForm(grid, next);
    }

    /** With a variable multiplied by a power of two. */
    DenseForm scaled(int variable, int bits) {
        Budget.spend(3L * coefficients.length);
        BigInteger[] next = new BigInteger[coefficients.length];
        Arrays.setAll(next, index -> coefficients[index].shiftLeft(bits * grid.exponents[index][variable]));
        return new DenseForm(grid, next);
    }

    /** With a variable set to zero and left out. */
    DenseForm without(int variable) {
        MonomialGrid facet = grid.facet();
        Budget.spend(3L * facet.exponents.length);
        BigInteger[] next = new BigInteger[facet.exponents.length];
        int[] monomial = new int[grid.variables];
        for (int index = 0; index < next.length; index++) {
            for (int k = 0; k < facet.variables; k++) {
                monomial[k < variable ? k : k + 1] = facet.exponents[index][k];
            }
            next[index] = coefficients[grid.index(monomial)];
        }
        return new DenseForm(facet, next);
    }

    /** The sign where all variables are 1. */
    int signAtCentre() {
        Budget.spend(2L * coefficients.length);
        BigInteger sum = BigInteger.ZERO;
        for (BigInteger coefficient : coefficients) {
            sum = sum.add(coefficient);
        }
        return sum.signum();
    }

    /** The set of {@link Signs} at the unit vectors. */
    int signsAtVertices() {
        int signs = Signs.NONE;
        for (int i = 0; i < grid.variables; i++) {
            signs |= Signs.of(coefficients[grid.vertex(i)].signum());
        }
        return signs;
    }

    int count(int sign) {
        Budget.spend(1 + coefficients.length / 4);
        int count = 0;
        for (BigInteger coefficient : coefficients) {
            count += coefficient.signum() == sign ? 1 : 0;
        }
        return count;
    }

    /** Roughly the logarithm of a coefficient's magnitude. */
    double log(int index) {
        BigInteger coefficient = coefficients[index];
        int excess = Math.max(0, coefficient.bitLength() - 900);
        return StrictMath.log(Math.abs(coefficient.shiftRight(excess).doubleValue())) + excess * LOG_TWO;
    }
}
