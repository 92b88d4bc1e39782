package org.realqe.qe.internal.positivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.symmetric.Permutations;
import org.realqe.qe.internal.vs.RootExpression;

/**
 * Tries to decide whether a quantifier-free formula has a solution. Nonlinear equations are solved, the variables are
 * ordered as far as symmetry allows, and the cone that the linear conjuncts leave goes to a {@link ConeSearch}.
 */
public final class Subdivision {
    private static final int MOST_VARIABLES = 12;
    private static final int MOST_ATOMS = 120;
    private static final int MOST_MONOMIALS = 150_000;
    private static final int MOST_EQUATIONS = 2;
    private static final long DEGENERATE_STEPS = 3_000_000;

    private Subdivision() {}

    /** Whether there is a solution. Empty if it gives up, but it may also take very long. */
    public static Optional<Boolean> decide(Formula quantifierFree) {
        if (quantifierFree.size() > MOST_ATOMS
                || quantifierFree.freeVariables().size() > MOST_VARIABLES
                || equations(quantifierFree, 2).size() > MOST_EQUATIONS
                || !fits(quantifierFree, 1)) {
            return Optional.empty();
        }
        for (Atom equation : equations(quantifierFree, 1)) {
            Optional<Formula> forms = HomogeneousFormulas.byEquation(quantifierFree, equation, false);
            if (forms.isPresent()) {
                return ordered(forms.get());
            }
        }
        return ordered(quantifierFree)
                .or(() -> equations(quantifierFree, 2).stream()
                        .flatMap(equation -> HomogeneousFormulas.byProduct(quantifierFree, equation).stream())
                        .findFirst()
                        .filter(forms -> fits(forms, 0))
                        .flatMap(forms -> ordered(Simplifier.simplify(forms))));
    }

    private static Optional<Boolean> ordered(Formula formula) {
        return solving(Formula.and(formula, Permutations.ordering(formula)));
    }

    private static Optional<Boolean> solving(Formula formula) {
        List<Atom> equations = equations(formula, 2);
        if (equations.isEmpty() || !fits(formula, 1)) {
            return inCones(
                    HomogeneousFormulas.isHomogeneous(formula) ? formula : HomogeneousFormulas.withUnit(formula));
        }
        for (Atom equation : equations) {
            Optional<Formula> forms = HomogeneousFormulas.byEquation(formula, equation, true);
            if (forms.isPresent()) {
                return solving(forms.get());
            }
            Polynomial polynomial = equation.polynomial();
            // The ordering makes the last variable the greatest, so its bounds matter least.
            for (int i = polynomial.variables().size() - 1; i >= 0; i--) {
                if (polynomial.degreeAt(i) == 1) {
                    return substituting(
                            formula, polynomial, polynomial.variables().get(i));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Boolean> substituting(Formula formula, Polynomial equation, Variable variable) {
        Formula degenerate = Simplifier.simplify(Formula.and(
                Formula.atom(equation.leadingCoefficient(variable), Relation.EQ),
                Formula.atom(equation.reductum(variable), Relation.EQ),
                formula));
        return Budget.attempt(DEGENERATE_STEPS, () -> Cad.sample(degenerate).isPresent())
                .flatMap(solvable -> solvable
                        ? Optional.of(true)
                        : solving(Simplifier.simplify(
                                RootExpression.linear(equation, variable).into(formula, variable))));
    }

    private static Optional<Boolean> inCones(Formula forms) {
        List<Variable> variables = List.copyOf(forms.freeVariables());
        if (forms.holds(form -> 0)) {
            return Optional.of(true);
        }
        List<Atom> walls = new ArrayList<>();
        List<Formula> rest = new ArrayList<>();
        for (Formula part : forms.conjuncts()) {
            if (part instanceof Atom atom && atom.polynomial().totalDegree() == 1 && atom.relation() != Relation.NE) {
                walls.add(atom);
                if (!atom.relation().isStrict()) {
                    continue;
                }
            }
            rest.add(part);
        }
        // An order of the variables keeps a cone simplicial, and leaves little for the other walls to cut.
        walls.sort(Ordering.<Atom>comparingInt(wall -> wall.polynomial().size())
                .thenComparing(wall -> wall.polynomial().variables().stream().anyMatch(HomogeneousFormulas::isUnit)));
        Optional<List<List<Ray>>> cones = fits(forms, 0) ? Triangulation.of(variables, walls) : Optional.empty();
        if (cones.isEmpty()) {
            return Optional.empty();
        }
        ConeSearch search = new ConeSearch(Formula.and(rest));
        Map<List<Integer>, MonomialGrid> grids = new HashMap<>();
        if (cones.get().stream().allMatch(rays -> search.refutes(SimplicialCone.of(rays, variables, grids)))) {
            return Optional.of(false);
        }
        return search.solution().filter(ray -> holdsAt(forms, variables, ray)).map(ray -> true);
    }

    private static boolean holdsAt(Formula forms, List<Variable> variables, Ray ray) {
        Map<Variable, BigFraction> point = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            point.put(variables.get(i), new BigFraction(ray.entries().get(i)));
        }
        return forms.specialize(point) == Truth.TRUE;
    }

    /** Whether dense forms are small enough, if so many variables are lost on the way to them. */
    private static boolean fits(Formula formula, int lost) {
        int variables = Math.max(2, formula.freeVariables().size() - lost);
        return formula.atoms().stream()
                .mapToInt(atom -> atom.polynomial().totalDegree())
                .allMatch(degree -> degree <= 200 && MonomialGrid.size(variables, degree) <= MOST_MONOMIALS);
    }

    private static List<Atom> equations(Formula formula, int leastDegree) {
        return formula.conjuncts().stream()
                .flatMap(part -> part instanceof Atom atom ? Stream.of(atom) : Stream.empty())
                .filter(atom ->
                        atom.relation() == Relation.EQ && atom.polynomial().totalDegree() >= leastDegree)
                .sorted(Ordering.comparing(Atom::polynomial))
                .toList();
    }
}
