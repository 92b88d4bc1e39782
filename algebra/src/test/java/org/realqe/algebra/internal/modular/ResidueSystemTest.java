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

    @Test
    void longFractionsComeBackHoweverTheirBitsAreShared() {
        List<PrimeField> fields = Stream.iterate(PrimeField.LARGEST, PrimeField::previous)
                .limit(60)
                .toList();
        ResidueSystem system = new ResidueSystem(fields);
        Random random = new Random(2);
        for (int round = 0; round < 200; round++) {
            int bits = system.capacity() - 40 - (round % 2 == 0 ? 0 : random.nextInt(3000));
            int above = 1 + random.nextInt(bits - 1);
            BigInteger top = new BigInteger(above, random).setBit(0);
            BigInteger bottom = new BigInteger(bits - above, random).setBit(0);
            BigInteger common = top.gcd(bottom);
            List<long[]> images = fields.stream()
                    .map(field -> new long[] {
                        field.one, field.multiply(field.of(top.negate()), field.inverse(field.of(bottom)))
                    })
                    .toList();
            assertArrayEquals(
                    new BigInteger[] {bottom.divide(common), top.negate().divide(common)},
                    RationalReconstruction.cleared(system, images, 36).orElseThrow());
        }
    }
}
