package org.realqe.geometry.internal.shape;

import java.util.List;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;

/**
 * How much of a curve belongs to a locus.
 *
 * @param restriction says so, of the points of the curve
 * @param ends those of a segment or a ray
 * @param missing the points that the extent has and the locus lacks
 */
public record Coverage(Extent extent, Formula restriction, List<SamplePoint> ends, List<SamplePoint> missing) {
    /** The parts of a curve that have a name, and {@link #PART} for any other. */
    public enum Extent {
        WHOLE,
        LEFT_BRANCH,
        RIGHT_BRANCH,
        UPPER_BRANCH,
        LOWER_BRANCH,
        SEGMENT,
        RAY,
        PART
    }
}
