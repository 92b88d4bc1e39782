package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Polygon;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** The words that make a statement. */
final class PredicateWords {
    private PredicateWords() {}

    static List<Word> all() {
        return List.of(
                Word.predicate("on on_line on_circle", "PO", a -> Incidence.on(a.c(), a.point(0), a.value(1))),
                Word.predicate("collinear is_collinear", "PPP+", a -> collinear(a.c(), a.points())),
                Word.predicate(
                        "triangle", "PPP", a -> collinear(a.c(), a.points()).negate()),
                Word.predicate("distinct", "PP+", PredicateWords::distinct),
                Word.predicate("between", "PPP", PredicateWords::between),
                Word.predicate("parallel is_parallel", "LL", a -> Lines.parallel(a.c(), a.line(0), a.line(1))),
                Word.predicate("parallel", "PPPP", a -> Lines.parallel(a.c(), a.join(0, 1), a.join(2, 3))),
                Word.predicate("perpendicular is_orthogonal", "LL", a -> perpendicular(a.c(), a.line(0), a.line(1))),
                Word.predicate("perpendicular", "PPPP", a -> perpendicular(a.c(), a.join(0, 1), a.join(2, 3))),
                Word.predicate("concurrent", "LLL", PredicateWords::concurrent),
                Word.predicate("concyclic", "PPPP", PredicateWords::concyclic),
                Word.predicate("tangent", "OO", Incidence::tangent),
                Word.predicate("externally_tangent", "CC", a -> touching(a, Relation.GT)),
                Word.predicate("internally_tangent", "CC", a -> touching(a, Relation.LT)),
                Word.predicate("meet meets intersects", "OO", Crossings::meet),
                Word.predicate("same_side", "PPL", a -> sides(a, Relation.GT)),
                Word.predicate("opposite_sides", "PPL", a -> sides(a, Relation.LT)),
                Word.predicate("inside", "PC", a -> a.c().compare(a.circle(1).power(a.point(0)), Relation.LT)),
                Word.predicate("inside", "PPPP+", a -> inside(a, Relation.GT)),
                Word.predicate("outside", "PC", a -> a.c().compare(a.circle(1).power(a.point(0)), Relation.GT)),
                Word.predicate("outside", "PPPP+", a -> inside(a, Relation.GE).negate()),
                Word.predicate("anticlockwise counterclockwise", "PPP", a -> turn(a.oriented(), Relation.GT)),
                Word.predicate("clockwise", "PPP", a -> turn(a.oriented(), Relation.LT)),
                Word.predicate("convex", "PPP+", a -> convex(a.c(), a.points())),
                Word.predicate("acute", "PPP", a -> Formula.and(corners(a, Relation.GT))),
                Word.predicate(
                        "obtuse",
                        "PPP",
                        a -> Formula.and(collinear(a.c(), a.points()).negate(), Formula.or(corners(a, Relation.LT)))),
                Word.predicate("equilateral", "PPP", PredicateWords::equilateral),
                Word.predicate("isosceles", "PPP", PredicateWords::isosceles),
                Word.predicate("parallelogram", "PPPP", PredicateWords::parallelogram),
                Word.predicate("rectangle", "PPPP", PredicateWords::rectangle),
                Word.predicate("square", "PPPP", a -> Formula.and(rectangle(a), equalArms(a.pick(0, 1, 2)))));
    }

