package org.realqe.geometry.internal.shape;

import java.util.List;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Relation;

/** One of the pieces of which a locus is the union. */
public sealed interface PlaneShape {
    /** All or part of a line. */
    record OnLine(FixedLine line, Coverage coverage) implements PlaneShape {}

    /** All or part of a conic. */
    record OnConic(FixedConic conic, List<SamplePoint> foci, Coverage coverage) implements PlaneShape {}

    /** The inside of a circle or an ellipse. */
    record Disc(FixedConic conic, List<SamplePoint> foci, boolean closed) implements PlaneShape {}

    /**
     * The inside of a convex polygon.
     *
     * @param name with its article, as in "an equilateral triangle"
     */
    record Filled(String name, List<SamplePoint> vertices, List<HalfPlane> sides, boolean closed)
            implements PlaneShape {}

    /** The sides of a convex polygon. */
    record Perimeter(String name, List<SamplePoint> vertices, List<PlaneShape> sides) implements PlaneShape {}

    /** A point by itself. */
    record Isolated(SamplePoint point) implements PlaneShape {}

    /** Where the left side of the equation of a line stands in this relation to the right. */
    record HalfPlane(FixedLine line, Relation relation) {}
}
