package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.conic.Compass;
import org.realqe.geometry.internal.conic.ConicEquation;
import org.realqe.geometry.internal.conic.FocalRadius;
import org.realqe.geometry.internal.conic.Secant;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.PointSets;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** The words for lines as analytic geometry knows them, and for where they cut or touch a curve of degree two. */
final class ChordWords {
    private ChordWords() {}

    static List<Word> all() {
        return List.of(
                Word.of("line_through", "P", ChordWords::anyLine),
                Word.of("chord", "LO", ChordWords::chord),
                Word.of("endpoint", "S", ChordWords::endpoint),
                Word.of("contact", "LO", ChordWords::contact),
                Word.of("inclination", "L", ChordWords::inclination),
                Word.of("x_intercept", "L", a -> intercept(a, true)),
                Word.of("y_intercept", "L", a -> intercept(a, false)),
                Word.of("reflect reflection", "KL", ChordWords::mirrored),
                Word.predicate("in_quadrant", "PN", ChordWords::inQuadrant));
    }

    /** Along (1, k) or (0, 1). Both components are unknowns, so what is built on them stays homogeneous and factors. */
    private static Line anyLine(Call a) {
        Construction c = a.c();
        Point direction = new Point(c.choose("run"), c.choose("rise"));
        c.normalise(Formula.or(
                c.compare(direction.x(), Relation.EQ, Ratio.ONE), c.coincide(direction, Compass.UPPER.arrow())));
        c.normalise(c.compare(direction.x(), Relation.GE));
        c.known(direction.squaredLength(), Signs.POSITIVE);
        return Lines.withNormal(c, direction.turned(), a.point(0));
    }

    private static ConicEquation equation(Call a) {
        return ConicEquation.of(a.value(1))
                .orElseThrow(() -> new Misuse("this needs a circle, or a curve with one equation of degree 2"));
    }

    private static LineSegment chord(Call a) {
        Construction c = a.c();
        String words = a.text(0) + " meets " + a.text(1) + " twice";
        Secant secant = new Secant(c, equation(a), a.line(0));
        c.require(secant.isQuadratic(), words);
        c.require(c.compare(secant.discriminant(), Relation.GT), words);
        Point half = secant.halfChord(Roots.eitherRoot(c, secant.discriminant(), "w"));
        LineSegment chord = new LineSegment(
                c.reduce(secant.middle().minus(half)), c.reduce(secant.middle().plus(half)));
        requireOnBoth(a, chord.from(), words);
        requireOnBoth(a, chord.to(), words);
        return chord;
    }

    static Point contact(Call a) {
        String words = a.text(0) + " touches " + a.text(1);
        ConicEquation equation = equation(a);
        Secant secant = new Secant(a.c(), equation, a.line(0));
        a.c().require(a.c().compare(equation.determinant(), Relation.NE), a.text(1) + " is not degenerate");
        a.c().require(secant.isQuadratic(), words);
        a.c().require(a.c().isZero(secant.discriminant()), words);
        requireOnBoth(a, secant.middle(), words);
        return secant.middle();
    }

    /** Of the chord that a line cuts from a conic that is not degenerate, given one end. */
    static Point otherEnd(Call a) {
        Construction c = a.c();
        Point known = a.point(2);
        String both = a.text(0) + " and " + a.text(1);
        c.require(
                Formula.and(Incidence.on(c, known, a.value(0)), Incidence.on(c, known, a.value(1))),
                a.text(2) + " lies on " + both);
        String words = both + " meet in a point other than " + a.text(2);
        Secant secant = new Secant(c, equation(a), a.line(0));
        c.require(secant.isQuadratic(), words);
        c.require(c.compare(secant.rate(known), Relation.NE), words);
        Point other = secant.other(known);
        requireOnBoth(a, other, words);
        return other;
    }

    /** For a point that is known to be on the line of the first operand, and to satisfy the equation of the second. */
    private static void requireOnBoth(Call a, Point point, String words) {
        Construction c = a.c();
        c.require(Incidence.inExtent(c, point, a.value(0)), words);
        if (a.value(1) instanceof Curve curve) {
            c.require(Curves.restrictions(c, curve, point), words);
            FocalRadius.note(c, curve, point, Truth.TRUE);
        }
    }

    private static Point endpoint(Call a) {
        LineSegment segment = (LineSegment) a.value(0);
        Ratio share = Ratio.ONE.plus(Roots.eitherRoot(a.c(), Ratio.ONE, "end")).over(2);
        return segment.from().towards(segment.to(), share);
    }

    /** From 0 up to pi: the argument of the direction that points upwards, or else to the right. */
    private static Angle inclination(Call a) {
        Construction c = a.c();
        Point along = a.inFrame().line(0).normal().turned();
        Ratio sense;
        if (along.y().isZero() || Signs.within(c.signs(along.y()), Signs.NONZERO)) {
            sense = Roots.sign(c, along.y().isZero() ? along.x() : along.y());
        } else {
            sense = c.shared(List.of("upwards", along), () -> {
                Variable sign = c.fresh("s");
                Point arrow = along.times(Ratio.of(sign));
                Formula flat = Formula.and(c.isZero(along.y()), c.compare(arrow.x(), Relation.GT));
                return c.defineRoot(sign, Polynomial.ONE, Formula.or(c.compare(arrow.y(), Relation.GT), flat));
            });
        }
        Point upwards = c.reduce(along.times(sense));
        return Angle.of(new Angle.Arc(
                new Point(upwards.x(), upwards.y().within(Signs.NONNEGATIVE)),
                () -> c.known(Roots.length(c, along), Signs.POSITIVE),
                Optional.empty()));
    }

    private static Ratio intercept(Call a, boolean ofX) {
        Line line = a.inFrame().line(0);
        String words = ofX ? "the line of " + a.text(0) + " is not horizontal" : a.notVertical(0);
        return a.c().divide(Ratio.of(line.c()).negate(), Ratio.of(ofX ? line.a() : line.b()), words);
    }

    private static Curve mirrored(Call a) {
        Line axis = a.line(1);
        return PointSets.where(a.c(), point -> a.curve(0).contains().apply(Lines.mirror(a.c(), point, axis)));
    }

    private static Formula inQuadrant(Call a) {
        int quadrant = IntStream.rangeClosed(1, 4)
                .filter(n -> a.number(1).equals(Ratio.of(n)))
                .findFirst()
                .orElseThrow(() -> new Misuse("the quadrants are 1, 2, 3 and 4"));
        Point point = a.inFrame().point(0);
        return Formula.and(
                a.c().compare(point.x(), quadrant == 1 || quadrant == 4 ? Relation.GT : Relation.LT),
                a.c().compare(point.y(), quadrant <= 2 ? Relation.GT : Relation.LT));
    }
}
