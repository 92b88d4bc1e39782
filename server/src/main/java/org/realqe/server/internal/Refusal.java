package org.realqe.server.internal;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;

/** Ends a request without an answer. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The values of a reply's {@code status} other than {@code answered}, a worker's among them. */
    enum Ground {
        INVALID(400),
        UNAUTHORIZED(401),
        FORBIDDEN(403),
        UNKNOWN(404),
        UNSUPPORTED(405),
        OVERSIZED(413),
        CANCELLED(499),
        FAILED(500),
        BUSY(503),
        TIMEOUT(504),
        MEMORY(507);

        final int httpStatus;

        Ground(int httpStatus) {
            this.httpStatus = httpStatus;
        }

        static Ground of(String label) {
            return valueOf(label.toUpperCase(Locale.ROOT));
        }
    }

    private final Ground ground;

    Refusal(Ground ground, String error) {
        super(error, null, false, false);
        this.ground = ground;
    }

    Ground ground() {
        return ground;
    }

    /** In the form of a worker's reply. */
    Map<String, @Nullable Object> reply() {
        return Json.object("status", ground.name().toLowerCase(Locale.ROOT), "error", getMessage());
    }
}
