package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.geometry.internal.conic.CentredConic;
import org.realqe.geometry.internal.conic.Compass;
import org.realqe.geometry.internal.conic.ConicEquation;
import org.realqe.geometry.internal.conic.Parabola;
import org.realqe.geometry.internal.figure.Alternatives;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Entailment;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.PointSets;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** The words for ellipses, hyperbolas and parabolas, and for their parts. */
final class ConicWords {
    private ConicWords() {}

    static List<Word> all() {
        List<Word> words = new ArrayList<>(List.of(
                Word.of("ellipse", "K", a -> ofKind(a, Relation.GT, "an ellipse")),
                Word.of("hyperbola", "K", a -> ofKind(a, Relation.LT, "a hyperbola")),
                Word.of("parabola", "K", a -> ofKind(a, Relation.EQ, "a parabola")),
                Word.of("standard_ellipse", "P", a -> ConicCurves.standardCentral(a, true)),
                Word.of("standard_hyperbola", "P", a -> ConicCurves.standardCentral(a, false)),
                Word.of("standard_parabola", "P", ConicCurves::standardParabola),
                Word.of("ellipse", "PPN", a -> ConicCurves.byFoci(a, Relation.GT)),
                Word.of("hyperbola", "PPN", a -> ConicCurves.byFoci(a, Relation.LT)),
                Word.of("parabola", "PL", ConicCurves::byDirectrix),
                Word.of("centre center", "K", a -> central(a).centre()),
                Word.of("focus", "K", a -> part(a, Parabola::focus, k -> k.focus(eitherWay(k)))),
                Word.of("vertex", "K", a -> part(a, Parabola::vertex, k -> k.anyVertex("the vertex is real"))),
                Word.of("major_vertex", "K", a -> oblong(a, k -> k.majorVertex(eitherWay(k)))),
                Word.of("minor_vertex", "K", a -> oblong(a, k -> k.minorVertex(eitherWay(k)))),
                Word.of("directrix", "K", ConicWords::directrix),
                Word.of("focal_axis", "K", ConicWords::focalAxis),
                Word.of("asymptote", "K", ConicWords::asymptote),
                Word.of("eccentricity", "K", a -> number(a, _ -> Ratio.ONE, CentredConic::eccentricity)),
                Word.of("latus_rectum", "K", a -> number(a, k -> k.focalLength().times(4), CentredConic::latusRectum)),
                Word.of(
                        "major_axis transverse_axis",
                        "K",
                        a -> central(a).halfMajor().times(2)),
                Word.of(
                        "minor_axis conjugate_axis",
                        "K",
                        a -> central(a).halfMinor().times(2)),
                Word.of("focal_distance", "K", a -> central(a).halfFocal().times(2))));
        for (Compass side : Compass.values()) {
            words.add(Word.of(side.word() + "_focus", "K", a -> central(a).focus(towards(a, side, "focus"))));
            words.add(Word.of(side.word() + "_vertex", "K", a -> vertex(a, side)));
            words.add(Word.of(side.word() + "_directrix", "K", a -> directrix(a, side)));
            words.add(Word.of(side.word() + "_branch", "K", a -> branch(a, side)));
        }
        return words;
    }

    /** The equation of the operand, and with it the conditions under which that has a meaning. */
    private static ConicEquation equation(Call a) {
        Curves.requireDefined(a);
        // A formula that plainly holds nowhere or everywhere has lost its equation. It is no conic, like 0 = 0.
        Polynomial f = a.curve(0).shape() instanceof Truth ? Polynomial.ZERO : Curves.equation(a.curve(0));
        return ConicEquation.of(f)
                .orElseThrow(() -> new Misuse("the equation of a conic must be of degree 2 in x and y"));
    }

    private static Curve ofKind(Call a, Relation minor, String kind) {
        Construction c = a.c();
        ConicEquation equation = equation(a);
        String words = a.text(0) + " is " + kind;
        c.require(c.compare(equation.minor(), minor), words);
        c.require(equation.isProper(c), words);
        // Such as a > 0 from a > b > 0, which saves a sign in every length that has a in it.
        a.curve(0).shape().freeVariables().stream()
                .filter(variable -> !variable.equals(Curve.X) && !variable.equals(Curve.Y))
                .forEach(parameter -> Entailment.signs(c, Ratio.of(parameter)));
        if (minor == Relation.GT) {
            c.require(equation.isNotRound(c), words + " and no circle");
        }
        return a.curve(0);
    }

