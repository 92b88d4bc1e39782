package org.realqe.qe.internal.vs;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** A root, a point infinitely close to one side of it, or (with no root) the infinity opposite to that side. */
record TestPoint(@Nullable RootExpression root, int side) {
    /** The quantifier-free formula at this point, with the root's guard. */
    Formula into(Formula formula, Variable variable) {
        if (root != null && side == 0) {
            return root.into(formula, variable);
        }
        Formula there = formula.mapAtoms(atom ->
                atom.polynomial().contains(variable) ? sign(atom.polynomial(), variable, atom.relation()) : atom);
        return root == null ? there : Formula.and(root.guard(), there);
    }

    /** The first derivative that does not vanish decides beside a root, and the first such coefficient at infinity. */
    private Formula sign(Polynomial polynomial, Variable variable, Relation relation) {
        if (!polynomial.contains(variable)) {
            return Formula.atom(polynomial, relation);
        }
        if (relation == Relation.EQ) {
            return Equation.vanishes(polynomial, variable);
        }
        return relation == Relation.NE
                ? Equation.vanishes(polynomial, variable).negate()
                : ordering(polynomial, variable, relation);
    }

    private Formula ordering(Polynomial polynomial, Variable variable, Relation relation) {
        Relation strict = Relation.of(relation.signs() & Signs.NONZERO);
        Relation weak = Relation.of(relation.signs() | Signs.ZERO);
        Formula decided;
        Formula allowed;
        Polynomial rest;
        if (root == null) {
            boolean flips = side > 0 && polynomial.degree(variable) % 2 == 1;
            Polynomial leading = polynomial.leadingCoefficient(variable).multiply(flips ? -1 : 1);
            decided = Formula.atom(leading, strict);
            allowed = Formula.atom(leading, weak);
            rest = polynomial.reductum(variable);
        } else {
            decided = root.sign(polynomial, variable, strict);
            allowed = root.sign(polynomial, variable, weak);
            rest = polynomial.derivative(variable).multiply(side);
        }
        if (decided == Truth.TRUE || allowed == Truth.FALSE) {
            return decided;
        }
        return Formula.or(decided, Formula.and(allowed, sign(rest, variable, relation)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TestPoint point && side == point.side && Objects.equals(root, point.root);
    }

    @Override
    public int hashCode() {
        return 3 * Objects.hashCode(root) + side;
    }
}
