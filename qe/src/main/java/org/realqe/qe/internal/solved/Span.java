package org.realqe.qe.internal.solved;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** An interval or a single value. A missing end is infinite. */
public record Span(Optional<End> lower, Optional<End> upper) {
    /** An end, and whether it belongs to the span. */
    public record End(Bound bound, boolean closed) {}

    public boolean isSingle() {
        return lower.isPresent() && lower.equals(upper) && lower.get().closed();
    }

    public List<Bound> bounds() {
        return Stream.concat(lower.stream(), upper.stream())
                .map(End::bound)
                .distinct()
                .toList();
    }

    /** Wherever its ends exist. */
    Formula contains(Polynomial term) {
        if (isSingle()) {
            return bounds().get(0).equalTo(term);
        }
        return Formula.and(
                lower.map(end -> below(end.bound(), !end.closed(), term).negate())
                        .orElse(Truth.TRUE),
                upper.map(end -> below(end.bound(), end.closed(), term)).orElse(Truth.TRUE));
    }

    private static Formula below(Bound bound, boolean orEqual, Polynomial term) {
        return Formula.or(bound.exceeds(term), orEqual ? bound.equalTo(term) : Truth.FALSE);
    }
}
