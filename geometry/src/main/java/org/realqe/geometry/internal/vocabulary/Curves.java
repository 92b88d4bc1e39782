package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.conic.ConicEquation;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Entailment;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/** Curves given by an equation in x and y. */
final class Curves {
    private Curves() {}

    static Polynomial equation(Curve curve) {
        return curve.equation()
                .orElseThrow(() -> new Misuse("this needs a curve given by one equation without sqrt, abs, min or max;"
                        + " for y = sqrt(x), write y^2 = x and y >= 0"));
    }

    static boolean isGraph(Curve curve) {
        return solvedFor(curve).isPresent();
    }

    /** A coordinate that the equation gives as a polynomial in the other. */
    private static Optional<Variable> solvedFor(Curve curve) {
        return curve.equation()
                .flatMap(f -> Stream.of(Curve.Y, Curve.X)
                        .filter(v -> f.degree(v) == 1 && f.leadingCoefficient(v).isConstant())
                        .findFirst());
    }

    static Optional<Point> graphPoint(Construction c, Curve curve) {
        return solvedFor(curve).map(solved -> {
            Polynomial f = equation(curve);
            Ratio t = c.choose("t");
            Ratio other = at(f.coefficient(solved, 0), new Point(t, t))
                    .over(Ratio.of(f.leadingCoefficient(solved)))
                    .negate();
            return solved.equals(Curve.Y) ? new Point(t, other) : new Point(other, t);
        });
    }

    /** The value at a point of a polynomial in the coordinates of curves. */
    static Ratio at(Polynomial f, Point point) {
        Ratio sum = Ratio.ZERO;
        for (int i = f.degree(Curve.X); i >= 0; i--) {
            Ratio inner = Ratio.ZERO;
            for (int j = f.degree(Curve.Y); j >= 0; j--) {
                inner = inner.times(point.y()).plus(coefficient(f, i, j));
            }
            sum = sum.times(point.x()).plus(inner);
        }
        return sum;
    }

    private static Ratio coefficient(Polynomial f, int i, int j) {
        return Ratio.of(f.coefficient(Curve.X, i).coefficient(Curve.Y, j));
    }

    /** A formula without quantifiers in the coordinates of curves, at a point. */
    static Formula at(Construction c, Formula formula, Point point) {
        return formula.mapAtoms(atom -> c.compare(at(atom.polynomial(), point), atom.relation()));
    }

    /** That a point which satisfies the equation of a curve belongs to it. */
    static Formula restrictions(Construction c, Curve curve, Point point) {
        if (!curve.shape().isQuantifierFree()) {
            return curve.contains().apply(point);
        }
        Formula equation = Formula.atom(equation(curve), Relation.EQ);
        List<Formula> others = curve.shape().conjuncts().stream()
                .filter(part -> !part.equals(equation))
                .toList();
        return at(c, Formula.and(others), point);
    }

    /** The equation of a curve, if it is known to be that of a conic without a singular point, and so without a line. */
    static Optional<ConicEquation> properConic(Construction c, Value object) {
        return ConicEquation.of(object)
                .filter(conic -> object instanceof Curve && Entailment.has(c, conic.determinant(), Signs.NONZERO));
    }

    /** In x and y together. */
    static int degree(Polynomial f) {
        int degree = 0;
        for (int i = 0; i <= f.degree(Curve.X); i++) {
            Polynomial column = f.coefficient(Curve.X, i);
            degree = column.isZero() ? degree : Math.max(degree, i + column.degree(Curve.Y));
        }
        return degree;
    }

    /** The equation of a curve that is the whole of its zero set. */
    private static Polynomial wholeEquation(Curve curve, String noun) {
        Polynomial f = equation(curve);
        long constraints = curve.shape().conjuncts().stream()
                .filter(part -> part.freeVariables().contains(Curve.X)
                        || part.freeVariables().contains(Curve.Y))
                .count();
        if (constraints > 1) {
            throw new Misuse("this is only a part of a " + noun + "; write curve(...) for it");
        }
        return f;
    }

    /** The conditions on the parameters under which the equation of a curve has a meaning. */
    static void requireDefined(Call call) {
        for (Formula part : call.curve(0).shape().conjuncts()) {
            if (!part.freeVariables().contains(Curve.X) && !part.freeVariables().contains(Curve.Y)) {
                call.c().require(part, call.text(0) + " is defined");
            }
        }
    }

    static Line asLine(Call call) {
        Polynomial f = wholeEquation(call.curve(0), "line");
        if (degree(f) != 1) {
            throw new Misuse("the equation of a line must be of degree 1 in x and y; write curve(...) for any other");
        }
        requireDefined(call);
        return line(call, new Point(coefficient(f, 1, 0), coefficient(f, 0, 1)), coefficient(f, 0, 0));
    }

    static Line line(Call call, Point normal, Ratio constant) {
        Construction c = call.c();
        c.require(
                c.coincide(normal, Point.ORIGIN).negate(),
                "the coefficients of x and y in " + call.text("line") + " are not both zero");
        return Lines.of(c, normal.x(), normal.y(), constant);
    }

    static Circle asCircle(Call call) {
        Polynomial f = wholeEquation(call.curve(0), "circle");
        if (degree(f) != 2
                || !coefficient(f, 2, 0).equals(coefficient(f, 0, 2))
                || !coefficient(f, 1, 1).isZero()) {
            throw new Misuse("this is not the equation of a circle; write curve(...) for any other");
        }
        requireDefined(call);
        Point linear = new Point(coefficient(f, 1, 0), coefficient(f, 0, 1));
        return circle(call, coefficient(f, 2, 0), linear, coefficient(f, 0, 0));
    }

    /** {@code quadratic*(x^2 + y^2) + linear.(x, y) + constant = 0}. */
    static Circle circle(Call call, Ratio quadratic, Point linear, Ratio constant) {
        Construction c = call.c();
        Ratio scale = c.divide(
                Ratio.ONE, quadratic, "the coefficient of x^2 + y^2 in " + call.text("circle") + " is not zero");
        Point centre = linear.times(scale.over(-2));
        Ratio squaredRadius = centre.squaredLength().minus(constant.times(scale));
        c.require(c.compare(squaredRadius, Relation.GT), call.text("circle") + " has a positive radius");
        return new Circle(centre, squaredRadius.within(Signs.POSITIVE));
    }
}
