package org.realqe.qe.internal.quadratic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.simplify.Simplifier;

/** An atom of degree at most two in the variables, with its parts by degree. The relation is never > or >=. */
record Quadric(List<Variable> variables, Polynomial constant, Polynomial linear, Polynomial square, Relation relation) {
    static Optional<Quadric> of(Formula formula, List<Variable> variables) {
        if (!(formula instanceof Atom atom)
                || variables.stream().anyMatch(x -> atom.polynomial().degree(x) > 2)) {
            return Optional.empty();
        }
        Polynomial polynomial = atom.polynomial();
        List<Variable> all = polynomial.variables();
        List<Polynomial.Builder> parts =
                Stream.generate(() -> new Polynomial.Builder(all)).limit(3).toList();
        int[] places = variables.stream()
                .mapToInt(polynomial::indexOf)
                .filter(place -> place >= 0)
                .toArray();
        Budget.spend((long) polynomial.size() * all.size());
        for (int term = 0; term < polynomial.size(); term++) {
            int[] exponents = new int[all.size()];
            for (int i = 0; i < exponents.length; i++) {
                exponents[i] = polynomial.exponent(term, i);
            }
            int degree = Arrays.stream(places).map(place -> exponents[place]).sum();
            if (degree > 2) {
                return Optional.empty();
            }
            parts.get(degree).add(polynomial.coefficient(term), exponents);
        }
        Quadric quadric = new Quadric(
                variables,
                parts.get(0).build(),
                parts.get(1).build(),
                parts.get(2).build(),
                atom.relation());
        boolean above = atom.relation() == Relation.GT || atom.relation() == Relation.GE;
        return Optional.of(above ? quadric.negated(atom.relation().mirror()) : quadric);
    }

    Quadric with(Relation other) {
        return new Quadric(variables, constant, linear, square, other);
    }

    /** The negative of the polynomial, under this relation. */
    Quadric negated(Relation other) {
        return new Quadric(variables, constant.negate(), linear.negate(), square.negate(), other);
    }

    Quadric plus(Polynomial factor, Quadric other) {
        return new Quadric(
                variables,
                constant.add(factor.multiply(other.constant)),
                linear.add(factor.multiply(other.linear)),
                square.add(factor.multiply(other.square)),
                relation);
    }

    Polynomial polynomial() {
        return square.add(linear).add(constant);
    }

    Formula formula() {
        return Formula.atom(polynomial(), relation);
    }

    /** The form of the part of degree two. */
    QuadraticForm leadingForm() {
        return QuadraticForm.of(square, variables);
    }

    /** The form in one more variable, the last, that is twice the polynomial where that variable is 1. */
    QuadraticForm homogenised() {
        Set<Variable> taken = new HashSet<>(variables);
        taken.addAll(polynomial().variables());
        List<Variable> all = new ArrayList<>(variables);
        all.add(Variable.fresh("h", taken));
        Polynomial h = Polynomial.of(all.get(variables.size()));
        return QuadraticForm.of(square.add(h.multiply(linear.add(h.multiply(constant)))), all);
    }

    /** The coefficients of a polynomial of degree one, perhaps followed by its constant. */
    Polynomial[] row(boolean withConstant) {
        Polynomial[] row = Arrays.copyOf(QuadraticForm.gradient(linear, variables), variables.size() + 1);
        row[variables.size()] = constant;
        return withConstant ? row : Arrays.copyOf(row, variables.size());
    }

    /** Whether the part of degree two is known to be positive definite. */
    boolean isElliptic(Facts facts) {
        return variables.stream().allMatch(x -> facts.signs(square.coefficient(x, 2)) == Signs.POSITIVE)
                && Simplifier.under(leadingForm().definite(), facts) == Truth.TRUE;
    }

    /** This atom with a positive definite leading form, if it is known to be a solid ellipsoid or its surface. */
    Optional<Quadric> asEllipsoid(Facts facts) {
        Quadric turned = relation == Relation.EQ && !isElliptic(facts) ? negated(Relation.EQ) : this;
        return relation != Relation.NE && turned.isElliptic(facts) ? Optional.of(turned) : Optional.empty();
    }

    /**
     * That an equation or != holds at some point of a set, from the same for <= or <. The set must be connected, so
     * that the polynomial takes all values between any two.
     */
    Optional<Formula> byBothSides(Function<Quadric, Optional<Formula>> reached) {
        if (relation == Relation.LT || relation == Relation.LE) {
            return reached.apply(this);
        }
        Relation side = relation == Relation.EQ ? Relation.LE : Relation.LT;
        return reached.apply(with(side))
                .flatMap(below -> reached.apply(negated(side))
                        .map(above -> relation == Relation.EQ ? Formula.and(below, above) : Formula.or(below, above)));
    }
}
