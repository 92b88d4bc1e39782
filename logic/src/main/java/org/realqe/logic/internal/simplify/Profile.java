package org.realqe.logic.internal.simplify;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Signs;

/** What the simplifier asks again and again about one normalised polynomial. */
final class Profile {
    /** The polynomial is a positive multiple of {@code shape - threshold}. */
    final Polynomial shape;

    final BigFraction threshold;

    /** The signs that it can take anywhere, as far as they are evident. */
    final int signs;

    private Profile(Polynomial polynomial) {
        BigInteger constant = polynomial.constantTerm();
        if (constant.signum() == 0) {
            shape = polynomial;
            threshold = BigFraction.ZERO;
        } else {
            Polynomial varying = polynomial.subtract(Polynomial.of(constant));
            shape = varying.primitive();
            threshold = new BigFraction(constant.negate(), varying.content());
        }
        Optional<List<Polynomial>> roots = SquareSum.roots(polynomial);
        int evident = roots.isPresent() ? Signs.NONNEGATIVE : Signs.ANY;
        for (Polynomial root : roots.orElse(List.of())) {
            if (root.isConstant()) {
                evident = Signs.POSITIVE;
            }
        }
        signs = evident;
    }

    static Profile of(Polynomial polynomial) {
        return Budget.memo(Profile.class, polynomial, Profile::new);
    }
}
