package org.realqe.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellCommandTest {
    private static Run shell(String... lines) {
        return Run.withInput(String.join("\n", lines), "shell", "--threads", "1");
    }

    private static void assertAnswers(List<String> expected, String... lines) {
        assertEquals(new Run(0, String.join("\n", expected) + "\n", ""), shell(lines));
    }

    @Test
    void aQuantifierBindsTheVariablesOfANamedFormulaAndOfTheLastAnswer() {
        assertAnswers(
                List.of("-1 < x < 1", "true"), "disc := x^2 + y^2 < 1", "exists y: disc", "forall x: ans -> x < 1");
    }

    @Test
    void aValueKeepsItsMeaningWhateverStandsBesideIt() {
        assertAnswers(
                List.of("x = -1", "x = 2", "0 <= x <= 1", "c > 1/20", "f > 0"),
                "f := x + 1 # a comment (",
                "p := x < 0 or x > 1",
                "e5 := 7",
                "f^2 = 0",
                "2f = 6",
                "not p",
                "2e5*c > 10000",
                "\"f\" > 0");
    }

    @Test
    void aValueIsFixedWhenItIsDefined() {
        assertAnswers(List.of("a > 0", "a > 1"), "p := a > 0", "a := 5", "p", ":forget a", "p := p and a > 1", "p");
    }

    @Test
    void anAnswerWithACommentOrInAnotherSyntaxServesAsTheLast() {
        assertAnswers(
                List.of("x > \\sqrt{2}", "x = root(x^3 - x - 1, 1)  # root(x^3 - x - 1, 1) is about 1.324718", "true"),
                ":to latex",
                "x^2 > 2 and x > 0",
                ":to text",
                "x^3 = x + 1",
                "exists x: ans and x > 1");
    }

    @Test
    void anEntryGoesOnAfterAnOperatorOrAnOpenBracket() {
        assertAnswers(List.of("a > 0", "0 <= x < 1"), "exists x: (x^2 = a", "  ) and", "x > 0", "x in [0, 1)");
    }

    @Test
    void keywordsAreVariablesBeforeAnOperator() {
        assertAnswers(List.of("range > 0", "sample = 1", "x > 1"), "range > 0", "sample = 1", "max(x, 0) > 1");
    }

    @Test
    void clausesAreThoseOfTheCommands() {
        String optimum = Run.of("minimize", "x^2 + a*x", "--over", "x", "--where", "x > 0")
                .out();
        String solved = Run.of("solve", "-e", "x^2 + y^2 < 1", "--for", "x,y").out();
        assertEquals(
                optimum + optimum + solved + "x = 2\nb >= 0\n",
                shell(
                                "minimize x^2 + a*x over x where x > 0",
                                "minimize x^2 + a*x where x > 0 over x",
                                "solve x^2 + y^2 < 1 for x, y",
                                "sample x^2 = 4 and x > 0",
                                ":assume a > 0",
                                "exists x: a*x^2 = b")
                        .out());
    }

    @Test
    void aFigureGrowsLineByLineAndAQuestionLeavesItAsItWas() {
        assertAnswers(
                List.of("AC = sqrt(13)", "In decimals: AC = 3.605551", "AC = 5", "true"),
                "triangle ABC; given AB = 3, BC = 4",
                "given ∠ABC = 60°",
                "find AC",
                ":undo",
                "given AB ⊥ BC; find AC",
                "exists AC: ans and AC > 4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "exists x: p and x^2 + > 0|2:23: expected a number",
                "q := x + * 2|2:10: expected a number",
                "p + 1 > 0|2:1: ",
                "p(x) > 0|2:2: 'p' takes no arguments",
                "\\exists x: p|2:12: 'p' has a value, which only the native syntax can use",
                "not ans|2:5: there is no answer yet",
                "and := 1|2:1: 'and' is a word",
                "solve p for z|2:13: z is not a free variable",
                "points A, B; let M = midpiont(A, B)|2:22: unknown word",
                "(1) find x|2:1: the shell has no parts",
                ":to maple|2:5: :to takes one of",
                ":timeout -1|2:10: :timeout takes a positive number",
                ":assume exists x: x = a^2|2:9: an assumption has no quantifiers",
                ":frob|2:1: there is no such command"
            })
    void aMistakeIsShownWhereItWasTypedAndChangesNothing(String entry, String message) {
        Run run = shell("p := x > 0", entry, ":show");
        assertTrue(run.err().startsWith("<stdin>:" + message), run.err());
        assertEquals("p := x > 0\n:to text\n", run.out());
        assertEquals(2, run.status());
    }

    @Test
    void theShellGoesOnAfterAnEntryRunsOutOfTime() {
        Run run = shell(":timeout 0.05", Examples.HOPELESS, ":timeout", "x^2 < 0", "quit", "x > 0");
        assertEquals(new Run(3, "false\n", "realqe: out of time\nrealqe: not every entry was answered\n"), run);
    }

    @Test
    void aLoadedFileStopsAtItsFirstMistake(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a b.geo"), "points A, B\r\ngiven AB = )\r\ngiven AB = 1\r\n");
        Run run = shell(":load " + file, ":show");
        assertTrue(run.err().startsWith(file + ":2:12: "), run.err());
        assertEquals("points A, B\n:to text\n", run.out());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aPipedFileMayBeSavedInAnyWay(String charset) {
        byte[] bytes = "\uFEFFp\u00A0:= α ≥ 0\r\n\r\nsolve\u00A0not p\r\n".getBytes(Charset.forName(charset));
        var out = new ByteArrayOutputStream();
        Main.run(new String[] {"shell"}, new ByteArrayInputStream(bytes), out, out);
        assertEquals("α < 0\n", out.toString(UTF_8));
    }

    /** The oracle is Java's own arithmetic, on the values of the names at one point. */
    @Test
    void randomDefinitionsHaveTheValuesOfTheirParts() {
        Random random = new Random(17);
        int count = 60;
        long[] terms = new long[count];
        boolean[] facts = new boolean[count];
        terms[0] = 2;
        facts[0] = true;
        StringBuilder entries = new StringBuilder("t0 := x\np0 := x > 0\n");
        StringBuilder expected = new StringBuilder();
        for (int i = 1; i < count; i++) {
            int a = random.nextInt(Math.min(i, 8));
            int b = random.nextInt(Math.min(i, 8));
            int shape = random.nextInt(3);
            terms[i] = List.of(terms[a] - terms[b] + 1, 1 - terms[a] * terms[a], 3 * terms[a] - terms[b])
                    .get(shape);
            facts[i] = List.of(!facts[a] || terms[i] < 0, facts[a] && !facts[b], facts[a] == (terms[i] > 1))
                    .get(shape);
            String term = List.of("tA - tB + 1", "1 - tA^2", "3tA - tB").get(shape);
            String fact =
                    List.of("pA -> tI < 0", "pA and not pB", "pA <-> tI > 1").get(shape);
            entries.append(("tI := " + term + "\npI := " + fact + "\nexists x: x = 2 and pI\n")
                    .replace("A", "" + a)
                    .replace("B", "" + b)
                    .replace("I", "" + i));
            expected.append(facts[i]).append('\n');
        }
        assertEquals(expected.toString(), shell(entries.toString()).out());
    }
}
