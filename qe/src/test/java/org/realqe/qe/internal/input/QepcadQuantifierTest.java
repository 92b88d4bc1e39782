package org.realqe.qe.internal.input;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Source;

class QepcadQuantifierTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (F x)[x^2 <= a]                 ; a > 0
            (G x)[x^2 > a]                  ; a <= 0
            (C x)[x^2 >= a]                 ; a <= 0
            (C x)[x^2 = a]                  ; a <= 0
            (X1 x)[x^2 = a]                 ; a = 0
            (X2 x)[x^2 = a]                 ; a > 0
            [x > _root_2 x^2 - 2]           ; x > 0 and x^2 > 2
            [x = _root_-1 x^2 - a]          ; x >= 0 and x^2 = a
            [x /= _root_2 x^2 - a]          ; a > 0 and (x < 0 or x^2 != a)
            [x < _root_1 a x]               ; a != 0 and x < 0
            """)
    void qepcadCountsValuesAndRoots(String text, String meaning) {
        Meaning.assertEquivalent(
                meaning, Syntax.QEPCAD.read(Source.of("input", text)).get(0).formula());
    }
}
