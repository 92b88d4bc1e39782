package org.realqe.qe.internal.elementary;

import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;

/** An open interval of one variable, a point inside it, and a value that holds throughout. A missing end is infinite. */
public record Stretch<T>(
        Variable variable, Optional<Crossing> from, Optional<Crossing> to, BigFraction sample, T value) {
    /** The upper end for the side 1, the lower for -1. */
    public Optional<Crossing> end(int side) {
        return side > 0 ? to : from;
    }

    public <U> Stretch<U> with(U other) {
        return new Stretch<>(variable, from, to, sample, other);
    }

    public boolean contains(RealAlgebraic x) {
        return from.map(end -> end.value().compareTo(x) < 0).orElse(true)
                && to.map(end -> end.value().compareTo(x) > 0).orElse(true);
    }
}
