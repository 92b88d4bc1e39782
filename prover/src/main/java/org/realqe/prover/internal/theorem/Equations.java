package org.realqe.prover.internal.theorem;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Statement;
import org.realqe.logic.internal.Formula;

/** The polynomials that a certificate is about. */
public record Equations(List<Polynomial> hypotheses, List<Polynomial> theses) {
    static Equations of(Formula hypotheses, Formula conclusion) {
        return new Equations(Theorem.equations(hypotheses), Theorem.equations(conclusion));
    }

    /**
     * A figure simplifies each statement by the givens before it, and a certificate should speak of the statements as
     * they were written. So they are translated again without the givens, unless that would rename invented variables.
     */
    static Equations of(Script script, Placement placement, Theorem theorem) {
        if (theorem.auxiliaries().isEmpty() && script.question() instanceof Question.Prove prove) {
            Figure given = alone(script, placement, new Node.Operation(0, Node.Operator.AND, script.givens()));
            Figure claimed = alone(script, placement, prove.claim());
            Set<Variable> unknowns = new HashSet<>(given.unknowns());
            unknowns.addAll(claimed.unknowns());
            if (given.definitions().isEmpty()
                    && claimed.definitions().isEmpty()
                    && unknowns.equals(new HashSet<>(theorem.unknowns()))) {
                return of(given.claim(), claimed.claim());
            }
        }
        return of(theorem.hypotheses(), theorem.conclusion());
    }

    private static Figure alone(Script script, Placement placement, Node formula) {
        List<Statement> constructions = script.statements().stream()
                .filter(statement -> !(statement instanceof Statement.Given))
                .toList();
        return Interpreter.run(
                new Script(script.source(), constructions, new Question.Prove(formula), List.of()), placement);
    }
}
