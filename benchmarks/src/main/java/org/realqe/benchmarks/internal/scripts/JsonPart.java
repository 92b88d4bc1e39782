package org.realqe.benchmarks.internal.scripts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.Pen;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** A part of a JSON reply; what is missing reads as null, and null as empty. */
public record JsonPart(@Nullable Object value) {
    public JsonPart get(String key) {
        return new JsonPart(value instanceof Map<?, ?> map ? map.get(key) : null);
    }

    boolean isNull() {
        return value == null;
    }

    boolean isTrue() {
        return Boolean.TRUE.equals(value);
    }

    public String text() {
        return String.valueOf(value);
    }

    public Expr expr() {
        return Expr.parse(text());
    }

    public List<JsonPart> items() {
        return value instanceof List<?> list ? list.stream().map(JsonPart::new).toList() : List.of();
    }

    public List<String> texts() {
        return items().stream().map(JsonPart::text).toList();
    }

    List<String> keys() {
        return value instanceof Map<?, ?> map
                ? map.keySet().stream().map(String::valueOf).toList()
                : List.of();
    }

    /** Names with exact numbers or points, as an example or a counterexample gives them. */
    Map<String, Drawn> values() {
        Map<String, Drawn> values = new LinkedHashMap<>();
        for (String name : keys()) {
            JsonPart part = get(name);
            List<JsonPart> pair = part.get("x").isNull() ? part.items() : List.of(part.get("x"), part.get("y"));
            values.put(
                    name,
                    pair.isEmpty()
                            ? part.number()
                            : new Vec(pair.get(0).number(), pair.get(1).number()));
        }
        return values;
    }

    private Real number() {
        return Pen.of(Map.of()).number((get("exact").isNull() ? this : get("exact")).expr());
    }
}
