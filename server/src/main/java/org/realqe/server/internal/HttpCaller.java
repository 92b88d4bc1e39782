package org.realqe.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.IdleTimeout;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.Encoding;
import org.realqe.server.internal.Refusal.Ground;

/** The client of one HTTP request: its body, whether it is still there, and the reply in the form that it accepts. */
final class HttpCaller implements Caller {
    private static final String JSON = "application/json";
    private static final String LINES = "application/x-ndjson";
    private static final int BLOCK = 8192;
    private static final int MOST_NOTE_BYTES = 4000;
    private static final long MOST_DISCARDED = 64 << 20;
    private static final Duration DISCARDING = Duration.ofSeconds(5);

    private final Context context;
    private final boolean streaming;
    private boolean left;

    HttpCaller(Context context) {
        this.context = context;
        this.streaming =
                Objects.requireNonNullElse(context.header("Accept"), "").contains(LINES);
    }

    /** The body as text, in the encoding that its bytes show. */
    String body(int mostBytes, long deadline) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        boolean fits = context.req().getContentLengthLong() <= mostBytes;
        try {
            byte[] block = new byte[BLOCK];
            for (int count = 0; fits && count >= 0; fits = body.size() <= mostBytes) {
                if (System.nanoTime() - deadline > 0) {
                    throw new Refusal(Ground.TIMEOUT, "out of time while reading the request");
                }
                count = context.req().getInputStream().read(block);
                body.write(block, 0, Math.max(0, count));
            }
        } catch (IOException broken) {
            throw new Refusal(Ground.CANCELLED, "the request broke off");
        }
        if (!fits) {
            throw new Refusal(Ground.OVERSIZED, "the request is larger than the limit of " + mostBytes + " bytes");
        }
        return Encoding.decode(body.toByteArray()).text();
    }

    /**
     * Jetty does not read a connection while its request is being handled, so this looks for the end itself. Any bytes
     * that it finds belong to a pipelined request, which the client must send again once the connection has closed.
     */
    @Override
    public boolean hasLeft() {
        EndPoint connection = ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        try {
            if (connection instanceof IdleTimeout clock) {
                clock.notIdle();
            }
            int count = connection.fill(BufferUtil.allocate(BLOCK));
            left |= count < 0;
            if (count > 0) {
                context.header("Connection", "close");
            }
        } catch (IOException reset) {
            left = true;
        }
        return left;
    }

    @Override
    public void tell(Map<String, @Nullable Object> progress) {
        if (!streaming) {
            return;
        }
        try {
            context.contentType(LINES).header("Connection", "close");
            context.res().getOutputStream().write((Json.write(progress) + "\n").getBytes(UTF_8));
            context.res().flushBuffer();
        } catch (IOException gone) {
            left = true;
        }
    }

    /** A stream ends with the whole reply. Otherwise an answer is what the command prints, and its notes are a header. */
    void reply(Map<String, @Nullable Object> reply) {
        String status = String.valueOf(reply.get("status"));
        if (streaming) {
            tell(reply);
        } else if (!status.equals("answered")) {
            context.status(Ground.of(status).httpStatus);
            send(List.of(reply));
        } else {
            reply.remove("status");
            if (reply.remove("notes") instanceof List<?> notes && !notes.isEmpty()) {
                context.header("Realqe-Notes", Json.write(fitting(notes)));
            }
            send(reply.get("results") instanceof List<?> results ? results : List.of(reply));
        }
    }

    private static List<Object> fitting(List<?> notes) {
        List<Object> kept = new ArrayList<>();
        int bytes = 0;
        for (Object note : notes) {
            bytes += Json.write(note).length() + 1;
            if (bytes > MOST_NOTE_BYTES) {
                kept.add("note: further notes are left out");
                break;
            }
            kept.add(note);
        }
        return kept;
    }

    void send(List<?> objects) {
        context.contentType(objects.size() == 1 ? JSON : LINES)
                .result(objects.stream()
                        .map(object -> Json.write(object) + "\n")
                        .collect(joining()));
    }

    /** For a request that no worker has seen. */
    void refuse(Refusal refusal) {
        discardBody();
        context.status(refusal.ground().httpStatus);
        send(List.of(refusal.reply()));
    }

    /** A client that is still sending when the connection closes sees a reset, and not the reason. */
    private void discardBody() {
        if (context.header("Expect") != null) {
            return;
        }
        long start = System.nanoTime();
        try {
            InputStream in = context.req().getInputStream();
            byte[] block = new byte[BLOCK];
            long total = 0;
            for (int count = 0; count >= 0 && total < MOST_DISCARDED; total += count) {
                count = System.nanoTime() - start < DISCARDING.toNanos() ? in.read(block) : -1;
            }
        } catch (IOException gone) {
            left = true;
        }
    }
}
