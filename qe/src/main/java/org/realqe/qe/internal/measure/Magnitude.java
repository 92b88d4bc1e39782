package org.realqe.qe.internal.measure;

import java.util.function.UnaryOperator;
import org.realqe.algebra.internal.gcd.PolynomialFraction;

/** An area, a length or a volume. */
public sealed interface Magnitude {
    /** A closed form, which may be an estimate. */
    record Amount(PolynomialFraction form) implements Magnitude {}

    record Endless() implements Magnitude {}

    default Magnitude map(UnaryOperator<PolynomialFraction> change) {
        return this instanceof Amount(var form) ? new Amount(change.apply(form)) : this;
    }
}
