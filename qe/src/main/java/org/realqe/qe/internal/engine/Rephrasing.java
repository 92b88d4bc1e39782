package org.realqe.qe.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.cad.internal.solution.ReadingCost;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.SquareSum;

/**
 * Turns a short answer in several variables into one that a person would write: an equation for each square of a sum
 * that vanishes, a case for each factor of a product that does, and known values put in. A decomposition then looks for
 * simpler atoms and for a symmetric form, for a bounded number of steps.
 */
final class Rephrasing {
    /** A longer answer is not read by a person. */
    private static final int MOST_ATOMS = 16;

    private static final int MOST_TERMS = 60;
    private static final int TERSE_ATOMS = 4;
    private static final int LONGEST_FACTOR = 8;

    /** Four hundredths of a second. Nearly all gains come within this. */
    private static final long FITTING_STEPS = 4_000_000;

    private static final long REWRITING_STEPS = 1_000_000;

    private Rephrasing() {}

    /** Equivalent to the answer where the assumption holds. An answer in one variable is shown as intervals anyway. */
    static Formula of(Formula answer, Formula assumption) {
        if (answer.size() > MOST_ATOMS || answer.freeVariables().size() < 2) {
            return answer;
        }
        return Budget.ifAffordable(FITTING_STEPS + 4 * REWRITING_STEPS, () -> rephrased(answer, assumption))
                .orElse(answer);
    }

    private static Formula rephrased(Formula answer, Formula assumption) {
        for (Atom atom : answer.atoms()) {
            if (atom.polynomial().size() > MOST_TERMS) {
                return answer;
            }
        }
        if (answer instanceof Atom && isPlain(answer)) {
            return answer;
        }
        Formula plain = tidied(answer);
        if (plain.size() > MOST_ATOMS || isPlain(plain) || isTerse(plain) || hasLongFactor(plain)) {
            return plain;
        }
        Formula fitted = Cad.readable(plain, assumption, FITTING_STEPS);
        return fitted.equals(plain) ? plain : sorted(tidied(fitted));
    }

    /** Linear conditions that shortening has left, and a lone polynomial that changes sign, are as they should be. */
    private static boolean isPlain(Formula formula) {
        if (formula instanceof Atom atom
                && Factorization.of(atom.polynomial()).bases().equals(List.of(atom.polynomial()))) {
            return !SquareSum.hasSquareEnds(atom.polynomial());
        }
        return formula.atoms().stream().allMatch(atom -> atom.polynomial().totalDegree() == 1);
    }

    /** A few comparisons of one term with another, none of which factors, leave a decomposition nothing to simplify. */
    private static boolean isTerse(Formula formula) {
        if (formula.size() > TERSE_ATOMS) {
            return false;
        }
        for (Atom atom : formula.atoms()) {
            Polynomial p = atom.polynomial();
            if (p.size() > 2
                    || p.totalDegree() > 2
                    || !Factorization.of(p).bases().equals(List.of(p))) {
                return false;
            }
        }
        return true;
    }

    /** A long irreducible polynomial makes the decomposition dear, and is seldom avoided by it. */
    private static boolean hasLongFactor(Formula formula) {
        return formula.atoms().stream()
                .flatMap(atom -> Factorization.of(atom.polynomial()).bases().stream())
                .anyMatch(factor -> factor.size() > LONGEST_FACTOR);
    }

    /** Single conditions come first, and those on one variable in the order of the variables. */
    private static Formula sorted(Formula formula) {
        if (!(formula instanceof Junction junction)) {
            return formula;
        }
        Comparator<Formula> order = Ordering.comparingInt(Formula::size)
                .thenComparingInt(part -> Math.min(2, part.freeVariables().size()))
                .thenComparing(part -> Collections.min(part.freeVariables()));
        return Junction.of(
                junction instanceof And,
                junction.parts().stream().map(Rephrasing::sorted).sorted(order).toList());
    }

    private static Formula tidied(Formula formula) {
        return Budget.ifAffordable(
                        REWRITING_STEPS,
                        () -> reduced(formula.mapAtoms(Rephrasing::opened)).mapAtoms(Rephrasing::opened))
                .orElse(formula);
    }

    /** A sum of squares vanishes where each square does, and a product where some factor does. */
    private static Formula opened(Atom atom) {
        Polynomial p = atom.polynomial();
        Relation relation = atom.relation();
        if (p.variables().size() == 1) {
            return atom;
        }
        if (relation == Relation.NE || relation == Relation.GT) {
            return opened(atom.negate()).negate();
        }
        List<Polynomial> factors = Factorization.of(p).bases();
        if (relation == Relation.EQ && !factors.equals(List.of(p)) && !isEvenComparison(p)) {
            return Formula.or(factors.stream().map(Rephrasing::vanishing).toList());
        }
        return relation == Relation.EQ || relation == Relation.LE
                ? squares(p)
                        .map(roots -> reduced(Formula.and(roots.stream()
                                        .map(root -> Formula.atom(root, Relation.EQ))
                                        .toList()))
                                .mapAtoms(Rephrasing::opened))
                        .orElse(atom)
                : atom;
    }

