package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.realqe.formats.internal.infix.Compounds;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.logic.internal.Relation;

/**
 * Rewrites {@code AB} as the length, line, segment or vector that its place wants, {@code ABC} as a polygon, and the B
 * of {@code cos(B)} as an angle. A name means the same throughout a file: if it cannot be read so at one place, or the
 * file defines it, then it is everywhere what it would be without this notation.
 */
final class Textbook {
    private static final Set<String> OF_SEGMENTS = Set.of("on", "pointon");
    private static final Set<String> OF_POLYGONS = Set.of("inside", "outside");

    /** What a place in an expression wants. */
    private enum Role {
        NUMBER,
        ANGLE,
        VECTOR,
        /** A line or a polygon. */
        LINE,
        /** A segment or a polygon. */
        PATH
    }

    private final Script script;
    private final PointNames names;
    private final VertexAngles vertices;
    /** The names that stay as they are. */
    private final Set<String> plain = new HashSet<>();
    /** The points that are defined at the current place. */
    private final Set<String> points = new HashSet<>();
    /** Those of them that a quantifier binds. */
    private final List<String> bound = new ArrayList<>();

    Textbook(Script script) {
        this.script = script;
        this.names = new PointNames(script);
        this.vertices = new VertexAngles(script);
        plain.addAll(Inference.angles(script.expressions(), Map.of(), Set.of()));
        script.givens().forEach(this::noteDefinition);
    }

    /** The first pass finds the names that must stay. */
    Script resolved() {
        rewritten();
        return rewritten();
    }

    /** {@code given AB = B.x - A.x} defines AB: one side is made of just the points that the other spells. */
    private void noteDefinition(Node given) {
        if (given instanceof Node.Comparison(int _, List<Node> sides, List<Relation> relations)
                && relations.equals(List.of(Relation.EQ))) {
            noteDefinition(sides.getFirst(), sides.getLast());
            noteDefinition(sides.getLast(), sides.getFirst());
        }
    }

    private void noteDefinition(Node side, Node other) {
        Set<String> used = Trees.freeNames(other).stream().map(Node.Name::text).collect(Collectors.toSet());
        if (side instanceof Node.Name name
                && names.speltBy(name.text()).map(Set::copyOf).equals(Optional.of(used))
                && Trees.descendants(other).stream().noneMatch(VertexAngles::isOfOneAngle)) {
            plain.add(name.text());
        }
    }

    private Script rewritten() {
        points.clear();
        List<Statement> statements = new ArrayList<>();
        for (Statement statement : script.statements()) {
            switch (statement) {
                case Statement.Points free -> {
                    free.names().forEach(name -> points.add(name.text()));
                    statements.add(free);
                }
                case Statement.Let(Node.Name name, Node value) -> {
                    statements.add(new Statement.Let(name, rewrite(value, Role.NUMBER)));
                    if (names.isPoint(name)) {
                        points.add(name.text());
                    }
                }
                case Statement.Given(Node formula) -> {
                    if (Extreme.of(formula).isPresent()) {
                        List<Node> parts = new ArrayList<>(Trees.children(formula));
                        statements.addAll(lengths(parts.subList(1, parts.size()), statements));
                        parts.set(0, rewrite(parts.getFirst(), Role.NUMBER));
                        statements.add(new Statement.Given(Trees.withChildren(formula, parts)));
                    } else {
                        statements.add(new Statement.Given(rewrite(formula, Role.NUMBER)));
                    }
                }
            }
        }
        List<Node> named = new ArrayList<>(script.question().parameters());
        Question question = switch (script.question()) {
            case Question.Quantity asked
            when asked.subject() instanceof Node.Name name -> {
                named.addFirst(name);
                yield asked;
            }
            case Question.Quantity(Question.Aim aim, Node subject, List<Node.Name> parameters) ->
                new Question.Quantity(aim, rewrite(subject, Role.NUMBER), parameters);
            case Question.Locus(Node point, List<Node.Name> parameters) ->
                new Question.Locus(rewrite(point, Role.PATH), parameters);
            case Question.Prove(Node claim) -> new Question.Prove(rewrite(claim, Role.NUMBER));
            default -> script.question();
        };
        statements.addAll(lengths(named, statements));
        return new Script(script.source(), List.copyOf(statements), question, script.warnings());
    }

    /** An answer is in the names that its question uses, so the lengths among those get a {@code let}. */
    private List<Statement> lengths(List<Node> named, List<Statement> earlier) {
        Map<String, Statement> lets = new LinkedHashMap<>();
        for (Node node : named) {
            Node length = rewrite(node, Role.NUMBER);
            if (node instanceof Node.Name name && length instanceof Node.Call) {
                lets.putIfAbsent(name.text(), new Statement.Let(name, length));
            }
        }
        for (Statement statement : earlier) {
            if (statement instanceof Statement.Let let) {
                lets.remove(let.name().text());
            }
        }
        return List.copyOf(lets.values());
    }

