package org.realqe.geometry.internal.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpaceRegion;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/** Planes, lines and spheres that are given by equations in x, y and z. */
final class SpaceEquations {
    private static final List<Variable> AXES = List.of(SpaceRegion.X, SpaceRegion.Y, SpaceRegion.Z);

    private SpaceEquations() {}

    static Plane plane(SpaceCall a) {
        String usage = "a plane has one equation, of degree 1 in x, y and z; write surface(...) for any other";
        return plane(a, equations(a, 1, usage).getFirst(), usage);
    }

    static SpaceLine line(SpaceCall a) {
        String usage =
                "a line in space has two equations of degree 1, as in line(x - 1 = y/2 = z); one makes a plane(...)";
        List<Polynomial> both = equations(a, 2, usage);
        return Flats.meet(
                a.c(), plane(a, both.get(0), usage), plane(a, both.get(1), usage), "the planes in " + a.text(0));
    }

    private static Plane plane(SpaceCall a, Polynomial f, String usage) {
        if (AXES.stream().anyMatch(axis -> isCurved(f.derivative(axis)))) {
            throw new Misuse(usage);
        }
        return plane(a, gradientAtOrigin(f), atOrigin(f));
    }

    /** {@code normal.(x, y, z) + constant = 0}. */
    static Plane plane(SpaceCall a, SpacePoint normal, Ratio constant) {
        a.c().require(
                        Arrows.isZero(a.c(), normal).negate(),
                        "the coefficients of x, y and z in " + a.texts(0) + " are not all zero");
        return new Plane(normal, constant);
    }

    static Sphere sphere(SpaceCall a) {
        Construction c = a.c();
        String usage = "this is not the equation of a sphere; write surface(...) for any other";
        Polynomial f = equations(a, 1, usage).getFirst();
        Polynomial quadratic = f.coefficient(SpaceRegion.X, 2);
        Polynomial squares = Polynomial.sum(
                AXES.stream().map(axis -> Polynomial.of(axis).pow(2)).toList());
        Polynomial rest = f.subtract(quadratic.multiply(squares));
        if (quadratic.isZero()
                || isCurved(quadratic)
                || AXES.stream().anyMatch(axis -> isCurved(rest.derivative(axis)))) {
            throw new Misuse(usage);
        }
        Ratio scale =
                c.divide(Ratio.ONE, Ratio.of(quadratic), "the coefficient of x^2 in " + a.text(0) + " is not zero");
        SpacePoint centre = gradientAtOrigin(f).times(scale.over(-2));
        Ratio square = centre.squaredLength().minus(atOrigin(f).times(scale));
        c.require(c.compare(square, Relation.GT), "sphere(" + a.text(0) + ") has a positive radius");
        return new Sphere(centre, square.within(Signs.POSITIVE));
    }

    /** The equations that are all that the operand says of x, y and z. What else it says must hold for it to exist. */
    private static List<Polynomial> equations(SpaceCall a, int count, String usage) {
        List<Polynomial> equations = new ArrayList<>();
        for (Formula part : ((SpaceRegion) a.value(0)).shape().conjuncts()) {
            if (Collections.disjoint(part.freeVariables(), AXES)) {
                a.c().require(part, a.text(0) + " is defined");
            } else if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                equations.add(atom.polynomial());
            } else {
                throw new Misuse(usage);
            }
        }
        if (equations.size() != count) {
            throw new Misuse(usage);
        }
        return equations;
    }

    /** Whether a derivative or coefficient still depends on the point. */
    private static boolean isCurved(Polynomial f) {
        return AXES.stream().anyMatch(f::contains);
    }

    private static SpacePoint gradientAtOrigin(Polynomial f) {
        return SpacePoint.of(
                AXES.stream().map(axis -> atOrigin(f.derivative(axis))).toList());
    }

    private static Ratio atOrigin(Polynomial f) {
        return Ratio.of(
                f.coefficient(SpaceRegion.X, 0).coefficient(SpaceRegion.Y, 0).coefficient(SpaceRegion.Z, 0));
    }
}
