package org.realqe.geometry.internal.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Relation;

/** What the {@code figure} lines of a theorem say: roughly where its points are, and what its numbers are. */
public record Diagram(List<Entry> entries) {
    public static final Diagram NONE = new Diagram(List.of());

    private static final double LARGEST = 1e6;

    /** Two values for a point, and one for a number. */
    public record Entry(Node.Name name, List<Double> values) {}

    /** With the items of one more line. */
    public Diagram with(List<Node> items, Source source) {
        List<Entry> all = new ArrayList<>(entries);
        for (Node item : items) {
            if (!(item instanceof Node.Comparison equation
                    && equation.relations().equals(List.of(Relation.EQ))
                    && equation.operands().getFirst() instanceof Node.Name name)) {
                throw source.error(
                        item.offset(), "expected positions with commas between, as in A = (0, 0), B = (4, 1.5)");
            }
            Node place = equation.operands().getLast();
            List<Node> parts = place instanceof Node.Operation pair && pair.operator() == Node.Operator.LIST
                    ? pair.operands()
                    : List.of(place);
            if (parts.size() > 2) {
                throw source.error(place.offset(), "a figure is in the plane, so a position has two coordinates");
            }
            all.add(new Entry(
                    name, parts.stream().map(part -> number(part, source)).toList()));
        }
        return new Diagram(List.copyOf(all));
    }

    private static double number(Node node, Source source) {
        double value = switch (node) {
            case Node.Numeral numeral -> numeral.value().doubleValue();
            case Node.Operation operation ->
                switch (operation.operator()) {
                    case NEGATE -> -number(operation.operands().getFirst(), source);
                    case RECIPROCAL -> 1 / number(operation.operands().getFirst(), source);
                    case PRODUCT ->
                        operation.operands().stream()
                                .mapToDouble(factor -> number(factor, source))
                                .reduce(1, (a, b) -> a * b);
                    default -> Double.NaN;
                };
            default -> Double.NaN;
        };
        if (!(Math.abs(value) <= LARGEST)) {
            throw source.error(node.offset(), "expected a decimal or a fraction up to a million, such as -1.5 or 2/3");
        }
        return value;
    }

    /** Refuses what cannot be a figure of the script, as far as its text shows. */
    public void check(Source source, boolean isTheorem, boolean inSpace, List<String> freePoints) {
        if (entries.isEmpty()) {
            return;
        }
        int first = entries.getFirst().name().offset();
        if (!isTheorem) {
            throw source.error(first, "a figure picks the branch of a theorem; in a question, say which with 'given'");
        }
        if (inSpace) {
            throw source.error(first, "a figure is in the plane; in space, say which branch is meant with 'given'");
        }
        Set<String> names = new HashSet<>();
        for (Entry entry : entries) {
            if (!names.add(entry.name().text())) {
                throw source.error(
                        entry.name().offset(), "the figure has " + entry.name().text() + " twice");
            }
        }
        for (String point : freePoints) {
            if (!names.contains(point)) {
                throw source.error(first, "the figure needs a position for " + point);
            }
        }
    }
}
