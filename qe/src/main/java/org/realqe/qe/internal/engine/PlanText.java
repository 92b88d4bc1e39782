package org.realqe.qe.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Source;

/**
 * A {@link SplitPlan} as lines, each a keyword and its value. The last has a checksum of the others, since a plan that
 * was cut short or edited would give a wrong answer.
 */
public final class PlanText {
    private static final String HEADING = "realqe split 1";

    private PlanText() {}

    public static String write(SplitPlan plan) {
        List<String> lines = new ArrayList<>(List.of(HEADING, "marker " + plan.marker()));
        new TreeMap<>(plan.names())
                .forEach((standIn, own) -> lines.add("name " + standIn + " " + URLEncoder.encode(own.name(), UTF_8)));
        lines.add("assume " + SplitPlan.line(plan.assumption()));
        lines.add("join " + SplitPlan.line(plan.outline()));
        plan.tasks().forEach(task -> lines.add("task " + task));
        lines.add(ending(lines));
        return String.join("\n", lines) + "\n";
    }

    public static SplitPlan read(Source source) {
        List<String> lines = source.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.isEmpty() || !lines.getFirst().equals(HEADING)) {
            throw source.error(0, "expected '" + HEADING + "', with which the plan of a split begins");
        }
        if (!lines.getLast().equals(ending(lines.subList(0, lines.size() - 1)))) {
            throw source.error(
                    source.text().lastIndexOf(lines.getLast()),
                    "this plan was cut short or changed; split the problem again");
        }
        Map<Variable, Variable> names = new HashMap<>();
        for (String name : values("name", lines)) {
            String[] both = name.split(" ", 2);
            names.put(Variable.of(both[0]), Variable.of(both.length < 2 ? "" : URLDecoder.decode(both[1], UTF_8)));
        }
        return new SplitPlan(
                Formulas.parse(values("join", lines).getFirst()),
                Formulas.parse(values("assume", lines).getFirst()),
                values("marker", lines).getFirst(),
                values("task", lines),
                Map.copyOf(names));
    }

    private static List<String> values(String keyword, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(keyword + " "))
                .map(line -> line.substring(keyword.length() + 1))
                .toList();
    }

    private static String ending(List<String> lines) {
        CRC32 checksum = new CRC32();
        lines.forEach(line -> checksum.update((line + "\n").getBytes(UTF_8)));
        return "end " + Long.toHexString(checksum.getValue());
    }
}