    private static boolean isEvenComparison(Polynomial p) {
        return ReadingCost.comparesPowers(p) && p.totalDegree() % 2 == 0;
    }

    private static Formula vanishing(Polynomial p) {
        return Formula.atom(p, Relation.EQ).mapAtoms(Rephrasing::opened);
    }

    /** Squares are completed in the variables, or else in the squares of those that have only even powers. */
    private static Optional<List<Polynomial>> squares(Polynomial p) {
        Optional<List<Polynomial>> direct = SquareSum.roots(p);
        if (direct.isPresent() || !SquareSum.hasSquareEnds(p)) {
            return direct;
        }
        Polynomial halved = p;
        Map<Variable, Polynomial> back = new HashMap<>();
        for (Variable v : p.variables()) {
            List<Polynomial> k = halved.coefficients(v);
            if (k.size() > 3
                    && IntStream.range(0, k.size())
                            .allMatch(i -> i % 2 == 0 || k.get(i).isZero())) {
                halved = Polynomial.fromCoefficients(
                        v,
                        IntStream.rangeClosed(0, k.size() / 2)
                                .mapToObj(i -> k.get(2 * i))
                                .toList());
                back.put(v, Polynomial.of(v).pow(2));
            }
        }
        return SquareSum.roots(halved)
                .map(roots -> roots.stream().map(root -> root.substitute(back)).toList());
    }

    /** Subtracts multiples of an equation from the atoms beside it, as long as that makes one of them easier. */
    private static Formula reduced(Formula formula) {
        if (!(formula instanceof Junction junction)) {
            return formula;
        }
        if (junction instanceof Or) {
            return reduced(formula.negate()).negate();
        }
        List<Formula> parts = new ArrayList<>(junction.parts());
        parts.replaceAll(Rephrasing::reduced);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < parts.size(); i++) {
                for (int j = 0; j < parts.size(); j++) {
                    if (i != j && parts.get(i) instanceof Atom equation && equation.relation() == Relation.EQ) {
                        Formula easier = parts.get(j).mapAtoms(atom -> modulo(atom, equation.polynomial()));
                        changed |= !easier.equals(parts.set(j, easier));
                    }
                }
            }
        }
        return Formula.and(chained(parts));
    }

    /** A pseudo-remainder by a divisor with a positive constant leading coefficient is a positive multiple. */
    private static Formula modulo(Atom atom, Polynomial zero) {
        Polynomial best = atom.polynomial();
        for (Variable v : zero.variables()) {
            Polynomial leading = zero.leadingCoefficient(v);
            if (leading.isConstant() && atom.polynomial().degree(v) >= zero.degree(v)) {
                Polynomial rest = atom.polynomial().pseudoRemainder(zero.multiply(leading.leadingSign()), v);
                if (!best.isConstant()
                        && atom.polynomial().variables().containsAll(rest.variables())
                        && (rest.isConstant()
                                || ReadingCost.plain(rest.normalized()) < ReadingCost.plain(best.normalized()))) {
                    best = rest;
                }
            }
        }
        return Formula.atom(best, atom.relation());
    }

    /** Variables that are all equal are said to be so in their order, as in {@code x = y and y = z}. */
    private static List<Formula> chained(List<Formula> conjuncts) {
        List<Formula> parts = new ArrayList<>();
        List<TreeSet<Variable>> classes = new ArrayList<>();
        for (Formula part : conjuncts) {
            TreeSet<Variable> joined = new TreeSet<>(part.freeVariables());
            if (joined.size() == 2 && part.equals(equal(joined.first(), joined.last()))) {
                List<TreeSet<Variable>> met = classes.stream()
                        .filter(other -> !Collections.disjoint(other, part.freeVariables()))
                        .toList();
                classes.removeAll(met);
                met.forEach(joined::addAll);
                classes.add(joined);
            } else {
                parts.add(part);
            }
        }
        if (classes.stream().allMatch(equal -> equal.size() == 2)) {
            return conjuncts;
        }
        for (TreeSet<Variable> equal : classes) {
            List<Variable> sorted = List.copyOf(equal);
            for (int i = 1; i < sorted.size(); i++) {
                parts.add(equal(sorted.get(i - 1), sorted.get(i)));
            }
        }
        return parts;
    }

    private static Formula equal(Variable x, Variable y) {
        return Formula.atom(Polynomial.of(x).subtract(Polynomial.of(y)), Relation.EQ);
    }
}
