package org.realqe.rootcount.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.GroebnerBasis;

class LocalisationTest {
    private static final Polynomial A = Polynomial.parse("a");

    @Test
    void reducingModuloTheEquationsKeepsTheValueOfEachEntry() {
        Localisation functions = new Localisation(GroebnerBasis.of(List.of(Polynomial.parse("2*a^2 - 1"))), List.of());
        Fractions reduced = functions.sum(List.of(functions.whole(A.pow(2), A)), 2);
        assertEquals(List.of(Polynomial.ONE, A.multiply(2)), List.of(reduced.numerators));
        assertEquals(BigInteger.TWO, reduced.scale);
    }

    @Test
    void aFactorCancelsOnlyAsOftenAsItIsInTheDenominator() {
        Localisation functions = new Localisation(GroebnerBasis.of(List.of()), List.of(A));
        Fractions quotient = functions.sum(List.of(functions.over(new Polynomial[] {A.pow(3)}, A.multiply(-3))), 1);
        assertEquals(Polynomial.parse("-a^2"), quotient.numerators[0]);
        assertEquals(BigInteger.valueOf(3), quotient.scale);
        assertArrayEquals(new int[] {0}, quotient.powers);
    }
}
