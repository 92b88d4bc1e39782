package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.Ideals;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;

/**
 * A part of the solution set of a matrix, in the space of all variables: the real points at which the equations vanish,
 * no polynomial of {@code nonZero} does, and the condition holds. The members of {@code ideal} vanish at every complex
 * point that meets the first two demands; {@link #completed} makes it hold the equations too.
 */
record Stratum(List<Polynomial> equations, List<Polynomial> nonZero, Formula condition, GroebnerBasis ideal) {
    static Stratum of(Formula matrix) {
        return new Stratum(List.of(), List.of(), Truth.TRUE, GroebnerBasis.of(List.of())).under(matrix);
    }

    /** With another condition, whose equations and strict inequalities are taken note of. */
    Stratum under(Formula formula) {
        Constraints constraints = Constraints.of(formula);
        TreeSet<Polynomial> factors = new TreeSet<>(nonZero);
        for (Formula part : constraints.condition().conjuncts()) {
            if (part instanceof Atom atom && atom.relation().isStrict()) {
                factors.addAll(Factorization.of(atom.polynomial()).bases());
            }
        }
        return new Stratum(equations, List.copyOf(factors), constraints.condition(), ideal)
                .withZero(constraints.equations());
    }

    Stratum withZero(List<Polynomial> more) {
        TreeSet<Polynomial> all = new TreeSet<>(equations);
        more.stream().filter(p -> !p.isZero()).forEach(p -> all.add(p.normalized()));
        return new Stratum(List.copyOf(all), nonZero, condition, ideal);
    }

    Stratum withNonZero(Polynomial irreducible) {
        TreeSet<Polynomial> all = new TreeSet<>(nonZero);
        all.add(irreducible);
        return new Stratum(equations, List.copyOf(all), condition, ideal);
    }

    /**
     * Disjoint strata, one for each factor that can vanish, of the first of these polynomials that vanish on this one
     * which is reducible and has no factor in the ideal.
     */
    Optional<StratumProjection> splitOn(List<Polynomial> vanishing) {
        for (Polynomial polynomial : vanishing) {
            List<Polynomial> factors =
                    new ArrayList<>(Factorization.of(polynomial).bases());
            factors.removeAll(nonZero);
            if (!factors.equals(List.of(polynomial.normalized()))
                    && factors.stream().noneMatch(ideal::contains)) {
                List<Polynomial> others = new ArrayList<>(equations);
                others.remove(polynomial.normalized());
                Stratum rest = new Stratum(others, nonZero, condition, ideal);
                List<Stratum> parts = new ArrayList<>();
                for (Polynomial factor : factors) {
                    parts.add(rest.withZero(List.of(factor)));
                    rest = rest.withNonZero(factor);
                }
                return Optional.of(new StratumProjection(Truth.FALSE, parts));
            }
        }
        return Optional.empty();
    }

    /** With an ideal that holds the equations. */
    Stratum completed() {
        return withIdeal(ideal.with(equations));
    }

    /** With an ideal in which nothing of {@code nonZero} is a zero divisor. */
    Stratum saturated() {
        GroebnerBasis basis = ideal;
        for (Polynomial polynomial : nonZero) {
            basis = Ideals.saturate(basis, polynomial);
        }
        return withIdeal(basis);
    }

    /** Whether the signs of the terms alone show that there is no real point. */
    boolean isPlainlyEmpty() {
        return Simplifier.simplify(withZero(ideal.polynomials()).formula()) == Truth.FALSE;
    }

    private Stratum withIdeal(GroebnerBasis basis) {
        Formula reduced = condition.mapAtoms(atom -> {
            Polynomial remainder = basis.reduce(atom.polynomial());
            return remainder.isConstant() ? Formula.atom(remainder, atom.relation()) : atom;
        });
        return new Stratum(equations, nonZero, reduced, basis);
    }

    Formula formula() {
        return Formula.and(Constraints.all(equations, Relation.EQ), Constraints.all(nonZero, Relation.NE), condition);
    }
}
