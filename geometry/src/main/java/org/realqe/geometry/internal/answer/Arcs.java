package org.realqe.geometry.internal.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.qe.internal.solved.Span;

/** Writes an angle from 0 to pi, given its cosine. */
final class Arcs {
    private static final int LARGEST_DENOMINATOR = 180;

    private Arcs() {}

    /** The same sets in terms of the angle, which rises as its cosine falls. */
    static List<Span> reversed(List<Span> cosines) {
        List<Span> angles = new ArrayList<>();
        cosines.forEach(span -> angles.add(0, new Span(span.upper(), span.lower())));
        return angles;
    }

    static String degrees(RealAlgebraic cosine, Notation notation) {
        // By the half-angle, as the inverse cosine loses digits near 1 and -1.
        BigDecimal precise = cosine.decimal(40);
        double half = Math.atan2(
                Math.sqrt(Math.max(0, BigDecimal.ONE.subtract(precise).doubleValue())),
                Math.sqrt(Math.max(0, BigDecimal.ONE.add(precise).doubleValue())));
        BigDecimal degrees = new BigDecimal(Math.toDegrees(2 * half), new MathContext(7));
        return degrees.stripTrailingZeros().toPlainString() + notation.degree();
    }

    /** The angle as a rational multiple of pi, if it is one. The multiple is guessed, and then checked exactly. */
    static Optional<String> multipleOfPi(RealAlgebraic cosine, Notation notation) {
        double turns = Math.acos(Math.max(-1, Math.min(1, cosine.doubleValue()))) / Math.PI;
        for (int n = 1; n <= LARGEST_DENOMINATOR; n++) {
            long k = Math.round(turns * n);
            if (Math.abs(turns * n - k) < 1e-9) {
                if (!isCosine(cosine, (int) k, n)) {
                    return Optional.empty();
                }
                String top = k == 0 ? "0" : (k == 1 ? "" : k + notation.times()) + notation.pi();
                return Optional.of(n == 1 ? top : notation.quotient(top, false, Integer.toString(n), false));
            }
        }
        return Optional.empty();
    }

    private static boolean isCosine(RealAlgebraic value, int k, int n) {
        return value.compareTo(n == 1 ? RealAlgebraic.of(new BigFraction(1 - 2 * k)) : Trigonometry.cosine(k, n)) == 0;
    }
}
