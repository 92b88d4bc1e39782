package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.measure.MeasureWords;
import org.realqe.geometry.internal.space.SolidWords;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** Tells from its form whether a script speaks of space. Only then is z a coordinate, and not a number like any other. */
final class SpaceSyntax {
    /** What the coordinate z is called in the tree of an equation. */
    static final String Z = "%z";

    /** The words whose equation is in space even without z. */
    private static final List<String> OF_EQUATIONS = List.of("plane", "sphere", "surface", "solid");

    private static final List<String> OF_SPACE_ALONE =
            List.of("volume", "surfacearea", "ball", "cone", "cylinder", "cube", "cuboid");

    private SpaceSyntax() {}

    static boolean speaksOfSpace(Script script) {
        return !script.spacePoints().isEmpty()
                || script.expressions().stream()
                        .flatMap(expression -> Trees.descendants(expression).stream())
                        .anyMatch(node -> isOfSpace(node) && !isOfRevolution(node, script))
                || measuresAlongZ(script);
    }

    /** A solid of revolution is given by a figure of the plane. */
    private static boolean isOfRevolution(Node node, Script script) {
        return Trees.calls(node, "volume", 1) && Trees.calls(argument(node, script), "revolve", 2);
    }

    /** Whether z occurs in the formula of a set that is measured, and the script says nothing else of it. */
    private static boolean measuresAlongZ(Script script) {
        Set<Node.Name> measured = heights(script.expressions().stream()
                .flatMap(expression -> Trees.descendants(expression).stream())
                .filter(node -> node instanceof Node.Call(int _, String word, List<Node> arguments)
                        && arguments.size() == 1
                        && MeasureWords.measures(word))
                .map(measure -> argument(measure, script))
                .filter(set -> Trees.isFormula(set) || Trees.calls(set, "region", 1) || Trees.calls(set, "curve", 1)));
        return !measured.isEmpty()
                && measured.equals(heights(script.expressions().stream()))
                && !script.definitions().containsKey("z")
                && !script.freePoints().contains("z");
    }

    private static Set<Node.Name> heights(Stream<Node> expressions) {
        return expressions
                .flatMap(expression -> Trees.freeNames(expression).stream())
                .filter(name -> name.text().equals("z"))
                .collect(Collectors.toSet());
    }

    /** The first argument of a call, or its definition if it is a name. */
    private static Node argument(Node call, Script script) {
        Node first = Trees.children(call).getFirst();
        return first instanceof Node.Name name ? script.definitions().getOrDefault(name.text(), first) : first;
    }

    private static boolean isOfSpace(Node node) {
        return switch (node) {
            case Node.Name name -> name.text().equals(Z);
            case Node.Member member -> member.member().equals("z");
            case Node.Call call ->
                OF_EQUATIONS.contains(Vocabulary.key(call.function()))
                        || OF_SPACE_ALONE.contains(Vocabulary.key(call.function()))
                        || Trees.calls(call, "point", 3)
                        || Trees.calls(call, "vector", 3);
            default ->
                Trees.is(node, Node.Operator.LIST) && Trees.children(node).size() == 3;
        };
    }

    /** Whether a formula that is an argument of this word describes points of space. */
    static boolean isInSpace(String word, Node formula) {
        return OF_EQUATIONS.contains(Vocabulary.key(word))
                || Trees.freeNames(formula).stream()
                        .anyMatch(name -> name.text().equals(Z));
    }

    /** If the script speaks of space: with {@link #Z} for z in each equation, and its solids among the givens. */
    static Script withHeights(Script script) {
        if (!speaksOfSpace(script)) {
            return script;
        }
        List<Statement> statements = new ArrayList<>();
        for (Statement statement : script.statements()) {
            switch (statement) {
                case Statement.Let let -> addShapes(script, let.value(), statements);
                case Statement.Given(Node.Call call) ->
                    call.arguments().forEach(part -> addShapes(script, part, statements));
                case Statement.Given(Node.Comparison comparison) -> addShapes(script, comparison, statements);
                default -> {}
            }
            statements.add(statement);
        }
        script.question().subjects().forEach(subject -> addShapes(script, subject, statements));
        return new Script(script.source(), List.copyOf(statements), script.question(), script.warnings())
                .map(node -> withHeights(node, false));
    }

    /** A solid on free points exists only where they form it. As a given, that guides the choice of coordinates. */
    private static void addShapes(Script script, Node expression, List<Statement> statements) {
        for (Node node : Trees.unconditional(expression)) {
            if (node instanceof Node.Call(int _, String word, List<Node> vertices)
                    && SolidWords.isOnVertices(word, vertices.size())
                    && script.spacePoints()
                            .containsAll(vertices.stream().map(Trees::text).toList())) {
                statements.add(new Statement.Given(node));
            }
        }
    }

    private static Node withHeights(Node node, boolean coordinate) {
        if (node instanceof Node.Name name) {
            return coordinate && name.text().equals("z") ? new Node.Name(name.offset(), Z, true) : name;
        }
        boolean hidden = node instanceof Node.Quantification quantified
                && quantified.variables().stream().anyMatch(name -> name.text().equals("z"));
        return Trees.withChildren(
                node,
                Trees.children(node).stream()
                        .map(child -> withHeights(
                                child,
                                (coordinate && !hidden) || (node instanceof Node.Call && Trees.isFormula(child))))
                        .toList());
    }
}
