package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.figure.Diagram;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** A {@code .geo} file as read: statements, then one question. No name is defined twice or used before its definition. */
public record Script(
        Source source, List<Statement> statements, Question question, List<String> warnings, Diagram diagram) {
    /** The words that hold or exist only where their first three points are not collinear. */
    private static final List<String> TRIANGULAR = Stream.concat(
                    Shapes.FLAT.stream(),
                    Stream.of(
                            "tetrahedron",
                            "regulartetrahedron",
                            "pyramid",
                            "regularpyramid",
                            "prism",
                            "rightprism",
                            "regularprism",
                            "frustum",
                            "parallelepiped",
                            "cuboid",
                            "cube",
                            "regularoctahedron",
                            "circumsphere",
                            "insphere",
                            "circumradius",
                            "inradius",
                            "exradius",
                            "circumcircle",
                            "incircle",
                            "excircle",
                            "circumcentre",
                            "circumcenter",
                            "incentre",
                            "incenter",
                            "excentre",
                            "excenter",
                            "orthocentre",
                            "orthocenter"))
            .toList();

    public Script(Source source, List<Statement> statements, Question question, List<String> warnings) {
        this(source, statements, question, warnings, Diagram.NONE);
    }

    public static Script read(Source source) {
        return new ScriptReader(source).read();
    }

    public List<String> freePoints() {
        List<String> names = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Points points) {
                points.names().forEach(name -> names.add(name.text()));
            }
        }
        return names;
    }

    /** Those of the free points that are in space. */
    public List<String> spacePoints() {
        return statements.stream()
                .flatMap(statement -> statement instanceof Statement.Points points && points.inSpace()
                        ? points.names().stream().map(Node.Name::text)
                        : Stream.empty())
                .toList();
    }

    public List<Node> givens() {
        List<Node> givens = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Given given) {
                givens.add(given.formula());
            }
        }
        return givens;
    }

    /** The expression of each name that {@code let} defines, in order. */
    public Map<String, Node> definitions() {
        Map<String, Node> definitions = new LinkedHashMap<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Let let) {
                definitions.put(let.name().text(), let.value());
            }
        }
        return definitions;
    }

    /** The triples of free points that the script assumes not to be collinear. */
    public List<List<String>> triangles() {
        List<Node> calls = givens();
        for (Node expression : expressions()) {
            boolean asserted = !Trees.isFormula(expression) || expression instanceof Node.Comparison;
            if (asserted && !(question instanceof Question.Prove)) {
                Trees.unconditional(expression).stream()
                        .filter(Script::needsTriangle)
                        .forEach(calls::add);
            }
        }
        Set<List<String>> triangles = new LinkedHashSet<>();
        for (Node node : calls) {
            boolean denied = Trees.is(node, Node.Operator.NOT)
                    && Trees.calls(Trees.children(node).get(0), "collinear", 3);
            Node call = denied ? Trees.children(node).get(0) : node;
            // A theorem about a point inside is one about a triangle. A question keeps its wider choice of placements.
            boolean around = question instanceof Question.Prove && Trees.calls(call, "inside", 4);
            if (denied || around || needsTriangle(call)) {
                List<String> names = Trees.children(call).stream()
                        .skip(around ? 1 : 0)
                        .limit(3)
                        .map(Trees::text)
                        .distinct()
                        .toList();
                if (names.size() == 3 && freePoints().containsAll(names)) {
                    triangles.add(names);
                }
            }
        }
        return List.copyOf(triangles);
    }

    static boolean needsTriangle(Node node) {
        return node instanceof Node.Call call && TRIANGULAR.contains(Vocabulary.key(call.function()));
    }

    /** The script with each of its expressions rewritten. */
    Script map(UnaryOperator<Node> rewrite) {
        List<Statement> rewritten = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Let let) {
                rewritten.add(new Statement.Let(let.name(), rewrite.apply(let.value())));
            } else if (statement instanceof Statement.Given given) {
                rewritten.add(new Statement.Given(rewrite.apply(given.formula())));
            } else {
                rewritten.add(statement);
            }
        }
        Question asked = question;
        if (question instanceof Question.Quantity quantity) {
            asked = new Question.Quantity(quantity.aim(), rewrite.apply(quantity.subject()), quantity.parameters());
        } else if (question instanceof Question.Locus locus) {
            asked = new Question.Locus(rewrite.apply(locus.point()), locus.parameters());
        } else if (question instanceof Question.Prove prove) {
            asked = new Question.Prove(rewrite.apply(prove.claim()));
        }
        return new Script(source, List.copyOf(rewritten), asked, warnings);
    }

    /** Every expression in the file. */
    List<Node> expressions() {
        List<Node> all = new ArrayList<>(definitions().values());
        all.addAll(givens());
        all.addAll(question.subjects());
        all.addAll(question.parameters());
        if (question instanceof Question.Prove prove) {
            all.add(prove.claim());
        }
        return all;
    }
}