    /** Every three of them are. */
    private static Formula collinear(Construction c, List<Point> points) {
        List<Formula> all = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            for (int j = i + 1; j < points.size(); j++) {
                all.add(c.isZero(new Triangle(c, points.get(0), points.get(i), points.get(j)).determinant()));
            }
        }
        return Formula.and(all);
    }

    private static Formula distinct(Call a) {
        List<Formula> all = new ArrayList<>();
        for (int i = 0; i < a.operands().size(); i++) {
            for (int j = 0; j < i; j++) {
                all.add(a.c().coincide(a.point(i), a.point(j)).negate());
            }
        }
        return Formula.and(all);
    }

    /** The middle one lies strictly between the others. */
    private static Formula between(Call a) {
        return Formula.and(collinear(a.c(), a.points()), corner(a, Relation.LT));
    }

    private static Formula corner(Call a, Relation relation) {
        return a.c().compare(a.point(0).minus(a.point(1)).dot(a.point(2).minus(a.point(1))), relation);
    }

    private static List<Formula> corners(Call a, Relation relation) {
        return List.of(corner(a, relation), corner(a.pick(1, 2, 0), relation), corner(a.pick(2, 0, 1), relation));
    }

    private static Formula turn(Call a, Relation relation) {
        return a.c().compare(new Triangle(a.c(), a.point(0), a.point(1), a.point(2)).determinant(), relation);
    }

    private static Formula perpendicular(Construction c, Line l, Line m) {
        return c.isZero(l.normal().dot(m.normal()));
    }

    private static Formula concurrent(Call a) {
        Construction c = a.c();
        Line first = a.line(0);
        Line second = a.line(1);
        Line third = a.line(2);
        c.require(
                Formula.and(Lines.parallel(c, first, second), Lines.parallel(c, first, third))
                        .negate(),
                a.text(0) + ", " + a.text(1) + ", " + a.text(2) + " are not all parallel");
        return c.isZero(Lines.determinant(first, second, third));
    }

    private static Formula concyclic(Call a) {
        a.c().require(
                        collinear(a.c(), a.points()).negate(),
                        a.text(0) + ", " + a.text(1) + ", " + a.text(2) + ", " + a.text(3) + " are not all collinear");
        return SchemeWords.onCircleOrLine(a);
    }

    /** Where circles touch, {@code d^2 - r^2 - s^2} is {@code 2*r*s} from outside and {@code -2*r*s} from inside. */
    private static Formula touching(Call a, Relation side) {
        Construction c = a.c();
        Circle k = a.circle(0);
        Circle l = a.circle(1);
        Ratio radii = Roots.sqrt(c, k.squaredRadius().times(l.squaredRadius()));
        Ratio excess = k.power(l.centre()).minus(l.squaredRadius());
        Formula apart = side == Relation.GT
                ? Truth.TRUE
                : c.coincide(k.centre(), l.centre()).negate();
        return c.roots(radii) == 0
                ? Formula.and(c.isZero(excess.minus(radii.times(side == Relation.GT ? 2 : -2))), apart)
                : Formula.and(Incidence.touches(c, k, l), c.compare(excess, side), apart);
    }

    private static Formula sides(Call a, Relation relation) {
        Line line = a.line(2);
        return a.c().compare(line.at(a.point(0)).times(line.at(a.point(1))), relation);
    }

    /** Every vertex lies strictly on the same side of every edge that it is not an end of. */
    private static Formula convex(Construction c, List<Point> vertices) {
        int n = vertices.size();
        List<Ratio> turns = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = 2; j < n; j++) {
                turns.add(new Triangle(c, vertices.get(i), vertices.get((i + 1) % n), vertices.get((i + j) % n))
                        .determinant());
            }
        }
        return Formula.or(all(c, turns, Relation.GT), all(c, turns, Relation.LT));
    }

    private static Formula inside(Call a, Relation relation) {
        Construction c = a.c();
        List<Point> vertices = a.points().subList(1, a.operands().size());
        c.require(
                convex(c, vertices),
                new Call(c, a.operands().subList(1, a.operands().size())).text("polygon")
                        + " is convex and not degenerate");
        List<Ratio> turns = new ArrayList<>();
        for (LineSegment edge : Incidence.edges(new Polygon(vertices))) {
            turns.add(new Triangle(c, edge.from(), edge.to(), a.point(0)).determinant());
        }
        // The turns add up to twice the signed area, so they cannot all have the other sign.
        Ratio sense = new Triangle(c, vertices.get(0), vertices.get(1), vertices.get(2)).determinant();
        return Formula.or(
                Formula.and(c.compare(sense, Relation.GT), all(c, turns, relation)),
                Formula.and(c.compare(sense, Relation.LT), all(c, turns, relation.mirror())));
    }

    private static Formula all(Construction c, List<Ratio> values, Relation relation) {
        return Formula.and(
                values.stream().map(value -> c.compare(value, relation)).toList());
    }

    private static Formula equalArms(Call a) {
        return a.c().isZero(a.point(0)
                .minus(a.point(1))
                .squaredLength()
                .minus(a.point(2).minus(a.point(1)).squaredLength()));
    }

    private static Formula equilateral(Call a) {
        return Formula.and(
                equalArms(a),
                equalArms(a.pick(1, 0, 2)),
                a.c().coincide(a.point(0), a.point(1)).negate());
    }

    private static Formula isosceles(Call a) {
        return Formula.and(
                turn(a, Relation.NE), Formula.or(equalArms(a), equalArms(a.pick(1, 2, 0)), equalArms(a.pick(2, 0, 1))));
    }

    private static Formula parallelogram(Call a) {
        return Formula.and(
                a.c().coincide(a.point(0).plus(a.point(2)), a.point(1).plus(a.point(3))), turn(a, Relation.NE));
    }

    private static Formula rectangle(Call a) {
        return Formula.and(parallelogram(a), corner(a, Relation.EQ));
    }
}
