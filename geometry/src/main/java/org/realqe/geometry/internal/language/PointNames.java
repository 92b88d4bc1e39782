package org.realqe.geometry.internal.language;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.formats.internal.infix.Compounds;
import org.realqe.formats.internal.infix.Node;

/** Reads a name such as {@code ABC} as the points that it spells. Only the form of the script is consulted. */
final class PointNames {
    private final Set<String> defined = new HashSet<>();
    /** The free points, and the other defined or quantified names that begin with a capital. */
    private final Set<String> points = new HashSet<>();
    /** The free points, and the names of constructions and pairs. */
    private final Set<String> objects = new HashSet<>();

    PointNames(Script script) {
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
        });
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

    private static boolean isCapitalised(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
    }
}
