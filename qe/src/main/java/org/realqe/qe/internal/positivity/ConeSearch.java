package org.realqe.qe.internal.positivity;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/**
 * Decides whether a formula over forms holds anywhere in a cone, by successive difference substitution (Yang, 2005). A
 * form whose coefficients have one sign has that sign in the cone. Otherwise an edge is halved at the sum of its rays.
 * As in Euclid's algorithm, each rational point thus becomes a ray sooner or later, and only at a ray can a zero be
 * tolerated. At an irrational zero the search goes too deep, and gives up.
 */
final class ConeSearch {
    private static final int DEEPEST = 120;
    /** Rays up to this height are added as they are, since zeros are mostly among their sums. */
    private static final double LOW = 24;

    private final Formula formula;
    private final Map<Atom, Factorization> factors = new HashMap<>();
    private @Nullable Ray solution;

    ConeSearch(Formula formula) {
        this.formula = formula;
        formula.atoms().forEach(atom -> factors.put(atom, Factorization.of(atom.polynomial())));
    }

    /** Whether the formula is shown to fail in the whole closure. */
    boolean refutes(SimplicialCone cone) {
        return refutes(cone, 0, 0);
    }

    /** Where the formula was found to hold. */
    Optional<Ray> solution() {
        return Optional.ofNullable(solution);
    }

    /** Faces that lack one of the first rays, so many, are for another call. */
    private boolean refutes(SimplicialCone cone, int settledRays, int depth) {
        Budget.spend(50);
        if (!mayHold(formula, form -> cone.signs(form).closure())) {
            return true;
        }
        if (!mayHold(formula, form -> cone.signs(form).inside())) {
            return cone.rays.size() == 1
                    || IntStream.range(settledRays, cone.rays.size())
                            .allMatch(ray -> refutes(cone.without(ray), ray, depth));
        }
        Obstacle obstacle = obstacle(formula, cone);
        if (obstacle == null) {
            solution = cone.rays.stream().reduce(Ray::plus).orElseThrow();
            return false;
        }
        if (depth == DEEPEST) {
            return false;
        }
        DenseForm form = cone.form(obstacle.form());
        EdgeChoice edge = EdgeChoice.of(cone, form, obstacle.sign());
        SimplicialCone whole = balanced(cone, edge);
        BigInteger atFirst = form.coefficients[form.grid.vertex(edge.first())];
        BigInteger atSecond = form.coefficients[form.grid.vertex(edge.second())];
        // The worse half goes first, so that a search that fails does so early.
        int worse = Integer.signum(atFirst.compareTo(atSecond)) * obstacle.sign() <= 0 ? edge.first() : edge.second();
        int better = edge.first() + edge.second() - worse;
        return refutes(whole.half(worse, better), 0, depth + 1) && refutes(whole.half(better, worse), 0, depth + 1);
    }

    /** The sum of a high and a low ray is close to the high one, and would hardly shorten the edge. */
    private static SimplicialCone balanced(SimplicialCone cone, EdgeChoice edge) {
        double first = cone.rays.get(edge.first()).height();
        double second = cone.rays.get(edge.second()).height();
        int bits = Math.min(60, Math.getExponent(Math.max(first, second) / Math.min(first, second)));
        return Math.max(first, second) <= LOW || bits <= 0
                ? cone
                : cone.stretched(first < second ? edge.first() : edge.second(), bits);
    }

    private boolean mayHold(Formula part, ToIntFunction<Polynomial> signsOf) {
        if (part instanceof Atom atom) {
            Factorization product = Objects.requireNonNull(factors.get(atom));
            int signs = Signs.of(product.unit().signum());
            for (Factorization.Factor factor : product.factors()) {
                signs = Signs.times(signs, Signs.power(signsOf.applyAsInt(factor.base()), factor.multiplicity()));
            }
            return (signs & atom.relation().signs()) != 0;
        }
        if (part instanceof Junction junction) {
            boolean all = junction instanceof And;
            for (Formula inner : junction.parts()) {
                if (mayHold(inner, signsOf) != all) {
                    return !all;
                }
            }
            return all;
        }
        return part == Truth.TRUE;
    }

    /** For a part that may hold inside: what to settle next, or null if the part holds at the sum of the rays. */
    private @Nullable Obstacle obstacle(Formula part, SimplicialCone cone) {
        if (part instanceof Atom atom) {
            return obstacle(atom, cone);
        }
        Obstacle chosen = null;
        if (part instanceof Junction junction) {
            boolean all = junction instanceof And;
            for (Formula inner : junction.parts()) {
                if (!all && !mayHold(inner, form -> cone.signs(form).inside())) {
                    continue;
                }
                Obstacle next = obstacle(inner, cone);
                if (next == null && !all) {
                    return null;
                }
                // One conjunct must fail, so the easiest is taken. All disjuncts must, so the hardest is.
                if (next != null && (chosen == null || (next.difficulty() < chosen.difficulty()) == all)) {
                    chosen = next;
                }
            }
        }
        return chosen;
    }

    private @Nullable Obstacle obstacle(Atom atom, SimplicialCone cone) {
        ToIntFunction<Polynomial> atCentre =
                form -> Integer.bitCount(cone.signs(form).inside()) == 1
                        ? cone.signs(form).inside()
                        : Signs.of(cone.form(form).signAtCentre());
        if (mayHold(atom, atCentre)) {
            return null;
        }
        Obstacle hardest = null;
        for (Polynomial base : Objects.requireNonNull(factors.get(atom)).bases()) {
            if (Integer.bitCount(cone.signs(base).inside()) > 1) {
                DenseForm form = cone.form(base);
                int sign = form.signAtCentre() < 0 ? -1 : 1;
                double difficulty = (double) form.count(-sign) / form.coefficients.length
                        + ((form.signsAtVertices() & Signs.of(-sign)) == 0 ? 0 : 1);
                if (hardest == null || difficulty > hardest.difficulty()) {
                    hardest = new Obstacle(base, sign, difficulty);
                }
            }
        }
        return hardest;
    }

    /** A form that is not yet shown to keep the sign that it has at the sum of the rays. */
    private record Obstacle(Polynomial form, int sign, double difficulty) {}
}
