package org.realqe.algebra.internal.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * A real algebraic number. Its value never changes, but its enclosure narrows and its minimal polynomial is found as
 * questions need them; threads may share it.
 */
public final class RealAlgebraic implements Comparable<RealAlgebraic> {
    /** Numbers that agree to this many bits are tested for equality. */
    private static final int SUSPICIOUS_BITS = 100;

    private final @Nullable BigFraction given;
    private final @Nullable RootOverPoint root;
    private final double low;
    private final double high;
    private volatile @Nullable RootOverPoint absolute;

    /** A number known to be equal, so that an exact test is made once. */
    private volatile RealAlgebraic twin = this;

    RealAlgebraic(RootOverPoint root, double low, double high) {
        this.given = null;
        this.root = root;
        this.low = low;
        this.high = high;
    }

    private RealAlgebraic(BigFraction value) {
        given = value;
        root = null;
        BigInteger numerator = value.getNumerator();
        BigInteger denominator = value.getDenominator();
        if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
            double quotient = numerator.doubleValue() / denominator.doubleValue();
            boolean exact = denominator.bitCount() == 1;
            low = exact ? quotient : Math.nextDown(quotient);
            high = exact ? quotient : Math.nextUp(quotient);
        } else {
            Bracket bracket =
                    Rationals.around(value, Math.max(0, 60 + denominator.bitLength() - numerator.bitLength()));
            low = bracket.lowDouble();
            high = bracket.highDouble();
        }
    }

    public static RealAlgebraic of(BigFraction value) {
        return new RealAlgebraic(value);
    }

    /** The distinct real roots of a polynomial in at most one variable, ascending; none for a constant. */
    public static List<RealAlgebraic> roots(Polynomial univariate) {
        return univariate.isConstant()
                ? List.of()
                : SamplePoint.EMPTY.roots(univariate, univariate.variables().get(0));
    }

    /** A simple rational strictly between two numbers, of which the first is smaller. */
    public static BigFraction between(RealAlgebraic a, RealAlgebraic b) {
        if (a.compareTo(b) >= 0) {
            throw new IllegalArgumentException(a + " is not below " + b);
        }
        BigFraction quick = Rationals.simplestBetween(/* low= */ a.high, /* high= */ b.low);
        if (quick != null) {
            return quick;
        }
        if (a.high >= b.low) {
            separate(a, b, Integer.MAX_VALUE);
            a.sharpen();
            b.sharpen();
        }
        return Rationals.simplestBetween(a.upperBound(), b.lowerBound());
    }

    /** A nearby integer that is smaller. */
    public BigFraction integerBelow() {
        return Math.abs(low) < 0x1p40
                ? new BigFraction((long) Math.ceil(low) - 1)
                : new BigFraction(Rationals.floor(lowerBound()).subtract(BigInteger.ONE));
    }

    /** A nearby integer that is larger. */
    public BigFraction integerAbove() {
        return Math.abs(high) < 0x1p40
                ? new BigFraction((long) Math.floor(high) + 1)
                : new BigFraction(Rationals.floor(upperBound()).add(BigInteger.ONE));
    }

    public boolean isRational() {
        return given != null || absolute().rational() != null;
    }

    public BigFraction rational() {
        BigFraction value = given != null ? given : absolute().rational();
        if (value == null) {
            throw new ArithmeticException(this + " is not rational");
        }
        return value;
    }

    /** Irreducible, primitive, and with a positive leading coefficient. */
    public Polynomial minimalPolynomial(Variable v) {
        return isRational() ? Rationals.linear(rational(), v) : absolute().renamed(v);
    }

    /** Its place among the real roots of its minimal polynomial, from 1 upwards. */
    public int rootIndex() {
        if (isRational()) {
            return 1;
        }
        RootOverPoint own = absolute();
        return SamplePoint.EMPTY
                        .rootsOfIrreducible(own.polynomial(), own.variable)
                        .indexOf(own.number())
                + 1;
    }

    /** The lower end of an interval that holds no other root of the minimal polynomial; the number, if rational. */
    public BigFraction lower() {
        return isRational() ? rational() : absolute().bracket().lower();
    }

    /** The upper end of that interval. */
    public BigFraction upper() {
        return isRational() ? rational() : absolute().bracket().upper();
    }

    public int signum() {
        return given != null ? given.signum() : root().bracket().low().signum();
    }

    public double doubleValue() {
        return low == high ? low : decimal(20).doubleValue();
    }

    /** Rounded to this many significant digits, halves away from zero. */
    public BigDecimal decimal(int digits) {
        MathContext context = new MathContext(digits, RoundingMode.HALF_UP);
        for (int bits = 4 * digits + 16; ; bits *= 2) {
            if (given != null || (bits > 16 * digits + 64 && isRational())) {
                return round(rational(), context);
            }
            Bracket bracket = bracket(bits);
            BigDecimal rounded = round(bracket.lower(), context);
            if (rounded.compareTo(round(bracket.upper(), context)) == 0) {
                return rounded;
            }
        }
    }

    private static BigDecimal round(BigFraction x, MathContext context) {
        return new BigDecimal(x.getNumerator()).divide(new BigDecimal(x.getDenominator()), context);
    }

    public int signOf(Polynomial univariate) {
        if (univariate.isConstant()) {
            return univariate.constantTerm().signum();
        }
        return SamplePoint.EMPTY.with(univariate.variables().get(0), this).sign(univariate);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public int compareTo(RealAlgebraic other) {
        if (high < other.low) {
            return -1;
        }
        if (low > other.high) {
            return 1;
        }
        if (twin == other.twin) {
            return 0;
        }
        BigFraction a = knownRational();
        BigFraction b = other.knownRational();
        if (a != null && b != null) {
            return a.compareTo(b);
        }
        int order = a != null || b != null ? 0 : separate(this, other, SUSPICIOUS_BITS);
        if (order != 0) {
            return order;
        }
        if (!coincides(other)) {
            return separate(this, other, Integer.MAX_VALUE);
        }
        if (twin == this) {
            twin = other.twin;
        } else {
            other.twin = twin;
        }
        return 0;
    }

    /** Refines both until their brackets part, and gives the order; 0 if they still meet at the given accuracy. */
    private static int separate(RealAlgebraic a, RealAlgebraic b, int maxBits) {
        for (int bits = SUSPICIOUS_BITS; bits <= maxBits; bits *= 2) {
            Bracket first = a.bracket(bits);
            Bracket second = b.bracket(bits);
            if (first.isBelow(second)) {
                return -1;
            }
            if (second.isBelow(first)) {
                return 1;
            }
        }
        return 0;
    }

    private boolean coincides(RealAlgebraic other) {
        BigFraction a = settledRational();
        BigFraction b = other.settledRational();
        if (a != null && b != null) {
            return a.equals(b);
        }
        if (a != null || b != null) {
            RootOverPoint r = a != null ? other.root() : root();
            BigFraction x = a != null ? a : Objects.requireNonNull(b);
            return r.bracket().holds(x) && r.base.signAt(r.polynomial(), r.variable, x) == 0;
        }
        RootOverPoint mine = root();
        RootOverPoint theirs = other.root();
        SamplePoint base = mine.base.extendsPoint(theirs.base) ? mine.base : theirs.base;
        if (mine.variable.equals(theirs.variable) && base.extendsPoint(mine.base) && base.extendsPoint(theirs.base)) {
            boolean simpler = mine.polynomial().degree(mine.variable)
                    <= theirs.polynomial().degree(mine.variable);
            boolean equal = simpler ? isRoot(theirs, base) : other.isRoot(mine, base);
            if (equal) {
                mine.learnFrom(theirs);
                theirs.learnFrom(mine);
            }
            return equal;
        }
        if (isRational() || other.isRational()) {
            return isRational() && other.isRational() && rational().equals(other.rational());
        }
        return absolute().number().isRoot(other.absolute(), SamplePoint.EMPTY);
    }

    /** A zero of the candidate's polynomial is the candidate just when it lies in the candidate's bracket. */
    private boolean isRoot(RootOverPoint candidate, SamplePoint base) {
        Bracket theirs = candidate.bracket();
        if (!Tower.isZero(candidate.polynomial(), base.with(candidate.variable, this))) {
            return false;
        }
        for (int bits = SUSPICIOUS_BITS; ; bits *= 2) {
            Bracket mine = bracket(bits);
            if (mine.isBelow(theirs) || theirs.isBelow(mine)) {
                return false;
            }
            if (theirs.contains(mine)) {
                return true;
            }
        }
    }

    /** A bracket whose relative width is about 2^-bits or less. */
    Bracket bracket(int bits) {
        if (given != null) {
            int magnitude =
                    given.getNumerator().bitLength() - given.getDenominator().bitLength();
            return Rationals.around(given, Math.max(0, bits - magnitude));
        }
        Bracket current = root().bracket();
        return root().refine(current.accuracy() + bits - current.relativeAccuracy());
    }

    /** Brackets that have only just parted may leave a small part of the true gap between them. */
    private void sharpen() {
        if (root != null) {
            root.refine(root.bracket().accuracy() + 32);
        }
    }

    private BigFraction lowerBound() {
        BigFraction value = knownRational();
        return value != null ? value : root().bracket().lower();
    }

    private BigFraction upperBound() {
        BigFraction value = knownRational();
        return value != null ? value : root().bracket().upper();
    }

    private @Nullable BigFraction knownRational() {
        return given != null ? given : root().rational();
    }

    /** The value, if the simplified definition shows it to be rational. */
    @Nullable
    BigFraction settledRational() {
        if (given == null) {
            root().polynomial();
        }
        return knownRational();
    }

    Ball ball(int precision) {
        return (given != null ? Rationals.around(given, precision) : root().refine(precision)).ball(precision);
    }

    /** A double that is not larger. */
    double low() {
        return low;
    }

    /** A double that is not smaller. */
    double high() {
        return high;
    }

    RootOverPoint root() {
        return Objects.requireNonNull(root);
    }

    RootOverPoint absolute() {
        RootOverPoint known = absolute;
        if (known == null) {
            known = root().absolute();
            absolute = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealAlgebraic number && compareTo(number) == 0;
    }

    @Override
    public int hashCode() {
        return decimal(9).stripTrailingZeros().hashCode();
    }

    @Override
    public String toString() {
        BigFraction value = knownRational();
        return value != null ? value.toString().replace(" ", "") : "~" + decimal(12);
    }
}
