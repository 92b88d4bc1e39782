package org.realqe.qe.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Settings;

/** From a formula to a point, and from a point to a formula. */
public final class SamplePoints {
    private SamplePoints() {}

    /** Values of all free variables of the formula, at which it and the assumption hold. */
    public static Optional<SamplePoint> satisfying(Formula formula, Settings settings) {
        return new PointFinder(new Engine(settings))
                .sample(formula)
                .map(point -> PointFormulas.complete(point, formula.freeVariables()));
    }

    /** The point's variables in natural order, without those that the program made up. */
    public static List<Variable> named(SamplePoint point) {
        return point.variables().stream()
                .filter(variable -> variable.name().indexOf('%') < 0)
                .sorted()
                .toList();
    }

    /** A polynomial formula that holds at this point and nowhere else. */
    public static Formula describe(SamplePoint point) {
        List<Formula> parts = new ArrayList<>();
        for (Variable variable : named(point)) {
            parts.add(PointFormulas.describe(variable, point.value(variable)));
        }
        return Formula.and(parts);
    }
}
