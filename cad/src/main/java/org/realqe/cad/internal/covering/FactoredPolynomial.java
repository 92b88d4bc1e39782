package org.realqe.cad.internal.covering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polynomial, as far as its sign goes: the sign of a constant, and the factors of odd and of even multiplicity. */
public record FactoredPolynomial(int unit, List<Factor> odd, List<Factor> even) {
    public List<Factor> factors() {
        if (even.isEmpty()) {
            return odd;
        }
        List<Factor> all = new ArrayList<>(odd);
        all.addAll(even);
        return all;
    }

    public int sign(Sample sample) {
        int sign = unit;
        for (Factor factor : odd) {
            sign *= sample.sign(factor);
        }
        for (Factor factor : even) {
            sign *= Math.abs(sample.sign(factor));
        }
        return sign;
    }

    /** The lowest and then lightest factor that the sample assigns and makes zero. */
    @Nullable
    Factor vanishing(Sample sample) {
        Factor best = null;
        for (Factor factor : factors()) {
            if (factor.level() <= sample.level()
                    && (best == null
                            || factor.level() < best.level()
                            || (factor.level() == best.level() && factor.weight() < best.weight()))
                    && sample.sign(factor) == 0) {
                best = factor;
            }
        }
        return best;
    }
}
