package org.realqe.qe.internal.simplex;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * A sparse sum of columns with coprime integer coefficients. Only its sign matters, so every operation gives a
 * positive multiple of what it says. Column {@link #CONSTANT} has the value one.
 */
public final class LinearForm {
    public static final int CONSTANT = 0;

    private final int[] columns;
    private final Rational[] coefficients;
    private double @Nullable [] estimates;
    private int hash;

    private LinearForm(int[] columns, Rational[] coefficients) {
        this.columns = columns;
        this.coefficients = coefficients;
    }

    public static LinearForm of(SortedMap<Integer, Rational> terms) {
        Budget.spend(10 + 12L * terms.size());
        Rational scale = Rational.ONE;
        for (Rational coefficient : terms.values()) {
            scale = scale.multiply(Rational.of(coefficient.multiply(scale).denominator()));
        }
        int[] columns = new int[terms.size()];
        Rational[] coefficients = new Rational[terms.size()];
        int size = 0;
        for (Map.Entry<Integer, Rational> term : terms.entrySet()) {
            if (term.getValue().signum() != 0) {
                columns[size] = term.getKey();
                coefficients[size++] = term.getValue().multiply(scale);
            }
        }
        return primitive(columns, coefficients, size);
    }

    /** A column less a number. */
    public static LinearForm offset(int column, Rational value) {
        return value.signum() == 0
                ? new LinearForm(new int[] {column}, new Rational[] {Rational.ONE})
                : new LinearForm(
                        new int[] {CONSTANT, column},
                        new Rational[] {Rational.of(value.numerator().negate()), Rational.of(value.denominator())});
    }

    private static LinearForm primitive(int[] columns, Rational[] coefficients, int size) {
        Rational content = Rational.ZERO;
        for (int i = 0; i < size && !content.isOne(); i++) {
            content = content.gcd(coefficients[i]);
        }
        Rational[] divided = Arrays.copyOf(coefficients, size);
        for (int i = 0; i < size && !content.isOne(); i++) {
            divided[i] = divided[i].divideExact(content);
        }
        return new LinearForm(Arrays.copyOf(columns, size), divided);
    }

    public int size() {
        return columns.length;
    }

    /** Columns ascend. */
    public int column(int term) {
        return columns[term];
    }

    public Rational coefficient(int term) {
        return coefficients[term];
    }

    public Rational coefficientOf(int column) {
        int term = Arrays.binarySearch(columns, column);
        return term < 0 ? Rational.ZERO : coefficients[term];
    }

    public boolean isConstant() {
        return size() == 0 || (size() == 1 && columns[0] == CONSTANT);
    }

    public LinearForm negate() {
        Budget.spend(3 + size());
        Rational[] negated = new Rational[size()];
        Arrays.setAll(negated, term -> coefficients[term].negate());
        return new LinearForm(columns, negated);
    }

    /** Without the constant term. */
    public LinearForm direction() {
        Budget.spend(3 + size());
        return size() == 0 || columns[0] != CONSTANT
                ? this
                : primitive(
                        Arrays.copyOfRange(columns, 1, size()),
                        Arrays.copyOfRange(coefficients, 1, size()),
                        size() - 1);
    }

    /** The value that the given multiple of the {@link #direction} has where this is zero. */
    Rational threshold(LinearForm direction) {
        Rational ratio = direction.coefficients[direction.size() - 1].divide(coefficients[size() - 1]);
        return coefficientOf(CONSTANT).negate().multiply(ratio);
    }

    /** This less a column that comes before all of its own. */
    LinearForm minus(int column) {
        int[] wider = new int[size() + 1];
        Rational[] longer = new Rational[size() + 1];
        wider[0] = column;
        longer[0] = Rational.ONE.negate();
        System.arraycopy(columns, 0, wider, 1, size());
        System.arraycopy(coefficients, 0, longer, 1, size());
        return new LinearForm(wider, longer);
    }

    /** This plus the multiple of the other that cancels the column, which both must have. */
    LinearForm cancel(int column, LinearForm other) {
        Budget.spend(12 + 2L * (size() + other.size()));
        Rational mine = coefficientOf(column);
        Rational theirs = other.coefficientOf(column);
        Rational common = mine.gcd(theirs);
        Rational own = theirs.abs().divideExact(common);
        Rational factor = (theirs.signum() > 0 ? mine.negate() : mine).divideExact(common);
        int[] merged = new int[size() + other.size()];
        Rational[] sums = new Rational[merged.length];
        int size = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int left = i < size() ? columns[i] : Integer.MAX_VALUE;
            int right = j < other.size() ? other.columns[j] : Integer.MAX_VALUE;
            Rational sum = left <= right ? coefficients[i++].multiply(own) : Rational.ZERO;
            sum = right <= left ? sum.add(other.coefficients[j++].multiply(factor)) : sum;
            if (sum.signum() != 0) {
                merged[size] = Math.min(left, right);
                sums[size++] = sum;
            }
        }
        return primitive(merged, sums, size);
    }

    /** The point must give one for the constant column. */
    public Rational at(IntFunction<Rational> point) {
        Budget.spend(2 + 3L * size());
        Rational sum = Rational.ZERO;
        for (int term = 0; term < size(); term++) {
            sum = sum.add(coefficients[term].multiply(point.apply(columns[term])));
        }
        return sum;
    }

    /** The {@link Rational#estimate} of each coefficient. */
    double[] estimates() {
        if (estimates == null) {
            estimates =
                    Arrays.stream(coefficients).mapToDouble(Rational::estimate).toArray();
        }
        return estimates;
    }

    /** A bound on the error of a sum of estimated terms, given the sum of their magnitudes. */
    double error(double magnitude) {
        return magnitude * (size() + 32) * 0x1p-50;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinearForm form
                && Arrays.equals(columns, form.columns)
                && Arrays.equals(coefficients, form.coefficients);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = 524287 * Arrays.hashCode(columns) + Arrays.hashCode(coefficients);
        }
        return hash;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ");
        for (int term = 0; term < size(); term++) {
            text.add(coefficients[term] + (columns[term] == CONSTANT ? "" : "*c" + columns[term]));
        }
        return text.toString();
    }
}
