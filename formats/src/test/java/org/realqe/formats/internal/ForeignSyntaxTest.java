package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.realqe.formats.internal.Reading.assertReads;
import static org.realqe.formats.internal.Reading.assertRefused;
import static org.realqe.formats.internal.Reading.assertWarns;
import static org.realqe.formats.internal.Syntax.MATHEMATICA;
import static org.realqe.formats.internal.Syntax.QEPCAD;
import static org.realqe.formats.internal.Syntax.REDLOG;
import static org.realqe.formats.internal.Syntax.SYNRAC;
import static org.realqe.formats.internal.Syntax.TARSKI;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;

class ForeignSyntaxTest {
    @Test
    void aSynracListHoldsProblemsWithAnswers() {
        List<Problem> problems = Reading.problems(SYNRAC, """
                # two problems
                [[Ex([x], x^2 = a), a >= 0],
                 [All(x, Impl(x > 0, Not(x*b <> 0))), b = 0]]:
                """);
        assertEquals(Formulas.parse("exists x: x^2 = a"), problems.get(0).formula());
        assertEquals(
                Formulas.parse("forall x: x > 0 -> x*b = 0"), problems.get(1).formula());
        assertEquals(Optional.of(Formulas.parse("b = 0")), problems.get(1).answer());
    }

    @Test
    void aTarskiAnswerMayLieBesideItsProblem(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("half.in"), "(epc [ex u,v [(u/2 v=m) /\\ ~(u=v)]])");
        Files.writeString(folder.resolve("half.out"), "true\n");
        Source source = Source.read(input);
        Problem problem = Syntax.detect(source).read(source).get(0);
        assertEquals(Formulas.parse("exists u, v: u*v = 2*m and u != v"), problem.formula());
        assertEquals(Optional.of(Formulas.parse("true")), problem.answer());
    }

    @Test
    void scriptsMayAssignNames() {
        String expected = "exists x: x^2 + b = 0 and x > 0";
        assertReads(expected, SYNRAC, "with(SyNRAC): p := x^2 + b: F := Ex([x], p = 0 and x > 0): qe(F);");
        assertReads(
                expected,
                TARSKI,
                "; comment\n(def F [x^2 + b = 0 /\\ x > 0])\n(qepcad-api-call [ex x [F]] 'T)\n(quit)");
        assertReads(expected, REDLOG, """
                load_package redlog; rlset ofsf$ on rlverbose; % set up
                COMMENT it's a test;
                P := X**2 + b$ vars := {x};
                phi := ex(vars, p = 0 and x greaterp 0);
                result := rlqe phi;
                ;end;
                """);
        assertReads(expected, MATHEMATICA, """
                (* a (* nested *) comment *)
                p = x^2 +
                    b
                f = Exists[x, p == 0, x > 0];
                Resolve[f, Reals] // Simplify
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ForAll[{x, y}, 0 < x <= y, x y > a]           ; forall x, y: 0 < x <= y -> x*y > a
            Reduce[{x > 0, 2x != 1.5*^1}, {x}, Reals]     ; x > 0 and 2*x != 15
            a != b != c                                   ; a != b and a != c and b != c
            Exists[x, Element[x, Reals], !x > \\[Alpha]]  ; exists x: x <= α
            Inequality[0, Less, x, LessEqual, Abs[y]]     ; 0 < x <= abs(y)
            Implies[x > 0, y > 0 || Sqrt[z] == 1]         ; x > 0 -> y > 0 or sqrt(z) = 1
            x == Root[-2 + #1^3 & , 1, 0]                 ; x = root(t^3 - 2, 1)
            """)
    void mathematicaKeepsItsOwnMeanings(String text, String meaning) {
        assertReads(meaning, MATHEMATICA, text);
    }

    @Test
    void aQepcadScriptCarriesItsAssumption() {
        Problem problem = Reading.problem(QEPCAD, """
                [ What's the condition? 100% free text ]
                (a,b,x)
                2
                (E x)[a x^2 + b = 0 /\\ [x > 0 ==> x /= 1]].
                assume [a > 0]
                go
                d-proj-factors
                finish
                """);
        assertEquals(Formulas.parse("exists x: a*x^2 + b = 0 and (x > 0 -> x != 1)"), problem.formula());
        assertEquals(Formulas.parse("a > 0"), problem.assumption());
    }

    @Test
    void whatWouldChangeTheQuestionIsRefused() {
        assertRefused("only the domain Reals", MATHEMATICA, "Reduce[x^2 == 2, x, Integers]");
        assertRefused("'E' is not algebraic", MATHEMATICA, "x < E");
        assertRefused("'Sin' is not algebraic", MATHEMATICA, "Sin[x] > 0");
        assertRefused("written with '=='", MATHEMATICA, "Exists[x, x^2 = 2]");
        assertRefused("not real", MATHEMATICA, "x == Root[(#^2 + 1) (# - 1) &, 2]");
        assertRefused("domain of the reals", REDLOG, "rlset z; rlqe ex(x, x > 0);");
        assertRefused("add brackets", REDLOG, "a > 0 impl b > 0 equiv c > 0;");
        assertRefused("after its use", REDLOG, "f := a > 0; a := 1; rlqe f;");
        assertRefused("'Pi' is not algebraic", SYNRAC, "x < Pi");
        assertRefused("a comma cannot be part of a number", SYNRAC, "And(x > 1,5)");
        assertRefused("'and' is not part of this syntax", TARSKI, "[x > 0 and y > 0]");
        assertRefused("Tarski's commands", TARSKI, "(bbwb [x > 0])");
        assertRefused("'xy' is not in the variable list", QEPCAD, "[] (x,y) 1 (E y)[xy > 0]. finish");
        assertRefused("do not make", QEPCAD, "[] (x,y) 2 (E y)[x y > 0]. finish");
        assertWarns("no domain is given", MATHEMATICA, "Resolve[Exists[x, x^2 == a]]");
    }

    @Test
    void theEndingNamesTheSyntaxInEitherCase() {
        assertEquals(SYNRAC, Syntax.detect(Source.of("EXAM.MPL", "x > 0")));
        assertEquals(Syntax.TEXT, Syntax.detect(Source.of("notes.txt", "# Ex(x, y)\n(exists x: x > 0) and (y < 1)")));
    }
}
