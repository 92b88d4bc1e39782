package org.realqe.batch.internal;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;

/**
 * One line of a results file, and the fields of it that a batch reads back.
 *
 * @param problem from 1; 0 for a file that could not be read
 * @param problems how many the file holds
 * @param options the recipe's options, as JSON
 * @param check {@code agrees}, {@code differs}, {@code unknown}, {@code none}, or empty if not checked
 */
public record Result(
        String line,
        Input input,
        int problem,
        int problems,
        String options,
        BigDecimal timeout,
        int memory,
        ResultStatus outcome,
        String check,
        String message) {
    static final int VERSION = 1;

    /** The findings are a worker's reply: {@code status} and whatever goes with it. */
    public static Result of(Input input, int problem, int problems, Recipe recipe, Map<?, ?> findings) {
        Map<String, @Nullable Object> fields =
                Json.object("version", VERSION, "file", input.name(), "problem", problem, "problems", problems);
        findings.forEach((key, value) -> fields.put(String.valueOf(key), value));
        fields.put("sha256", input.sha256());
        fields.put("options", recipe.options());
        fields.put("timeout", recipe.seconds());
        fields.put("memory", recipe.megabytes());
        return parse(Json.write(fields));
    }

    /** Throws {@link MalformedJson} if the line is not JSON, and {@link IllegalArgumentException} if it is no result. */
    public static Result parse(String line) {
        if (!(JsonReader.read(line) instanceof Map<?, ?> fields)) {
            throw new IllegalArgumentException("this is not a result of realqe batch");
        }
        BigDecimal version = field(fields, "version", BigDecimal.class);
        if (version.compareTo(BigDecimal.valueOf(VERSION)) != 0) {
            throw new IllegalArgumentException(
                    "this result is of version " + version + ", and this program reads version " + VERSION);
        }
        return new Result(
                line,
                new Input(field(fields, "file", String.class), field(fields, "sha256", String.class)),
                count(fields, "problem"),
                count(fields, "problems"),
                Json.write(field(fields, "options", Object.class)),
                field(fields, "timeout", BigDecimal.class),
                count(fields, "memory"),
                outcome(field(fields, "status", String.class)),
                fields.get("check") instanceof String check ? check : "",
                fields.get("message") instanceof String message ? message : "");
    }

    private static ResultStatus outcome(String status) {
        try {
            return ResultStatus.valueOf(status.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException unknown) {
            throw notAResult("status");
        }
    }

    private static int count(Map<?, ?> fields, String key) {
        BigDecimal number = field(fields, key, BigDecimal.class);
        if (number.signum() < 0 || number.scale() != 0 || number.precision() > 9) {
            throw notAResult(key);
        }
        return number.intValue();
    }

    private static <T> T field(Map<?, ?> fields, String key, Class<T> type) {
        Object value = fields.get(key);
        if (value == null || !type.isInstance(value)) {
            throw notAResult(key);
        }
        return type.cast(value);
    }

    private static IllegalArgumentException notAResult(String key) {
        return new IllegalArgumentException("this is not a result of realqe batch: it has no valid \"" + key + "\"");
    }

    /** Whether solving the problem again, by this recipe, promises nothing new. */
    boolean standsUnder(Recipe recipe) {
        boolean noMoreRoom = recipe.seconds().compareTo(timeout) <= 0 && recipe.megabytes() <= memory;
        return switch (outcome) {
            case SOLVED -> noMoreRoom || !check.equals("unknown");
            case INVALID -> true;
            case TIMEOUT, MEMORY -> noMoreRoom;
            case FAILED -> false;
        };
    }

    /** The problem's name for people. */
    public String name() {
        return problems > 1 ? input.name() + "#" + problem : input.name();
    }
}
