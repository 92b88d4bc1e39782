package org.realqe.geometry.internal.figure;

import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.qe.internal.elementary.Pi;

/** Pi as a number of a figure: a variable that no quantifier binds, and that is no unknown of the figure. */
public final class PiMultiples {
    private static final Formula POSITIVE = Formula.atom(Polynomial.of(Pi.VARIABLE), Relation.GT);

    private PiMultiples() {}

    public static Ratio pi(Construction c) {
        if (!c.assumptions().contains(POSITIVE)) {
            c.normalise(POSITIVE);
        }
        return Ratio.of(Pi.VARIABLE).within(Signs.POSITIVE);
    }

    /** The number that a fixed multiple of pi is; nothing for any other value. */
    public static Optional<Ratio> number(Construction c, Value value) {
        return value instanceof Angle angle && angle.parts().isEmpty()
                ? Optional.of(pi(c).times(Ratio.of(angle.halfTurns())))
                : Optional.empty();
    }
}
