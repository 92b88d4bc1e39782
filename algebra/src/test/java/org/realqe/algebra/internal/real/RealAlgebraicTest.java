package org.realqe.algebra.internal.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.algebra.internal.polynomial.Polynomial.parse;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

class RealAlgebraicTest {
    private static final Variable X = Variable.of("x");

    private static List<RealAlgebraic> roots(String polynomial) {
        return RealAlgebraic.roots(parse(polynomial));
    }

    @Test
    void theSquareRootOfTwoHasItsDigitsPolynomialAndIndex() {
        RealAlgebraic root = roots("(x^2 - 2)^2*(x^3 - 5)").get(1);
        assertEquals("1.41421356237309504880168872421", root.decimal(30).toString());
        assertEquals(parse("x^2 - 2"), root.minimalPolynomial(X));
        assertEquals(2, root.rootIndex());
        assertFalse(root.isRational());
        assertEquals(Math.sqrt(2), root.doubleValue());
    }

    @Test
    void plantedRationalRootsAreFoundOnceEach() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            TreeSet<BigFraction> planted = new TreeSet<>();
            Polynomial p = parse("x^2 + x + 1");
            for (int i = random.nextInt(7); i >= 0; i--) {
                BigInteger scale = BigInteger.TWO.pow(random.nextInt(6) == 0 ? random.nextInt(1200) : 0);
                BigFraction root = new BigFraction(random.nextInt(17) - 8, 1 + random.nextInt(4));
                root = random.nextBoolean()
                        ? root.multiply(scale)
                        : root.divide(scale).add(random.nextInt(2));
                planted.add(root);
                p = p.multiply(Rationals.linear(root, X).pow(1 + random.nextInt(5) / 4));
            }
            assertEquals(
                    List.copyOf(planted),
                    RealAlgebraic.roots(p).stream().map(RealAlgebraic::rational).toList());
        }
    }

    @Test
    void theCloseRootsOfAMignottePolynomialAreToldApart() {
        List<RealAlgebraic> roots = roots("x^30 - 2*(1000*x - 1)^2");
        assertEquals(4, roots.size());
        assertEquals(new BigFraction(1, 1000), RealAlgebraic.between(roots.get(1), roots.get(2)));
        assertEquals(-1, roots.get(1).signOf(parse("1000*x - 1")));
        assertEquals(3, roots.get(2).rootIndex());
    }

    @Test
    void equalNumbersOfDifferentOriginsAreEqual() {
        RealAlgebraic first = roots("x^4 - 4").get(1);
        RealAlgebraic second = roots("(y^2 - 2)*(y - 7)").get(1);
        assertEquals(first, second);
        assertEquals(first.hashCode(), second.hashCode());
        assertEquals(
                RealAlgebraic.of(new BigFraction(1, 3)),
                roots("(3*x - 1)*(x^2 - 5)").get(1));
        assertTrue(first.compareTo(roots("10^80*x^2 - 2*10^80 - 1").get(1)) < 0);
    }

    @Test
    void doublesNeverMiscountRootsThatNearlyCoincide() {
        Random random = new Random(3);
        for (int round = 0; round < 400; round++) {
            Polynomial p = Polynomial.of(BigInteger.ONE.shiftLeft(20 + random.nextInt(50)));
            for (int i = random.nextInt(3); i >= 0; i--) {
                BigFraction root = new BigFraction(1 + random.nextInt(40), random.nextBoolean() ? 7 : -3);
                p = p.multiply(Rationals.linear(root, X).pow(2 + random.nextInt(2)));
            }
            p = p.add(Polynomial.of(random.nextBoolean() ? 1 : -1));
            Descartes exact = new Descartes(p, X);
            if (exact.rationalRoot() == null) {
                assertEquals(exact.brackets().size(), RealAlgebraic.roots(p).size(), p::toString);
            }
        }
    }

    @Test
    void aTieRoundsAwayFromZero() {
        assertEquals("0.13", roots("(8*x - 1)*(x^2 + 1)").get(0).decimal(2).toString());
    }
}
