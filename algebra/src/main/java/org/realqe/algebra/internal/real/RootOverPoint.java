package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * A nonzero number given as a root of a polynomial over a point. Invariant: over the point the leading coefficient is
 * not zero, and the closed bracket holds just this root, which is simple and at neither end.
 *
 * <p>The polynomial is only ever replaced by a divisor and the bracket by a part, so any mixture of old and new fields
 * keeps the invariant, and threads may share a root.
 */
final class RootOverPoint {
    private static final int GUESSED_DENOMINATOR_BITS = 16;

    final SamplePoint base;
    final Variable variable;
    private volatile Definition definition;
    private volatile Bracket bracket;
    private volatile @Nullable BigFraction rational;
    private volatile List<Polynomial> zeros = List.of();

    /** A settled polynomial is reduced over the point, and irreducible if it is univariate. */
    private record Definition(Polynomial polynomial, boolean settled) {}

    RootOverPoint(SamplePoint base, Variable variable, Polynomial polynomial, Bracket bracket, boolean irreducible) {
        this.base = polynomial.variables().size() == 1 ? SamplePoint.EMPTY : base;
        this.variable = variable;
        this.definition = new Definition(polynomial, irreducible && polynomial.degree(variable) > 1);
        this.bracket = bracket;
    }

    static BigFraction ofLinear(Polynomial p, Variable v) {
        return new BigFraction(
                p.constantTerm().negate(), p.leadingCoefficient(v).constantTerm());
    }

    /** This root, refined to the accuracy of a double. */
    RealAlgebraic number() {
        while (bracket.relativeAccuracy() < 52) {
            refine(bracket.accuracy() + 56 - bracket.relativeAccuracy());
        }
        return new RealAlgebraic(this, bracket.lowDouble(), bracket.highDouble());
    }

    Bracket bracket() {
        return bracket;
    }

    /** The value, if it has turned out to be rational. */
    @Nullable
    BigFraction rational() {
        return rational;
    }

    /** The defining polynomial in its simplest cheap form; finding it also finds most rational values. */
    Polynomial polynomial() {
        Definition current = definition;
        if (!current.settled) {
            define(current.polynomial);
        }
        return definition.polynomial;
    }

    /** Remembers that a normalized polynomial in this variable and those of the base vanishes. */
    void noteZero(Polynomial p) {
        List<Polynomial> more = new ArrayList<>(zeros);
        more.add(p);
        zeros = more;
    }

    /** Takes over the zeros of an equal root in the same variable, over a prefix or an extension of the base. */
    void learnFrom(RootOverPoint equal) {
        List<Polynomial> theirs = new ArrayList<>(equal.zeros);
        theirs.add(equal.polynomial());
        for (Polynomial p : theirs) {
            if (spans(p) && !isKnownZero(p)) {
                noteZero(p);
            }
        }
    }

    boolean isKnownZero(Polynomial p) {
        return zeros.contains(p);
    }

    /** Whether the polynomial has no variables but this one and those of the base. */
    boolean spans(Polynomial p) {
        for (Variable v : p.variables()) {
            if (!v.equals(variable) && !base.assigns(v)) {
                return false;
            }
        }
        return true;
    }

    /** Takes a divisor with this root for the definition, if it is simpler. */
    void offer(Polynomial divisor) {
        Polynomial p = Tower.reduce(divisor, base);
        Polynomial current = polynomial();
        if (p.degree(variable) * p.totalDegree() < current.degree(variable) * current.totalDegree()) {
            define(p);
        }
    }

    private void define(Polynomial divisor) {
        Polynomial p = Tower.reduce(divisor, base).normalized();
        if (p.variables().size() == 1) {
            p = factorWithRoot(p);
        } else {
            BigFraction guess = Rationals.simplestBetween(bracket.lowDouble(), bracket.highDouble());
            if (guess != null
                    && guess.getDenominator().bitLength() <= GUESSED_DENOMINATOR_BITS
                    && bracket.holds(guess)
                    && base.signAt(p, variable, guess) == 0) {
                p = Rationals.linear(guess, variable);
            }
        }
        if (p.variables().size() == 1 && p.degree(variable) == 1) {
            rational = ofLinear(p, variable);
        }
        definition = new Definition(p, true);
    }

    private Polynomial factorWithRoot(Polynomial p) {
        List<Polynomial> factors =
                p.degree(variable) == 1 ? List.of(p) : Factorization.of(p).bases();
        for (Polynomial factor : factors.subList(0, factors.size() - 1)) {
            if (isRootOfDivisor(factor)) {
                return factor;
            }
        }
        return factors.get(factors.size() - 1);
    }

