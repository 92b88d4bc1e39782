package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.formats.internal.Reading.assertRefused;
import static org.realqe.formats.internal.Reading.assertWarns;
import static org.realqe.formats.internal.Syntax.SMT2;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.testing.Z3Oracle;

class SmtSyntaxTest {
    private static final String DECLARED = "(set-logic NRA)(declare-const x Real)(declare-fun y () Real)";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (< 0 x y 1.5))(assert (distinct x y 1))                      ; 0 < x < y < 3/2 and x != 1 and y != 1
            (assert (= (- x y 1) (/ (- x) 2 3)))                                 ; x - y - 1 = -x/6
            (assert (let ((x y) (y x)) (let ((x (* 2 x))) (> x y))))             ; 2*y > x
            (assert (let ((t x)) (exists ((x Real)) (= (* x x) t))))             ; x >= 0
            (define-fun f ((t Real)) Bool (exists ((u Real)) (= (* u u) t)))(assert (forall ((u Real)) (f (+ (* u u) x)))) ; x >= 0
            (assert (> (ite (> x 0) x (- x)) y))                                 ; abs(x) > y
            (assert (xor (> x 0) (> y 0)))                                       ; x > 0 <-> y <= 0
            (assert (=> (> x 0) (> y 0) false))                                  ; x <= 0 or y <= 0
            (assert (forall ((p Bool)) (> x (ite p 1 y))))                       ; x > 1 and x > y
            (assert (or (! (> x 0) :named a) (> y 0)))(assert (not a))           ; x <= 0 and y > 0
            (push)(assert (> x 0))(pop 1)(assert (> y 0))                        ; y > 0
            (assert (= x (root-obj (+ (^ x 2) (- 2)) 2)))                        ; x = sqrt(2)
            (assert (and (> y 0) (> (/ x y) 1)))                                 ; 0 < y < x
            (assert (= (/ 1 x) 5))                                               ; x = 0 or x = 1/5
            (assert (distinct (/ x 0) (/ y 0)))                                  ; x != y
            (assert (forall ((t Real)) (=> (> t 0) (> (/ t t) x))))              ; x < 1
            """)
    void aScriptMeansTheConjunctionOfItsAssertions(String commands, String meaning) {
        Z3Oracle.assertProvedEquivalent(Formulas.parse(meaning), Reading.formula(SMT2, DECLARED + commands));
    }

    @Test
    void eachQueryIsAProblem() {
        List<Problem> problems = Reading.problems(
                SMT2,
                DECLARED
                        + "(push)(assert (> x 0))(check-sat)(pop)(assert (> y 0))(get-qe (exists ((t Real)) (< y t x)))");
        assertEquals(Formulas.parse("x > 0"), problems.get(0).formula());
        assertEquals(Formulas.parse("exists t: y < t < x"), problems.get(1).formula());
        assertEquals(Formulas.parse("y > 0"), problems.get(1).assumption());
    }

    @Test
    void otherTheoriesAreUnsupportedAndSlipsAreErrors() {
        assertTrue(assertRefused("'Int'", SMT2, "(declare-const n Int)").isUnsupported());
        assertTrue(
                assertRefused("functions", SMT2, "(declare-fun f (Real) Real)").isUnsupported());
        assertTrue(assertRefused("'sin'", SMT2, DECLARED + "(assert (> (sin x) 0))")
                .isUnsupported());
        assertRefused("a divisor may be zero", SMT2, DECLARED + "(assert (forall ((t Real)) (> (/ t 0) (/ (- t) 0))))");
        assertRefused("'z' is not declared", SMT2, DECLARED + "(assert (> z 0))");
        assertRefused("expected a Bool", SMT2, DECLARED + "(assert (+ x 1))");
        assertRefused("write a decimal as 1.5", SMT2, DECLARED + "(assert (> x 1,5))");
        assertWarns("the Boolean 'p'", SMT2, "(declare-const p Bool)(assert p)");
    }
}
