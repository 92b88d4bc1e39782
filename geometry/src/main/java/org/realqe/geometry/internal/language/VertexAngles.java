package org.realqe.geometry.internal.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.formats.internal.infix.Node;

/** The angle that a vertex names, as in {@code cos(B)}: that of the one triangle of the script with that vertex. */
final class VertexAngles {
    /** The words that say what kind of triangle three points make. */
    static final List<String> TRIANGLES = List.of("triangle", "acute", "obtuse", "equilateral", "isosceles");

    private final Script script;
    private final Map<Set<String>, List<String>> triangles = new LinkedHashMap<>();

    VertexAngles(Script script) {
        this.script = script;
        for (Node expression : script.expressions()) {
            for (Node node : Trees.descendants(expression)) {
                if (TRIANGLES.stream().anyMatch(word -> Trees.calls(node, word, 3))
                        && Trees.children(node).stream().allMatch(Node.Name.class::isInstance)) {
                    List<String> names =
                            Trees.children(node).stream().map(Trees::text).toList();
                    if (Set.copyOf(names).size() == 3) {
                        triangles.putIfAbsent(Set.copyOf(names), names);
                    }
                }
            }
        }
    }

    /** Whether the node is a word that may take a vertex for its angle. */
    static boolean isOfOneAngle(Node node) {
        return Stream.of("angle", "sin", "cos", "tan", "cot").anyMatch(word -> Trees.calls(node, word, 1));
    }

    Node angleAt(Node.Name vertex) {
        String name = vertex.text();
        List<List<String>> found =
                triangles.values().stream().filter(each -> each.contains(name)).toList();
        if (found.size() != 1) {
            String which = found.isEmpty()
                    ? "no triangle; add a line such as 'triangle ABC', or"
                    : found.stream().map(each -> String.join("", each)).collect(Collectors.joining(" and ")) + ";";
            throw script.source()
                    .error(
                            vertex.offset(),
                            "'" + name + "' is a vertex of " + which + " name its angle by three points, as in ∠ABC");
        }
        List<Node> others = found.getFirst().stream()
                .filter(each -> !each.equals(name))
                .<Node>map(each -> new Node.Name(vertex.offset(), each, false))
                .toList();
        return new Node.Call(vertex.offset(), "angle", List.of(others.getFirst(), vertex, others.getLast()));
    }
}
