package org.realqe.qe.internal.positivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.formats.internal.Formulas;
import org.realqe.qe.internal.symmetric.Permutations;

class SubdivisionTest {
    private static final String ORTHANT = "a >= 0 and b >= 0 and c >= 0 and d >= 0 and ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a^4 + b^4 + c^4 + d^4 < 4*a*b*c*d | false
                    a^4 + b^4 + c^4 + d^4 <= 4*a*b*c*d and a > 0 | true
                    a^4 + b^4 + c^4 + d^4 <= 4*a*b*c*d and a != c | false
                    a + b + c + d = 4 and a^2*b*c + b^2*c*d + c^2*d*a + d^2*a*b > 4 | false
                    a + b + c + d = 4 and a^2*b*c + b^2*c*d + c^2*d*a + d^2*a*b > 3.9999 | true
                    a*b*c*d = 1 and a^2 + b^2 + c^2 + d^2 < a + b + c + d | false
                    a^2 + b^2 + c^2 + d^2 = 4 and a + b + c + d < a*b*c*d + 1 | false
                    a^2 + b^2 + c^2 + d^2 = 4 and a + b + c + d <= a*b*c*d + 2 | true
                    a <= 1 and b <= 1 and c <= 1 and d <= 1 and a*b + b*c + c*d + d*a < 2*(a + b + c + d) - 4 | false
                    a*b + c*d <= 0 and a + b > 0 and c + d > 0 | true
                    a^2 + b^2 + c^2 + d^2 <= a*b | true
                    """)
    void tightInequalitiesAreDecidedOnTheOrthant(String text, boolean solvable) {
        assertEquals(Optional.of(solvable), Subdivision.decide(Formulas.parse(ORTHANT + text)));
    }

    @Test
    void itGivesUpAtAnIrrationalZero() {
        assertEquals(
                Optional.empty(),
                Subdivision.decide(Formulas.parse("(x^2 - 2*y^2)^2 + (x*z - 2*y^2 + z^2)^2*x^2 < 0")));
    }

    /** The sum of squares vanishes at a planted point, so that taking anything positive from it leaves a solution. */
    @Test
    void aPlantedSolutionIsNeverRefuted() {
        Random random = new Random(1);
        int proved = 0;
        for (int i = 0; i < 60; i++) {
            int y = random.nextInt(4);
            int z = random.nextInt(4);
            String squares = "x > 0 and y >= 0 and z >= 0 and (y - " + y + "*x)^2*(x + " + random.nextInt(3) + "*z)"
                    + " + (z - " + z + "*x + " + random.nextInt(3) + "*(y - " + y + "*x))^2*(x + y)";
            assertNotEquals(Optional.of(false), Subdivision.decide(Formulas.parse(squares + " < x^3/10^9")));
            assertNotEquals(Optional.of(false), Subdivision.decide(Formulas.parse(squares + " <= 0")));
            Optional<Boolean> tight = Subdivision.decide(Formulas.parse(squares + " < 0"));
            assertNotEquals(Optional.of(true), tight);
            proved += tight.isPresent() ? 1 : 0;
        }
        assertTrue(proved > 50, proved + " proved");
    }

    @Test
    void theMeansAbsorbATermOnlyIfItIsSmallEnough() {
        assertTrue(outweighed("1000*x^2*y^2 - 1999*x*y*z^2 + 1000*z^4"));
        assertFalse(outweighed("1000*x^2*y^2 - 2001*x*y*z^2 + 1000*z^4"));
        assertTrue(outweighed("2000*x^3*z - 2999*x^2*y*z + 1000*y^3*z"));
        assertFalse(outweighed("2000*x^3*z - 3001*x^2*y*z + 1000*y^3*z"));
        assertFalse(outweighed("10*x^4 - 15*x^2*y^2 - 15*x^2*z^2 + 10*y^4 + 10*z^4"));
    }

    private static boolean outweighed(String quartic) {
        Polynomial form = Polynomial.parse(quartic);
        return MeanInequality.outweighs(DenseForm.of(form, form.variables(), new MonomialGrid(3, 4)), 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a^3 + b^3 + c^3 < a*b*c | a <= b and b <= c
                    a^2*b + b^2*c + c^2*a < 1 | a <= b and a <= c
                    a*b + b*c + c*d + d*a < 1 | a <= b and a <= c and b <= d
                    (a - b)*(b - c)*(c - a) < 0 | a <= b and a <= c
                    a*b*c < 1 and a > 0 | b <= c
                    a^2 - b^2 < 0 | true
                    """)
    void variablesAreOrderedOnlyAsFarAsSymmetryAllows(String text, String order) {
        assertEquals(
                Set.copyOf(Formulas.parse(order).conjuncts()),
                Set.copyOf(Permutations.ordering(Formulas.parse(text)).conjuncts()));
    }
}
