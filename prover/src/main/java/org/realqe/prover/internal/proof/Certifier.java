package org.realqe.prover.internal.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.Cofactors;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.Ideals;
import org.realqe.cgs.internal.MonomialOrder;

/**
 * Finds the plainest certificate of a thesis: membership in the ideal if it can, else in the radical, else after
 * multiplying by as few conditions as will do.
 */
final class Certifier {
    private final List<Polynomial> hypotheses;
    private final GroebnerBasis basis;

    Certifier(List<Polynomial> hypotheses, List<Variable> variables) {
        this.hypotheses = hypotheses;
        List<Variable> lastFirst = new ArrayList<>(variables);
        Collections.reverse(lastFirst);
        basis = GroebnerBasis.of(hypotheses, MonomialOrder.grevlex(lastFirst));
    }

    /** Empty if the thesis has a complex counterexample at which none of the candidates vanishes. */
    Optional<Certificate> certify(Polynomial thesis, List<Polynomial> candidates) {
        if (basis.contains(thesis)) {
            return Optional.of(expand(thesis, 1, List.of()));
        }
        List<Polynomial> factors = new ArrayList<>(candidates.stream()
                .flatMap(candidate -> Factorization.of(candidate).bases().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList());
        if (Ideals.radicalContains(basis.polynomials(), thesis)) {
            factors.clear();
        } else if (!isMember(thesis, 1, factors)
                && !Ideals.radicalContains(basis.polynomials(), reduced(thesis, 1, factors))) {
            return Optional.empty();
        }
        int power = 1;
        List<Polynomial> conditions = new ArrayList<>(factors);
        while (!isMember(thesis, power, conditions)) {
            power++;
            conditions.addAll(factors);
        }
        for (Polynomial factor : factors) {
            while (conditions.remove(factor)) {
                if (!isMember(thesis, power, conditions)) {
                    conditions.add(factor);
                    break;
                }
            }
        }
        while (power > 1 && isMember(thesis, power - 1, conditions)) {
            power--;
        }
        return Optional.of(expand(thesis, power, conditions.stream().sorted().toList()));
    }

    private boolean isMember(Polynomial thesis, int power, List<Polynomial> conditions) {
        return reduced(thesis, power, conditions).isZero();
    }

    private Polynomial reduced(Polynomial thesis, int power, List<Polynomial> conditions) {
        Polynomial product = Polynomial.ONE;
        for (Polynomial factor : Stream.concat(Collections.nCopies(power, thesis).stream(), conditions.stream())
                .toList()) {
            product = basis.reduce(product.multiply(factor));
        }
        return product;
    }

    private Certificate expand(Polynomial thesis, int power, List<Polynomial> conditions) {
        Polynomial member = Polynomial.product(conditions).multiply(thesis.pow(power));
        Cofactors found = Cofactors.of(member, hypotheses, basis.order());
        return new Certificate(thesis, power, found.multiplier(), conditions, hypotheses, found.cofactors());
    }
}
