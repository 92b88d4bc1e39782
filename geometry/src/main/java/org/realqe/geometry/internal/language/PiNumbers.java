package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.PiMultiples;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Operand;

/** A multiple of pi is an angle, unless it stands where only a number can. An angle in degrees is never a number. */
final class PiNumbers {
    private PiNumbers() {}

    /** The terms of a sum, or the sides of a comparison, where 0 is an angle too. */
    static List<Value> alike(Construction c, List<Node> nodes, List<Value> values) {
        boolean numbers = values.stream().anyMatch(value -> value instanceof Ratio number && !number.isZero());
        return numbers ? numbers(c, nodes, values) : values;
    }

    /** The factors of a product: an angle has only fixed rational multiples. */
    static List<Value> factors(Construction c, List<Node> nodes, List<Value> values) {
        long varying = values.stream()
                .filter(value ->
                        !(value instanceof Ratio number && number.constant().isPresent()))
                .count();
        return varying > 1 ? numbers(c, nodes, values) : values;
    }

    /** The arguments of a word. */
    static List<Operand> arguments(Construction c, Node.Call call, List<Operand> operands) {
        List<Operand> read = new ArrayList<>();
        for (Operand operand : operands) {
            int place = read.size();
            boolean wanted = operand.value() instanceof Angle
                    && !Lexicon.WORDS
                            .kindsAt(call.function(), place, operands.size())
                            .contains(Kind.ANGLE)
                    && Lexicon.WORDS
                            .kindsAt(call.function(), place, operands.size())
                            .contains(Kind.NUMBER);
            read.add(wanted ? number(c, call.arguments().get(place), operand) : operand);
        }
        return read;
    }

    static Operand number(Construction c, Node node, Operand operand) {
        return new Operand(number(c, node, operand.value()), operand.text());
    }

    private static List<Value> numbers(Construction c, List<Node> nodes, List<Value> values) {
        return IntStream.range(0, nodes.size())
                .mapToObj(i -> number(c, nodes.get(i), values.get(i)))
                .toList();
    }

    private static Value number(Construction c, Node node, Value value) {
        return value instanceof Angle && Trees.descendants(node).stream().noneMatch(PiNumbers::isDegree)
                ? PiMultiples.number(c, value).map(Value.class::cast).orElse(value)
                : value;
    }

    private static boolean isDegree(Node node) {
        return Trees.calls(node, "degrees", 1)
                || (node instanceof Node.Name name
                        && List.of("°", "deg", "degrees").contains(name.text()));
    }
}
