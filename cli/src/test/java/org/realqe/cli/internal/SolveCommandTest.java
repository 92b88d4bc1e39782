package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.batch.internal.JsonReader;

class SolveCommandTest {
    private static Run answered(String out) {
        return new Run(0, out + "\n", "");
    }

    private static void assertMeans(String expected, String actual) {
        assertEquals(answered("equivalent"), Run.of("equiv", expected, actual), actual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cgs", "vs", "cad"})
    void everyMethodSolvesTheQuadratic(String method) {
        Run run = Run.of("solve", "-e", "exists x: x^2 + b*x + c = 0", "--method", method);
        assertMeans("b^2 >= 4*c", run.out());
    }

    @Test
    void aFileStandardInputAndTheCommandLineAgree(@TempDir Path folder) throws IOException {
        String problem = "∃ x: x² = α";
        Path file = Files.writeString(folder.resolve("a problem.qe"), problem);
        assertEquals(answered("α >= 0"), Run.of("solve", "-e", problem));
        assertEquals(answered("α >= 0"), Run.of("solve", file.toString()));
        assertEquals(answered("α >= 0"), Run.withInput(problem, "solve", "-"));
    }

    @Test
    void aCorpusFileGivesALineForEachProblem() {
        String corpus = "[[Ex([x], x^2 = a), a >= 0], [All([x], x^2 > 0), false]]:";
        assertEquals(answered("a >= 0\nfalse"), Run.withInput(corpus, "solve", "-", "--from", "synrac"));
    }

    @Test
    void anAssumptionShortensTheAnswer() {
        assertEquals(answered("b > 0"), Run.of("simplify", "-e", "a*b > 0", "--assume", "a > 0"));
    }

    @Test
    void explanationsGoToStandardError() {
        Run run = Run.of("solve", "-e", "exists x: x^3 + a*x = 1 and x < 0", "--explain");
        assertEquals(1, run.out().lines().count());
        assertFalse(run.err().isEmpty());
    }

    @Test
    void aWitnessHasExactValuesAtTheGivenPoint() {
        Run run = Run.of("solve", "-e", "exists x: x^2 = a and x > 0", "--at", "a=2");
        assertEquals(answered("a > 0\na = 2 and x = sqrt(2)  # x is about 1.414214"), run);
        assertEquals(answered("a >= 0\nfalse"), Run.of("solve", "-e", "exists x: x^2 = a", "--at", "a=-0.5"));
    }

    @Test
    void jsonCarriesTheAnswerTheWitnessAndTheVerification() {
        Run run = Run.of("solve", "-e", "exists x: x^3 = a and a > 1", "--at", "a=2", "--verify", "--json");
        Map<?, ?> fields = (Map<?, ?>) JsonReader.read(run.out());
        assertEquals("a > 1", fields.get("answer"));
        assertEquals(List.of("a"), fields.get("variables"));
        assertEquals("x^3 - 2", ((Map<?, ?>) ((Map<?, ?>) fields.get("witness")).get("x")).get("polynomial"));
        assertEquals(
                "3", ((Map<?, ?>) fields.get("verified")).get("cellsChecked").toString());
        assertTrue(run.err().contains("3 of 3 cells"), run.err());
    }

    @Test
    void aSampleReadsBackAndSatisfiesItsFormula() {
        String formula = "x^3 + x = 1 and y^2 = x";
        assertMeans("false", "(" + Run.of("sample", "-e", formula).out() + ") and not (" + formula + ")");
        assertEquals(answered("false"), Run.of("sample", "-e", "x^2 < 0"));
        String middleRoot = "x^3 - 3*x + 1 = 0 and 0 < x < 1";
        assertMeans(
                middleRoot, Run.of("sample", "-e", middleRoot, "--to", "tarski").out());
    }

    @Test
    void equivFindsTheOnePointWhereFormulasDiffer() {
        assertEquals(
                answered("not equivalent: only the second holds at\nx = 1"),
                Run.of("equiv", "-1 < x < 1", "-1 < x <= 1"));
        assertEquals(answered("equivalent"), Run.of("equiv", "x < 1", "x^2 < 1", "--assume", "x > 0"));
    }

    @Test
    void aSyntaxErrorHasAPlaceAndACaret() {
        Run run = Run.of("solve", "-e", "exists x:\n  x + > 0");
        assertEquals(2, run.status());
        assertTrue(run.err().startsWith("-e:2:7: ") && run.err().endsWith("^\n"), run.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve|no input",
                "solve missing.qe|no such file",
                "solve -e x > 0|Unmatched",
                "solve a.qe -e x>0|not both",
                "solve -e x>0 --to maple|--to takes one of text, smt2",
                "solve -e x>0 --from maxima|--from takes one of",
                "solve -e x>0 --method fast|--method takes",
                "solve -e x>0 --threads 0|--threads takes",
                "solve -e x>0 --timeout 1,5|--timeout takes",
                "solve -e x>0 --timeout NaN|--timeout takes",
                "solve -e x>0 --at x=1,5|--at takes",
                "solve -e x>0 --at y=1|not a free variable",
                "solve -e x>0 --at x=1,x=2|twice",
                "solve -e x>0 --assume x>|--assume:1:3",
                "solv -e x>0|Did you mean",
                "equiv x>0 missing.qe|no such file",
                "batch missing --out results.jsonl|no such file or folder",
                "batch . --out results.jsonl --shard 0/2|--shard takes",
                "batch . --out results.jsonl --memory 12|--memory takes"
            })
    void aMistakeOnTheCommandLineIsNamed(String line, String message) {
        Run run = Run.of(line.split(" "));
        assertEquals(2, run.status(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }
}
