package org.realqe.benchmarks.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.realqe.benchmarks.internal.drawing.plane.Finds;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The choices made in one pass through a script. Repeated passes run through all the discrete ones. */
final class Picks {
    private static final int MAX_PASSES = 64;

    private final Function<String, Real> dials;
    private final List<int[]> path = new ArrayList<>();
    private int depth;
    private int slides;
    private boolean exhaustive = true;
    private boolean plain = true;
    private boolean stray;
    private int passes;

    /** @param dials the value of each continuous choice, by its name */
    Picks(Function<String, Real> dials) {
        this.dials = dials;
    }

    static Picks discrete() {
        return new Picks(name -> {
            throw new Unsettled("infinitely many results in one statement");
        });
    }

    <T> T among(List<T> results) {
        Undefined.unless(!results.isEmpty());
        if (depth == path.size()) {
            path.add(new int[] {0, results.size()});
        }
        return results.get(path.get(depth++)[0]);
    }

    Vec among(Finds finds) {
        if (!finds.isFinite()) {
            exhaustive = false;
            plain = false;
        }
        Undefined.unless(finds.any());
        return among(finds.points());
    }

    Real dial(String name) {
        exhaustive = false;
        return dials.apply(name);
    }

    Real slide() {
        return dial("slide " + slides++);
    }

    /** Notes a choice after which the figure need not move along with every small change of the dials. */
    void constrain() {
        plain = false;
    }

    /** Ends a pass whose dials lie outside what a word may choose. That is no figure, and not one in which the word fails. */
    void within(boolean allowed) {
        stray |= !allowed;
        Undefined.unless(allowed);
    }

    boolean isStray() {
        return stray;
    }

    boolean isPlain() {
        return plain;
    }

    /** Whether the passes so far have left no result out. */
    boolean isExhaustive() {
        return exhaustive;
    }

    /** Moves on to the next combination, if there is one. */
    boolean advance() {
        depth = 0;
        slides = 0;
        stray = false;
        while (!path.isEmpty()) {
            int[] last = path.get(path.size() - 1);
            if (++last[0] < last[1]) {
                exhaustive &= ++passes < MAX_PASSES;
                return passes < MAX_PASSES;
            }
            path.remove(path.size() - 1);
        }
        return false;
    }
}
