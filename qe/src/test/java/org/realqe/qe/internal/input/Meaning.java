package org.realqe.qe.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** Judges what the readers make of input whose meaning needs quantifiers, by cylindrical decomposition. */
final class Meaning {
    private Meaning() {}

    static void assertEquivalent(String expected, Formula actual) {
        Formula differ = Formula.iff(Formulas.parse(expected), Cad.eliminate(actual, Truth.TRUE, 0))
                .negate();
        assertEquals(Optional.empty(), Cad.sample(differ), actual.toString());
    }
}
