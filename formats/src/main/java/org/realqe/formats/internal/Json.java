package org.realqe.formats.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;

/**
 * JSON as plain Java values: maps, lists, strings, numbers, booleans and null. It is written here because a JSON library
 * would take longer to load than a small problem takes to solve.
 */
public final class Json {
    private static final int MAX_NESTING = 200;
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final Source source;
    private final String text;
    private int at;

    private Json(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** A mutable, ordered map of the alternating keys and values. */
    public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }

    /** One line. Any value of another type than those above is written as its string. */
    public static String write(@Nullable Object value) {
        StringBuilder out = new StringBuilder();
        write(value, out);
        return out.toString();
    }

    private static void write(@Nullable Object value, StringBuilder out) {
        String before = "";
        if (value instanceof Map<?, ?> map) {
            out.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(String.valueOf(entry.getKey()), out.append(before));
                write(entry.getValue(), out.append(':'));
                before = ",";
            }
            out.append('}');
        } else if (value instanceof Collection<?> items) {
            out.append('[');
            for (Object item : items) {
                write(item, out.append(before));
                before = ",";
            }
            out.append(']');
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            out.append("null");
        } else if (value == null || value instanceof Boolean || value instanceof Number) {
            out.append(value);
        } else {
            quote(value.toString(), out);
        }
    }

    /** Everything beyond printable ASCII is escaped, so the line survives any encoding. */
    private static void quote(String string, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            int escape = c == '/' ? -1 : ESCAPED.indexOf(c);
            if (escape >= 0) {
                out.append('\\').append(ESCAPES.charAt(escape));
            } else if (c < ' ' || c > '~') {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }

    /** Numbers come back as {@link BigDecimal}. Throws {@link InputError}. */
    public static @Nullable Object parse(Source source) {
        Json reader = new Json(source);
        Object value = reader.value(0);
        if (reader.next() >= 0) {
            throw source.error(reader.at, "expected the end of the JSON value");
        }
        return value;
    }

    private @Nullable Object value(int depth) {
        if (depth > MAX_NESTING) {
            throw source.error(at, "this is nested deeper than the limit of " + MAX_NESTING + " levels");
        }
        if (accept("{")) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            while (!accept("}")) {
                expect(object.isEmpty() ? "" : ",");
                String key = string();
                expect(":");
                object.put(key, value(depth + 1));
            }
            return object;
        }
        if (accept("[")) {
            List<@Nullable Object> items = new ArrayList<>();
            while (!accept("]")) {
                expect(items.isEmpty() ? "" : ",");
                items.add(value(depth + 1));
            }
            return items;
        }
        if (next() == '"') {
            return string();
        }
        if (accept("true")) {
            return true;
        }
        if (accept("false")) {
            return false;
        }
        return accept("null") ? null : number();
    }

    private BigDecimal number() {
        int start = at;
        while (at < text.length() && at - start < 1000 && "0123456789+-.eE".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        try {
            return new BigDecimal(text.substring(start, at));
        } catch (NumberFormatException malformed) {
            throw source.error(start, "expected a JSON value");
        }
    }

    private String string() {
        expect("\"");
        int start = at - 1;
        StringBuilder out = new StringBuilder();
        while (at < text.length() && text.charAt(at) != '"') {
            char c = text.charAt(at++);
            out.append(c == '\\' ? escape() : c);
        }
        if (at++ >= text.length()) {
            throw source.error(start, "this string is never closed");
        }
        return out.toString();
    }

    private char escape() {
        int simple = at < text.length() ? ESCAPES.indexOf(text.charAt(at)) : -1;
        if (simple >= 0) {
            at++;
            return ESCAPED.charAt(simple);
        }
        int code = text.startsWith("u", at) && at + 4 < text.length() ? 0 : -1;
        for (int i = 1; i <= 4 && code >= 0; i++) {
            code = code << 4 | Character.digit(text.charAt(at + i), 16);
        }
        if (code < 0) {
            throw source.error(at - 1, "this is not a JSON escape");
        }
        at += 5;
        return (char) code;
    }

    private int next() {
        while (at < text.length() && " \t\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private boolean accept(String word) {
        next();
        boolean found = text.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }

    private void expect(String word) {
        if (!accept(word)) {
            throw source.error(at, "expected '" + word + "'");
        }
    }
}
