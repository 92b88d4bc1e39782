package org.realqe.qe.internal.input;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.formats.internal.Formulas;

class PartialTermsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/x > 0                         ; x > 0
            not 1/x > 0                     ; x <= 0
            x/x = 1                         ; x != 0
            0/x != 1                        ; x != 0
            (1/x)^0 = 1                     ; x != 0
            1/(1/x) >= 0                    ; x > 0
            sqrt(x) >= 0                    ; x >= 0
            not sqrt(x) != 2                ; x < 0 or x = 4
            sqrt(x)^2 = x                   ; x >= 0
            sqrt(x^2) = -x                  ; x <= 0
            sqrt(1/x) < 1                   ; x > 1
            sqrt(1 - sqrt(x)) >= 0          ; 0 <= x <= 1
            max(1/x, 5) > 0                 ; x != 0
            min(x, y, 1) = 1                ; x >= 1 and y >= 1
            x < root(t^3 - 2, 1)            ; x^3 < 2
            x = root(t^2 - a, t, 2)         ; x > 0 and x^2 = a
            not x < root(a*x - 1, x, 1)     ; a = 0 or a*(a*x - 1) >= 0
            0 < root((t - a)^2*(t^2 + 1)*(t - b), t, 2) ; a != b and (a > 0 or b > 0)
            forall x: sqrt(x) >= a          ; false
            forall x: not sqrt(x) < a       ; a <= 0
            sqrt(x) > 1 and (exists x: sqrt(x) + sqrt(x + 1) = 1) ; x > 1
            """)
    void anUndefinedAtomIsFalseAndItsNegationTrue(String text, String meaning) {
        Meaning.assertEquivalent(meaning, Formulas.parse(text));
    }
}
