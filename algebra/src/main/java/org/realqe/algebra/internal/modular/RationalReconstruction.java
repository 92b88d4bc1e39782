package org.realqe.algebra.internal.modular;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/**
 * Guesses rational numbers from their residues. A fraction much shorter than the modulus shows as a large quotient in
 * Euclid's algorithm (Wang, 1981; Monagan, 2004). The caller must check the guess.
 */
public final class RationalReconstruction {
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
        BigInteger previous = modulus;
        BigInteger rest = residue.abs();
        BigInteger previousCofactor = BigInteger.ZERO;
        BigInteger cofactor = BigInteger.valueOf(residue.signum());
        while (rest.signum() != 0) {
            if (previous.bitLength() - rest.bitLength() > spareBits) {
                return Optional.of(new Fraction(cofactor.signum() < 0 ? rest.negate() : rest, cofactor.abs()));
            }
            Budget.spend(15 + modulus.bitLength() / 100);
            BigInteger[] division = previous.divideAndRemainder(rest);
            BigInteger next = previousCofactor.subtract(division[0].multiply(cofactor));
            previous = rest;
            rest = division[1];
            previousCofactor = cofactor;
            cofactor = next;
        }
        return Optional.empty();
    }
}
