package org.realqe.release;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a line of JSON as another program would: strictly, and with none of the product's code. */
final class JsonLine {
    private static final Pattern TOKEN = Pattern.compile("\\G *(\"(?:[^\"\\\\\\x00-\\x1f]++|\\\\[\"\\\\/bfnrtu])*+\""
            + "|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?|true|false|null|[\\[\\]{}:,])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u....|.)");

    /** JSON's {@code null}. The other values are maps, lists, strings, decimals and Booleans. */
    enum Nothing {
        NULL
    }

    private final Deque<String> tokens = new ArrayDeque<>();
    private final String line;

    private JsonLine(String line) {
        this.line = line;
        int end = 0;
        for (Matcher token = TOKEN.matcher(line); token.find(); end = token.end()) {
            tokens.add(token.group(1));
        }
        require(end == line.length());
    }

    static Map<?, ?> object(String line) {
        JsonLine reader = new JsonLine(line);
        Object value = reader.value();
        reader.require(reader.tokens.isEmpty() && value instanceof Map);
        return (Map<?, ?>) value;
    }

    private Object value() {
        if (take("{")) {
            Map<Object, Object> fields = new LinkedHashMap<>();
            while (!take("}")) {
                require(fields.isEmpty() || take(","));
                Object name = value();
                require(name instanceof String && take(":") && fields.put(name, value()) == null);
            }
            return fields;
        }
        if (take("[")) {
            List<Object> items = new ArrayList<>();
            while (!take("]")) {
                require(items.isEmpty() || take(","));
                items.add(value());
            }
            return items;
        }
        require(!tokens.isEmpty() && !"]}:,".contains(tokens.element()));
        String token = tokens.remove();
        return switch (token.charAt(0)) {
            case '"' -> unescaped(token.substring(1, token.length() - 1));
            case 't', 'f' -> Boolean.valueOf(token);
            case 'n' -> Nothing.NULL;
            default -> new BigDecimal(token);
        };
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            String code = escape.group(1);
            int character = code.length() > 1
                    ? Integer.parseInt(code.substring(1), 16)
                    : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(code));
            return Matcher.quoteReplacement(Character.toString(character));
        });
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private void require(boolean condition) {
        if (!condition) {
            throw new AssertionError("not a JSON object: " + line);
        }
    }
}
