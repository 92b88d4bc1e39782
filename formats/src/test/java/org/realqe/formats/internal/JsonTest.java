package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;

class JsonTest {
    @Test
    void anyTextStaysTextAndReadsBack() {
        Object value = Json.object("a\"", List.of("\\\n\0α𝑥", new BigDecimal("-1.5"), true), "none", null);
        String line = Json.write(value);
        assertEquals("{\"a\\\"\":[\"\\\\\\n\\u0000\\u03b1\\ud835\\udc65\",-1.5,true],\"none\":null}", line);
        assertEquals(value, Json.parse(Source.of("line", line)));
    }

    @Test
    void everyTruncatedLineIsAnError() {
        String line = "{\"a\": [1, \"\\u0041\", null], \"b\": {}}";
        for (int length = 0; length < line.length(); length++) {
            Source cut = Source.of("line", line.substring(0, length));
            assertThrows(InputError.class, () -> Json.parse(cut));
        }
    }
}
