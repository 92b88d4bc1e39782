package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/**
 * The normal of a curve at one of its points. It is the gradient of the equation, except where that vanishes and the real
 * curve is smooth all the same: {@code y^3 = x^4} at the origin, or {@code y^2 = p*x} when p is 0.
 */
final class Smoothness {
    private static final long STEPS = 300_000_000;

    private Smoothness() {}

    /**
     * Where a curve is smooth although its gradient vanishes, in {@link Curve#X}, {@link Curve#Y} and its parameters.
     *
     * @param sloping where it has the slope that this variable names
     */
    private record Hidden(Variable slope, Formula sloping, Formula anySlope, Formula upright) {}

    /** A normal, which exists where the curve of the equation is smooth. */
    static Point normal(Construction c, Curve curve, Point point, String words) {
        Polynomial f =
                Polynomial.product(Factorization.of(Curves.equation(curve)).bases());
        Point gradient = new Point(Curves.at(f.derivative(Curve.X), point), Curves.at(f.derivative(Curve.Y), point));
        Formula regular = c.coincide(gradient, Point.ORIGIN).negate();
        if (regular == Truth.TRUE) {
            return gradient;
        }
        Formula doubtful = doubtful(c, curve, f);
        Hidden hidden = Budget.memo(
                Smoothness.class,
                List.of(f, doubtful),
                key -> Budget.attempt(STEPS, () -> hidden(f, doubtful))
                        .orElseThrow(() ->
                                new Misuse("it is too hard to tell whether this curve is smooth at its singular points;"
                                        + " exclude them in the curve's formula")));
        Formula upright = Curves.at(c, hidden.upright(), point);
        Formula smooth = Formula.or(Curves.at(c, hidden.anySlope(), point), upright);
        c.require(Formula.or(regular, smooth), words);
        if (smooth == Truth.FALSE) {
            return gradient;
        }
        // A correction that is zero unless the gradient is.
        Polynomial size = c.reduce(gradient.squaredLength()).numerator();
        Variable x = c.fresh("normal_x");
        Variable y = c.fresh("normal_y");
        Formula sloping = Curves.at(
                c,
                hidden.sloping()
                        .substitute(Map.of(hidden.slope(), Polynomial.of(x).negate())),
                point);
        // Each definition fixes its variable without the other, which is left out if nothing uses it.
        Formula forX = Formula.or(regular, sloping, Formula.and(upright, equal(x, 1)));
        Formula forY = Formula.or(
                regular,
                Formula.and(Curves.at(c, hidden.anySlope(), point), equal(y, 1)),
                Formula.and(upright, equal(y, 0)));
        return gradient.plus(new Point(correction(c, x, size, forX), correction(c, y, size, forY)));
    }

    /** Where the size is always zero, the selection alone isolates a value, so that is a root of one of its atoms. */
    private static Ratio correction(Construction c, Variable variable, Polynomial size, Formula selection) {
        Polynomial equation = size.isZero()
                ? Polynomial.product(selection.atoms().stream()
                        .map(Atom::polynomial)
                        .filter(p -> p.contains(variable))
                        .distinct()
                        .toList())
                : size.multiply(Polynomial.of(variable));
        return c.define(variable, equation, selection);
    }

    /**
     * The singular points that may be smooth. By Morse's lemma a point of order two is one only if the equation is locally
     * a square, which takes special values of the parameters and a vanishing Hessian determinant.
     */
    private static Formula doubtful(Construction c, Curve curve, Polynomial f) {
        Polynomial fx = f.derivative(Curve.X);
        Polynomial fy = f.derivative(Curve.Y);
        List<Polynomial> second = List.of(fx.derivative(Curve.X), fx.derivative(Curve.Y), fy.derivative(Curve.Y));
        List<Polynomial> zero = new ArrayList<>(List.of(f, fx, fy));
        if (List.of(Curve.X, Curve.Y).containsAll(f.variables())) {
            zero.addAll(second);
        } else {
            zero.add(
                    second.get(0).multiply(second.get(2)).subtract(second.get(1).pow(2)));
        }
        List<Formula> parts = new ArrayList<>();
        zero.forEach(p -> parts.add(Formula.atom(p, Relation.EQ)));
        for (Formula known : Stream.concat(curve.shape().conjuncts().stream(), c.assumptions().stream())
                .toList()) {
            if (known.isQuantifierFree() && f.variables().containsAll(known.freeVariables())) {
                parts.add(known);
            }
        }
        return Formula.and(parts);
    }

