package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.realqe.formats.internal.infix.Compounds;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.space.SolidWords;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** {@code triangle ABC} and its like, which bring in those of their vertices that are not yet defined. */
final class Shapes {
    static final List<String> FLAT = List.of(
            "triangle",
            "acute",
            "obtuse",
            "equilateral",
            "isosceles",
            "convex",
            "parallelogram",
            "rectangle",
            "square");
    private static final List<String> SOLID = SolidWords.names();

    /** The words that may begin a statement, which is then a {@code given}. */
    static final List<String> WORDS =
            Stream.concat(FLAT.stream(), SOLID.stream()).toList();

    /** A capital with any index and primes. */
    private static final Pattern VERTEX = Pattern.compile("\\p{Lu}(?:_?[0-9₀-₉]+)?'*");

    private Shapes() {}

    /** The statements with a {@code points} line before each shape that needs one. */
    static List<Statement> declared(Script script) {
        boolean inSpace =
                SpaceSyntax.speaksOfSpace(script) || script.givens().stream().anyMatch(Shapes::isSolid);
        Set<String> defined = new HashSet<>();
        List<Statement> all = new ArrayList<>();
        for (Statement statement : script.statements()) {
            switch (statement) {
                case Statement.Points points -> points.names().forEach(name -> defined.add(name.text()));
                case Statement.Let let -> defined.add(let.name().text());
                case Statement.Given given ->
                    vertices(given.formula())
                            .filter(name -> Compounds.spell(name.text(), defined::contains)
                                    .isEmpty())
                            .ifPresent(name -> all.add(new Statement.Points(
                                    letters(name.text()).stream()
                                            .filter(defined::add)
                                            .map(letter -> new Node.Name(name.offset(), letter, false))
                                            .toList(),
                                    inSpace)));
            }
            all.add(statement);
        }
        return List.copyOf(all);
    }

    /** The name that ends a shape, if it is three or more vertices run together. */
    private static Optional<Node.Name> vertices(Node given) {
        List<Node> parts = Trees.children(given);
        boolean shape = given instanceof Node.Call call
                ? parts.size() == 1 && isShape(call.function())
                : Trees.is(given, Node.Operator.PRODUCT)
                        && parts.subList(0, parts.size() - 1).stream()
                                .allMatch(part -> part instanceof Node.Name word && isShape(word.text()));
        if (!shape) {
            return Optional.empty();
        }
        return parts.getLast() instanceof Node.Name name
                ? Optional.of(name).filter(_ -> letters(name.text()).size() > 2)
                : vertices(parts.getLast());
    }

    private static boolean isSolid(Node given) {
        return vertices(given).isPresent()
                && SOLID.stream().map(Vocabulary::key).anyMatch(Vocabulary.key(Trees.text(given))::contains);
    }

    /** A Greek delta is a letter, so {@code ΔABC} is one name. As a statement it can only be the triangle. */
    static Node withoutDelta(Node given) {
        return given instanceof Node.Name(int offset, String name, boolean _)
                        && name.startsWith("Δ")
                        && name.length() > 1
                ? new Node.Call(offset, "triangle", List.of(new Node.Name(offset + 1, name.substring(1), false)))
                : given;
    }

    private static boolean isShape(String word) {
        return WORDS.stream().map(Vocabulary::key).anyMatch(Vocabulary.key(word)::equals);
    }

    /** The vertices that a name is made of, or none if it has anything else. */
    static List<String> letters(String name) {
        List<String> letters =
                VERTEX.matcher(name).results().map(MatchResult::group).toList();
        return String.join("", letters).equals(name) ? letters : List.of();
    }
}
