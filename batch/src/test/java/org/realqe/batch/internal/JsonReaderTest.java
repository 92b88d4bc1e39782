package org.realqe.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Json;

class JsonReaderTest {
    @Test
    void whatIsWrittenReadsBack() {
        Object value = Json.object("a\"", List.of("\\\n\0α𝑥", new BigDecimal("-1.50"), true), "none", null);
        assertEquals(value, JsonReader.read(Json.write(value)));
        assertEquals(value, JsonReader.read("\uFEFF" + Json.write(value) + "\r\n"));
    }

    @Test
    void everyTruncatedLineIsAnError() {
        String line = "{\"a\": [1, \"\\u0041\", null], \"b\": {}}";
        for (int length = 0; length < line.length(); length++) {
            String cut = line.substring(0, length);
            assertThrows(MalformedJson.class, () -> JsonReader.read(cut));
        }
    }

    @Test
    void aMistakeHasItsPlace() {
        MalformedJson wrong = assertThrows(MalformedJson.class, () -> JsonReader.read("{\"a\": 1,\n  'b': 2}"));
        assertEquals(List.of(2, 3), List.of(wrong.line(), wrong.column()));
    }

    @Test
    void noMessageSpeaksOfTheParsersSettings() {
        for (String text :
                List.of("{} {}", "[".repeat(500), "1e99999999999", "NaN", "{/**/}", "[1}", "[+1]", "{\"a\":1")) {
            String message = assertThrows(MalformedJson.class, () -> JsonReader.read(text))
                    .getMessage();
            assertFalse(message.matches("(?s).*(`|Feature|Source).*"), message);
        }
    }
}
