package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.Ideals;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;

/**
 * The strata that are left once a cover has been answered off its boundaries. The points over the boundaries always
 * serve, but those over a discriminant are many and of high degree. With independent variables far fewer do: a smooth
 * solution at which no weak inequality is tight can be moved off the boundaries, and stays a solution.
 */
record Remainder(FiniteCover cover, Formula answer, Set<Polynomial> boundaries) {
    List<Stratum> strata() {
        Set<Polynomial> all = new TreeSet<>(boundaries);
        all.addAll(cover.basis().leadingFactors());
        List<Polynomial> equations = cover.basis().equations().polynomials();
        if (cover.independent().isEmpty()
                || !Collections.disjoint(FiniteSolutions.variables(equations), cover.independent())) {
            return cover.zerosOf(all);
        }
        return (equations.isEmpty() ? byClosure() : byFibre()).orElseGet(() -> cover.zerosOf(all));
    }

    /**
     * Where the stratum is smooth and the closure of its generic part, the parameters of a solution are a limit of the
     * answer. If they are not in it, they lie on a hypersurface of the answer's formula, or at the context's edge.
     */
    private Optional<List<Stratum>> byClosure() {
        GroebnerBasis ideal = cover.stratum().ideal();
        return singular(ideal.order().variables()).map(singular -> {
            Set<Polynomial> zeros = Constraints.factors(answer);
            zeros.addAll(tight(Formula.and(cover.stratum().condition(), cover.context())));
            for (Polynomial leading : cover.basis().leadingFactors()) {
                if (!zeros.contains(leading)
                        && !Ideals.saturate(ideal, leading).polynomials().equals(ideal.polynomials())) {
                    zeros.add(leading);
                }
            }
            List<Stratum> strata = new ArrayList<>(cover.zerosOf(zeros));
            strata.add(singular);
            return strata;
        });
    }

    /**
     * Where the solutions for fixed parameters are smooth, the independent variables fill an open set, which meets the
     * answered part unless a boundary vanishes identically for those parameters.
     */
    private Optional<List<Stratum>> byFibre() {
        List<Variable> bound = new ArrayList<>(cover.fibre());
        bound.addAll(cover.independent());
        return singular(bound).map(singular -> {
            Set<Polynomial> zeros = tight(cover.stratum().condition());
            zeros.removeIf(polynomial -> Collections.disjoint(polynomial.variables(), bound));
            zeros.addAll(cover.basis().leadingFactors());
            List<Stratum> strata = new ArrayList<>(cover.zerosOf(zeros));
            MonomialOrder independent = MonomialOrder.grevlex(cover.independent());
            for (Polynomial boundary : boundaries) {
                strata.add(cover.stratum()
                        .withZero(List.copyOf(independent.terms(boundary).values())));
            }
            strata.add(singular);
            return strata;
        });
    }

    private Optional<Stratum> singular(List<Variable> variables) {
        List<Polynomial> minors =
                Jacobian.minors(cover.stratum(), variables, cover.fibre().size());
        return minors.isEmpty() ? Optional.empty() : Optional.of(cover.stratum().withZero(minors));
    }

    /** The factors at whose zeros an atom can be true without being true nearby. */
    private Set<Polynomial> tight(Formula formula) {
        Set<Polynomial> factors = new TreeSet<>();
        for (Atom atom : formula.atoms()) {
            if (!atom.relation().isStrict()) {
                factors.addAll(Factorization.of(atom.polynomial()).bases());
            }
        }
        return factors;
    }
}
