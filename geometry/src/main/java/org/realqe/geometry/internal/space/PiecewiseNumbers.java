package org.realqe.geometry.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.Alternative;
import org.realqe.geometry.internal.figure.Spatial.ByCases;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/** Numbers that have one formula in some figures and another in the rest. */
final class PiecewiseNumbers {
    private static final long STEPS_TO_EXCLUDE = 2_000_000;

    private PiecewiseNumbers() {}

    /** A value that is not negative, and when it applies. It is made only under that condition. */
    record Branch(Formula when, Supplier<Ratio> value) {}

    /** False only if the formula holds in no figure, by what has been assumed of its own variables. */
    static boolean isPossible(Construction c, Formula formula) {
        if (formula instanceof Truth) {
            return formula == Truth.TRUE;
        }
        Set<Variable> variables = formula.freeVariables();
        List<Formula> parts = new ArrayList<>(List.of(formula));
        c.assumptions().stream()
                .filter(part -> part.isQuantifierFree() && variables.containsAll(part.freeVariables()))
                .forEach(parts::add);
        Engine engine = new Engine(new Settings(MethodChoice.AUTO, 1, Truth.TRUE, Trace.SILENT));
        return Budget.ifAffordable(STEPS_TO_EXCLUDE, () -> engine.decide(Formula.exists(variables, Formula.and(parts))))
                .orElse(true);
    }

    static Ratio either(Construction c, Formula test, Supplier<Ratio> then, Supplier<Ratio> otherwise) {
        if (!isPossible(c, test)) {
            return otherwise.get();
        }
        return isPossible(c, test.negate())
                ? of(c, List.of(new Branch(test, then), new Branch(test.negate(), otherwise)))
                : then.get();
    }

    /** A new unknown that equals the value of the branch that applies; exactly one must, in each figure. */
    static Ratio of(Construction c, List<Branch> branches) {
        Ratio unknown = c.choose("size");
        c.normalise(c.compare(unknown, Relation.GE));
        c.normalise(Formula.or(branches.stream()
                .map(branch -> under(
                        c,
                        branch.when(),
                        () -> c.compare(unknown, Relation.EQ, branch.value().get())))
                .toList()));
        return unknown;
    }

    /** A measure of a shape, which may be known only by cases. */
    static Ratio measure(Construction c, Value shape, Function<Value, Ratio> measure) {
        return shape instanceof ByCases(List<Alternative> cases)
                ? of(
                        c,
                        cases.stream()
                                .map(each -> new Branch(each.when(), () -> measure.apply(each.shape())))
                                .toList())
                : measure.apply(shape);
    }

    /** A statement about a shape, which may be known only by cases. */
    static Formula holds(Construction c, Value shape, Function<Value, Formula> statement) {
        return shape instanceof ByCases(List<Alternative> cases)
                ? Formula.or(cases.stream()
                        .map(each -> under(c, each.when(), () -> statement.apply(each.shape())))
                        .toList())
                : statement.apply(shape);
    }

    private static Formula under(Construction c, Formula condition, Supplier<Formula> body) {
        return c.exists(() -> {
            c.require(condition, "this case applies");
            return body.get();
        });
    }
}
