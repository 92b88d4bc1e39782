package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Variable;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Polygon;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** The number of common points of two objects, which exists where it is finite. */
final class Crossings {
    private static final int MOST = 9;

    private Crossings() {}

    /** By Bézout's theorem, more common points than the product of the degrees are infinitely many. */
    static Ratio count(Call call) {
        Construction c = call.c();
        int most = degree(call.value(0)) * degree(call.value(1));
        if (most > MOST) {
            throw new Misuse("intersections are counted only where the product of the degrees is at most " + MOST);
        }
        List<Formula> atLeast = new ArrayList<>(List.of(Truth.TRUE));
        for (int n = 1; n <= most + 1; n++) {
            atLeast.add(atLeast(call, n));
        }
        c.require(atLeast.get(most + 1).negate(), call.text(0) + " and " + call.text(1) + " do not overlap");
        atLeast.set(most + 1, Truth.FALSE);
        Variable count = c.fresh("count");
        Polynomial equation = Polynomial.ONE;
        List<Formula> cases = new ArrayList<>();
        for (int n = 0; n <= most; n++) {
            Polynomial difference = Polynomial.of(count).subtract(Polynomial.of(n));
            equation = equation.multiply(difference);
            cases.add(Formula.and(
                    Formula.atom(difference, Relation.EQ),
                    atLeast.get(n),
                    atLeast.get(n + 1).negate()));
        }
        return c.define(count, equation, Formula.or(cases)).within(Signs.NONNEGATIVE);
    }

    private static Formula atLeast(Call call, int n) {
        Construction c = call.c();
        if (call.value(0) instanceof Circle && call.value(1) instanceof Line) {
            return atLeast(call.pick(1, 0), n);
        }
        if (call.value(0) instanceof Line line && call.value(1) instanceof Circle circle) {
            Ratio room = circle.squaredRadius().minus(Lines.squaredDistance(c, circle.centre(), line));
            return n > 2 ? Truth.FALSE : c.compare(room, n == 1 ? Relation.GE : Relation.GT);
        }
        if (call.value(0) instanceof Circle k && call.value(1) instanceof Circle l) {
            Ratio excess = k.power(l.centre()).minus(l.squaredRadius());
            Ratio room = k.squaredRadius().times(l.squaredRadius()).times(4).minus(excess.squared());
            Formula same = Arithmetic.compare(c, k, Relation.EQ, l);
            return n > 2 ? same : Formula.or(same, c.compare(room, n == 1 ? Relation.GE : Relation.GT));
        }
        return Incidence.atLeast(call, n);
    }

    static Formula meet(Call call) {
        return atLeast(call, 1);
    }

    private static int degree(Value object) {
        if (object instanceof Curve curve) {
            return Curves.degree(Curves.equation(curve));
        }
        return object instanceof Polygon polygon ? polygon.vertices().size() : object instanceof Circle ? 2 : 1;
    }
}
