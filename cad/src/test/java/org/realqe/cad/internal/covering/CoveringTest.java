package org.realqe.cad.internal.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.testing.FormulaText;

class CoveringTest {
    private static final Variable A = Variable.of("a");

    /** Each atom holds at the next sample, and gives the interval around it. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a^2 <= 1, a < 1, a > 1              ; 3
            a^2 < 1, a <= 1, a > 1              ; 2
            a^2 < 1, a < 1, a > 1, a = 1        ; 3
            a^2 < 1, 2*a < 1, 2*a > -1          ; 2
            """)
    void aCoveringEndsWhenNoPointIsLeftAndKeepsOnlyWhatItNeeds(String atoms, int needed) {
        Projection projection = new Projection(List.of(A));
        Sample origin = Sample.origin();
        Covering covering = new Covering(origin, A, BigFraction.ZERO, projection);
        for (String atom : atoms.split(",")) {
            Sample sample = covering.next();
            Justification reason =
                    CellCondition.of(FormulaText.formula(atom), projection).evaluate(sample, true);
            assertTrue(reason.truth, atom);
            covering.add(Interval.around(sample, origin, reason, projection));
        }
        assertNull(covering.next());
        assertEquals(needed, covering.intervals().size());
    }
}
