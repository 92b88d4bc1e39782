package org.realqe.qe.internal.vs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;

/** The number {@code (offset + branch * sqrt(radicand)) / denominator}, where the guard makes it real and finite. */
public record RootExpression(
        Polynomial offset, int branch, Polynomial radicand, Polynomial denominator, Formula guard) {
    /** The root of a polynomial of degree one in the variable. */
    public static RootExpression linear(Polynomial polynomial, Variable variable) {
        Polynomial slope = polynomial.leadingCoefficient(variable);
        return new RootExpression(
                polynomial.reductum(variable).negate(), 0, Polynomial.ZERO, slope, Formula.atom(slope, Relation.NE));
    }

    /**
     * The roots of a polynomial of degree one or two, a vanishing leading coefficient allowed for, at which its
     * derivative can have one of the given {@link Signs}. At the root with {@code +sqrt} the derivative is that square
     * root, whatever the sign of the leading coefficient; a double root is both roots.
     */
    static List<RootExpression> of(Polynomial polynomial, Variable variable, int slopes, Facts facts) {
        Polynomial a = polynomial.coefficient(variable, 2);
        Polynomial b = polynomial.coefficient(variable, 1);
        Polynomial c = polynomial.coefficient(variable, 0);
        List<RootExpression> roots = new ArrayList<>();
        if (!a.isZero()) {
            Polynomial discriminant = b.multiply(b).subtract(a.multiply(c).multiply(4));
            Formula guard = Formula.and(Formula.atom(a, Relation.NE), Formula.atom(discriminant, Relation.GE));
            // With b = 0 the roots are opposite, and the variable's sign may rule one out.
            int possible = b.isZero() ? Signs.times(facts.signs(a), facts.signs(Polynomial.of(variable))) : Signs.ANY;
            boolean oneSided = slopes == Signs.NONZERO && (possible & Signs.NONZERO) != Signs.NONE;
            for (int branch = -1; branch <= 1; branch += 2) {
                if (((oneSided ? possible : slopes) & Signs.of(branch)) != 0) {
                    roots.add(new RootExpression(b.negate(), branch, discriminant, a.multiply(2), guard));
                }
            }
        }
        if (!facts.isNonzero(a) && (facts.signs(b) & slopes) != 0) {
            Formula guard = Formula.and(Formula.atom(a, Relation.EQ), Formula.sign(b, slopes));
            roots.add(new RootExpression(c.negate(), 0, Polynomial.ZERO, b, guard));
        }
        return roots;
    }

    /** The formula, which may have quantifiers only if the root is rational, at this root. The guard is included. */
    public Formula into(Formula formula, Variable variable) {
        return Formula.and(guard, substitute(formula, variable));
    }

    private Formula substitute(Formula formula, Variable variable) {
        if (!formula.freeVariables().contains(variable)) {
            return formula;
        }
        if (formula instanceof Atom atom) {
            return sign(atom.polynomial(), variable, atom.relation());
        }
        if (formula instanceof Junction junction) {
            return junction.map(part -> substitute(part, variable));
        }
        Set<Variable> incoming = new HashSet<>(offset.variables());
        incoming.addAll(denominator.variables());
        incoming.addAll(radicand.variables());
        Quantified quantified = ((Quantified) formula).avoiding(incoming);
        return quantified.with(substitute(quantified.body(), variable));
    }

    /** When the polynomial has the relation to zero at this root. */
    Formula sign(Polynomial polynomial, Variable variable, Relation relation) {
        int degree = polynomial.degree(variable);
        if (degree == 0) {
            return Formula.atom(polynomial, relation);
        }
        Polynomial rational;
        Polynomial surd = Polynomial.ZERO;
        if (branch == 0) {
            rational = polynomial.substitute(variable, offset, denominator);
        } else {
            // Horner's rule for denominator^degree times the value, as rational + surd * sqrt(radicand).
            List<Polynomial> coefficients = polynomial.coefficients(variable);
            rational = coefficients.get(degree);
            Polynomial scale = Polynomial.ONE;
            for (int power = degree - 1; power >= 0; power--) {
                scale = scale.multiply(denominator);
                Polynomial next = rational.multiply(offset)
                        .add(surd.multiply(radicand).multiply(branch))
                        .add(coefficients.get(power).multiply(scale));
                surd = surd.multiply(offset).add(rational.multiply(branch));
                rational = next;
            }
        }
        if (degree % 2 == 1 && relation != Relation.EQ && relation != Relation.NE) {
            rational = rational.multiply(denominator);
            surd = surd.multiply(denominator);
        }
        return surd.isZero() ? Formula.atom(rational, relation) : signOfSum(rational, surd, relation);
    }

    /** When {@code a + b * sqrt(radicand)} has the relation to zero. */
    private Formula signOfSum(Polynomial a, Polynomial b, Relation relation) {
        if (relation.holds(1)) {
            return relation == Relation.NE
                    ? signOfSum(a, b, Relation.EQ).negate()
                    : signOfSum(a.negate(), b.negate(), relation.mirror());
        }
        if (a.isZero()) {
            return Formula.atom(b.multiply(radicand), relation);
        }
        Polynomial norm = a.multiply(a).subtract(b.multiply(b).multiply(radicand));
        if (relation == Relation.EQ) {
            return Formula.and(Formula.atom(norm, Relation.EQ), Formula.atom(a.multiply(b), Relation.LE));
        }
        if (relation == Relation.LE) {
            return Formula.or(
                    Formula.and(Formula.atom(a, Relation.LE), Formula.atom(norm, Relation.GE)),
                    Formula.and(Formula.atom(b, Relation.LE), Formula.atom(norm, Relation.LE)));
        }
        Formula negative = Formula.atom(a, Relation.LT);
        return Formula.or(
                Formula.and(negative, Formula.atom(norm, Relation.GT)),
                Formula.and(Formula.atom(b, Relation.LE), Formula.or(negative, Formula.atom(norm, Relation.LT))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RootExpression root
                && branch == root.branch
                && offset.equals(root.offset)
                && radicand.equals(root.radicand)
                && denominator.equals(root.denominator)
                && guard.equals(root.guard);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * offset.hashCode() + denominator.hashCode()) + radicand.hashCode() + branch;
    }
}
