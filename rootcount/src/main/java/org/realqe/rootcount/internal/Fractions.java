package org.realqe.rootcount.internal;

import java.math.BigInteger;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * A vector of rational functions of the parameters, never changed. Their common denominator is a positive integer times
 * powers of the factors of a {@link Localisation}.
 */
final class Fractions {
    final Polynomial[] numerators;
    final BigInteger scale;
    final int[] powers;

    Fractions(Polynomial[] numerators, BigInteger scale, int[] powers) {
        this.numerators = numerators;
        this.scale = scale;
        this.powers = powers;
    }

    /** One entry, as a vector of length 1. */
    Fractions entry(int index) {
        return new Fractions(new Polynomial[] {numerators[index]}, scale, powers);
    }
}
