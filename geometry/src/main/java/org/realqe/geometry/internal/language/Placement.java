package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.InputError;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * How the free points get their coordinates. The first anchor is the origin, the second lies on the x-axis, and the
 * third above it. That loses no generality if the script has the symmetry that its shape {@link Shape#needs}.
 *
 * @param slides whether a free point that is given to lie on an object is made a point of that object
 * @param rational whether points of circles and bisectors are {@linkplain Construction#avoidRoots parametrised}
 */
public record Placement(List<String> anchors, Shape shape, boolean slides, boolean rational) {
    /** Two unknown coordinates for each free point. */
    public static final Placement GENERAL = new Placement(List.of(), Shape.AXIS, false);

    public Placement(List<String> anchors, Shape shape, boolean slides) {
        this(anchors, shape, slides, false);
    }

    /** The unknowns that describe the anchors A, B, C. All from COORDINATES on are only for a given triangle. */
    public enum Shape {
        /** B = (b, 0), and no inequality. */
        AXIS,
        /** B = (b, 0) with b >= 0. */
        RAY,
        /** Also C = (u, v) with v >= 0. */
        HALF_PLANE,
        /** The same with b > 0 and v > 0. */
        COORDINATES,
        /** The three sides; the height is a square root, by Heron's formula. */
        SIDES,
        /** The height and the cotangents of the angles at A and B. */
        COTANGENTS,
        /** The inradius and the tangents from A and B to the incircle: then sides, area and radii are all rational. */
        INCIRCLE,
        /** The same by lengths, with a negative inradius for a triangle below the axis. */
        SIGNED_INCIRCLE;

        public Figure.Symmetry needs() {
            return this == AXIS || this == RAY || this == SIGNED_INCIRCLE
                    ? Figure.Symmetry.DIRECT_ISOMETRIES
                    : Figure.Symmetry.ISOMETRIES;
        }
    }

    /** Whether a figure built with this placement stands for all figures of its script. */
    public boolean suits(Figure figure) {
        return anchors.isEmpty() || figure.symmetry().compareTo(shape.needs()) <= 0;
    }

    /** The first two free points on the x-axis, and in space a third in the xy-plane, if the script names no coordinates, else {@link #GENERAL}. */
    public static Placement standard(Script script) {
        return standard(script, placement -> Interpreter.run(script, placement));
    }

    /** The same, for a caller that keeps the figures. */
    public static Placement standard(Script script, Function<Placement, Figure> figures) {
        List<String> points = script.freePoints();
        List<Placement> choices = script.spacePoints().isEmpty()
                ? List.of(new Placement(points.subList(0, Math.min(2, points.size())), Shape.AXIS, false))
                : SpacePlacement.forProof(script);
        try {
            return choices.stream()
                    .filter(placed -> placed.suits(figures.apply(placed)))
                    .findFirst()
                    .orElse(GENERAL);
        } catch (InputError perhapsOfThePlacement) {
            // With a point at the origin, an equation that uses its coordinates may collapse.
            return GENERAL;
        }
    }

    /** The placements of a plane theorem that may need fewer square roots than the standard one, the likeliest first. */
    public static List<Placement> rational(Script script) {
        Set<String> words = script.expressions().stream()
                .flatMap(expression -> Trees.descendants(expression).stream())
                .flatMap(node ->
                        node instanceof Node.Call call ? Stream.of(Vocabulary.key(call.function())) : Stream.empty())
                .collect(Collectors.toSet());
        boolean halves =
                words.stream().anyMatch(word -> word.matches("(angle|external)?bisector|(in|ex)(cent|circle).*"));
        boolean circles = words.stream().anyMatch(word -> word.matches("circle|circumc.*|trisector"));
        List<Placement> placements = new ArrayList<>();
        if (!script.spacePoints().isEmpty()) {
            return placements;
        }
        for (List<String> triangle : script.triangles().stream().limit(1).toList()) {
            if (halves) {
                placements.add(new Placement(triangle, Shape.SIGNED_INCIRCLE, false, true));
            }
            if (circles) {
                placements.add(new Placement(triangle, Shape.COTANGENTS, false, true));
            }
        }
        if (halves || (circles && words.contains("pointon"))) {
            List<String> points = script.freePoints();
            placements.add(new Placement(points.subList(0, Math.min(2, points.size())), Shape.AXIS, false, true));
        }
        return placements;
    }

    /** The coordinates of the anchors. */
    List<Point> place(Construction c) {
        if (rational) {
            c.avoidRoots();
        }
        if (shape.compareTo(Shape.COORDINATES) > 0) {
            return switch (shape) {
                case SIDES -> bySides(c);
                case COTANGENTS -> byCotangents(c);
                case SIGNED_INCIRCLE -> byTangents(c);
                default -> byIncircle(c);
            };
        }
        Relation sign = shape == Shape.COORDINATES ? Relation.GT : Relation.GE;
        List<Point> points = new ArrayList<>(List.of(Point.ORIGIN));
        if (anchors.size() > 1) {
            Ratio base = c.choose(anchors.get(1) + "x");
            c.normalise(shape == Shape.AXIS ? Truth.TRUE : c.compare(base, sign));
            points.add(new Point(base, Ratio.ZERO));
        }
        if (anchors.size() > 2) {
            Point third = new Point(c.choose(anchors.get(2) + "x"), c.choose(anchors.get(2) + "y"));
            c.normalise(shape.needs() == Figure.Symmetry.ISOMETRIES ? c.compare(third.y(), sign) : Truth.TRUE);
            points.add(third);
        }
        return points;
    }

    private static Ratio positive(Construction c, String name) {
        Ratio value = c.choose(name);
        c.normalise(c.compare(value, Relation.GT));
        return value;
    }

    /** The incentre is (x, r), where x and y are the tangents from A and B. */
    private List<Point> byTangents(Construction c) {
        Ratio x = positive(c, "tangent_" + anchors.get(0));
        Ratio y = positive(c, "tangent_" + anchors.get(1));
        Ratio r = c.choose("inradius");
        Ratio excess = x.times(y).minus(r.squared());
        c.normalise(Formula.and(c.compare(r, Relation.NE), c.compare(excess, Relation.GT)));
        Point apex = new Point(x, r).complexTimes(new Point(x, r)).times(y.over(excess));
        return List.of(Point.ORIGIN, new Point(x.plus(y), Ratio.ZERO), apex);
    }

    private List<Point> bySides(Construction c) {
        Ratio base = positive(c, anchors.get(0) + anchors.get(1));
        Ratio left = positive(c, anchors.get(0) + anchors.get(2));
        Ratio right = positive(c, anchors.get(1) + anchors.get(2));
        Ratio perimeter = base.plus(left).plus(right);
        Ratio heron = perimeter;
        for (Ratio side : List.of(base, left, right)) {
            Ratio excess = perimeter.minus(side.times(2));
            c.normalise(c.compare(excess, Relation.GT));
            heron = heron.times(excess);
        }
        Point apex = new Point(base.squared().plus(left.squared()).minus(right.squared()), Roots.sqrt(c, heron));
        return List.of(Point.ORIGIN, new Point(base, Ratio.ZERO), apex.times(Ratio.ONE.over(base.times(2))));
    }

    private List<Point> byCotangents(Construction c) {
        Ratio height = positive(c, "height");
        Ratio first = c.choose("cot" + anchors.get(0));
        Ratio sum = first.plus(c.choose("cot" + anchors.get(1)));
        c.normalise(c.compare(sum, Relation.GT));
        return List.of(Point.ORIGIN, new Point(height.times(sum), Ratio.ZERO), new Point(height.times(first), height));
    }

    /** With p and q the cotangents of half the angles at A and B, the side AC is {@code r*q*(p^2 + 1)/(p*q - 1)}. */
    private List<Point> byIncircle(Construction c) {
        Ratio radius = positive(c, "inradius");
        Ratio p = positive(c, "cot_half_" + anchors.get(0));
        Ratio q = positive(c, "cot_half_" + anchors.get(1));
        Ratio excess = p.times(q).minus(Ratio.ONE);
        c.normalise(c.compare(excess, Relation.GT));
        Point apex = new Point(p.squared().minus(Ratio.ONE), p.times(2))
                .times(radius.times(q).over(excess));
        return List.of(Point.ORIGIN, new Point(radius.times(p.plus(q)), Ratio.ZERO), apex);
    }
}
