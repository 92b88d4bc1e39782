package org.realqe.cad.internal.covering;

import java.util.List;

/** A set in the space of the free variables, as a cylindrical tree of cells. */
public sealed interface CellTree {
    /** The value of a cell that lies outside the context does not matter. */
    enum Value {
        FALSE,
        TRUE,
        IGNORED
    }

    /** A cylinder on which the value is constant; the strict level is that of a {@link Justification}. */
    record Leaf(Value value, int strictLevel) implements CellTree {}

    /** The cylinder over a cell, divided by cuts into one more parts. */
    record Stack(List<Cut> cuts, List<CellTree> parts) implements CellTree {
        /** The part that holds a point of the cylinder. */
        public int locate(Sample sample) {
            int place = 0;
            while (place < cuts.size() && cuts.get(place).isBelow(sample)) {
                place++;
            }
            return place;
        }
    }

    /** The root with this index, from 0, of a factor delineable over the cell; it belongs to one of the two sides. */
    record Cut(Factor factor, int index, boolean inLowerPart) {
        boolean isBelow(Sample sample) {
            int order = sample.roots(factor).get(index).compareTo(sample.point().value(factor.variable()));
            return order < 0 || (order == 0 && !inLowerPart);
        }
    }
}
