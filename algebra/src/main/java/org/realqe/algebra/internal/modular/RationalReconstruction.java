package org.realqe.algebra.internal.modular;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.integer.Integers;

/**
 * Guesses rational numbers from their residues. A fraction much shorter than the modulus shows as a large quotient in
 * Euclid's algorithm (Wang, 1981; Monagan, 2004). The caller must check the guess.
 */
public final class RationalReconstruction {
    /** How many bits of leading parts are kept beyond those that their steps use up. */
    private static final int GUARD_BITS = 64;

    private RationalReconstruction() {}

    /**
     * Integers proportional to a vector, from its image in each field. The factor is the common denominator, which is
     * positive. Empty unless every fraction leaves so many bits of the modulus to spare.
     */
    public static Optional<BigInteger[]> cleared(ResidueSystem system, List<long[]> images, int spareBits) {
        BigInteger[] numerators = new BigInteger[images.get(0).length];
        long[] denominator = system.residues(BigInteger.ONE);
        long[] residues = new long[system.size()];
        long[] digits = new long[system.size()];
        for (int t = 0; t < numerators.length; t++) {
            for (int j = 0; j < residues.length; j++) {
                residues[j] = system.field(j).multiply(images.get(j)[t], denominator[j]);
            }
            boolean whole = system.digits(residues, digits) + spareBits <= system.capacity();
            numerators[t] = system.fromDigits(digits);
            if (!whole) {
                Optional<Fraction> fraction = fraction(numerators[t], system.modulus(), spareBits);
                if (fraction.isEmpty()) {
                    return Optional.empty();
                }
                numerators[t] = fraction.get().numerator();
                for (int s = 0; s < t; s++) {
                    numerators[s] =
                            Integers.multiply(numerators[s], fraction.get().denominator());
                }
                long[] factor = system.residues(fraction.get().denominator());
                for (int j = 0; j < factor.length; j++) {
                    denominator[j] = system.field(j).multiply(denominator[j], factor[j]);
                }
            }
        }
        return Optional.of(numerators);
    }

    private record Fraction(BigInteger numerator, BigInteger denominator) {}

    private static Optional<Fraction> fraction(BigInteger residue, BigInteger modulus, int spareBits) {
        Remainders pair = Remainders.of(modulus, residue.abs()).advanced(0, spareBits);
        Combination last = pair.smaller();
        if (last.value().signum() == 0 || last.second().signum() == 0) {
            return Optional.empty();
        }
        int sign = residue.signum() * last.second().signum();
        return Optional.of(new Fraction(
                sign < 0 ? last.value().negate() : last.value(), last.second().abs()));
    }

    /** A number, with its cofactors for the two that Euclid's algorithm started from. */
    private record Combination(BigInteger value, BigInteger first, BigInteger second) {
        Combination times(BigInteger factor) {
            return new Combination(
                    Integers.multiply(value, factor),
                    Integers.multiply(first, factor),
                    Integers.multiply(second, factor));
        }

        Combination plus(Combination other) {
            return new Combination(value.add(other.value), first.add(other.first), second.add(other.second));
        }

        Combination abs() {
            return value.signum() < 0 ? new Combination(value.negate(), first.negate(), second.negate()) : this;
        }
    }

    private record Remainders(Combination larger, Combination smaller) {
        static Remainders of(BigInteger larger, BigInteger smaller) {
            return new Remainders(
                    new Combination(larger, BigInteger.ONE, BigInteger.ZERO),
                    new Combination(smaller, BigInteger.ZERO, BigInteger.ONE));
        }

        /**
         * Goes on until the smaller has at most so many bits, or the next quotient is large. Long numbers take their
         * steps from their leading halves (Schönhage). A wrong step there is still unimodular, and later ones mend it.
         */
        Remainders advanced(int floor, int spareBits) {
            Remainders pair = this;
            while (pair.bits() > floor && pair.larger.value().bitLength() - pair.bits() <= spareBits) {
                int removed = Math.min(pair.bits() - floor, pair.bits() / 4);
                if (removed > GUARD_BITS) {
                    int dropped = pair.bits() - 2 * removed - GUARD_BITS;
                    Remainders next = pair.following(of(
                                    pair.larger.value().shiftRight(dropped),
                                    pair.smaller.value().shiftRight(dropped))
                            .advanced(removed + GUARD_BITS, spareBits));
                    if (next.bits() < pair.bits()) {
                        pair = next;
                        continue;
                    }
                }
                BigInteger quotient = Integers.divideAndRemainder(pair.larger.value(), pair.smaller.value())[0];
                pair = new Remainders(pair.smaller, pair.larger.plus(pair.smaller.times(quotient.negate())));
            }
            return pair;
        }

        private int bits() {
            return smaller.value().bitLength();
        }

        private Remainders following(Remainders steps) {
            Combination one = combined(steps.larger);
            Combination other = combined(steps.smaller);
            return one.value().compareTo(other.value()) >= 0 ? new Remainders(one, other) : new Remainders(other, one);
        }

        private Combination combined(Combination by) {
            return larger.times(by.first()).plus(smaller.times(by.second())).abs();
        }
    }
}
