package org.realqe.prover.internal.theorem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.xml.Scheme;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Statement;
import org.realqe.logic.internal.Relation;

/** A SymbolicData scheme as a {@code .geo} script, whose vocabulary has all of GeoProver's words. */
final class SchemeScript {
    private SchemeScript() {}

    static Claim claim(Source source, Scheme scheme) {
        List<Statement> statements = new ArrayList<>();
        for (Scheme.Step step : scheme.steps()) {
            Node value = translate(step.value());
            statements.add(new Statement.Let(new Node.Name(value.offset(), rename(step.name()), true), value));
        }
        scheme.properties().forEach(property -> statements.add(new Statement.Given(statement(property))));
        List<Node> conclusions =
                scheme.conclusions().stream().map(SchemeScript::statement).toList();
        Node claim = new Node.Operation(conclusions.get(0).offset(), Node.Operator.AND, conclusions);
        return claim(new Script(source, statements, new Question.Prove(claim), List.of()), scheme);
    }

    private static Claim claim(Script script, Scheme scheme) {
        // A scheme's hypotheses are its equations alone, so whatever its constructions need is a condition to report.
        Figure figure = Interpreter.run(script, Placement.GENERAL);
        Theorem theorem = Theorem.of(figure, Prerequisites.of(script, Placement.GENERAL, figure, Optional.empty()));
        List<String> used = theorem.unknowns().stream().map(Variable::name).toList();
        return new Claim(
                        theorem,
                        () -> Equations.of(script, Placement.GENERAL, theorem),
                        false,
                        () -> Claim.whole(script).map(other -> claim(other, scheme)))
                .withIndependent(scheme.parameters().stream()
                        .map(SchemeScript::rename)
                        .filter(used::contains)
                        .toList());
    }

    /** In GeoProver a statement is any polynomial, and says that it vanishes. */
    private static Node statement(Node node) {
        Node value = translate(node);
        boolean predicate = node instanceof Node.Call call
                && List.of("is", "on", "eq").stream().anyMatch(call.function().toLowerCase(Locale.ROOT)::startsWith);
        return predicate
                ? value
                : new Node.Comparison(
                        node.offset(),
                        List.of(value, new Node.Numeral(node.offset(), BigFraction.ZERO)),
                        List.of(Relation.EQ));
    }

    private static Node translate(Node node) {
        if (node instanceof Node.Call call) {
            String word = call.function().equalsIgnoreCase("rotate") ? "rotate_pi" : call.function();
            return new Node.Call(call.offset(), word, translate(call.arguments()));
        }
        if (node instanceof Node.Operation operation) {
            return new Node.Operation(operation.offset(), operation.operator(), translate(operation.operands()));
        }
        return node instanceof Node.Name name ? new Node.Name(name.offset(), rename(name.text()), true) : node;
    }

    private static List<Node> translate(List<Node> nodes) {
        return nodes.stream().map(SchemeScript::translate).toList();
    }

    /** These are constants in a script, and ordinary names in a scheme. */
    private static String rename(String name) {
        return List.of("pi", "π", "deg", "degrees").contains(name) ? name + "'" : name;
    }
}
