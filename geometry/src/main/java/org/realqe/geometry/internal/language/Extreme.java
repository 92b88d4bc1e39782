package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.realqe.formats.internal.infix.Compounds;
import org.realqe.formats.internal.infix.Node;

/**
 * {@code given least S in terms of a}: of the figures that the lines above allow, those in which S is least for their
 * value of a. In a script it is a given like any other, until the extremum is known and takes its place.
 */
public record Extreme(boolean greatest, Node quantity, List<Node.Name> parameters) {
    private static final String LEAST = "%least";
    private static final String GREATEST = "%greatest";

    /** The condition that a given is, if it is one. */
    public static Optional<Extreme> of(Node given) {
        if (given instanceof Node.Call(int _, String word, List<Node> parts)
                && (word.equals(LEAST) || word.equals(GREATEST))) {
            List<Node.Name> parameters =
                    parts.stream().skip(1).map(Node.Name.class::cast).toList();
            return Optional.of(new Extreme(word.equals(GREATEST), parts.getFirst(), parameters));
        }
        return Optional.empty();
    }

    /** The statements, where a condition that names no parameters has those of the question that occur above it. */
    static List<Statement> withParameters(List<Statement> statements, Script script) {
        Set<String> above = new HashSet<>();
        Predicate<Node.Name> known = name -> Compounds.spell(name.text(), above::contains)
                .filter(parts -> parts.size() == 1 || parts.equals(Shapes.letters(name.text())))
                .isPresent();
        List<Statement> completed = new ArrayList<>();
        for (Statement statement : statements) {
            Optional<Extreme> extreme =
                    statement instanceof Statement.Given given ? of(given.formula()) : Optional.empty();
            List<Node> mentions = switch (statement) {
                case Statement.Points points -> List.copyOf(points.names());
                case Statement.Let(Node.Name name, Node value) -> List.of(name, value);
                case Statement.Given(Node formula) ->
                    List.of(extreme.map(Extreme::quantity).orElse(formula));
            };
            mentions.forEach(node -> Trees.freeNames(node).forEach(name -> above.add(name.text())));
            for (Node.Name name : extreme.map(Extreme::parameters).orElse(List.of())) {
                if (!known.test(name)) {
                    throw script.source().error(name.offset(), "'" + name.text() + "' does not occur above this line");
                }
            }
            List<Node.Name> inherited = script.question() instanceof Question.Existence
                    ? List.of()
                    : script.question().parameters();
            completed.add(extreme.filter(each -> each.parameters.isEmpty())
                    .map(each -> new Extreme(
                                    each.greatest,
                                    each.quantity,
                                    inherited.stream().filter(known).toList())
                            .statement())
                    .orElse(statement));
        }
        return List.copyOf(completed);
    }

    Statement statement() {
        List<Node> parts = new ArrayList<>(List.of(quantity));
        parts.addAll(parameters);
        return new Statement.Given(new Node.Call(quantity.offset(), greatest ? GREATEST : LEAST, parts));
    }

    /** The question whose answer says where the condition holds. */
    public Question question() {
        return new Question.Quantity(greatest ? Question.Aim.MAXIMUM : Question.Aim.MINIMUM, quantity, parameters);
    }
}