    private static ConicEquation proper(Call a) {
        ConicEquation equation = equation(a);
        a.c().require(equation.isProper(a.c()), a.text(0) + " is a conic that is not degenerate");
        return equation;
    }

    private static CentredConic central(Call a) {
        ConicEquation equation = equation(a);
        a.c().require(a.c().compare(equation.minor(), Relation.NE), a.text(0) + " has a centre");
        return new CentredConic(a.c(), proper(a));
    }

    private static CentredConic hyperbola(Call a) {
        ofKind(a, Relation.LT, "a hyperbola");
        return new CentredConic(a.c(), equation(a));
    }

    private static void requireNoCircle(Call a) {
        a.c().require(proper(a).isNotRound(a.c()), a.text(0) + " is no circle");
    }

    private static Point oblong(Call a, Function<CentredConic, Point> part) {
        requireNoCircle(a);
        return part.apply(central(a));
    }

    private static Point part(Call a, Function<Parabola, Point> ofParabola, Function<CentredConic, Point> ofCentral) {
        requireNoCircle(a);
        return byKind(a, ofParabola, ofCentral);
    }

    private static Point byKind(Call a, Function<Parabola, Point> ofParabola, Function<CentredConic, Point> ofCentral) {
        Construction c = a.c();
        ConicEquation equation = proper(a);
        return Alternatives.point(
                c,
                equation.minor(),
                Signs.ZERO,
                () -> ofParabola.apply(new Parabola(c, equation)),
                () -> ofCentral.apply(new CentredConic(c, equation)));
    }

    private static Ratio number(Call a, Function<Parabola, Ratio> ofParabola, Function<CentredConic, Ratio> ofCentral) {
        Function<Ratio, Point> onAxis = value -> new Point(value, Ratio.ZERO);
        return byKind(a, ofParabola.andThen(onAxis), ofCentral.andThen(onAxis))
                .x()
                .within(Signs.NONNEGATIVE);
    }

    private static Point eitherWay(CentredConic conic) {
        return conic.focalDirection().times(Roots.eitherRoot(conic.c(), Ratio.ONE, "side"));
    }

    private static Point towards(Call a, Compass side, String part) {
        CentredConic conic = central(a.inFrame());
        a.c().require(conic.reaches(side), "there is a " + side.word() + " " + part + " of " + a.text(0));
        return conic.focalDirection(side);
    }

    private static Point vertex(Call a, Compass side) {
        requireNoCircle(a);
        CentredConic conic = central(a.inFrame());
        Supplier<Point> straight = () -> {
            a.c().require(conic.hasVertex(side), "there is a " + side.word() + " vertex of " + a.text(0));
            return conic.vertex(side);
        };
        return conic.equation().isUpright()
                ? straight.get()
                : Alternatives.point(
                        a.c(),
                        conic.equation().minor(),
                        Signs.NEGATIVE,
                        () -> conic.majorVertex(towards(a, side, "vertex")),
                        straight);
    }

    private static Point alongTheAxis(Call a) {
        return part(a, Parabola::focalArrow, CentredConic::focalDirection);
    }

    private static Line directrix(Call a) {
        Point foot = part(a, k -> k.vertex().minus(k.focalArrow()), k -> k.footOfDirectrix(eitherWay(k)));
        return Lines.withNormal(a.c(), alongTheAxis(a), foot);
    }

    private static Line directrix(Call a, Compass side) {
        Point direction = towards(a, side, "directrix");
        return Lines.withNormal(a.c(), direction, central(a).footOfDirectrix(direction));
    }

    private static Line focalAxis(Call a) {
        return Lines.withNormal(a.c(), alongTheAxis(a).turned(), part(a, Parabola::vertex, CentredConic::centre));
    }

    private static Line asymptote(Call a) {
        CentredConic conic = hyperbola(a);
        return Lines.withNormal(a.c(), conic.anyAsymptoticDirection().turned(), conic.centre());
    }

    private static Curve branch(Call a, Compass side) {
        Construction c = a.c();
        Point centre = hyperbola(a).centre();
        Point direction = towards(a, side, "branch");
        return PointSets.where(
                c,
                point -> Formula.and(
                        a.curve(0).contains().apply(point),
                        c.compare(point.minus(centre).dot(direction), Relation.GT)));
    }
}
