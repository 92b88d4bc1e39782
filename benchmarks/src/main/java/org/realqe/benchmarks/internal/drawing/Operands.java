package org.realqe.benchmarks.internal.drawing;

import java.util.List;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Loop;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Trigon;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The values passed to a word, read as the sorts of its rule. */
record Operands(List<Drawn> values, Picks picks) {
    Vec p(int index) {
        return (Vec) values.get(index);
    }

    Real n(int index) {
        return (Real) values.get(index);
    }

    /** The whole line, which a segment has only if its ends differ. */
    Straight l(int index) {
        return Straight.through(straight(index).from(), straight(index).to());
    }

    Straight straight(int index) {
        return (Straight) values.get(index);
    }

    Round k(int index) {
        return (Round) values.get(index);
    }

    Outline o(int index) {
        return (Outline) values.get(index);
    }

    Vec arrow(int from, int to) {
        return p(from).to(p(to));
    }

    Straight join(int from, int to) {
        return Straight.through(p(from), p(to));
    }

    /** The points from that index on. */
    Loop polygon(int first) {
        return new Loop(values.stream().skip(first).map(Vec.class::cast).toList());
    }

    Trigon triangle() {
        return new Trigon(p(0), p(1), p(2));
    }
}
