package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void anyTextStaysText() {
        Object value = Json.object("a\"", List.of("\\\n\0α𝑥", new BigDecimal("-1.5"), true), "none", null);
        String line = Json.write(value);
        assertEquals("{\"a\\\"\":[\"\\\\\\n\\u0000\\u03b1\\ud835\\udc65\",-1.5,true],\"none\":null}", line);
    }
}
