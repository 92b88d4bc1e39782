package org.realqe.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.realqe.batch.internal.JsonReader;
import org.realqe.cli.internal.command.PipeCommand;
import org.realqe.cli.internal.command.ServeCommand;
import org.realqe.cli.internal.pipe.Invocation;
import org.realqe.cli.internal.process.UsageError;
import org.realqe.formats.internal.Json;
import picocli.CommandLine;

class ServiceTest {
    private static final String ROOT = "exists x: x^2 = a";

    /** Within the limits on input, but its terms do not fit the workers' heap. */
    private static final String BULKY = IntStream.range(1, 9)
            .mapToObj(i -> "(a + b + c + d + " + i + ")^40 > 0")
            .collect(joining(" and "));

    private static final String RUNAWAY = Json.write(Map.of("input", Examples.HOPELESS));

    private static TestService server;

    /** Processes that other tests started, which are none of this server's workers. */
    private static List<ProcessHandle> earlier;

    @BeforeAll
    static void start() throws IOException {
        earlier = ProcessHandle.current().children().toList();
        server = TestService.start(
                "--jobs=1",
                "--queue=1",
                "--timeout=3600",
                "--memory=96m",
                "--max-bytes=200000",
                "--allow-host=Maths.test");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static void assertRefused(int code, String status, HttpResponse<String> response) {
        Map<String, Object> reply = JsonReader.object(response.body());
        assertEquals(List.of(code, status), List.of(response.statusCode(), reply.get("status")), response.body());
        assertTrue(reply.get("error") instanceof String);
    }

    private static void assertStillAnswers() throws Exception {
        assertEquals(
                "a >= 0",
                JsonReader.object(server.post("solve", "input", ROOT).body()).get("answer"));
    }

    private static Map<?, ?> at(Object json, String... path) {
        Map<?, ?> part = (Map<?, ?>) json;
        for (String key : path) {
            part = (Map<?, ?>) part.get(key);
        }
        return part;
    }

    /** The worker's replies are streamed, so its first line of progress shows that it is at work. */
    private static Iterator<String> runAway(HttpRequest.Builder request) throws Exception {
        Iterator<String> lines = server.client()
                .send(request.header("Accept", "application/x-ndjson").build(), BodyHandlers.ofLines())
                .body()
                .iterator();
        while (lines.next().contains("waiting for a worker")) {
            assertTrue(lines.hasNext());
        }
        return lines;
    }

    @Test
    void theBodyIsWhatJsonPrintsAndTheNotesAreAHeader() throws Exception {
        String two = "(qepcad-qe [ex x [x^2 = a]]) (qepcad-qe [all x [x^2 > a]])";
        for (String input : List.of(ROOT, two, "exists x: x^2 = α")) {
            Run printed = Run.of("solve", "-e", input, "--to", "qepcad", "--json");
            HttpResponse<String> response = server.post("solve", "input", input, "to", "qepcad", "timeout", 600);
            assertEquals(List.of(200, printed.out()), List.of(response.statusCode(), response.body()));
            assertEquals(
                    printed.err().lines().toList(),
                    JsonReader.read(
                            response.headers().firstValue("Realqe-Notes").orElse("[]")));
        }
    }

    @Test
    void theDescriptionHasTheRoutesAndTheirFieldsAndItsExamplesAreAnswered() throws Exception {
        Map<String, Object> description = server.get("/v1/openapi.json");
        Set<String> described = new TreeSet<>();
        at(description, "paths")
                .forEach((path, methods) -> at(methods)
                        .keySet()
                        .forEach(method -> described.add((method.equals("get") ? "GET " : "POST ") + path)));
        assertEquals(new TreeSet<>(server.service().routes()), described);
        for (var command : PipeCommand.answering().entrySet()) {
            Map<?, ?> post = at(description, "paths", "/v1/" + command.getKey(), "post");
            Map<?, ?> body = at(post, "requestBody", "content", "application/json");
            Set<Object> fields = new TreeSet<>(at(body, "schema", "properties").keySet());
            fields.removeAll(List.of("input", "latex"));
            assertEquals(new TreeSet<>(Invocation.fields(command.getValue())), fields, command.getKey());

            String schema = (String) at(post, "responses", "200", "content", "application/json", "schema")
                    .get("$ref");
            List<?> required =
                    (List<?>) at(description, schema.substring(2).split("/")).get("required");
            HttpResponse<String> response = server.send(server.request("/v1/" + command.getKey())
                    .POST(BodyPublishers.ofString(Json.write(body.get("example")))));
            assertEquals(200, response.statusCode(), response.body());
            assertTrue(JsonReader.object(response.body()).keySet().containsAll(required), response.body());
        }
    }

    @Test
    void openMathGoesInAndComesOut() throws Exception {
        Object problem = JsonReader.object(server.post("convert", "input", ROOT, "to", "openmath", "json", false)
                        .body())
                .get("text");
        Object answer = JsonReader.object(
                        server.post("solve", "input", problem, "to", "openmath").body())
                .get("answer");
        assertTrue(String.valueOf(answer).startsWith("<OMOBJ"), String.valueOf(answer));
        assertEquals(
                true,
                JsonReader.object(server.post("equiv", "input", List.of(answer, "a >= 0"))
                                .body())
                        .get("equivalent"));
    }

    @Test
    void badInputHasItsPlace() throws Exception {
        List<String> places = new ArrayList<>();
        for (String body : List.of(
                "{\"input\": \"x > 0 and\\n  y > > 1\"}",
                "{\"input\":\n x}",
                "[]",
                "{\"input\": \"x > 0\", \"timeout\": -1}")) {
            HttpResponse<String> response =
                    server.send(server.request("/v1/solve").POST(BodyPublishers.ofString(body)));
            assertRefused(400, "invalid", response);
            Map<String, Object> reply = JsonReader.object(response.body());
            places.add(reply.get("line") + ":" + reply.get("column"));
        }
        assertEquals(List.of("2:7", "2:2", "1:1", "0:0"), places);
        assertRefused(404, "unknown", server.post("batch", "input", "."));
        assertRefused(405, "unsupported", server.send(server.request("/v1/solve")));
    }

    @Test
    void aBodyMayBeSavedAsWindowsSavesIt() throws Exception {
        String body = "{\r\n\"input\": \"∃ x: x^2 = a\"\r\n}\r\n";
        for (byte[] bytes : List.of(body.getBytes(UTF_16), ("\uFEFF" + body).getBytes(UTF_8))) {
            HttpResponse<String> response =
                    server.send(server.request("/v1/solve").POST(BodyPublishers.ofByteArray(bytes)));
            assertEquals("a >= 0", JsonReader.object(response.body()).get("answer"));
        }
    }

    @Test
    void anOversizedBodyIsRefusedWhetherOrNotItSaysItsLength() throws Exception {
        byte[] large = new byte[3_000_000];
        assertRefused(
                413, "oversized", server.send(server.request("/v1/solve").POST(BodyPublishers.ofByteArray(large))));
        assertRefused(
                413,
                "oversized",
                server.send(server.request("/v1/solve")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))));
    }

    @Test
    void otherSitesAndRequestsWithoutTheTokenAreRefused() throws Exception {
        String own = server.service().address();
        for (String origin : List.of("http://other.test", "null", "http://127.0.0.1:1", own + ".other.test")) {
            assertRefused(
                    403,
                    "forbidden",
                    server.send(server.posting("solve", "input", ROOT).header("Origin", origin)));
        }
        assertEquals(
                200,
                server.send(server.posting("solve", "input", ROOT).header("Origin", own))
                        .statusCode());
        for (var host : Map.of("other.test", 403, "localhost.other.test", 403, "localhost:80", 200, "maths.test", 200)
                .entrySet()) {
            try (Socket socket = server.open(host.getKey(), "{\"input\": \"x > 0\"}")) {
                String response = new String(socket.getInputStream().readAllBytes(), UTF_8);
                assertTrue(response.startsWith("HTTP/1.1 " + host.getValue()), response);
            }
        }
        for (String token : List.of("Bearer open", "Bearer", TestService.TOKEN)) {
            assertRefused(
                    401,
                    "unauthorized",
                    server.send(server.posting("solve", "input", ROOT).setHeader("Authorization", token)));
        }
        assertRefused(401, "unauthorized", server.send(HttpRequest.newBuilder(URI.create(own + "/v1/status"))));
    }

    @Test
    void onlyThePagesOwnFilesAreServed() throws Exception {
        HttpResponse<String> page = server.send(server.request("/"));
        assertTrue(page.body().contains("<title>realqe"));
        assertTrue(page.headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow()
                .startsWith("default-src 'none'"));
        assertEquals(
                200,
                server.send(server.request("/katex/fonts/KaTeX_Main-Regular.woff2"))
                        .statusCode());
        for (String path : List.of("/page/../openapi.json", "/page/..%2Fopenapi.json", "/page/none.js", "/page/.")) {
            assertTrue(
                    Set.of(400, 404).contains(server.send(server.request(path)).statusCode()), path);
        }
    }

    @Test
    void theQueueIsBoundedAndAClientThatLeavesFreesItsPlace() throws Exception {
        assertStillAnswers();
        try (Socket _ = server.open("localhost", RUNAWAY)) {
            server.await("idle", 0);
            assertRefused(504, "timeout", server.post("solve", "input", ROOT, "timeout", 0.05));
            try (Socket _ = server.open("localhost", RUNAWAY)) {
                server.await("waiting", 1);
                assertRefused(503, "busy", server.post("solve", "input", ROOT));
            }
            server.await("waiting", 0);
        }
        assertStillAnswers();
    }

    @Test
    void aRunawayAFullHeapOrAKilledWorkerCostsOneRequest() throws Exception {
        assertRefused(504, "timeout", server.post("solve", "input", Examples.HOPELESS, "timeout", 0.3));
        assertStillAnswers();
        assertRefused(507, "memory", server.post("solve", "input", BULKY));
        assertStillAnswers();

        Iterator<String> lines = runAway(server.posting("solve", "input", Examples.HOPELESS));
        ProcessHandle.current()
                .children()
                .filter(child -> !earlier.contains(child))
                .forEach(ProcessHandle::destroyForcibly);
        String last = "";
        while (lines.hasNext()) {
            last = lines.next();
        }
        assertEquals("failed", JsonReader.object(last).get("status"));
        assertStillAnswers();
    }

    @Test
    void noWorkerOutlivesAServerThatIsKilledInTheMiddleOfWork() throws Exception {
        Process process = new ProcessBuilder(
                        ChildProcess.realqe("128m", "serve", "--port=0", "--jobs=1", "--token=" + TestService.TOKEN))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<ProcessHandle> workers = List.of();
        try (BufferedReader out = process.inputReader()) {
            String address = out.readLine();
            assertTrue(address.matches("http://127\\.0\\.0\\.1:\\d+"), address);
            runAway(server.posting("solve", "input", Examples.HOPELESS).uri(URI.create(address + "/v1/solve")));
            workers = process.children().toList();
            assertFalse(workers.isEmpty());
            process.destroyForcibly().waitFor();
            for (ProcessHandle worker : workers) {
                // An orphan that nobody has reaped is dead, and has no command.
                ChildProcess.await(
                        "the worker ends", () -> worker.info().command().isEmpty());
            }
        } finally {
            process.destroyForcibly();
            workers.forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Test
    void aPortInUseOrAnOpenAddressWithoutATokenIsAMistake() {
        Run taken = Run.of(
                "serve", "--port", "" + URI.create(server.service().address()).getPort());
        assertTrue(taken.status() == 2 && taken.err().contains("--port 0"), taken.err());
        // The options alone are checked here, so nothing listens.
        ServeCommand open = CommandLine.populateCommand(new ServeCommand(), "--host", "0.0.0.0");
        assertTrue(assertThrows(UsageError.class, open::settings).getMessage().contains("needs a token"));
    }
}
