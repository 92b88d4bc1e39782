package org.realqe.qe.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.formats.internal.Formulas.parse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

class VerifierTest {
    @Test
    void aRightAnswerIsCheckedInEveryCellByAnotherMethod() {
        Settings byCad = new Settings(MethodChoice.CAD, 1, Truth.TRUE, Trace.SILENT);
        Verification checked = Verifier.verify(parse("exists x: x^2 + a^2 = 2"), parse("a^2 <= 2"), byCad);
        assertTrue(checked.difference().isEmpty() && checked.allCellsFound());
        assertEquals(5, checked.cells());
        assertEquals(5, checked.cellsChecked());
        assertFalse(checked.methods().contains(MethodChoice.CAD));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exists x: x^2 + a^2 = 2|a^2 < 2",
                "exists x: a*x^2 + b*x + c = 0|b^2 >= 4*a*c",
                "exists x: x^2 = a|true",
                "forall x: x^2 > 0|true"
            })
    void aWrongAnswerIsCaught(String problem, String answer) {
        assertTrue(Verifier.verify(parse(problem), parse(answer), Settings.DEFAULT)
                .difference()
                .isPresent());
    }

    @Test
    void nothingOutsideTheAssumptionCounts() {
        Settings positive = new Settings(MethodChoice.AUTO, 1, parse("a > 0"), Trace.SILENT);
        Verification checked = Verifier.verify(parse("exists x: x^2 = a"), Truth.TRUE, positive);
        assertTrue(checked.difference().isEmpty());
        assertEquals(1, checked.cellsChecked());
    }
}
