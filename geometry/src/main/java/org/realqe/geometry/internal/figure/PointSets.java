package org.realqe.geometry.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** Makes a curve of a statement about a point. */
public final class PointSets {
    private PointSets() {}

    public static Curve where(Construction c, Function<Point, Formula> contains) {
        // Fresh, since this curve may stand in the formula of another, of whose coordinates something is known.
        Variable x = c.fresh("%across");
        Variable y = c.fresh("%up");
        Formula shape = c.underBinding(() -> contains.apply(new Point(Ratio.of(x), Ratio.of(y))))
                .rename(Map.of(x, Curve.X, y, Curve.Y));
        return new Curve(contains, shape, equation(shape));
    }

    private static Optional<Polynomial> equation(Formula shape) {
        List<Polynomial> equations = new ArrayList<>();
        for (Formula part : shape.conjuncts()) {
            if (part instanceof Atom atom
                    && atom.relation() == Relation.EQ
                    && (atom.polynomial().contains(Curve.X) || atom.polynomial().contains(Curve.Y))) {
                equations.add(atom.polynomial());
            }
        }
        return equations.size() == 1 ? Optional.of(equations.get(0)) : Optional.empty();
    }
}
