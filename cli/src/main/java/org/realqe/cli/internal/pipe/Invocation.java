package org.realqe.cli.internal.pipe;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.cli.internal.process.Correspondence;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A request as the command line that it stands for, so that the two cannot differ in meaning. Each operand is {@code -},
 * which the correspondence supplies, and each value is joined to its option: no text of a request is ever a word by itself,
 * where it could be taken for a file or for another option.
 *
 * @param json whether the command will print JSON
 */
public record Invocation(List<String> words, Correspondence correspondence, boolean json) {
    private static final Set<String> ENVELOPE = Set.of("id", "command", "input", "latex", "json");
    private static final Set<String> FILE_LABELS = Set.of("FILE", "PATH", "SVG");

    /** The option whose picture is sent back in place of being saved. */
    private static final String FIGURE = "figure";

    /** Throws {@link UsageError} if the request is not one of these commands. */
    static Invocation of(Map<String, @Nullable Object> request, SequencedMap<String, CommandSpec> commands) {
        CommandSpec command = commands.get(String.valueOf(request.get("command")));
        if (command == null) {
            throw new UsageError("\"command\" takes one of " + String.join(", ", commands.keySet()));
        }
        List<String> words = new ArrayList<>(List.of(command.name()));
        List<Map.Entry<String, String>> inputs =
                inputs(request.get("input"), command.positionalParameters().size());
        inputs.forEach(_ -> words.add("-"));
        boolean json =
                flag("json", request.get("json"), true) && command.optionsMap().containsKey("--json");
        if (json) {
            words.add("--json");
        }
        request.forEach((field, value) -> {
            if (value != null && !ENVELOPE.contains(field)) {
                words.addAll(option(command, field, value));
            }
        });
        return new Invocation(words, new Correspondence(inputs, flag("latex", request.get("latex"), false)), json);
    }

    /** The fields that stand for options of the command. */
    public static List<String> fields(CommandSpec command) {
        return command.options().stream()
                .filter(option -> option.longestName().startsWith("--") && !option.usageHelp())
                .filter(option -> !namesAFile(option))
                .map(option -> option.longestName().substring(2))
                .toList();
    }

    private static boolean namesAFile(OptionSpec option) {
        return FILE_LABELS.contains(option.paramLabel())
                && !option.longestName().equals("--" + FIGURE);
    }

    private static List<Map.Entry<String, String>> inputs(@Nullable Object input, int operands) {
        if (operands == 1 && input instanceof String text) {
            return List.of(Map.entry("input", text));
        }
        if (operands == 2
                && input instanceof List<?> both
                && both.size() == 2
                && both.getFirst() instanceof String first
                && both.getLast() instanceof String second) {
            return List.of(Map.entry("input[0]", first), Map.entry("input[1]", second));
        }
        throw new UsageError("the field \"input\" must hold " + (operands == 1 ? "a string" : "a list of two strings"));
    }

    private static List<String> option(CommandSpec command, String field, Object value) {
        OptionSpec option = command.optionsMap().get("--" + field);
        if (option != null && namesAFile(option)) {
            throw new UsageError("a request cannot name a file, so it has no field \"" + field + "\"");
        }
        if (option == null || option.usageHelp()) {
            throw new UsageError(command.name() + " has no field \"" + field + "\"; it has input, "
                    + String.join(", ", fields(command)));
        }
        if (field.equals(FIGURE)) {
            return flag(field, value, false) ? List.of("--figure=figure.svg") : List.of();
        }
        if (option.arity().max() == 0) {
            return flag(field, value, false) ? List.of("--" + field) : List.of();
        }
        String text = value instanceof List<?> items
                ? items.stream().map(item -> scalar(field, item)).collect(joining(","))
                : scalar(field, value);
        if (text.isEmpty()) {
            // The parser would take the next word for the value.
            throw new UsageError("the field \"" + field + "\" is empty");
        }
        return List.of("--" + field + "=" + text);
    }

    private static boolean flag(String field, @Nullable Object value, boolean absent) {
        return switch (value) {
            case null -> absent;
            case Boolean given -> given;
            default -> throw new UsageError("the field \"" + field + "\" takes true or false");
        };
    }

    private static String scalar(String field, @Nullable Object value) {
        if (value instanceof String || value instanceof BigDecimal) {
            return value.toString();
        }
        throw new UsageError("the field \"" + field + "\" takes a string, a number or a list of them");
    }
}
