package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.realqe.algebra.internal.Factorization;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.Ideals;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * A part of the solution set of a matrix, in the space of all variables: the real points at which the equations vanish,
 * no polynomial of {@code nonZero} does, and the condition holds. The members of {@code ideal} vanish at every complex
 * point that meets the first two demands; {@link #saturated} makes it hold the equations too.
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

    /** One stratum for each factor that can vanish, of the first of these members of the ideal that is reducible. */
    Optional<List<Stratum>> splitOn(List<Polynomial> members) {
        for (Polynomial member : members) {
            List<Polynomial> factors = new ArrayList<>(Factorization.of(member).bases());
            factors.removeAll(nonZero);
            if (!factors.equals(List.of(member.normalized()))) {
                List<Polynomial> others = new ArrayList<>(equations);
                others.remove(member.normalized());
                Stratum rest = new Stratum(others, nonZero, condition, ideal);
                return Optional.of(
                        factors.stream().map(f -> rest.withZero(List.of(f))).toList());
            }
        }
        return Optional.empty();
    }

    /** With an ideal that holds the equations, and in which nothing of {@code nonZero} is a zero divisor. */
    Stratum saturated() {
        GroebnerBasis basis = ideal.with(equations);
        for (Polynomial polynomial : nonZero) {
            basis = Ideals.saturate(basis, polynomial);
        }
        GroebnerBasis closure = basis;
        Formula reduced = condition.mapAtoms(atom -> {
            Polynomial remainder = closure.reduce(atom.polynomial());
            return remainder.isConstant() ? Formula.atom(remainder, atom.relation()) : atom;
        });
        return new Stratum(equations, nonZero, reduced, closure);
    }

    Formula formula() {
        return Formula.and(Constraints.all(equations, Relation.EQ), Constraints.all(nonZero, Relation.NE), condition);
    }
}
