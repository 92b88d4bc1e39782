package org.realqe.geometry.internal.figure;

import java.util.function.Supplier;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;

/** A value that is constructed in one of two ways, as the sign of a number says. */
public final class Alternatives {
    private Alternatives() {}

    /** A way is taken alone if the sign is known. Otherwise the value is new unknowns, and each way says what they are. */
    public static Point point(
            Construction c, Ratio test, int signs, Supplier<Point> within, Supplier<Point> otherwise) {
        if (Entailment.has(c, test, signs)) {
            return within.get();
        }
        if (Entailment.has(c, test, Signs.ANY & ~signs)) {
            return otherwise.get();
        }
        Point result = new Point(c.choose("u"), c.choose("v"));
        c.require(
                Formula.or(way(c, test, signs, within, result), way(c, test, Signs.ANY & ~signs, otherwise, result)),
                "the conic has such a part");
        return result;
    }

    private static Formula way(Construction c, Ratio test, int signs, Supplier<Point> way, Point result) {
        return c.exists(() -> {
            c.require(SignRules.compare(c.scope(), c.reduce(test), signs), "this is the case");
            return c.coincide(result, way.get());
        });
    }
}
