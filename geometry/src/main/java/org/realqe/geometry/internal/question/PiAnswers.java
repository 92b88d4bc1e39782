package org.realqe.geometry.internal.question;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.elementary.Pi;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.PointFormulas;

/** Takes what elimination finds for every positive value of the variable {@link Pi} to what holds for pi itself. */
final class PiAnswers {
    /** For a figure that is only looked at, or is then checked. */
    static final Formula NEARLY = PointFormulas.compare(Pi.VARIABLE, Relation.EQ, new BigFraction(355, 113));

    private PiAnswers() {}

    /** False if nothing satisfies the formula. */
    static Formula settled(Formula formula, Engine engine) {
        if (!formula.freeVariables().contains(Pi.VARIABLE)) {
            return formula;
        }
        Formula settled = Simplifier.simplify(Pi.settled(formula));
        return isPossible(settled, engine) ? settled : Truth.FALSE;
    }

    private static boolean isPossible(Formula formula, Engine engine) {
        List<Variable> others = Variables.without(List.copyOf(formula.freeVariables()), List.of(Pi.VARIABLE));
        return engine.eliminateUnshortened(Formula.exists(others, formula)).holds(Pi::sign);
    }

    static List<Finding> settled(List<Finding> findings, Engine engine) {
        return findings.stream()
                .map(finding -> new Finding(finding.sort(), finding.spans(), settled(finding.condition(), engine)))
                .filter(finding -> finding.condition() != Truth.FALSE)
                .toList();
    }

    /** Whether a figure that was found for a fraction near pi satisfies the formula for pi too. */
    static boolean holds(Example example, Formula wanted, Engine engine) {
        Translation translation = example.translation();
        if (!translation.hasPi()) {
            return true;
        }
        SamplePoint fixed = SamplePoint.EMPTY;
        for (Variable v : example.point().variables()) {
            boolean shown = translation.figure().unknowns().contains(v)
                    && example.values().containsKey(v.name());
            if (!v.equals(Pi.VARIABLE) && (shown || !translation.subjects().contains(v))) {
                fixed = fixed.with(v, example.point().value(v));
            }
        }
        Formula there = PointFormulas.over(fixed, Formula.and(translation.body(), wanted));
        return translation.figure().allDefinitions().stream()
                        .noneMatch(definition ->
                                definition.formula().freeVariables().contains(Pi.VARIABLE))
                && Budget.ifAffordable(10_000_000, () -> isPossible(there, engine))
                        .orElse(false);
    }
}
