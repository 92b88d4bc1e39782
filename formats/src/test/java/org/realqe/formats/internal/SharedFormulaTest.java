package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

class SharedFormulaTest {
    private static Formula parity(int length) {
        Formula odd = Truth.FALSE;
        for (int i = 1; i <= length; i++) {
            Polynomial polynomial =
                    Polynomial.parse("x^3 + y^3 + x*y + x + " + i).add(Polynomial.of(Variable.of("?s0")));
            odd = Formula.iff(odd, Formula.atom(polynomial, Relation.LE));
        }
        return odd;
    }

    @Test
    void smtLibWritesEachSharedPartOnceAndReadsItBack() {
        Formula formula = parity(16);
        String script = new SmtWriter().writeScript(formula, Truth.TRUE).text();
        assertTrue(script.length() < 5_000);
        assertEquals(16, script.split("\\(\\* x x x\\)", -1).length - 1);
        assertTrue(formula.equals(
                Syntax.SMT2.read(Source.of("script", script)).get(0).formula()));
    }

    @Test
    void aSyntaxWithoutSharingRefusesWhatItCannotWriteOut() {
        assertThrows(LimitExceeded.class, () -> new TextWriter().writeAnswer(parity(40)));
    }
}
