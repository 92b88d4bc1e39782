package org.realqe;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.Options.DEFAULT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemTest {
    private static Problem read(String text) {
        return Problem.read(Source.of(text));
    }

    @Test
    void aFileIsReadInItsOwnEncodingAndSyntaxWithItsAnswers(@TempDir Path folder) throws Exception {
        String text = "[[Ex([x], x^2 = a), 0 <= a], [All([x], x^2 > b), b <= 0]]:";
        Source source = Source.read(Files.writeString(folder.resolve("two.mpl"), text, UTF_16));
        List<Boolean> agree = new ArrayList<>();
        for (Problem problem : Problem.readAll(source, source.syntax())) {
            agree.add(problem.solve(DEFAULT)
                    .compare(problem.statedAnswer().orElseThrow(), DEFAULT)
                    .holds());
        }
        assertEquals(List.of(true, false), agree);
        assertEquals(
                "expected one formula, but found 2",
                assertThrows(SyntaxException.class, () -> Problem.read(source)).reason());
        assertEquals(
                "no such file",
                assertThrows(SyntaxException.class, () -> Source.read(folder.resolve("none")))
                        .reason());
    }

    @Test
    void mistakesAndWarningsNameTheirPlace() {
        SyntaxException error =
                assertThrows(SyntaxException.class, () -> Problem.read(Source.of("mine", "x > 0 and\ny > > 1")));
        assertEquals(List.of(2, 5), List.of(error.line(), error.column()));
        assertTrue(error.getMessage().startsWith("mine:2:5: " + error.reason()));
        assertEquals(
                List.of("input:1:8: 'y' is quantified but never occurs"),
                read("exists y: x > 0").warnings());
    }

    @Test
    void theAssumptionOfATextHoldsInAnswersAndIsKeptInConversions() {
        Problem problem = read("[]\n(a,b,x)\n2\n(E x)[a x^2 = b].\nassume [a > 0]\nfinish\n");
        assertEquals("a > 0", problem.assumption().toString());
        assertEquals("b >= 0", problem.solve(DEFAULT).toString());
        assertEquals(1, problem.asFormula().text(Syntax.SMT2).notes().size());
        assertTrue(problem.asScript().text(Syntax.QEPCAD).text().contains("assume"));
    }

    @Test
    void variablesThatCancelAreStillThoseOfTheText() {
        Problem problem = read("exists x, y: x^2 = a + b - b + y - y");
        assertEquals(List.of("a", "b"), problem.freeVariables());
        assertEquals(List.of("x", "y"), problem.unknowns());
        assertEquals(
                "a >= 0", SolutionCount.of(problem, DEFAULT).infinitelyMany().toString());
        ComprehensiveSystem system = ComprehensiveSystem.of(problem, ComprehensiveSystem.Order.LEX, DEFAULT);
        assertEquals("everywhere: dimension 1\n  x^2 - a", system.text());
        assertEquals(List.of("a", "b"), system.parameters());
        Witness witness = problem.witness(Map.of("b", new BigFraction(7)), DEFAULT);
        assertEquals("7", String.valueOf(witness.point().orElseThrow().get("b")));
        assertThrows(IllegalArgumentException.class, () -> problem.witness(Map.of("x", BigFraction.ONE), DEFAULT));
    }

    @Test
    void aSolutionIsWrittenWithItsWitnessAndVerification() {
        Problem problem = read("exists x: x^2 < 0");
        Solution bare = problem.solve(DEFAULT);
        Verification verification = bare.verify(DEFAULT);
        Solution full = bare.with(problem.witness(Map.of(), DEFAULT)).with(verification);
        assertEquals("false\nfalse", full.toString());
        assertEquals(List.of(verification.toString()), full.text(Syntax.TEXT).notes());
        assertTrue(full.json(Syntax.TEXT).text().endsWith("\"methods\":[\"cad\"]},\"witness\":null}"));
    }

    @Test
    void aWrongAnswerCannotBeWrittenAsVerified() {
        Solution wrong = new Solution(read("exists x: x^2 = a"), Formula.parse("a > 0"), null);
        Verification verification = wrong.verify(DEFAULT);
        assertFalse(verification.passed());
        assertTrue(verification.toString().endsWith("the input is true but the answer is false at a = 0"));
        assertThrows(IllegalArgumentException.class, () -> wrong.with(verification));
    }

    @Test
    void anEquivalenceSaysWhichSideHolds() {
        Equivalence equivalence = read("-1 < x <= 1").compare(read("x^2 < 1"), DEFAULT);
        assertTrue(equivalence.onlyFirstHolds());
        assertEquals("not equivalent: only the first holds at\nx = 1", equivalence.toString());
        assertEquals(Optional.empty(), read("x^2 < 0").sample(DEFAULT).point());
    }

    @Test
    void aPlotRefusesWhatCannotBeDrawn() {
        assertThrows(SyntaxException.class, () -> Plot.of(read("x + y > z"), DEFAULT));
        assertThrows(SyntaxException.class, () -> Plot.of(read("true"), DEFAULT).svg());
        Plot plot = Plot.of(read("x > 0"), DEFAULT);
        assertThrows(IllegalArgumentException.class, () -> plot.withAxes(List.of("y")));
        assertThrows(IllegalArgumentException.class, () -> plot.withWindow(0, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> plot.withWindow(0, 1, 0, 1));
        assertTrue(plot.withAxes(List.of("x", "y")).withWindow(0, 1, 0, 1).svg().contains(">y<"));
    }

    @Test
    void aScriptGoesOnAfterAnError() {
        List<String> replies = new ArrayList<>();
        SmtSolver solver = new SmtSolver(replies::add, replies::add);
        assertEquals(1, solver.run("(assert y)(check-sat)", DEFAULT));
        assertEquals("sat", replies.get(1));
        Options assuming = DEFAULT.withAssumption(Formula.parse("x > 0"));
        assertThrows(IllegalArgumentException.class, () -> solver.run("", assuming));
    }

    @Test
    void aGenericAnswerAndItsAssumptionShareTheirNames() {
        Solution solution = read("exists x: \"a b\"*x = 1 and x^2 > \"a-b\"").solveGeneric(Options.DEFAULT);
        Printout written = solution.text(Syntax.REDLOG);
        assertEquals(Formula.parse("\"a b\" != 0"), solution.assuming());
        assertEquals(2, written.renamings().size());
        assertTrue(written.text().endsWith("\nassuming " + written.renamings().get("a b") + " <> 0"), written.text());
        assertTrue(solution.json(Syntax.TEXT).text().contains("\"assuming\":"));
        assertTrue(solution.verify(Options.DEFAULT).passed());
    }
}
