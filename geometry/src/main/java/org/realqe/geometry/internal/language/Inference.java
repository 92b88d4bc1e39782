package org.realqe.geometry.internal.language;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.measure.MeasureWords;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** Tells from its uses whether an undeclared name is a number, an angle or, under a quantifier, a point. */
final class Inference {
    private final Map<String, Node> definitions;
    private final Set<String> angles = new HashSet<>();

    /** Whether each defined name is an angle, as far as the current pass knows. */
    private final Map<String, Boolean> defined = new HashMap<>();

    private Inference(Map<String, Node> definitions, Set<String> known) {
        this.definitions = definitions;
        angles.addAll(known);
    }

    /**
     * The names that stand, alone or in a linear combination, where only an angle can.
     *
     * @param known names that are angles already
     */
    static Set<String> angles(List<Node> expressions, Map<String, Node> definitions, Set<String> known) {
        Inference inference = new Inference(definitions, known);
        for (int found = -1; found < inference.angles.size(); ) {
            found = inference.angles.size();
            inference.defined.clear();
            expressions.forEach(inference::search);
        }
        return inference.angles;
    }

    private void search(Node node) {
        if (node instanceof Node.Quantification quantified) {
            Set<String> outer =
                    Trees.freeNames(node).stream().map(Node.Name::text).collect(Collectors.toSet());
            Set<String> known = outer.stream().filter(this::isAngle).collect(Collectors.toSet());
            angles(List.of(quantified.body()), Map.of(), known).stream()
                    .filter(outer::contains)
                    .forEach(this::collect);
            return;
        }
        List<Node> children = Trees.children(node);
        for (int i = 0; i < children.size(); i++) {
            boolean wanted = node instanceof Node.Call call
                    ? Lexicon.WORDS.kindsAt(call.function(), i, children.size()).contains(Kind.ANGLE)
                    : node instanceof Node.Comparison
                            && children.stream().anyMatch(this::isAngle)
                            && children.stream().noneMatch(this::isMeasure);
            if (wanted) {
                collect(children.get(i));
            }
            search(children.get(i));
        }
    }

    private boolean isAngle(String name) {
        Node definition = definitions.get(name);
        if (definition == null) {
            return Evaluator.isConstant(name) || angles.contains(name);
        }
        Boolean known = defined.get(name);
        if (known == null) {
            known = isAngle(definition);
            defined.put(name, known);
        }
        return known;
    }

    private boolean isAngle(Node node) {
        if (node instanceof Node.Name name) {
            return isAngle(name.text());
        }
        if (node instanceof Node.Call call) {
            return List.of("angle", "degrees", "inclination", "dihedral", "dihedralangle")
                    .contains(Vocabulary.key(call.function()));
        }
        boolean scaled = Trees.is(node, Node.Operator.PRODUCT)
                && Trees.children(node).stream().anyMatch(factor -> !isAngle(factor) && hasUnknown(factor));
        return isLinear(node) && !scaled && Trees.children(node).stream().anyMatch(this::isAngle);
    }

    /** An angle has only fixed multiples, so {@code pi*r^2} is a number. */
    private boolean hasUnknown(Node node) {
        return Trees.freeNames(node).stream().anyMatch(name -> !definitions.containsKey(name.text()));
    }

    /** Beside an area or a volume, a multiple of pi is a number. */
    private boolean isMeasure(Node node) {
        Node meant = node instanceof Node.Name name ? definitions.getOrDefault(name.text(), node) : node;
        return meant instanceof Node.Call call
                ? MeasureWords.measures(call.function())
                        || Vocabulary.key(call.function()).endsWith("area")
                : isLinear(meant) && Trees.children(meant).stream().anyMatch(this::isMeasure);
    }

    private static boolean isLinear(Node node) {
        return Trees.is(node, Node.Operator.SUM)
                || Trees.is(node, Node.Operator.NEGATE)
                || Trees.is(node, Node.Operator.PRODUCT);
    }

    private void collect(Node node) {
        if (node instanceof Node.Name name) {
            collect(name.text());
        } else if (isLinear(node) && !(Trees.is(node, Node.Operator.PRODUCT) && isAngle(node))) {
            Trees.children(node).forEach(this::collect);
        } else if (isLinear(node)) {
            Trees.children(node).stream().filter(this::isAngle).forEach(this::collect);
        }
    }

    private void collect(String name) {
        Node definition = definitions.get(name);
        if (angles.add(name) && definition != null) {
            collect(definition);
        }
    }

    /**
     * Whether the name has a coordinate taken, is compared with a point, or stands where a point can and a number cannot.
     *
     * @param points the other names that are known to be points
     */
    static boolean isPoint(String name, Node node, Set<String> points) {
        if (node instanceof Node.Quantification inner
                && inner.variables().stream().anyMatch(bound -> bound.text().equals(name))) {
            return false;
        }
        List<Node> children = Trees.children(node);
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Node.Name child && child.text().equals(name)) {
                List<Kind> kinds = node instanceof Node.Call call
                        ? Lexicon.WORDS.kindsAt(call.function(), i, children.size())
                        : List.of();
                boolean compared = node instanceof Node.Comparison
                        && children.stream()
                                .anyMatch(other -> Trees.is(other, Node.Operator.LIST)
                                        || (other instanceof Node.Name known && points.contains(known.text())));
                if (compared
                        || node instanceof Node.Member
                        || (kinds.contains(Kind.POINT) && !kinds.contains(Kind.NUMBER))) {
                    return true;
                }
            }
        }
        return children.stream().anyMatch(child -> isPoint(name, child, points));
    }
}
