package org.realqe.algebra.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * A polynomial as an integer times powers of bases that are normalized, not constant, pairwise coprime and sorted. Zero
 * has the unit zero and no factors.
 */
public record Factorization(BigInteger unit, List<Factor> factors) {
    private static final Function<Polynomial, Factorization> IRREDUCIBLE = new Function<>() {
        @Override
        public Factorization apply(Polynomial p) {
            return split(p, true);
        }
    };

    /** A power of a base. */
    public record Factor(Polynomial base, int multiplicity) {}

    public Factorization {
        factors = List.copyOf(factors);
    }

    /** The factorization into bases that are irreducible over the rationals. */
    public static Factorization of(Polynomial p) {
        return p.totalDegree() <= 1 ? split(p, true) : Budget.memo(Factorization.class, p, IRREDUCIBLE);
    }

    /** A factorization into square-free bases. Several may have the same multiplicity. */
    public static Factorization squareFree(Polynomial p) {
        return split(p, false);
    }

    public List<Polynomial> bases() {
        List<Polynomial> bases = new ArrayList<>(factors.size());
        for (Factor factor : factors) {
            bases.add(factor.base());
        }
        return bases;
    }

    private static Factorization split(Polynomial p, boolean fully) {
        if (p.isConstant()) {
            return new Factorization(p.constantTerm(), List.of());
        }
        BigInteger unit = p.leadingSign() < 0 ? p.content().negate() : p.content();
        if (p.totalDegree() == 1) {
            return new Factorization(unit, List.of(new Factor(p.divideExact(unit), 1)));
        }
        List<Factor> factors = new ArrayList<>();
        for (Map.Entry<Polynomial, Integer> entry :
                Splitter.factors(p.divideExact(unit), fully).entrySet()) {
            factors.add(new Factor(entry.getKey(), entry.getValue()));
        }
        return new Factorization(unit, factors);
    }
}