    /** A semialgebraic curve is smooth where it consists of two half-branches, and they leave in opposite directions. */
    private static Hidden hidden(Polynomial f, Formula doubtful) {
        Set<Variable> taken = new HashSet<>(f.variables());
        Variable slope = fresh("slope", taken);
        if (Curves.degree(f) <= 2) {
            return doubleLine(f, doubtful, slope);
        }
        Formula where = engine().eliminate(doubtful);
        if (where == Truth.FALSE) {
            return new Hidden(slope, where, where, where);
        }
        Formula sloping = graph(f, Curve.X, Curve.Y, Polynomial.of(slope), where, taken);
        Formula anySlope = engine().eliminate(Formula.exists(List.of(slope), sloping));
        return new Hidden(slope, sloping, anySlope, graph(f, Curve.Y, Curve.X, Polynomial.ZERO, where, taken));
    }

    /** A conic whose Hessian has rank one at a singular point is a line taken twice, along the Hessian's kernel. */
    private static Hidden doubleLine(Polynomial f, Formula doubtful, Variable slope) {
        Formula where =
                Budget.attempt(STEPS / 100, () -> engine().decide(Formula.exists(doubtful.freeVariables(), doubtful)))
                                .orElse(true)
                        ? Simplifier.simplify(doubtful)
                        : Truth.FALSE;
        Polynomial fy = f.derivative(Curve.Y);
        Polynomial fyy = fy.derivative(Curve.Y);
        Formula anySlope = Formula.and(where, Formula.atom(fyy, Relation.NE));
        Formula along = Formula.atom(fy.derivative(Curve.X).add(fyy.multiply(Polynomial.of(slope))), Relation.EQ);
        Formula upright = Formula.and(
                where,
                Formula.atom(fyy, Relation.EQ),
                Formula.atom(f.derivative(Curve.X).derivative(Curve.X), Relation.NE));
        return new Hidden(slope, Formula.and(anySlope, along), anySlope, upright);
    }

    /** Those of some points near which the curve is a graph over one coordinate, with this slope on both sides. */
    private static Formula graph(
            Polynomial f, Variable along, Variable across, Polynomial slope, Formula where, Set<Variable> taken) {
        Variable near = fresh("near", taken);
        Variable u = fresh("u", taken);
        Variable v = fresh("v", taken);
        Variable w = fresh("w", taken);
        Polynomial step = Polynomial.of(u);
        Function<Polynomial, Formula> meets = rise -> Formula.atom(
                f.substitute(Map.of(
                        along,
                        Polynomial.of(along).add(step),
                        across,
                        Polynomial.of(across).add(rise))),
                Relation.EQ);
        Function<Variable, Formula> small = t -> Formula.and(
                Formula.atom(Polynomial.of(t).subtract(Polynomial.of(near)), Relation.LT),
                Formula.atom(Polynomial.of(t).add(Polynomial.of(near)), Relation.GT));
        Function<Formula, Formula> everNearer = points -> Formula.forall(
                List.of(near),
                Formula.implies(
                        Formula.atom(Polynomial.of(near), Relation.GT),
                        Formula.exists(List.of(u, v, w), Formula.and(small.apply(u), small.apply(v), points))));
        Formula branch = meets.apply(step.multiply(slope.add(Polynomial.of(v))));
        Formula twice = Formula.and(
                small.apply(w),
                Formula.atom(Polynomial.of(v).subtract(Polynomial.of(w)), Relation.LT),
                meets.apply(Polynomial.of(v)),
                meets.apply(Polynomial.of(w)));
        Formula found = where;
        for (Formula test : List.of(
                everNearer.apply(Formula.and(branch, Formula.atom(step, Relation.GT))),
                everNearer.apply(Formula.and(branch, Formula.atom(step, Relation.LT))),
                everNearer.apply(twice).negate())) {
            found = engine().eliminate(Formula.and(found, test));
        }
        return found;
    }

    private static Engine engine() {
        return new Engine(new Settings(MethodChoice.AUTO, 1, Truth.TRUE, Trace.SILENT));
    }

    private static Variable fresh(String stem, Set<Variable> taken) {
        Variable variable = Variable.fresh(stem, taken);
        taken.add(variable);
        return variable;
    }

    private static Formula equal(Variable variable, int value) {
        return Formula.atom(Polynomial.of(variable).subtract(Polynomial.of(value)), Relation.EQ);
    }
}
