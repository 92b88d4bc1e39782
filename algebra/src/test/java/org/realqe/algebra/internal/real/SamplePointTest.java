package org.realqe.algebra.internal.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.algebra.internal.polynomial.Polynomial.parse;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

class SamplePointTest {
    private static final Variable X = Variable.of("x");
    private static final Variable Y = Variable.of("y");
    private static final Variable Z = Variable.of("z");

    private static SamplePoint atLargestRoot(SamplePoint base, String polynomial, Variable v) {
        List<RealAlgebraic> roots = base.roots(parse(polynomial), v);
        return base.with(v, roots.get(roots.size() - 1));
    }

    private static SamplePoint point(String forX, String forY) {
        return atLargestRoot(atLargestRoot(SamplePoint.EMPTY, forX, X), forY, Y);
    }

    @Test
    void aHiddenRelationBetweenCoordinatesIsExactlyZero() {
        SamplePoint point = atLargestRoot(point("x^2 - 2", "y^2 - 3"), "z^2 - 5 - 2*x*y", Z);
        assertEquals(0, point.sign(parse("z - x - y")));
        assertEquals(1, point.sign(parse("10^100*(z - x - y) + 1")));
        assertEquals(parse("z^4 - 10*z^2 + 1"), point.value(Z).minimalPolynomial(Z));
    }

    @Test
    void aPolynomialThatVanishesOverAConjugatePointStillHasANorm() {
        SamplePoint point = point("x^2 - 2", "y^2 - 2");
        RealAlgebraic root = point.roots(parse("(x + y)*z^2 - x*y - 2"), Z).get(1);
        assertEquals(parse("z^4 - 2"), root.minimalPolynomial(Z));
    }

    @Test
    void evenPolynomialsShareARootOnlyWhereTheyDo() {
        SamplePoint point = point("x^5 - x - 1", "(y^2 - x)*(y^6 + x*y^2 + 3)");
        assertEquals(0, point.sign(parse("(y^2 - x^5 + 1)*(y^4 + x*y^2 + 7)")));
        assertEquals(1, point.sign(parse("10^200*(y^2 - x^5 + 1)*(y^4 + x*y^2 + 7) + 1")));
        assertEquals(-1, point.sign(parse("(y^6 + x*y^2 + 3)*(y^2 - x - 1)")));
    }

    @Test
    void vanishingCoefficientsLowerTheDegree() {
        SamplePoint point = point("x^2 - 2", "y - x");
        assertEquals(List.of(), point.roots(parse("(x - y)*z + x*y - 2"), Z));
        assertEquals(
                new BigFraction(1, 2),
                point.roots(parse("(x - y)*z^2 + x*y*z - 1"), Z).get(0).rational());
    }

    @Test
    void replacingACoordinateKeepsTheOthers() {
        SamplePoint point = point("x^2 - 2", "y^2 - x").with(X, RealAlgebraic.of(BigFraction.ONE));
        assertEquals(0, point.sign(parse("y^4 - 2*x")));
    }

    @Test
    void plantedMultipleRootsOverATowerAreFoundOnceEach() {
        Random random = new Random(2);
        List<String> values = List.of("x", "y", "x*y", "y^2 - 1", "x + 1", "0", "1", "x^2", "y - x", "2", "y^2 - x");
        for (int round = 0; round < 36; round++) {
            SamplePoint point =
                    point(round % 2 == 0 ? "x^2 - 2" : "x^3 - x - 1", round % 3 == 0 ? "y^2 - x^2" : "y^2 - x - 1");
            TreeSet<RealAlgebraic> planted = new TreeSet<>();
            Polynomial p = Polynomial.ONE;
            for (int i = random.nextInt(6); i >= 0; i--) {
                Polynomial value = parse(values.get(random.nextInt(values.size())));
                planted.add(point.evaluate(value, Polynomial.ONE));
                p = p.multiply(Polynomial.of(Z).subtract(value));
            }
            List<RealAlgebraic> roots = point.roots(p, Z);
            assertEquals(List.copyOf(planted), roots);
            for (RealAlgebraic root : roots) {
                assertEquals(0, point.with(Z, root).sign(p));
                assertTrue(root.lower().compareTo(root.upper()) <= 0);
            }
        }
    }
}
