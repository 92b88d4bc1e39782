package org.realqe.benchmarks.internal.drawing.plane;

import java.util.function.UnaryOperator;

/** Narrows a change of sign to a zero, by secants kept inside the bracket. */
public final class SignChange {
    private static final int STEPS = 150;
    private static final double[] WIDTHS = {1e-86, 1e-78, 1e-70};

    private SignChange() {}

    /** The signs at the two ends differ. The result's error bound is itself a bracket with clear signs. */
    public static Real zero(UnaryOperator<Real> function, Real from, Real to) {
        Real low = from.withError(0);
        Real high = to.withError(0);
        Real best = low;
        Real bestValue = function.apply(low).withError(0);
        int lowSign = bestValue.scaled().signum();
        Real x = high;
        double lastStep = Double.POSITIVE_INFINITY;
        for (int i = 0; i < STEPS; i++) {
            Real value = function.apply(x);
            if (!value.isClearOfZero()) {
                return certified(function, x);
            }
            if (value.scaled().signum() == lowSign) {
                low = x;
            } else {
                high = x;
            }
            Real rise = value.minus(bestValue).withError(0);
            Real next = rise.isClearOfZero() ? x.minus(value.times(x.minus(best).overNonZero(rise))) : x;
            if (value.size() < bestValue.size()) {
                best = x;
                bestValue = value;
            }
            double step = next.minus(best).size();
            if (step < WIDTHS[0] / 100) {
                return certified(function, best);
            }
            boolean inside = next.minus(low).scaled().signum()
                            * next.minus(high).scaled().signum()
                    < 0;
            boolean secant = inside && step < 0.6 * lastStep;
            lastStep = secant ? step : Double.POSITIVE_INFINITY;
            x = (secant ? next : low.plus(high).over(2)).withError(0);
        }
        throw new Unsettled("no zero found");
    }

    private static Real certified(UnaryOperator<Real> function, Real x) {
        for (double width : WIDTHS) {
            Real before = function.apply(x.minus(Real.near(width)));
            Real after = function.apply(x.plus(Real.near(width)));
            if (before.isClearOfZero()
                    && after.isClearOfZero()
                    && before.scaled().signum() != after.scaled().signum()
                    && before.size() + after.size() < 1e-50) {
                return x.withError(width);
            }
        }
        throw new Unsettled("no zero found");
    }
}
