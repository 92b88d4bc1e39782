package org.realqe.prover.internal.theorem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.InputError;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Statement;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** The theorem of a script in each choice of coordinates. A figure may cost more than its verdict, so it is built on demand. */
final class ScriptClaims {
    private final Script script;

    ScriptClaims(Script script) {
        this.script = script;
    }

    Claim claim() {
        List<Supplier<Optional<Theorem>>> rivals = new ArrayList<>();
        Placement.rational(script).forEach(placement -> rivals.add(() -> rival(placement)));
        return new Claim(
                () -> theorem(plain()),
                List.copyOf(rivals),
                () -> Equations.of(script, plain(), theorem(plain())),
                false,
                () -> Claim.whole(script)
                        .filter(_ -> !theorem(plain()).existence().needs().isEmpty())
                        .map(Claim::of),
                script.warnings());
    }

    private Figure figure(Placement placement) {
        return Budget.memo(Figure.class, List.of(this, placement), _ -> Interpreter.run(script, placement));
    }

    private Theorem theorem(Placement placement) {
        return Budget.memo(Theorem.class, List.of(this, placement), _ -> stated(placement));
    }

    /** Plain coordinates, unless the theorem is about a triangle and its incircle's measures need fewer square roots. */
    private Placement plain() {
        Placement standard = Placement.standard(script, this::figure);
        int roots = figure(standard).definitions().size();
        for (List<String> triangle : script.triangles()) {
            Placement rational = new Placement(triangle, Placement.Shape.INCIRCLE, false);
            if (roots > 1 && script.spacePoints().size() <= 3) {
                Figure figure = figure(rational);
                if (rational.suits(figure) && figure.definitions().size() < roots) {
                    return rational;
                }
            }
        }
        return standard;
    }

    private Optional<Theorem> rival(Placement placement) {
        try {
            Figure figure = figure(placement);
            return placement.suits(figure) && isConstructive(figure)
                    ? Optional.of(theorem(placement))
                    : Optional.empty();
        } catch (InputError perhapsOfThePlacement) {
            return Optional.empty();
        }
    }

    /**
     * Whether no equation binds the free choices. Then they are the independent variables in any coordinates, and the same
     * configurations are non-degenerate.
     */
    private static boolean isConstructive(Figure figure) {
        Formula demands = Formula.and(
                Formula.and(figure.givens()),
                Formula.and(figure.conditions().stream().map(Condition::holds).toList()));
        return demands.isQuantifierFree() && demands.atoms().stream().noneMatch(atom -> atom.relation() == Relation.EQ);
    }

    /** What exists by the time of the last {@code given} is part of what the author assumes. */
    private Theorem stated(Placement placement) {
        List<Statement> setting = new ArrayList<>(script.statements());
        while (!setting.isEmpty() && !(setting.getLast() instanceof Statement.Given)) {
            setting.removeLast();
        }
        script.statements().subList(setting.size(), script.statements().size()).stream()
                .filter(Statement.Points.class::isInstance)
                .forEach(setting::add);
        Script given =
                new Script(script.source(), setting, new Question.Prove(new Node.TruthValue(0, true)), List.of());
        Figure figure = figure(placement);
        Prerequisites existence =
                Prerequisites.of(script, placement, figure, Optional.of(Interpreter.run(given, placement)));
        return script.diagram().entries().isEmpty()
                ? Theorem.of(figure, existence)
                : Theorem.of(figure, existence, SampleFigure.of(script, placement, figure));
    }
}
