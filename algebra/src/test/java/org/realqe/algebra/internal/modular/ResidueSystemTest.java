package org.realqe.algebra.internal.modular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResidueSystemTest {
    private static final List<PrimeField> FIELDS =
            Stream.iterate(PrimeField.LARGEST, PrimeField::previous).limit(5).toList();
    private static final ResidueSystem SYSTEM = new ResidueSystem(FIELDS);

    @Test
    void anIntegerWithinTheCapacityComesBackWithABoundOnIt() {
        Random random = new Random(1);
        long[] digits = new long[SYSTEM.size()];
        for (int bits = 0; bits <= SYSTEM.capacity(); bits++) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            for (BigInteger size : List.of(power, power.subtract(BigInteger.ONE), new BigInteger(bits, random))) {
                for (BigInteger value : List.of(size, size.negate())) {
                    int bound = SYSTEM.digits(SYSTEM.residues(value), digits);
                    assertEquals(value, SYSTEM.fromDigits(digits));
                    assertTrue(size.bitLength() <= bound && bound <= size.bitLength() + 2);
                }
            }
        }
    }

    @Test
    void fractionsComeBackOverTheirCommonDenominator() {
        List<long[]> images = FIELDS.stream()
                .map(field -> new long[] {
                    field.one,
                    field.multiply(field.of(-5), field.inverse(field.of(6))),
                    field.multiply(field.of(1L << 60), field.inverse(field.of(15)))
                })
                .toList();
        assertArrayEquals(
                new BigInteger[] {BigInteger.valueOf(30), BigInteger.valueOf(-25), BigInteger.ONE.shiftLeft(61)},
                RationalReconstruction.cleared(SYSTEM, images, 36).orElseThrow());
        assertTrue(RationalReconstruction.cleared(new ResidueSystem(FIELDS.subList(0, 1)), images, 57)
                .isEmpty());
    }
}
