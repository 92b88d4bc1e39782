package org.realqe.cad.internal;

import java.util.Collection;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;

/** Tells beforehand how hard some polynomials make a decomposition, for callers that have another way. */
public final class ProjectionLoad {
    private ProjectionLoad() {}

    /**
     * The most, over the irreducible factors in several variables, of their terms times the degree of their lowest
     * discriminant. The terms count because the discriminants of sparse polynomials fall apart.
     */
    public static long of(Collection<Polynomial> polynomials) {
        long load = 0;
        for (Polynomial polynomial : polynomials) {
            if (polynomial.variables().size() > 1) {
                for (Polynomial factor : Factorization.of(polynomial).bases()) {
                    load = Math.max(load, of(factor));
                }
            }
        }
        return load;
    }

    private static long of(Polynomial factor) {
        long degree = factor.variables().stream().mapToInt(factor::degree).min().orElse(0);
        return factor.variables().size() < 2 ? 0 : (degree - 1) * (2L * factor.totalDegree() - degree) * factor.size();
    }
}
