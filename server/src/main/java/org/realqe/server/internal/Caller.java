package org.realqe.server.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whoever waits for the reply to a request. */
interface Caller {
    /** Asked several times a second. Once true, it stays so. */
    boolean hasLeft();

    /** A line with {@code seconds} and {@code progress}. */
    void tell(Map<String, @Nullable Object> progress);
}
