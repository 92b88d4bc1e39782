package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ConvertAndSmtTest {
    @Test
    void convertKeepsTheQuantifiersAndReportsRenamings() {
        assertEquals(
                new Run(0, "Exists[{x}, E1 == x^2]\n", "note: 'E' is written as 'E1'\n"),
                Run.of("convert", "-e", "exists x: x^2 = E", "--to", "mathematica"));
    }

    @Test
    void aScriptIsWhole() {
        assertEquals(
                new Run(0, "[ realqe ]\n(a,x)\n1\n(E x)[a - x^2 = 0].\nfinish\n", ""),
                Run.of("convert", "-e", "exists x: x^2 = a", "--to", "qepcad", "--script"));
    }

    @Test
    void eachProblemOfAListGetsALine() {
        String list = "[[Ex([x], x > a), true], [a*b <> 0, true]]:";
        assertEquals(new Run(0, "exists x: a < x\na*b != 0\n", ""), Run.withInput(list, "convert", "-"));
        assertEquals(2, Run.withInput(list, "convert", "-", "--script").status());
    }

    @Test
    void booleansKeepTheirSortOnRequest() {
        String script = "(declare-const p Bool)(assert (forall ((t Real)) (or (not p) (> t 0))))";
        assertEquals("(<= p 0)\n", Run.of("solve", "-e", script, "--to", "smt2").out());
        assertEquals(
                "(not p)\n(not p)\n",
                Run.of("solve", "-e", script, "--to", "smt2", "--well-sorted", "--witness")
                        .out());
        assertEquals(
                2, Run.of("solve", "-e", script, "--well-sorted", "--generic").status());
    }

    @Test
    void aBoundRealIsNotTakenForTheBooleanOfItsName() {
        String script = "(assert (exists ((p Real)) (< 2 p 3)))(declare-const p Bool)(assert p)";
        String converted = Run.of("convert", "-e", script, "--to", "smt2", "--well-sorted", "--script")
                .out();
        assertEquals(
                new Run(0, "sat\n((p true))\n", ""), Run.withInput(converted + "(get-value (p))", "smt"), converted);
    }

    @Test
    void smtAnswersOnStandardOutput() {
        assertEquals(
                new Run(0, "sat\n((x 2.0))\n", ""),
                Run.withInput("(declare-const x Real)(assert (= (* x x x) 8))(check-sat)(get-value (x))", "smt"));
    }

    @Test
    void smtGoesOnAfterAnErrorButEndsWithStatusTwo() {
        Run run = Run.withInput("(assert y)(check-sat)", "smt");
        assertEquals(2, run.status());
        assertTrue(run.out().endsWith("is not declared\")\nsat\n"), run.out());
    }
}
