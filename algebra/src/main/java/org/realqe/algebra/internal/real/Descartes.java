package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.Budget;

/**
 * Bisection by Descartes' rule of signs (Collins and Akritas) for a polynomial whose coefficients are balls. What it
 * finds holds for every polynomial in the balls. The first and last coefficients must exclude zero.
 */
final class Descartes {
    private final List<Bracket> brackets = new ArrayList<>();
    private final int maxDepth;
    private @Nullable BigFraction obstacle;

    /** Inexact coefficients need a bound on the depth, for they may never show a multiple root apart. */
    Descartes(Ball[] coefficients, int maxDepth) {
        this.maxDepth = maxDepth;
        halfLine(coefficients, true);
        Collections.reverse(brackets);
        if (obstacle == null) {
            halfLine(coefficients, false);
        }
    }

    /** Without an obstacle: ascending, one for each real root, which is simple; no end is a root. */
    List<Bracket> brackets() {
        return brackets;
    }

    /** Where the search stopped, since the polynomial may vanish there; null if it finished. */
    @Nullable
    BigFraction obstacle() {
        return obstacle;
    }

    private void halfLine(Ball[] coefficients, boolean negative) {
        int degree = coefficients.length - 1;
        BigInteger[] middles = new BigInteger[degree + 1];
        BigInteger[] radii = new BigInteger[degree + 1];
        boolean exact = true;
        for (int i = 0; i <= degree; i++) {
            middles[i] = negative && i % 2 == 1 ? coefficients[i].middle().negate() : coefficients[i].middle();
            radii[i] = coefficients[i].radius();
            exact &= radii[i].signum() == 0;
        }
        int bound = rootBound(middles, radii);
        if (bound == Integer.MIN_VALUE) {
            return;
        }
        Deque<Piece> pending = new ArrayDeque<>();
        BigInteger[] none = new BigInteger[0];
        pending.push(new Piece(stretched(middles, bound), exact ? none : stretched(radii, bound), BigInteger.ZERO, 0));
        while (!pending.isEmpty()) {
            Piece piece = pending.pop();
            int changes = piece.signChanges();
            Bracket bracket = Bracket.of(piece.index, piece.index.add(BigInteger.ONE), piece.depth - bound);
            if (changes < 0 || piece.depth > maxDepth) {
                obstacle = negative ? bracket.upper().negate() : bracket.upper();
                return;
            }
            if (changes == 1) {
                brackets.add(negative ? bracket.negate() : bracket);
            } else if (changes > 1) {
                Piece left = piece.leftHalf();
                pending.push(left.next());
                pending.push(left);
            }
        }
    }

    /** Positive roots are below 2^bound (Kioustelidis); the least integer if there are none. */
    private static int rootBound(BigInteger[] middles, BigInteger[] radii) {
        int degree = middles.length - 1;
        int leading = middles[degree].abs().subtract(radii[degree]).bitLength() - 1;
        int bound = Integer.MIN_VALUE;
        for (int i = 0; i < degree; i++) {
            BigInteger against = radii[i].add(middles[degree].signum() > 0 ? middles[i].negate() : middles[i]);
            if (against.signum() > 0) {
                bound = Math.max(bound, 1 - Math.floorDiv(leading - against.bitLength(), degree - i));
            }
        }
        return bound;
    }

    /** A positive multiple of p(2^exponent x). */
    private static BigInteger[] stretched(BigInteger[] p, int exponent) {
        BigInteger[] result = new BigInteger[p.length];
        for (int i = 0; i < p.length; i++) {
            result[i] = p[i].shiftLeft(Math.multiplyExact(exponent, exponent >= 0 ? i : i - (p.length - 1)));
        }
        return result;
    }

    /** One round of the Taylor shift by 1, after which the coefficient of the given power is final. */
    private static void shiftRound(BigInteger[] p, int power) {
        for (int j = p.length - 2; j >= power; j--) {
            p[j] = p[j].add(p[j + 1]);
        }
        if (power < p.length) {
            Budget.spend((p.length - power) * (3L + p[power].bitLength() / 200));
        }
    }

    private static BigInteger[] reversed(BigInteger[] p) {
        BigInteger[] result = new BigInteger[p.length];
        for (int i = 0; i < p.length; i++) {
            result[i] = p[p.length - 1 - i];
        }
        return result;
    }

    /** The polynomial with the index-th of 2^depth parts mapped to [0, 1]. An exact one has no radii. */
    private static final class Piece {
        private final BigInteger[] middles;
        private final BigInteger[] radii;
        private final BigInteger index;
        private final int depth;

        Piece(BigInteger[] middles, BigInteger[] radii, BigInteger index, int depth) {
            this.middles = middles;
            this.radii = radii;
            this.index = index;
            this.depth = depth;
        }

        Piece leftHalf() {
            return new Piece(stretched(middles, -1), stretched(radii, -1), index.shiftLeft(1), depth + 1);
        }

        Piece next() {
            BigInteger[] m = middles.clone();
            BigInteger[] r = radii.clone();
            for (int i = 0; i < m.length; i++) {
                shiftRound(m, i);
                shiftRound(r, i);
            }
            return new Piece(m, r, index.add(BigInteger.ONE), depth);
        }

        /** 0, 1, or 2 for more or uncertain; -1 if the right end may be a root. */
        int signChanges() {
            BigInteger[] m = reversed(middles);
            BigInteger[] r = reversed(radii);
            int changes = 0;
            int previous = 0;
            for (int i = 0; i < m.length && changes < 2; i++) {
                shiftRound(m, i);
                shiftRound(r, i);
                int sign = r.length == 0 ? m[i].signum() : new Ball(m[i], r[i]).sign();
                if (sign == 0 && i == 0) {
                    return -1;
                }
                if (sign != 0) {
                    changes += sign == -previous ? 1 : 0;
                    previous = sign;
                } else if (r.length > 0) {
                    return 2;
                }
            }
            return changes;
        }
    }
}
