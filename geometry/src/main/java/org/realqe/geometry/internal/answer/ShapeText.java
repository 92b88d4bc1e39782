package org.realqe.geometry.internal.answer;

import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.shape.Coverage;
import org.realqe.geometry.internal.shape.FixedConic;
import org.realqe.geometry.internal.shape.FixedLine;
import org.realqe.geometry.internal.shape.PlaneShape;
import org.realqe.geometry.internal.shape.PlaneShape.Disc;
import org.realqe.geometry.internal.shape.PlaneShape.Filled;
import org.realqe.geometry.internal.shape.PlaneShape.Isolated;
import org.realqe.geometry.internal.shape.PlaneShape.OnConic;
import org.realqe.geometry.internal.shape.PlaneShape.OnLine;
import org.realqe.geometry.internal.shape.PlaneShape.Perimeter;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** A locus as the union of named shapes: a formula in standard form for each, and then what each is. */
record ShapeText(List<PlaneShape> shapes, Notation notation) {
    /** Read as one text, these lines are a formula for the locus. */
    List<String> formulas() {
        if (shapes.getFirst() instanceof Perimeter polygon) {
            return new ShapeText(polygon.sides(), notation).formulas();
        }
        List<String> lines = new ArrayList<>();
        shapes.forEach(shape -> lines.add((lines.isEmpty() ? "" : notation.words("or ")) + formula(shape)));
        return lines;
    }

    List<String> sentences() {
        if (shapes.size() == 1) {
            return List.of(notation.words("The locus is ") + name(shapes.getFirst()) + ".");
        }
        if (shapes.stream()
                .allMatch(
                        shape -> shape instanceof OnLine line && line.coverage().restriction() == Truth.TRUE)) {
            return List.of(notation.words("The locus is " + shapes.size() + " straight lines."));
        }
        List<String> lines = new ArrayList<>(List.of(notation.words("The locus is made of")));
        shapes.forEach(shape -> lines.add(notation.words("  ") + name(shape)));
        return lines;
    }

    private String formula(PlaneShape shape) {
        StandardEquations equations = new StandardEquations(notation);
        String and = notation.words(" and ");
        return switch (shape) {
            case OnLine(FixedLine line, Coverage coverage) -> equations.line(line, Relation.EQ) + restriction(coverage);
            case OnConic(FixedConic conic, List<SamplePoint> _, Coverage coverage) ->
                equations.conic(conic, Relation.EQ) + restriction(coverage);
            case Disc disc -> equations.conic(disc.conic(), disc.closed() ? Relation.LE : Relation.LT);
            case Filled polygon ->
                polygon.sides().stream()
                        .map(side -> equations.line(side.line(), side.relation()))
                        .collect(Collectors.joining(and));
            case Perimeter _ ->
                throw new IllegalStateException("a perimeter stands alone, and is written by its sides");
            case Isolated(SamplePoint point) ->
                "x = " + notation.number(point.value(X)) + and + "y = " + notation.number(point.value(Y));
        };
    }

    private String restriction(Coverage coverage) {
        if (coverage.restriction() == Truth.TRUE) {
            return "";
        }
        String text = notation.formula(coverage.restriction());
        boolean alternatives = text.matches("(?s).*(\\bor\\b|\\\\lor|\\\\vee).*");
        return notation.words(" and ") + (alternatives ? "(" + text + ")" : text);
    }

    private String name(PlaneShape shape) {
        return switch (shape) {
            case OnLine line -> part(line.coverage(), notation.words("a straight line"));
            case OnConic on -> part(on.coverage(), conic(on.conic(), on.foci()));
            case Disc disc -> inside(conic(disc.conic(), disc.foci()), disc.closed());
            case Filled polygon ->
                inside(
                        notation.words(polygon.name() + " with vertices ") + points(polygon.vertices()),
                        polygon.closed());
            case Perimeter polygon -> notation.words(polygon.name() + " with vertices ") + points(polygon.vertices());
            case Isolated(SamplePoint point) -> notation.words("the point ") + points(List.of(point));
        };
    }

    private String inside(String outline, boolean closed) {
        return notation.words("the inside of ")
                + outline
                + notation.words(closed ? ", with its edge" : ", without its edge");
    }

    private String part(Coverage coverage, String whole) {
        String part = switch (coverage.extent()) {
            case WHOLE -> whole;
            case PART -> notation.words("part of ") + whole;
            case SEGMENT -> notation.words("the segment between ") + points(coverage.ends());
            case RAY -> notation.words("a ray from ") + points(coverage.ends());
            default ->
                notation.words("the "
                                + coverage.extent()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', ' ') + " of ")
                        + whole;
        };
        List<SamplePoint> missing = coverage.missing();
        return missing.isEmpty()
                ? part
                : part
                        + notation.words(missing.size() == 1 ? ", less the point " : ", less the points ")
                        + points(missing);
    }

    private String conic(FixedConic conic, List<SamplePoint> foci) {
        return switch (conic.type()) {
            case CIRCLE ->
                notation.words("the circle with centre ")
                        + points(foci)
                        + notation.words(" and radius ")
                        + notation.number(conic.radius());
            case PARABOLA ->
                notation.words("the parabola with focus ")
                        + points(foci)
                        + notation.words(" and directrix ")
                        + new StandardEquations(notation).line(conic.directrix(), Relation.EQ);
            case ELLIPSE -> notation.words("the ellipse with foci ") + points(foci);
            case HYPERBOLA -> notation.words("the hyperbola with foci ") + points(foci);
        };
    }

    private String points(List<SamplePoint> points) {
        List<String> each = points.stream()
                .map(point -> "(" + notation.number(point.value(X)) + ", " + notation.number(point.value(Y)) + ")")
                .toList();
        return each.size() == 1
                ? each.getFirst()
                : String.join(", ", each.subList(0, each.size() - 1)) + notation.words(" and ") + each.getLast();
    }
}
