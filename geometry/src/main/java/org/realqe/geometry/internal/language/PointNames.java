package org.realqe.geometry.internal.language;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.realqe.formats.internal.infix.Compounds;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** Reads a name such as {@code ABC} as the points that it spells. Only the form of the script is consulted. */
final class PointNames {
    /** The words whose value is a point. */
    private static final Pattern OF_A_POINT =
            Pattern.compile(".*(?:point|centre|center|focus|vertex|intersection|slider)"
                    + "|pointon|contact|centroid|divide|foot|projection|vector|rotatepi");
    /** The words whose value is of the kind of their first argument. */
    private static final Set<String> IMAGES =
            Set.of("reflect", "reflection", "rotate", "rotation", "invert", "translate");

    private final Set<String> defined = new HashSet<>();
    /** The free points, and the other defined or quantified names that begin with a capital. */
    private final Set<String> points = new HashSet<>();
    /** The free points, and the names of constructions and pairs. */
    private final Set<String> objects = new HashSet<>();

    /** The free points, and the names whose definitions show by their form that they are points. */
    private final Set<String> certain = new HashSet<>();

    PointNames(Script script) {
        certain.addAll(script.freePoints());
        defined.addAll(script.definitions().keySet());
        for (Node expression : script.expressions()) {
            for (Node node : Trees.descendants(expression)) {
                if (node instanceof Node.Quantification quantified) {
                    quantified.variables().forEach(name -> defined.add(name.text()));
                }
            }
        }
        defined.stream().filter(PointNames::isCapitalised).forEach(points::add);
        points.addAll(script.freePoints());
        defined.addAll(points);
        objects.addAll(script.freePoints());
        script.definitions().forEach((name, value) -> {
            if (value instanceof Node.Call || Trees.is(value, Node.Operator.LIST)) {
                objects.add(name);
            }
            if (isPoint(value)) {
                certain.add(name);
            }
        });
    }

    /** Whether an expression outside any quantifier is a point or a vector. */
    boolean isPoint(Node node) {
        return switch (node) {
            case Node.Name name -> certain.contains(name.text());
            case Node.Call(int _, String word, List<Node> arguments) ->
                OF_A_POINT.matcher(Vocabulary.key(word)).matches()
                        || (IMAGES.contains(Vocabulary.key(word))
                                && arguments.stream().limit(1).anyMatch(this::isPoint));
            case Node.Operation(int _, Node.Operator operator, List<Node> operands) ->
                switch (operator) {
                    case LIST -> true;
                    case SUM, NEGATE, PRODUCT -> operands.stream().anyMatch(this::isPoint);
                    default -> false;
                };
            default -> false;
        };
    }

    boolean isDefined(String name) {
        return defined.contains(name);
    }

    /** The two or more points that an undefined name spells. */
    Optional<List<String>> speltBy(String name) {
        return defined.contains(name) ? Optional.empty() : Compounds.spell(name, points::contains);
    }

    Optional<List<Node>> speltBy(Node node) {
        if (!(node instanceof Node.Name name) || name.quoted()) {
            return Optional.empty();
        }
        return speltBy(name.text())
                .map(parts -> parts.stream()
                        .<Node>map(part -> new Node.Name(name.offset(), part, false))
                        .toList());
    }

    /** The points that an undefined name spells, or would if each of its capitals were one. */
    Optional<List<String>> letters(Node node) {
        if (!(node instanceof Node.Name name) || name.quoted() || defined.contains(name.text())) {
            return Optional.empty();
        }
        return Compounds.spell(
                        name.text(), part -> points.contains(part) || (part.length() == 1 && isCapitalised(part)))
                .filter(parts -> parts.size() > 1);
    }

    boolean looksLikePoints(Node node) {
        return letters(node).isPresent();
    }

    boolean isObject(Node node) {
        return node instanceof Node.Name name && objects.contains(name.text());
    }

    static boolean isCapitalised(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
    }
}
