package org.realqe.batch.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;

/**
 * Reads JSON with Jackson, into maps, lists, strings, {@code BigDecimal}s, booleans and null. It takes the streaming
 * parser alone, which a worker process loads in a fraction of the time of an object mapper.
 */
public final class JsonReader {
    private static final int MOST_NESTING = 200;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_NESTING)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private JsonReader() {}

    /** The one value of a text, which may begin with a byte order mark. Throws {@link MalformedJson}. */
    public static @Nullable Object read(String text) {
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), unmarked)) {
            try {
                Object value = value(parser, parser.nextToken());
                if (parser.nextToken() != null) {
                    throw malformed("expected the end of the JSON value", parser.currentTokenLocation());
                }
                return value;
            } catch (JacksonException wrong) {
                // After its first clause, Jackson's message speaks of its own settings.
                String reason =
                        wrong.getOriginalMessage().split(": (?!was|expected)| \\((?:start|for )|, from `", 2)[0];
                throw malformed(reason, wrong.getLocation() == null ? parser.currentLocation() : wrong.getLocation());
            } catch (NumberFormatException outOfRange) {
                throw malformed("this number is out of range", parser.currentTokenLocation());
            }
        }
    }

    /** The fields of a text that holds one object, in their order. Throws {@link MalformedJson}. */
    public static Map<String, @Nullable Object> object(String text) {
        if (!(read(text) instanceof Map<?, ?> read)) {
            throw new MalformedJson("expected a JSON object", 1, 1);
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        read.forEach((name, value) -> fields.put(String.valueOf(name), value));
        return fields;
    }

    private static @Nullable Object value(JsonParser parser, @Nullable JsonToken token) {
        return switch (token) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    fields.put(name, value(parser, parser.nextToken()));
                }
                yield fields;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                    items.add(value(parser, next));
                }
                yield items;
            }
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            case VALUE_NULL -> null;
            case null, default -> throw malformed("expected a JSON value", parser.currentLocation());
        };
    }

    private static MalformedJson malformed(String reason, TokenStreamLocation place) {
        return new MalformedJson(reason, Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()));
    }
}
