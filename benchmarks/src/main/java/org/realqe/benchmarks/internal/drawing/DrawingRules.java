package org.realqe.benchmarks.internal.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Loop;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/** Every word of the language. A new word is one {@link DrawingRule} in the table of its sort. */
public final class DrawingRules {
    public static final List<DrawingRule> ALL = Stream.of(
                    PointRules.RULES,
                    OutlineRules.RULES,
                    NumberRules.RULES,
                    FactRules.RULES,
                    ConicRules.RULES,
                    GeoProverRules.RULES)
            .flatMap(List::stream)
            .toList();

    private static final Map<String, List<DrawingRule>> BY_NAME = byName();

    private DrawingRules() {}

    private static Map<String, List<DrawingRule>> byName() {
        Map<String, List<DrawingRule>> table = new HashMap<>();
        for (DrawingRule rule : ALL) {
            rule.names()
                    .forEach(name -> table.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(rule));
        }
        return table;
    }

    public static List<DrawingRule> of(String word) {
        return BY_NAME.getOrDefault(word, List.of());
    }

    public static boolean knows(String word) {
        return BY_NAME.containsKey(word);
    }

    static boolean takesFormula(String word) {
        return of(word).stream().anyMatch(rule -> "XEDY".contains(rule.parameters()));
    }

    /** A segment or a polygon stands for its vertices where no rule takes it as it is. */
    static Drawn apply(String word, List<Drawn> values, Picks picks, boolean asStatement) {
        for (boolean spread : List.of(false, true)) {
            List<Drawn> operands =
                    spread ? values.stream().flatMap(DrawingRules::vertices).toList() : values;
            for (DrawingRule rule : of(word)) {
                if ((rule.result() == 'F') == asStatement && rule.accepts(operands)) {
                    return rule.drawing().apply(new Operands(operands, picks));
                }
            }
        }
        throw new Unsettled("no rule for " + word);
    }

    private static Stream<Drawn> vertices(Drawn value) {
        if (value instanceof Straight segment && segment.ends() == 2) {
            return Stream.of(segment.from(), segment.to());
        }
        return value instanceof Loop polygon ? polygon.vertices().stream().map(Drawn.class::cast) : Stream.of(value);
    }
}
