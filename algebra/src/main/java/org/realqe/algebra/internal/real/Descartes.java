package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Bisection by Descartes' rule of signs (Collins and Akritas), for a square-free polynomial without the root 0. */
final class Descartes {
    private final List<Bracket> brackets = new ArrayList<>();
    private @Nullable BigFraction rationalRoot;

    Descartes(Polynomial p, Variable v) {
        halfLine(p.coefficients(v), true);
        Collections.reverse(brackets);
        if (rationalRoot == null) {
            halfLine(p.coefficients(v), false);
        }
    }

    /** If the search finished: ascending, one for each real root, and no end is a root. */
    List<Bracket> brackets() {
        return brackets;
    }

    /** The root on which the search stopped, or null if it finished. */
    @Nullable
    BigFraction rationalRoot() {
        return rationalRoot;
    }

    private void halfLine(List<Polynomial> coefficients, boolean negative) {
        BigInteger[] p = new BigInteger[coefficients.size()];
        for (int i = 0; i < p.length; i++) {
            BigInteger c = coefficients.get(i).constantTerm();
            p[i] = negative && i % 2 == 1 ? c.negate() : c;
        }
        int bound = rootBound(p);
        if (bound == Integer.MIN_VALUE) {
            return;
        }
        Deque<Piece> pending = new ArrayDeque<>();
        pending.push(new Piece(stretched(p, bound), BigInteger.ZERO, 0));
        while (!pending.isEmpty()) {
            Piece piece = pending.pop();
            int changes = piece.signChanges();
            Bracket bracket = Bracket.of(piece.index, piece.index.add(BigInteger.ONE), piece.depth - bound);
            if (changes < 0) {
                rationalRoot = negative ? bracket.upper().negate() : bracket.upper();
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
    private static int rootBound(BigInteger[] p) {
        int degree = p.length - 1;
        int leading = p[degree].abs().bitLength() - 1;
        int bound = Integer.MIN_VALUE;
        for (int i = 0; i < degree; i++) {
            if (p[i].signum() == -p[degree].signum()) {
                bound = Math.max(bound, 1 - Math.floorDiv(leading - p[i].abs().bitLength(), degree - i));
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
        Budget.spend((p.length - power) * (3L + p[power].bitLength() / 200));
    }

    private static BigInteger[] reversed(BigInteger[] p) {
        BigInteger[] result = new BigInteger[p.length];
        for (int i = 0; i < p.length; i++) {
            result[i] = p[p.length - 1 - i];
        }
        return result;
    }

    /** The polynomial with the index-th of 2^depth parts mapped to [0, 1]. */
    private static final class Piece {
        private final BigInteger[] coefficients;
        private final BigInteger index;
        private final int depth;

        Piece(BigInteger[] coefficients, BigInteger index, int depth) {
            this.coefficients = coefficients;
            this.index = index;
            this.depth = depth;
        }

        Piece leftHalf() {
            return new Piece(stretched(coefficients, -1), index.shiftLeft(1), depth + 1);
        }

        Piece next() {
            BigInteger[] shifted = coefficients.clone();
            for (int i = 0; i < shifted.length; i++) {
                shiftRound(shifted, i);
            }
            return new Piece(shifted, index.add(BigInteger.ONE), depth);
        }

        /** 0, 1, or 2 for more; -1 if the right end is a root. */
        int signChanges() {
            BigInteger[] p = reversed(coefficients);
            int changes = 0;
            int previous = 0;
            for (int i = 0; i < p.length && changes < 2; i++) {
                shiftRound(p, i);
                int sign = p[i].signum();
                if (sign != 0) {
                    changes += sign == -previous ? 1 : 0;
                    previous = sign;
                } else if (i == 0) {
                    return -1;
                }
            }
            return changes;
        }
    }
}
