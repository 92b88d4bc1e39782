package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;

/** Lists the points of a finite set. */
public final class FinitePoints {
    private static final int MOST = 24;

    private FinitePoints() {}

    /** In lexicographic order; nothing if there are infinitely many, or too many to read. */
    public static Optional<List<SamplePoint>> of(Engine engine, Formula formula, List<Variable> variables) {
        List<SamplePoint> points = List.of(SamplePoint.EMPTY);
        for (int i = 0; i < variables.size(); i++) {
            Formula shadow = engine.eliminate(Formula.exists(variables.subList(i + 1, variables.size()), formula));
            List<SamplePoint> longer = new ArrayList<>();
            for (SamplePoint point : points) {
                for (Span span : new Section(shadow, variables.get(i), point).spans()) {
                    if (!span.isSingle() || longer.size() == MOST) {
                        return Optional.empty();
                    }
                    longer.add(point.with(
                            variables.get(i), ((Bound.Fixed) span.bounds().get(0)).value()));
                }
            }
            points = longer;
        }
        return Optional.of(points);
    }
}
