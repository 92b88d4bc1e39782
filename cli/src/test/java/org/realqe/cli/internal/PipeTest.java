package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.batch.internal.JsonReader;
import org.realqe.formats.internal.Json;

class PipeTest {
    @TempDir
    Path folder;

    /** The lines that end the requests, in order. */
    private static List<Map<String, Object>> replies(String... lines) {
        Run run = Run.withInput(String.join("\r\n", lines), "pipe");
        assertEquals(0, run.status(), run.err());
        return run.out()
                .lines()
                .map(JsonReader::object)
                .filter(line -> line.containsKey("status"))
                .toList();
    }

    private static String request(String command, Object input, Object... fields) {
        Map<String, Object> request = Json.object(fields);
        request.putAll(Json.object("command", command, "input", input));
        return Json.write(request);
    }

    private static void assertSame(String request, String... commandLine) {
        assertEquals(
                Run.of(commandLine).out().lines().map(JsonReader::read).toList(),
                replies(request).getFirst().get("results"));
    }

    private static Map<?, ?> result(String request) {
        return (Map<?, ?>) ((List<?>) replies(request).getFirst().get("results")).getFirst();
    }

    @Test
    void aRequestMeansWhatItsCommandLineMeans() {
        String root = "exists x: x^2 = a and x > b";
        assertSame(
                request("solve", root, "to", "smt2", "assume", "-b > 0", "witness", true, "verify", false, "for", null),
                "solve",
                "-e",
                root,
                "--to",
                "smt2",
                "--assume=-b > 0",
                "--witness",
                "--json");
        assertSame(request("equiv", List.of("-x > 0", "x <= 0")), "equiv", "-x > 0", "x <= 0", "--json");
        assertSame(
                request("maximize", "-x^2 - y^2 + a*x", "over", List.of("x", "y"), "timeout", 60),
                "maximize",
                "-x^2 - y^2 + a*x",
                "--over",
                "x,y",
                "--json");
        assertSame(
                request("prove", "given x*y = x; prove y = 1"), "prove", "-e", "given x*y = x; prove y = 1", "--json");
    }

    @Test
    void noOptionCarriesOverToTheNextRequest() {
        String theorem = "given x*y = x; prove y = 1";
        String[] requests = {
            request("solve", "a*b > 0", "assume", "a > 0", "to", "smt2", "witness", true),
            request("solve", "a*b > 0", "at", "a=1", "method", "none"),
            request("solve", "a*b > 0"),
            request("simplify", "a*b > 0", "assume", "a > 0"),
            request("simplify", "a*b > 0"),
            request("prove", theorem, "independent", "y", "certificate", true),
            request("prove", theorem, "independent", "x", "json", false),
            request("prove", theorem),
            request("minimize", "x^2 + a", "where", "x > 1", "over", "x"),
            request("minimize", "x^2 + a")
        };
        assertEquals(Stream.of(requests).map(alone -> replies(alone).getFirst()).toList(), replies(requests));
    }

    @Test
    void latexAndTheFigureComeWithTheResult() {
        assertEquals(
                "a \\ge 0",
                result(request("solve", "exists x: x^2 = a", "latex", true)).get("latex"));
        Map<?, ?> answer = result(
                request("ask", "points A, B; given dist(A, B) = 2; find dist(A, midpoint(A, B))", "figure", true));
        assertTrue(String.valueOf(answer.get("figure")).startsWith("<svg"));
        assertFalse(Files.exists(Path.of("figure.svg")));
    }

    @Test
    void aMistakeHasItsFieldAndPlaceAndCostsOneRequest() {
        List<Map<String, Object>> replies = replies(
                request("minimize", "x", "where", "x > 0 and\n x > > 1"),
                "{\"id\": 1",
                request("smt", "(check-sat)\n (chuck-sat)"),
                request("solve", "x > 0", "colour", "red"),
                request("batch", "."),
                request("solve", "exists x: x > 0"));
        assertEquals(
                List.of(
                        "invalid where 2:6",
                        "invalid null 1:9",
                        "invalid input 2:2",
                        "invalid null 0:0",
                        "invalid null 0:0",
                        "answered null null:null"),
                replies.stream()
                        .map(r -> r.get("status") + " " + r.get("field") + " " + r.get("line") + ":" + r.get("column"))
                        .toList());
    }

    @Test
    void noRequestReadsOrWritesAFile() throws IOException {
        String secret =
                Files.writeString(folder.resolve("a=b.qe"), "hidden > 0").toString();
        Path picture = folder.resolve("picture.svg");
        String entity =
                "<!DOCTYPE OMOBJ [<!ENTITY e SYSTEM \"file://" + secret + "\">]><OMOBJ><OMV name=\"&e;\"/></OMOBJ>";
        List<Map<String, Object>> replies = replies(
                request("solve", secret),
                request("solve", "@" + secret),
                request("solve", entity),
                request("equiv", List.of(secret, "x > 0")),
                request("smt", "(include \"" + secret + "\")"),
                request("plot", "x > 0", "out", picture.toString()),
                request("plot", "x > 0", "axes", "--out=" + picture),
                request("ask", "points A, B; find dist(A, B)", "figure", picture.toString()));
        assertEquals(8, replies.size());
        for (Map<String, Object> reply : replies) {
            assertEquals("invalid", reply.get("status"), reply.toString());
            assertFalse(reply.toString().contains("hidden"), reply.toString());
        }
        assertFalse(Files.exists(picture));
    }

    @Test
    void aRunawayEndsAtItsLimitOrWhenCancelled() {
        assertEquals(
                "timeout",
                replies(request("solve", Examples.HOPELESS, "timeout", 0.2))
                        .getFirst()
                        .get("status"));
        Map<String, Object> cancelled = replies(
                        request("solve", Examples.HOPELESS, "id", "slow"), "{\"cancel\": \"slow\"}")
                .getFirst();
        assertEquals(List.of("slow", "cancelled"), List.of(cancelled.get("id"), cancelled.get("status")));
    }
}
