package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.batch.internal.JsonReader;

class AskAndPlotTest {
    private static final String AREA =
            "points A, B, C; given perimeter(A, B, C) = 6; let S = area(A, B, C); maximum of S";

    @Test
    void anAnswerIsPrintedForAPersonOrAsOneFormula() {
        assertTrue(
                Run.of("ask", "-e", AREA).out().startsWith("The maximum is S = sqrt(3)\nIn decimals: S = 1.732051\n"));
        assertTrue(Run.of("ask", "-e", AREA, "--to", "latex").out().contains("S = \\sqrt{3}"));
        String term = Run.of("ask", "-e", AREA, "--to", "smt2").out();
        String script = "(declare-const S Real)(assert " + term + ")";
        assertEquals(
                "S = sqrt(3)\n", Run.of("solve", "--from", "smt2", "-e", script).out());
    }

    @Test
    void jsonHasTheCasesAndTheAttainingFigure() {
        Object parsed = JsonReader.read(Run.of("ask", "-e", AREA, "--json").out());
        Map<?, ?> fields = (Map<?, ?>) Objects.requireNonNull(parsed);
        assertEquals("maximum", fields.get("question"));
        assertTrue(String.valueOf(fields.get("cases")).contains("kind=attained"));
        assertEquals(Set.of("A", "B", "C"), ((Map<?, ?>) Objects.requireNonNull(fields.get("example"))).keySet());
    }

    @Test
    void aTheoremGetsAVerdict() {
        assertTrue(Run.of("ask", "-e", "points A, B; prove on(midpoint(A, B), segment(A, B))")
                .out()
                .startsWith("always"));
    }

    @Test
    void anAssumptionMayRestrictTheParametersOnly() {
        String question = "given t^2 <= a; maximum of t in terms of a";
        assertTrue(Run.of("ask", "-e", question, "--assume", "a > 1").out().contains("t = sqrt(a)  for a > 1"));
        assertEquals(2, Run.of("ask", "-e", question, "--assume", "t < 0").status());
    }

    @Test
    void aPictureNeverReplacesTheQuestionOrAnotherKindOfFile(@TempDir Path folder) throws IOException {
        Path question = Files.writeString(folder.resolve("q.geo"), AREA);
        assertEquals(
                2,
                Run.of("ask", question.toString(), "--figure", question.toString())
                        .status());
        assertEquals(
                2, Run.of("plot", "-e", "x > 0", "--out", question.toString()).status());
        assertEquals(
                2,
                Run.of(
                                "plot",
                                "-e",
                                "x > 0",
                                "--out",
                                folder.resolve("no/p.svg").toString())
                        .status());
        assertEquals(AREA, Files.readString(question));
        Path picture = folder.resolve("q.svg");
        assertEquals(
                0,
                Run.of("ask", question.toString(), "--figure", picture.toString())
                        .status());
        assertTrue(Files.readString(picture).contains(">C</text>"));
    }

    @Test
    void severalQuestionsGetHeadingsAndAFigureEach(@TempDir Path folder) throws IOException {
        String parts = "triangle ABC, AB = 3, AC = 4; (i) range of BC; (ii) given AB ⊥ AC; prove BC = 5";
        assertEquals(
                "(i) range of BC\n1 < BC < 7\n\n(ii) prove BC = 5\nalways: true in every configuration.\n",
                Run.of("ask", "-e", parts, "--figure", folder.resolve("q.svg").toString())
                        .out());
        assertFalse(Files.readString(folder.resolve("q-1.svg")).contains("class=\"mark\""));
        assertTrue(Files.readString(folder.resolve("q-2.svg")).contains("class=\"mark\""));
        List<String> objects =
                Run.of("ask", "--json", "-e", parts).out().lines().toList();
        assertEquals(2, objects.size());
        assertTrue(objects.getFirst().contains("\"heading\":\"(i) range of BC\""), objects.getFirst());
    }

    @Test
    void plotEliminatesQuantifiersAndChecksItsOptions() {
        assertTrue(Run.of("plot", "-e", "forall t: t^2 + b*t + c > 0", "--window=-4,4,-1,5")
                .out()
                .contains("class=\"open\""));
        assertEquals(2, Run.of("plot", "-e", "x + y + z > 0").status());
        assertEquals(2, Run.of("plot", "-e", "x + y > 0", "--window=1,0,0,1").status());
        assertEquals(2, Run.of("plot", "-e", "x + y > 0", "--axes", "x,z").status());
    }
}
