package org.realqe.batch.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;

/**
 * How each problem of a batch is solved. The first five components decide what a result means, and the rest only
 * whether it is reached.
 */
public record Recipe(
        String method,
        @Nullable String from,
        String to,
        @Nullable String assume,
        boolean check,
        int threads,
        BigDecimal seconds,
        int megabytes)
        implements Serializable {
    Map<String, @Nullable Object> options() {
        return Json.object("method", method, "from", from, "to", to, "assume", assume, "check", check);
    }
}