    private Node rewrite(Node node, Role role) {
        return switch (node) {
            case Node.Name name when role == Role.ANGLE && points.contains(name.text()) -> vertices.angleAt(name);
            case Node.Name name -> figure(name, role);
            case Node.Quantification quantified -> quantified(quantified);
            case Node.Call call -> call(call);
            case Node.Comparison comparison ->
                below(node, comparison.operands().stream().anyMatch(Textbook::isAngle) ? Role.ANGLE : Role.NUMBER);
            case Node.Operation(int _, Operator operator, List<Node> factors)
            when role == Role.VECTOR && operator == Operator.PRODUCT -> {
                List<Node> rewritten = new ArrayList<>();
                int last = factors.size() - 1;
                while (last > 0 && Trees.is(factors.get(last), Operator.RECIPROCAL)) {
                    last--;
                }
                for (int i = 0; i < factors.size(); i++) {
                    rewritten.add(rewrite(factors.get(i), i == last ? Role.VECTOR : Role.NUMBER));
                }
                yield Trees.withChildren(node, rewritten);
            }
            default -> below(node, isLinear(node) && (role == Role.ANGLE || role == Role.VECTOR) ? role : Role.NUMBER);
        };
    }

    private Node below(Node node, Role role) {
        return Trees.withChildren(
                node,
                Trees.children(node).stream().map(child -> rewrite(child, role)).toList());
    }

    private static boolean isLinear(Node node) {
        return Trees.is(node, Operator.SUM) || Trees.is(node, Operator.NEGATE) || Trees.is(node, Operator.PRODUCT);
    }

    private static boolean isAngle(Node node) {
        return switch (node) {
            case Node.Name name -> Evaluator.isConstant(name.text());
            case Node.Call call ->
                Set.of("angle", "degrees", "dihedral", "dihedralangle").contains(Vocabulary.key(call.function()));
            default -> isLinear(node) && Trees.children(node).stream().anyMatch(Textbook::isAngle);
        };
    }

    /** A quantified name is a point if it is used as one, or only within names such as PA. */
    private Node quantified(Node.Quantification node) {
        Set<String> outer = Set.copyOf(points);
        int depth = bound.size();
        for (Node.Name variable : node.variables()) {
            String name = variable.text();
            boolean alone =
                    Trees.freeNames(node.body()).stream().map(Node.Name::text).anyMatch(name::equals);
            points.remove(name);
            if (!alone || Inference.isPoint(name, node.body(), outer)) {
                points.add(name);
                bound.add(name);
            }
        }
        Node rewritten = below(node, Role.NUMBER);
        bound.subList(depth, bound.size()).clear();
        points.clear();
        points.addAll(outer);
        return rewritten;
    }

    private Node call(Node.Call call) {
        List<Node> arguments = call.arguments();
        if (Trees.calls(call, "angle", 1)
                && arguments.getFirst() instanceof Node.Name vertex
                && points.contains(vertex.text())) {
            return vertices.angleAt(vertex);
        }
        List<Node> rewritten = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            rewritten.add(rewrite(arguments.get(i), role(call, i)));
        }
        boolean bars = Trees.calls(call, "abs", 1) && Trees.isRunTogether(rewritten.getFirst());
        return bars ? rewritten.getFirst() : Trees.withChildren(call, rewritten);
    }

    private static Role role(Node.Call call, int place) {
        String key = Vocabulary.key(call.function());
        List<Kind> kinds = Lexicon.WORDS.kindsAt(key, place, call.arguments().size());
        if (OF_SEGMENTS.contains(key) || OF_POLYGONS.contains(key)) {
            return Role.PATH;
        } else if (kinds.contains(Kind.NUMBER)) {
            return Role.NUMBER;
        } else if (kinds.contains(Kind.OBJECT) || kinds.contains(Kind.LINE)) {
            return Role.LINE;
        } else if (kinds.contains(Kind.VECTOR)) {
            return Role.VECTOR;
        }
        return kinds.contains(Kind.ANGLE) ? Role.ANGLE : Role.NUMBER;
    }

    private Node figure(Node.Name name, Role role) {
        if (name.quoted() || plain.contains(name.text()) || names.isDefined(name.text())) {
            return name;
        }
        List<String> parts = Compounds.spell(
                        name.text(), part -> points.contains(part) && PointNames.isCapitalised(part))
                .orElse(List.of());
        boolean polygon = parts.size() > 2 && (role == Role.LINE || role == Role.PATH);
        if (parts.size() != 2 && !polygon) {
            plain.add(name.text());
            return name;
        }
        String word = switch (role) {
            case NUMBER, ANGLE -> "dist";
            case VECTOR -> "vector";
            case PATH -> "segment";
            // In line(A, P), a quantified P could also be a slope.
            case LINE -> bound.contains(parts.getLast()) ? "pp_line" : "line";
        };
        return new Node.Call(
                name.offset(),
                polygon ? "polygon" : word,
                parts.stream()
                        .<Node>map(part -> new Node.Name(name.offset(), part, false))
                        .toList());
    }
}
