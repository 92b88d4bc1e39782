package org.realqe.qe.internal.simplex;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;

/** A rational point. The constant column has the value one, and columns past the last have zero. */
public final class ColumnValues {
    private final Rational[] values;
    private final double[] estimates;

    ColumnValues(Rational[] values) {
        this.values = values;
        this.estimates = Arrays.stream(values).mapToDouble(Rational::estimate).toArray();
    }

    public Rational get(int column) {
        return column < values.length ? values[column] : Rational.ZERO;
    }

    public int sign(LinearForm form) {
        Budget.spend(2 + form.size() / 2);
        double[] coefficients = form.estimates();
        double sum = 0;
        double magnitude = 0;
        for (int term = 0; term < form.size() && form.column(term) < values.length; term++) {
            double product = coefficients[term] * estimates[form.column(term)];
            sum += product;
            magnitude += Math.abs(product);
        }
        return Math.abs(sum) > form.error(magnitude)
                ? (int) Math.signum(sum)
                : form.at(this::get).signum();
    }

    public boolean satisfies(HalfSpace inequality) {
        return sign(inequality.form()) >= (inequality.strict() ? 1 : 0);
    }
}
