package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.geometry.internal.language.Extreme;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Statement;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/**
 * Replaces each {@code given least S} by what it comes to. The answer to {@code minimum of S} holds of S and the
 * parameters exactly where S is the least value and is attained, so that formula is the condition on the figure.
 */
public final class Extremes {
    private final int offset;
    private final Map<Variable, Node> meanings = new HashMap<>();

    private Extremes(int offset) {
        this.offset = offset;
    }

    /** Whether the script has such a condition. */
    public static boolean occurIn(Script script) {
        return script.givens().stream().anyMatch(given -> Extreme.of(given).isPresent());
    }

    /** A script with the same figures and only plain givens. Of the settings, the method and the threads apply. */
    public static Script resolved(Script script, Settings settings) {
        if (!occurIn(script)) {
            return script;
        }
        Settings quiet = new Settings(settings.method(), settings.threads(), Truth.TRUE, Trace.SILENT);
        List<Statement> statements = new ArrayList<>();
        for (Statement statement : script.statements()) {
            Optional<Extreme> extreme =
                    statement instanceof Statement.Given given ? Extreme.of(given.formula()) : Optional.empty();
            if (extreme.isPresent()) {
                Script above = new Script(
                        script.source(), List.copyOf(statements), extreme.get().question(), List.of());
                new Extremes(extreme.get().quantity().offset())
                        .state(extreme.get(), new Inquiry(above, quiet), statements);
            } else {
                statements.add(statement);
            }
        }
        return new Script(
                script.source(), List.copyOf(statements), script.question(), script.warnings(), script.diagram());
    }

    /** The quantity gets a name, since a construction with several results must have the same one at each mention. */
    private void state(Extreme extreme, Inquiry inquiry, List<Statement> statements) {
        Formula formula = inquiry.formula();
        Translation translation = inquiry.translations().getFirst();
        Node quantity = extreme.quantity();
        Node.Name name = new Node.Name(offset, "%extreme" + statements.size(), true);
        statements.add(new Statement.Let(name, translation.isAngle() ? Nodes.call(offset, "cos", quantity) : quantity));
        extreme.parameters().forEach(parameter -> meanings.put(Variable.of(parameter.text()), parameter));
        meanings.put(translation.subjects().getFirst(), name);
        formula.conjuncts()
                .forEach(part -> statements.add(new Statement.Given(new FormulaTrees(offset, meanings).of(part))));
    }
}
