package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.term.Radicals;
import org.realqe.qe.internal.task.Task;

/** Writes square roots in the variables of a task, and names those that it lacks. */
final class Lengths {
    private final Facts facts;
    private final List<SquareRoot> roots;
    private final Set<Variable> taken;
    private final List<Formula> definitions = new ArrayList<>();

    Lengths(Task task, Facts facts) {
        this.facts = facts;
        this.roots = new ArrayList<>(SquareRoot.of(task, facts));
        this.taken = new HashSet<>(task.matrix().freeVariables());
        taken.addAll(task.variables());
        taken.addAll(task.context().freeVariables());
    }

    /** What is known of the names that were made. */
    List<Formula> definitions() {
        return definitions;
    }

    PolynomialFraction unknown() {
        return PolynomialFraction.of(Polynomial.of(fresh()));
    }

    private Variable fresh() {
        Variable name = Variable.fresh("length", taken);
        taken.add(name);
        return name;
    }

    /** The root of a quotient that exists and is not negative, if it needs no new name. */
    Optional<PolynomialFraction> known(PolynomialFraction square) {
        if (square.isZero()) {
            return Optional.of(square);
        }
        Split split = split(square);
        if (split.inside().isOne()) {
            return Optional.of(split.outside());
        }
        for (SquareRoot root : roots) {
            if (!root.radicand().isZero()) {
                Split ratio = split(square.times(root.radicand().reciprocal()));
                if (ratio.inside().isOne() && facts.isNonzero(ratio.outside().denominator())) {
                    return Optional.of(ratio.outside().times(root.value()));
                }
            }
        }
        return Optional.empty();
    }

    /** The root of a quotient that exists and is not negative. */
    PolynomialFraction root(PolynomialFraction square) {
        return known(square).orElseGet(() -> {
            Split split = split(square);
            Variable name = fresh();
            Polynomial root = Polynomial.of(name);
            Atom equation = (Atom) Formula.atom(root.pow(2).subtract(split.inside()), Relation.EQ);
            definitions.add(Formula.and(equation, Formula.atom(root, Relation.GE)));
            roots.add(new SquareRoot(name, PolynomialFraction.of(split.inside()), equation));
            return split.outside().times(PolynomialFraction.of(root));
        });
    }

    /** A square is {@code outside^2 * inside}. If it is not negative, neither are these two. */
    private record Split(PolynomialFraction outside, Polynomial inside) {}

    private Split split(PolynomialFraction square) {
        Polynomial bottom = square.denominator();
        Factorization factors = Factorization.of(square.numerator().multiply(bottom));
        Polynomial outside = Polynomial.of(Radicals.squareDivisor(factors.unit().abs()));
        for (Factorization.Factor factor : factors.factors()) {
            int signs = facts.signs(factor.base());
            if (signs == Signs.POSITIVE || signs == Signs.NEGATIVE) {
                Polynomial size =
                        signs == Signs.POSITIVE ? factor.base() : factor.base().negate();
                outside = outside.multiply(size.pow(factor.multiplicity() / 2));
            } else if (Signs.within(signs, Signs.NONNEGATIVE) && factor.multiplicity() % 2 == 0) {
                // Where this vanishes the rest may be negative, unless it is a square too.
                boolean rest = factors.unit().signum() > 0
                        && factors.factors().stream().allMatch(other -> other.multiplicity() % 2 == 0);
                outside = rest ? outside.multiply(factor.base().pow(factor.multiplicity() / 2)) : outside;
            }
        }
        Polynomial inside = square.numerator().multiply(bottom).divideExact(outside.pow(2));
        int signs = facts.signs(bottom);
        return signs == Signs.POSITIVE || signs == Signs.NEGATIVE
                ? new Split(PolynomialFraction.of(outside, signs == Signs.POSITIVE ? bottom : bottom.negate()), inside)
                : new Split(PolynomialFraction.of(outside, bottom.pow(2)), inside.multiply(bottom.pow(2)));
    }

    /** That the quotient, wherever its denominator is not zero, is not negative. */
    Formula notNegative(PolynomialFraction value) {
        int signs = facts.signs(value.denominator());
        Polynomial factor = signs == Signs.POSITIVE
                ? Polynomial.ONE
                : signs == Signs.NEGATIVE ? Polynomial.of(-1) : value.denominator();
        return Formula.atom(value.numerator().multiply(factor), Relation.GE);
    }

    /** Whether the coordinates exist wherever the facts hold. */
    boolean exists(Site site) {
        return facts.isNonzero(site.x().denominator())
                && facts.isNonzero(site.y().denominator());
    }
}
