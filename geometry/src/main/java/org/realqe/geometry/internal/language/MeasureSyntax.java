package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.measure.MeasureWords;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.logic.internal.Relation;

/** What the form of a script shows of the sets that it measures. */
public record MeasureSyntax(Script script) {
    /** The words whose value is measured by integration. */
    private static final Set<String> SETS = Set.of(
            "region",
            "solid",
            "curve",
            "locus",
            "enclosed",
            "revolve",
            "ellipse",
            "standardellipse",
            "parabola",
            "hyperbola");

    private static final Pattern PHRASE = Pattern.compile(
            "(?i)\\s*(area|length|perimeter|circumference|volume)\\s+(?:of|(enclosed\\s+by|bounded\\s+by|between))\\s");
    private static final Pattern LOCUS = Pattern.compile("(?i)\\s*(?:the\\s+)?locus\\s+of\\s");

    /** Reads {@code area of locus of P} and {@code area between k and l}, if the text from one offset to another is such. */
    static Optional<Node> phrase(String text, int from, int to, BiFunction<Integer, Integer, List<Node>> parser) {
        Matcher head = PHRASE.matcher(text).region(from, to);
        if (!head.lookingAt()) {
            return Optional.empty();
        }
        List<Node> operands = new ArrayList<>();
        int start = head.end();
        int depth = 0;
        for (int i = start; i <= to; i++) {
            boolean joint = i < to && head.group(2) != null && depth == 0;
            int gap = !joint ? 0 : text.charAt(i) == ',' ? 1 : text.regionMatches(true, i, " and ", 0, 5) ? 5 : 0;
            if (i == to || gap > 0) {
                Matcher locus = LOCUS.matcher(text).region(start, i);
                operands.addAll(
                        locus.lookingAt()
                                ? List.of(new Node.Call(start, "locus", parser.apply(locus.end(), i)))
                                : parser.apply(start, i));
                start = i + gap;
            } else {
                depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            }
        }
        List<Node> set = head.group(2) == null ? operands : List.of(new Node.Call(head.start(2), "enclosed", operands));
        return Optional.of(new Node.Call(head.start(1), head.group(1).toLowerCase(Locale.ROOT), set));
    }

    /** The area of an ellipse, or of a curve with an equation, is that of its inside; and that is what turns. */
    Script withInsides() {
        Script filled = script.map(this::withInsides);
        if (script.question() instanceof Question.Prove) {
            for (Node expression : filled.expressions()) {
                for (Node node : Trees.descendants(expression)) {
                    if (isMeasure(node) || isLocus(node)) {
                        throw script.source().error(node.offset(), "a theorem cannot use this; ask for it with 'find'");
                    }
                }
            }
        }
        return filled;
    }

    private Node withInsides(Node node) {
        List<Node> children = new ArrayList<>(
                Trees.children(node).stream().map(this::withInsides).toList());
        if ((Trees.calls(node, "area", 1) || Trees.calls(node, "revolve", 2))
                && isOutline(meaning(children.getFirst()))) {
            children.set(0, new Node.Call(children.getFirst().offset(), "enclosed", List.of(children.getFirst())));
        }
        return Trees.withChildren(node, children);
    }

    private static boolean isOutline(Node node) {
        return Trees.calls(node, "ellipse", 1)
                || Trees.calls(node, "standardellipse", 1)
                || (Trees.calls(node, "curve", 1)
                        && Trees.children(node).getFirst() instanceof Node.Comparison equation
                        && equation.relations().equals(List.of(Relation.EQ)));
    }

    /** What a name is defined as, or else the node itself. */
    public Node meaning(Node node) {
        Node definition = node instanceof Node.Name name ? script.definitions().get(name.text()) : null;
        return definition == null ? node : meaning(definition);
    }

    /** Whether it asks for the area, length or volume of a region, a curve or a solid that a formula gives. */
    public boolean isMeasure(Node node) {
        if (!(node instanceof Node.Call(int _, String word, List<Node> arguments))
                || arguments.size() != 1
                || !MeasureWords.measures(word)) {
            return false;
        }
        Node set = meaning(arguments.getFirst());
        return Trees.isFormula(set)
                || (set instanceof Node.Call call && SETS.contains(Vocabulary.key(call.function())));
    }

    /** The set of a measure, as an expression that can be given a name. */
    public static Node set(Node.Call measure) {
        Node set = measure.arguments().getFirst();
        return Trees.isFormula(set) ? new Node.Call(set.offset(), "region", List.of(set)) : set;
    }

    /** The sets that an expression measures, outside any further formula. */
    public List<Node> sets(Node expression) {
        return Trees.unconditional(expression).stream()
                .filter(this::isMeasure)
                .map(measure -> set((Node.Call) measure))
                .filter(set -> !uses(set, this::isMeasure))
                .toList();
    }

    public static boolean isLocus(Node node) {
        return Trees.calls(node, "locus", 1);
    }

    /** Whether such a node occurs in this one, or in the definitions of its names. */
    public boolean uses(Node node, Predicate<Node> kind) {
        Map<String, Node> definitions = script.definitions();
        Set<String> seen = new HashSet<>();
        List<Node> all = new ArrayList<>(List.of(node));
        for (int i = 0; i < all.size(); i++) {
            if (Trees.descendants(all.get(i)).stream().anyMatch(kind)) {
                return true;
            }
            for (Node.Name name : Trees.freeNames(all.get(i))) {
                Node definition = definitions.get(name.text());
                if (definition != null && seen.add(name.text())) {
                    all.add(definition);
                }
            }
        }
        return false;
    }

    /** The script with each locus, as a whole, replaced. */
    public Script withLoci(UnaryOperator<Node> replacement) {
        return script.map(node -> withLoci(node, replacement));
    }

    private static Node withLoci(Node node, UnaryOperator<Node> replacement) {
        return isLocus(node)
                ? replacement.apply(node)
                : Trees.withChildren(
                        node,
                        Trees.children(node).stream()
                                .map(child -> withLoci(child, replacement))
                                .toList());
    }

    /** A formula in x, y and z is written with this name for z. */
    public static Node.Name height(int offset) {
        return new Node.Name(offset, SpaceSyntax.Z, true);
    }
}
