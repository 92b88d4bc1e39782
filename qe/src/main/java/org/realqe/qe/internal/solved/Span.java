package org.realqe.qe.internal.solved;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** An interval or a single value. A missing end is infinite. */
public record Span(Optional<End> lower, Optional<End> upper) {
    /** An end, and whether it belongs to the span. */
    public record End(Bound bound, boolean closed) {
        /** For an end that is {@link Bound.Fixed}. */
        RealAlgebraic number() {
            return ((Bound.Fixed) bound).value();
        }
    }

    static Span only(Bound value) {
        Optional<End> end = Optional.of(new End(value, true));
        return new Span(end, end);
    }

    Span map(UnaryOperator<Bound> change) {
        UnaryOperator<End> changed = end -> new End(change.apply(end.bound()), end.closed());
        return new Span(lower.map(changed), upper.map(changed));
    }

    public boolean isSingle() {
        return lower.isPresent() && lower.equals(upper) && lower.get().closed();
    }

    public List<Bound> bounds() {
        return Stream.concat(lower.stream(), upper.stream())
                .map(End::bound)
                .distinct()
                .toList();
    }

    /** For a span whose ends are numbers. */
    boolean contains(RealAlgebraic value) {
        return lower.map(end -> value.compareTo(end.number()) >= (end.closed() ? 0 : 1))
                        .orElse(true)
                && upper.map(end -> end.number().compareTo(value) >= (end.closed() ? 0 : 1))
                        .orElse(true);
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