    /** For a divisor of the defining polynomial, having this root is the same as changing sign across the bracket. */
    private boolean isRootOfDivisor(Polynomial divisor) {
        return bracket.changesSign(divisor, variable, base);
    }

    /** The same number as a root of its minimal polynomial over the rationals. */
    RootOverPoint absolute() {
        Polynomial p = polynomial();
        if (p.variables().size() == 1) {
            return this;
        }
        List<Polynomial> candidates =
                Factorization.of(Norm.of(p, variable, base)).bases();
        SamplePoint point = SamplePoint.EMPTY.with(variable, number());
        for (int precision = 64; ; precision *= 2) {
            int bits = precision;
            candidates = candidates.stream()
                    .filter(f -> Ball.of(f, point, bits).sign() == 0)
                    .toList();
            // The ball contains the bracket, which therefore isolates a root of a polynomial monotone on the ball.
            if (candidates.size() == 1
                    && Ball.of(candidates.get(0).derivative(variable), point, bits)
                                    .sign()
                            != 0) {
                RootOverPoint root = new RootOverPoint(SamplePoint.EMPTY, variable, candidates.get(0), bracket, true);
                root.polynomial();
                return root;
            }
        }
    }

    /** Narrows the bracket below 2^-accuracy by quadratic interval refinement (Abbott). */
    Bracket refine(int accuracy) {
        for (int guard = 48; bracket.accuracy() < accuracy; guard = 2 * guard + Math.max(0, accuracy) / 2) {
            BigFraction value = rational;
            if (value != null) {
                // At this scale the new ends lie within the old ones.
                int scale = Math.max(accuracy, bracket.scale()) + 2;
                narrow(Rationals.around(value, scale + value.getDenominator().bitLength()));
            } else {
                refine(accuracy, Math.max(accuracy, 0) + guard, guard > 48);
            }
        }
        return bracket;
    }

    /** One step, so that no thread puts back a wider bracket than another has seen. */
    private synchronized void narrow(Bracket candidate) {
        if (candidate.accuracy() > bracket.accuracy()) {
            bracket = candidate;
        }
    }

    /** Stops early where this precision cannot give a sign. */
    private void refine(int accuracy, int precision, boolean testForZero) {
        Polynomial p = definition.polynomial;
        Ball[] coefficients = Ball.of(p.coefficients(variable), base, precision);
        Bracket b = bracket;
        Ball atLow = Ball.horner(coefficients, b.low(), b.scale());
        Ball atHigh = Ball.horner(coefficients, b.high(), b.scale());
        if (atLow.sign() == 0 || atHigh.sign() == 0) {
            return;
        }
        int gain = Math.max(2, b.relativeAccuracy() - 8);
        while (b.accuracy() < accuracy) {
            gain = Math.min(gain, accuracy - b.accuracy());
            BigInteger width = b.high().subtract(b.low());
            BigInteger index = secant(atLow.middle(), atHigh.middle(), gain);
            int scale = b.scale() + gain;
            BigInteger x = b.low().shiftLeft(gain).add(index.multiply(width));
            Ball atX = Ball.horner(coefficients, x, scale);
            boolean above = atX.sign() == atLow.sign();
            BigInteger y = above ? x.add(width) : x.subtract(width);
            Ball atY = Ball.horner(coefficients, y, scale);
            if (atX.sign() == 0 || atY.sign() == 0) {
                BigFraction suspect = Bracket.fraction(atX.sign() == 0 ? x : y, scale);
                if (testForZero && base.signAt(p, variable, suspect) == 0) {
                    rational = suspect;
                    definition = new Definition(Rationals.linear(suspect, variable), true);
                }
                return;
            }
            if (atX.sign() == atY.sign()) {
                gain = Math.max(1, gain / 2);
            } else {
                b = above ? new Bracket(x, y, scale) : new Bracket(y, x, scale);
                atLow = above ? atX : atY;
                atHigh = above ? atY : atX;
                narrow(b);
                gain *= 2;
            }
        }
    }

    /** The inner point, of a grid of 2^gain parts, that is nearest the zero of the secant. */
    private static BigInteger secant(BigInteger atLow, BigInteger atHigh, int gain) {
        BigInteger twice = atLow.shiftLeft(gain + 1).divide(atLow.subtract(atHigh));
        BigInteger last = BigInteger.ONE.shiftLeft(gain).subtract(BigInteger.ONE);
        return twice.add(BigInteger.ONE).shiftRight(1).max(BigInteger.ONE).min(last);
    }

    /** The defining polynomial with the root called by another name; the root must be absolute. */
    Polynomial renamed(Variable name) {
        return name.equals(variable) ? polynomial() : polynomial().rename(Map.of(variable, name));
    }
}
