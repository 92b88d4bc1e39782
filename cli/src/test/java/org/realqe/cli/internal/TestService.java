package org.realqe.cli.internal;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.realqe.batch.internal.JsonReader;
import org.realqe.cli.internal.command.ServeCommand;
import org.realqe.formats.internal.Json;
import org.realqe.server.internal.Service;
import picocli.CommandLine;

/** A server in the test's process, on a free port of loopback, with real workers; and a client for it. */
record TestService(Service service, HttpClient client) implements AutoCloseable {
    static final String TOKEN = "open-sesame";

    static TestService start(String... options) throws IOException {
        List<String> all = new ArrayList<>(List.of("--port", "0", "--token", TOKEN));
        all.addAll(List.of(options));
        ServeCommand command = CommandLine.populateCommand(new ServeCommand(), all.toArray(String[]::new));
        return new TestService(
                Service.start(command.settings(), System.err::println),
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build());
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(service.address() + path)).header("Authorization", "Bearer " + TOKEN);
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpRequest.Builder posting(String command, Object... fields) {
        return request("/v1/" + command).POST(HttpRequest.BodyPublishers.ofString(Json.write(Json.object(fields))));
    }

    HttpResponse<String> post(String command, Object... fields) throws IOException, InterruptedException {
        return send(posting(command, fields));
    }

    Map<String, Object> get(String path) throws IOException, InterruptedException {
        return JsonReader.object(send(request(path)).body());
    }

    /** Waits until a count of {@code /v1/status} has this value. */
    void await(String count, int value) throws Exception {
        ChildProcess.await(
                count + " is " + value, () -> ((Number) get("/v1/status").get(count)).intValue() == value);
    }

    /** A request written by hand, on a connection that the test controls. */
    Socket open(String host, String body) throws IOException {
        URI address = URI.create(service.address());
        Socket socket = new Socket(address.getHost(), address.getPort());
        String request = "POST /v1/solve HTTP/1.1\r\nHost: %s\r\nAuthorization: Bearer %s\r\nConnection: close\r\n"
                        .formatted(host, TOKEN)
                + "Content-Length: " + body.length() + "\r\n\r\n" + body;
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    @Override
    public void close() {
        client.shutdownNow();
        service.close();
    }
}
