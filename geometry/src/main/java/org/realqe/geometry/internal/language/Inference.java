package org.realqe.geometry.internal.language;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** Tells from its uses whether an undeclared name is a number, an angle or, under a quantifier, a point. */
final class Inference {
    private Inference() {}

    /** The names that stand, alone or in a linear combination, where only an angle can. */
    static Set<String> angles(List<Node> expressions, Map<String, Node> definitions) {
        Set<String> angles = new HashSet<>();
        for (Node expression : expressions) {
            for (Node node : Trees.descendants(expression)) {
                List<Node> children = Trees.children(node);
                for (int i = 0; i < children.size(); i++) {
                    boolean wanted = node instanceof Node.Call call
                            ? Vocabulary.STANDARD
                                    .kindsAt(call.function(), i, children.size())
                                    .contains(Kind.ANGLE)
                            : node instanceof Node.Comparison
                                    && children.stream().anyMatch(Inference::isPlainAngle);
                    if (wanted) {
                        collect(children.get(i), definitions, angles);
                    }
                }
            }
        }
        return angles;
    }

    private static boolean isPlainAngle(Node node) {
        if (node instanceof Node.Name name) {
            return Evaluator.isConstant(name.text());
        }
        if (node instanceof Node.Call call) {
            return List.of("angle", "degrees").contains(Vocabulary.key(call.function()));
        }
        return isLinear(node) && Trees.children(node).stream().anyMatch(Inference::isPlainAngle);
    }

    private static boolean isLinear(Node node) {
        return Trees.is(node, Node.Operator.SUM)
                || Trees.is(node, Node.Operator.NEGATE)
                || Trees.is(node, Node.Operator.PRODUCT);
    }

    private static void collect(Node node, Map<String, Node> definitions, Set<String> angles) {
        if (node instanceof Node.Name name) {
            Node definition = definitions.get(name.text());
            if (angles.add(name.text()) && definition != null) {
                collect(definition, definitions, angles);
            }
        } else if (isLinear(node) && !(Trees.is(node, Node.Operator.PRODUCT) && isPlainAngle(node))) {
            Trees.children(node).forEach(child -> collect(child, definitions, angles));
        }
    }

    /** Whether the name has a coordinate taken, or stands where a point can and a number cannot. */
    static boolean isPoint(String name, Node body) {
        for (Node node : Trees.descendants(body)) {
            List<Node> children = Trees.children(node);
            for (int i = 0; i < children.size(); i++) {
                if (children.get(i) instanceof Node.Name child && child.text().equals(name)) {
                    List<Kind> kinds = node instanceof Node.Call call
                            ? Vocabulary.STANDARD.kindsAt(call.function(), i, children.size())
                            : List.of();
                    if (node instanceof Node.Member || (kinds.contains(Kind.POINT) && !kinds.contains(Kind.NUMBER))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
