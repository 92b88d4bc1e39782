package org.realqe.qe.internal.shrink;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;

/** Polynomials as vectors, in echelon form. Each carries a label, which is combined in the same way as the vector. */
public final class EchelonSpan {
    private final Map<Polynomial, Row> rows = new HashMap<>();

    /** Adds a vector. If it depends on those before, returns the combination of labels that belongs to zero. */
    public Optional<Polynomial> add(Polynomial vector, Polynomial label) {
        Row row = new Row(vector, label);
        while (!row.vector.isZero()) {
            Row pivot = rows.putIfAbsent(Monomials.of(row.vector, 0), row);
            if (pivot == null) {
                return Optional.empty();
            }
            BigInteger own = row.vector.coefficient(0);
            BigInteger other = pivot.vector.coefficient(0);
            BigInteger common = own.gcd(other);
            own = own.divide(common);
            other = other.divide(common);
            row = new Row(
                    row.vector.multiply(other).subtract(pivot.vector.multiply(own)),
                    row.label.multiply(other).subtract(pivot.label.multiply(own)));
        }
        return Optional.of(row.label.normalized());
    }

    /** A basis of the same space in which no vector contains the leading monomial of another. */
    static List<Polynomial> reducedBasis(List<Polynomial> vectors) {
        List<Polynomial> basis = new ArrayList<>(vectors);
        for (int i = 0; i < basis.size(); i++) {
            Polynomial pivot = basis.get(i);
            for (int j = 0; j < basis.size() && !pivot.isZero(); j++) {
                if (j != i) {

                    basis.set(j, cancel(basis.get(j), pivot));
                }
            }
        }
        basis.removeIf(Polynomial::isZero);
        return basis;
    }

    private static Polynomial cancel(Polynomial vector, Polynomial pivot) {
        Polynomial leading = Monomials.of(pivot, 0);
        Budget.spend(10);
        if (vector.variables().containsAll(leading.variables())) {
            for (int term = 0; term < vector.size(); term++) {
                if (Monomials.of(vector, term).equals(leading)) {
                    return vector.multiply(pivot.coefficient(0))
                            .subtract(pivot.multiply(vector.coefficient(term)))
                            .normalized();
                }
            }
        }
        return vector;
    }

    private record Row(Polynomial vector, Polynomial label) {}
}
