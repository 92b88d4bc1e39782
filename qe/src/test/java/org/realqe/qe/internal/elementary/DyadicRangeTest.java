package org.realqe.qe.internal.elementary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;

class DyadicRangeTest {
    /** So coarse that an end rounded the wrong way would show beside a double. */
    private static final int BITS = 20;

    private static void holds(DyadicRange range, double value) {
        assertTrue(
                range.lower().doubleValue() <= value + 1e-12
                        && value - 1e-12 <= range.upper().doubleValue(),
                range + " " + value);
    }

    @Test
    void eachOperationHoldsItsValue() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            BigFraction p = new BigFraction(random.nextInt(2001) - 1000, 1 + random.nextInt(300));
            BigFraction q = new BigFraction(1 + random.nextInt(1000), 1001);
            DyadicRange a = DyadicRange.of(p, BITS);
            DyadicRange b = DyadicRange.of(q, BITS);
            double x = p.doubleValue();
            double y = q.doubleValue();
            holds(a.times(b), x * y);
            holds(a.over(b.negate()), -x / y);
            holds(a.over(7), x / 7);
            holds(b.sqrt(), Math.sqrt(y));
            holds(a.arctan(), Math.atan(x));
            holds(b.negate().arccos(), Math.acos(-y));
            holds(b.times(9).log(), Math.log(9 * y));
        }
    }

    @Test
    void aRangeThatHoldsZeroIsNoDivisor() {
        DyadicRange one = DyadicRange.of(1, BITS);
        assertThrows(DyadicRange.Singular.class, () -> one.over(one.hull(one.negate())));
    }

    @Test
    void piIsToldFromFractionsThatNoDoubleCouldTellItFrom() {
        assertEquals(
                Optional.of(new BigDecimal("3.14159265358979323846264338328")),
                DyadicRange.pi(128).decimal(30));
        assertEquals(1, Pi.sign(Polynomial.parse("100000000000000000000000*pi - 314159265358979323846264")));
        assertEquals(-1, Pi.sign(Polynomial.parse("100000000000000000000000*pi - 314159265358979323846265")));
    }
}
