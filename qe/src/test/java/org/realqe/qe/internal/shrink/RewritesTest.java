package org.realqe.qe.internal.shrink;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each rewrite makes of a task, and the nearest tasks that it must leave alone. */
class RewritesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x: x^2 < a or x*a = 1                                 ; (exists x: x^2 < a) or (exists x: x*a = 1)
            exists x, y: x^2 < a and y^2 < b and a < b                   ; (exists x: x^2 < a) and (exists y: y^2 < b) and a < b
            exists x, y, z: x > a and y > 0 and z > 0 and y + z < 1 and x + z < 0 ; nothing
            exists x: x > a and (exists y: x + y^2 < 0)                  ; exists x, y: x > a and x + y^2 < 0
            exists x: x > a and (exists a: x + a^2 < 0)                  ; exists x, a_1: x > a and x + a_1^2 < 0
            exists x: (exists y: y^2 < x) and (exists y: x + y^2 < a)    ; exists x, y, y_1: y^2 < x and x + y_1^2 < a
            exists x: x < a and (forall y: y^2 + x > 0)                  ; nothing
            exists x: x < a and (forall y: exists a: a^2 = x + y^2)      ; exists x: x < a and (forall y: exists a_1: a_1^2 = x + y^2)
            """)
    void aBlockGetsItsNaturalScope(String task, String result) {
        Rewriting.assertRewrites(new Scope(), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x: 2*x = a and x^2 < b                          ; a^2 < 4*b
            exists x: 2*x >= a and 3*x <= b                        ; 3*a <= 2*b
            exists x: 2*x > a and 3*x <= b and x <= 1              ; 3*a < 2*b and a < 2
            exists x: x >= a and x >= 0 and x < b                  ; a < b and b > 0
            exists x: x > a and x > b and a > 0                    ; a > 0
            exists x, y, z: a < x and x <= y and y <= z and z <= b ; a < b
            exists x: x > a and x > 0 and x < b and x < 1          ; nothing
            exists x: x >= a and x <= b and x != 0                 ; nothing
            exists x: x > 0 and a*x < -1                           ; nothing
            exists x: a*x = 1                                      ; nothing
            exists x: x > a and (x < 0 or x < b)                   ; nothing
            """)
    void aSweepSolvesAffineEquationsAndPairsAffineBounds(String task, String result) {
        Rewriting.assertRewrites(new LinearSweep(1), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x, y: x = 2*y and 3*y = a and x^5 > 1 ; 32*a^5 > 243
            exists x: a = 1 and x^2 < a                  ; nothing
            exists x, y: x = y^2 and x < a               ; nothing
            exists x: x = a and (exists a: a^2 < x)      ; exists a_1: a_1^2 < a
            """)
    void anAffineEquationIsAlwaysSolved(String task, String result) {
        Rewriting.assertRewrites(new LinearEquation(true), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x, y: y^2 = 2*x and x^2 < a ; exists y: y^4 < 4*a
            exists x, y: y^2 = 2*x and x^3 < a ; nothing
            exists x: a*x = b and x > 0        ; nothing
            exists x: x^2 = a and x > 1        ; nothing
            exists x, y: x = a*y^2 and x*y = 1 ; nothing
            """)
    void anotherEquationIsSolvedIfItsCoefficientIsConstantAndDegreesStayLow(String task, String result) {
        Rewriting.assertRewrites(new LinearEquation(false), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x, y: x^2 + (y - a)^2 = 0 and y > x ; exists x, y: x = 0 and y = a and y > x
            exists x, y: x^2 - y^2 = 0 and y > a       ; nothing
            exists x, y: x^2 + y^2 > 0 and y^2 < a     ; nothing
            """)
    void aSumOfSquaresVanishesWithAllOfThem(String task, String result) {
        Rewriting.assertRewrites(new VanishingSquares(), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x: x > 0 and x < a and (x < 0 or x^2 > 2 or a = 1)    ; exists x: x > 0 and x < a and (x^2 > 2 or a = 1)
            exists x: x > 1 and x < a and (x > 0 or a = 5)               ; exists x: x > 1 and x < a
            exists x: x > 0 and x < a and (x^2 - 2*x*a + 2*a^2 = 0 or x > 1) ; exists x: x > 0 and x < a and x > 1
            exists x: x^2 < a and (x = 1 or a = 2) and (x = 1 or a = 3)  ; exists x: x^2 < a and x = 1
            exists x: x^2 < a and (x = 1 or a < 1) and (x = 1 or a < 3)  ; nothing
            exists x: x < a and (x^2 + (a - 1)^2 = 0 or x > 2)           ; nothing
            exists x: x < a and (x^2 + a^2 > 0 or x*a = 2) and x*a > 1   ; exists x: x < a and x*a > 1
            exists x: x < a and (x < 5 or x > a) and (forall y: y^2 + x > 0) ; exists x: x < a and x < 5 and (forall y: y^2 + x > 0)
            """)
    void probingDropsWhatTheAtomsDecide(String task, String result) {
        Rewriting.assertRewrites(new Probing(), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x, y: x*y = 1 and x^2 + y^2 < a                 ; nothing
            exists x, y: x != 0 and x*y = 1 and x^2 + y^2 < a      ; exists x, y: x > 0 and x != 0 and x*y = 1 and x^2 + y^2 < a
            exists x: x != 0 and (x > a or x < -a)                 ; exists x: x > 0 and x != 0 and (x > a or x < -a)
            exists x: x != 0 and x < a                             ; nothing
            exists x: x^2 <= a                                     ; nothing
            exists x, y: x != 0 and y > 0 and x*y^2 = x*a          ; exists x, y: x > 0 and x != 0 and y > 0 and x*y^2 = x*a
            exists x, y, z: z != 0 and x = y and y = z and x^2 < a ; exists x, y, z: z > 0 and z != 0 and x = y and y = z and x^2 < a
            """)
    void aMirrorMakesAVariablePositiveThatIsNotZero(String task, String result) {
        Rewriting.assertRewrites(new Reflection(), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists r, y: r^2 = 3 and r*y = a and y > 1               ; nothing
            exists r, y: 2*r^2 = 3 and r*y = a and y^2 < 1 and r > 0 ; exists y: 3*y = 2*a and 3*y^2 < 2
            exists r, y: r^2 = 3 and r*y = a and y > 0 and r < 0     ; exists y: 3*y = a and y < 0
            exists r, y: r^2 = -3 and r*y = a                        ; nothing
            exists r, y: r^4 = 3 and r*y = a and y^2 < 1             ; nothing
            exists r, y: r^2 + r = 3 and r*y = a                     ; nothing
            exists r, y: r^2 = y^2 + 3 and r*y = a                   ; nothing
            exists r, y: r^2*y^2 = 3 and r*y = a                     ; nothing
            exists y: a^2 = 3 and y^2 < a                            ; nothing
            """)
    void aSquareRootDropsOutIfEachAtomIsEvenOrOddInIt(String task, String result) {
        Rewriting.assertRewrites(new SurdScaling(), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x: x^4 + x^2 < a                      ; exists x: x >= 0 and x^2 + x < a
            exists x: x < 0 and x^2 <= a                 ; exists x: x > 0 and x <= a
            exists x: x <= 0 and x^6 + x^3 = a and a < 1 ; exists x: x <= 0 and x^2 + x = a and a < 1
            exists x: x >= 0 and x != 0 and x^2 <= a     ; exists x: x > 0 and x <= a
            exists x: x^2 < a and x^3 > 1                ; nothing
            exists x: x^2 = a and (x > 0 or a = 1)       ; nothing
            """)
    void aPowerBecomesTheVariable(String task, String result) {
        Rewriting.assertRewrites(new DegreeShift(), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists w: w*a = 1 and a < 2                    ; a != 0 and a < 2
            exists w: w^2 = a                              ; a >= 0
            exists w: a*w^5 + b != 0 and (w != a or b > 0) ; a != 0 or b != 0
            exists w: w^3 + w > a and w^3 < 0              ; nothing
            exists w: a*w^2 + b*w + c = 0                  ; nothing
            exists w: w != a and (forall y: y^2 != w)      ; nothing
            """)
    void aVariableOnWhichLittleDependsGoes(String task, String result) {
        Rewriting.assertRewrites(new LoneVariable(), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x, y: x^2 + y^2 = 1 and x^2 + y^2 + x > a    ; exists x, y: x^2 + y^2 = 1 and x + 1 > a
            exists x, y: x = 2*y^2 and 3*y^3 > a                ; exists x, y: x = 2*y^2 and 3*x*y > 2*a
            exists x, y: 2*y^2 = 1 and (3*x*y^2 > a or x^2 < a) ; exists x, y: 2*y^2 = 1 and (3*x > 2*a or x^2 < a)
            exists x: x^2 > 1 and x^2 < a                       ; nothing
            exists x: x^2 = a and x^3 > 1                       ; nothing
            exists x, y: x*y = 1 and x^2 + y^2 < a              ; nothing
            exists x, y: x^2 = 2*y^2 and x^2 < a                ; nothing
            exists x, y: x^2 = y and x^2*y > y + 1              ; exists x, y: x^2 = y and y^2 > y + 1
            exists x, y: x^2 = 2*y^2 and y^2 < a                ; nothing
            """)
    void aMultipleOfAnEquationMakesAnAtomLighter(String task, String result) {
        Rewriting.assertRewrites(new EquationReduction(), task, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists x: x^3 + a*x > b and x > 0 and x < 1 and 3*x^2 > 1 and x^2 < 2 ; exists x: x^3 + a*x > b and x > 0 and x < 1 and 3*x^2 > 1
            exists x: x^3 + a*x > b and x > 0 and x < 1 and 3*x^2 > 1             ; nothing
            """)
    void onlyABoundThatTheOthersImplyIsDropped(String task, String result) {
        Rewriting.assertRewrites(new NeedlessBounds(), task, result);
    }
}
