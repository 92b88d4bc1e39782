package org.realqe.qe.internal.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RationalTest {
    private final Random random = new Random(1);

    private BigInteger positive() {
        int[] lengths = {0, 2, 30, 31, 32, 60, 61, 62, 63, 64, 130};
        int bits = lengths[random.nextInt(lengths.length)];
        return random.nextBoolean() ? BigInteger.ONE.shiftLeft(bits) : new BigInteger(bits, random).add(BigInteger.ONE);
    }

    private BigFraction fraction() {
        return new BigFraction(positive().multiply(BigInteger.valueOf(random.nextInt(5) - 2)), positive());
    }

    private static Rational of(BigFraction value) {
        return Rational.of(value.getNumerator()).divide(Rational.of(value.getDenominator()));
    }

    @Test
    void arithmeticAroundTheEndOfAWordIsThatOfBigFractions() {
        for (int trial = 0; trial < 20_000; trial++) {
            BigFraction a = fraction();
            BigFraction b = fraction();
            assertEquals(a, of(a).toFraction());
            assertEquals(of(a.add(b)), of(a).add(of(b)));
            assertEquals(of(a.subtract(b)), of(a).subtract(of(b)));
            assertEquals(of(a.multiply(b)), of(a).multiply(of(b)));
            assertEquals(a.subtract(b).signum(), Integer.signum(of(a).compareTo(of(b))));
            assertEquals(a.doubleValue(), of(a).estimate(), Math.abs(a.doubleValue()) * 0x1p-50);
        }
    }
}
