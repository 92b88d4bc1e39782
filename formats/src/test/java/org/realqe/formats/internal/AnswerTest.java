package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.RandomFormulas.Family;
import org.realqe.logic.internal.testing.Z3Oracle;

class AnswerTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x < 1 and 5*x >= 4                        ; 4/5 <= x < 1
            m^2 - 24*m + 16 = 0 and m > 1             ; m = 12 + 8*sqrt(2)
            x^2 - x - 1 >= 0                          ; x <= (1 - sqrt(5))/2 or x >= (1 + sqrt(5))/2
            x^2 + 2*x - 1 < 0                         ; -1 - sqrt(2) < x < sqrt(2) - 1
            2*x^2 = 1                                 ; x = -sqrt(2)/2 or x = sqrt(2)/2
            x^4 - 4*x^2 + 2 = 0 and x > 1             ; x = sqrt(2 + sqrt(2))
            x^4 - 4*x^2 + 1 < 0 and x > 0             ; (sqrt(6) - sqrt(2))/2 < x < (sqrt(6) + sqrt(2))/2
            x^4 - 10*x^2 + 1 = 0 and x < 0            ; x = -sqrt(3) - sqrt(2) or x = sqrt(2) - sqrt(3)
            x^2*(x - 1)*(x - 2) <= 0                  ; x = 0 or 1 <= x <= 2
            x^2*(x - 1)^2 > 0                         ; x != 0 and x != 1
            x^2 + 1 > 0                               ; true
            x^3 - x - 1 > 0                           ; x > root(x^3 - x - 1, 1)  # root(x^3 - x - 1, 1) is about 1.324718
            b^2 - 4*c >= 0                            ; b^2 >= 4*c
            4*a*c - b^2 <= 0                          ; b^2 >= 4*a*c
            x^2 + y^2 - 1 < 0                         ; x^2 + y^2 < 1
            x^2 - y + 1 < 0                           ; y > x^2 + 1
            a^2 - b^2 > 0                             ; a^2 > b^2
            a^2*b + a*b^2 - a*b > 0                   ; a*b*(a + b - 1) > 0
            S*(1 + m^2)*(1 + n^2) - 2*m*n*(m + n) = 0 ; S*(m^2 + 1)*(n^2 + 1) = 2*m*n*(m + n)
            a > 0 and b > a and a^2 < 2               ; 0 < a < sqrt(2) and a < b
            """)
    void answersAreWrittenAsInATextbook(String input, String expected) {
        Formula formula = Formulas.parse(input);
        assertEquals(expected, Syntax.TEXT.writeAnswer(formula).text());
        Z3Oracle.assertProvedEquivalent(formula, Formulas.parse(expected));
    }

    @ParameterizedTest
    @CsvSource({"100*x^4 + 200*x^3 - 120*x^2 + 20*x - 1", "x^4 - 22*x^2 - 48*x - 23", "x^4 - 22*x^2 + 48*x - 23"})
    void rootsInAFieldOfTwoSquareRootsAreWrittenWithThem(String polynomial) {
        for (int index = 1; index <= 4; index++) {
            Formula formula = Formulas.parse("x < root(" + polynomial + ", " + index + ")");
            String text = Syntax.TEXT.writeAnswer(formula).text();
            assertTrue(text.contains("sqrt") && !text.contains("root"), text);
            assertTrue(Formulas.parse(text).isQuantifierFree(), text);
            Z3Oracle.assertProvedEquivalent(formula, Formulas.parse(text));
        }
    }

    @Test
    void eachSyntaxHasItsOwnExactNumbers() {
        Formula formula = Formulas.parse("2*x = 1 or x^3 = 2 or (x > 2 and x^2 - x - 7 < 0)");
        assertEquals(
                "x == 1/2 || x == Root[#^3 - 2 &, 1] || 2 < x < (1 + Sqrt[29])/2",
                Syntax.MATHEMATICA.writeAnswer(formula).text());
        assertEquals(
                "Or(Eq(x, Rational(1, 2)), Eq(x, CRootOf(x**3 - 2, 0)), And(2 < x, x < (1 + sqrt(29))/2))",
                Syntax.SYMPY.writeAnswer(formula).text());
        assertEquals(
                "x = \\frac{1}{2} \\lor x = \\mathrm{root}_{1}(x^{3} - 2) \\lor 2 < x < \\frac{1 + \\sqrt{29}}{2}",
                Syntax.LATEX.writeAnswer(formula).text());
    }

    @Test
    void everyAnswerReadsBackWithItsMeaningAndNoQuantifier() {
        for (int round = 0; round < Integer.getInteger("rounds", 120); round++) {
            Formula formula = new RandomFormulas(
                            Family.SPARSE, round, round % 2 == 0 ? List.of("x") : List.of("x", "y"))
                    .matrix(1 + round % 3);
            for (Syntax syntax : List.of(Syntax.TEXT, Syntax.MATHEMATICA)) {
                String text = syntax.writeAnswer(formula).text();
                Formula read = Reading.formula(syntax, text);
                assertTrue(read.isQuantifierFree(), text);
                Z3Oracle.assertProvedEquivalent(formula, read);
            }
        }
    }
}
