package org.realqe.qe.internal.learn;

import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.qe.internal.simplex.Rational;

/** An interval with exact ends, each with the numbers of the half-spaces that imply it. A missing end is infinite. */
record Enclosure(@Nullable End lower, @Nullable End upper) {
    static final Enclosure ALL = new Enclosure(null, null);

    private static final End ZERO = new End(Rational.ZERO, false, new BitSet());
    private static final int ROOT_BITS = 16;

    record End(Rational value, boolean open, BitSet reasons) {
        End scale(Rational factor) {
            return new End(value.multiply(factor), open, reasons);
        }

        End because(@Nullable End other) {
            if (other == null) {
                return this;
            }
            Budget.spend(6);
            BitSet both = (BitSet) reasons.clone();
            both.or(other.reasons);
            return new End(value, open, both);
        }

        End times(End other) {
            boolean reached =
                    (!open && (!other.open || value.signum() == 0)) || (!other.open && other.value.signum() == 0);
            return new End(value.multiply(other.value), !reached, reasons).because(other);
        }

        /** Whether it says more than the other, as an upper end for side 1 and as a lower end for -1. */
        boolean isTighter(@Nullable End other, int side) {
            int order = other == null ? -1 : side * Integer.signum(value.compareTo(other.value));
            return order < 0 || (order == 0 && open && other != null && !other.open);
        }
    }

    @Nullable
    End end(int side) {
        return side > 0 ? upper : lower;
    }

    Enclosure with(int side, @Nullable End end) {
        return side > 0 ? new Enclosure(lower, end) : new Enclosure(end, upper);
    }

    boolean isEmpty() {
        int order = lower == null || upper == null ? -1 : lower.value.compareTo(upper.value);
        return order > 0 || (order == 0 && lower != null && upper != null && (lower.open || upper.open));
    }

    private boolean isNonnegative() {
        return lower != null && lower.value.signum() >= 0;
    }

    private boolean isNonpositive() {
        return upper != null && upper.value.signum() <= 0;
    }

    private Enclosure negate() {
        Rational minus = Rational.ONE.negate();
        return new Enclosure(upper == null ? null : upper.scale(minus), lower == null ? null : lower.scale(minus));
    }

    Enclosure times(Enclosure other) {
        Budget.spend(15);
        if (isNonnegative()) {
            return new Enclosure(scaled(other.lower, -1), scaled(other.upper, 1));
        }
        if (isNonpositive()) {
            return negate().times(other).negate();
        }
        if (other.isNonnegative() || other.isNonpositive()) {
            return other.times(this);
        }
        if (lower == null || upper == null || other.lower == null || other.upper == null) {
            return ALL;
        }
        return new Enclosure(
                looser(lower.times(other.upper), upper.times(other.lower), -1),
                looser(lower.times(other.lower), upper.times(other.upper), 1));
    }

    private boolean isZero() {
        return isNonnegative() && isNonpositive();
    }

    /** An end of the product of this interval, which is not negative, with one that has the given end. */
    private @Nullable End scaled(@Nullable End end, int side) {
        if (lower == null || (end != null && side * end.value.signum() <= 0)) {
            return lower == null || end == null ? null : lower.times(end);
        }
        if (isZero()) {
            return ZERO.because(lower).because(upper);
        }
        return end == null || upper == null ? null : upper.times(end).because(lower);
    }

    private static End looser(End first, End second, int side) {
        return first.isTighter(second, side) ? second.because(first) : first.because(second);
    }

    Enclosure pow(int exponent) {
        Enclosure base = exponent % 2 == 0 ? magnitude() : this;
        return new Enclosure(power(base.lower, exponent), power(base.upper, exponent));
    }

    private static @Nullable End power(@Nullable End end, int exponent) {
        return end == null ? null : new End(end.value.pow(exponent), end.open, end.reasons);
    }

    private Enclosure magnitude() {
        if (isNonnegative()) {
            return new Enclosure(lower, upper == null ? null : upper.because(lower));
        }
        if (isNonpositive()) {
            return negate().magnitude();
        }
        End below = negate().upper;
        return new Enclosure(ZERO, below == null || upper == null ? null : looser(below, upper, 1));
    }

    /** All reals, unless the divisor excludes zero. */
    Enclosure over(Enclosure divisor) {
        End least = divisor.lower;
        if (least != null && least.isTighter(ZERO, -1)) {
            End smallest =
                    divisor.upper == null ? new End(Rational.ZERO, true, least.reasons) : reciprocal(divisor.upper);
            Enclosure quotient = times(new Enclosure(smallest, least.value.signum() == 0 ? null : reciprocal(least)));
            return new Enclosure(
                    quotient.lower == null ? null : quotient.lower.because(least),
                    quotient.upper == null ? null : quotient.upper.because(least));
        }
        return divisor.upper != null && divisor.upper.isTighter(ZERO, 1) ? negate().over(divisor.negate()) : ALL;
    }

    private static End reciprocal(End end) {
        return new End(end.value.inverse(), end.open, end.reasons);
    }

    /** Contains the numbers of the given interval whose squares are in this one, which is not negative. */
    Enclosure squareRoots(Enclosure known) {
        End far = upper == null ? null : root(upper, 1);
        End near = lower == null || !lower.isTighter(ZERO, -1) ? null : root(lower, -1);
        Enclosure positive = new Enclosure(near, far);
        if (near != null && known.isNonnegative()) {
            return positive.with(-1, near.because(known.lower));
        }
        if (near != null && known.isNonpositive()) {
            return positive.with(-1, near.because(known.upper)).negate();
        }
        return new Enclosure(positive.negate().lower, far);
    }

    private static End root(End end, int side) {
        Budget.spend(150 + end.value.bitLength());
        BigInteger square =
                end.value.numerator().multiply(end.value.denominator()).shiftLeft(2 * ROOT_BITS);
        BigInteger floor = square.sqrt();
        boolean exact = floor.multiply(floor).equals(square);
        Rational value = Rational.of(exact || side < 0 ? floor : floor.add(BigInteger.ONE))
                .divide(Rational.of(end.value.denominator().shiftLeft(ROOT_BITS)));
        return new End(value, end.open || !exact, end.reasons);
    }
}
