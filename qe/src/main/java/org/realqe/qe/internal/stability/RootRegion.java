package org.realqe.qe.internal.stability;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.sturm.Infinitesimal;

/**
 * Says that a complex equation has a root on one side of a line or a circle. A Möbius map takes that side to the right
 * half-plane, where {@link HurwitzCriterion} decides.
 */
public final class RootRegion {
    private final ComplexEquation equation;
    private final Variable z;
    private final Facts facts;
    private final boolean closed;
    private final Polynomial side;

    /** The region is where the side is positive, or zero too if it is closed. */
    private RootRegion(ComplexEquation equation, Polynomial side, boolean closed, Facts facts) {
        this.equation = equation;
        this.z = equation.x;
        this.side = side;
        this.closed = closed;
        this.facts = facts;
    }

    /** Nothing, unless the atom is an inequality that describes such a region wherever the facts hold. */
    public static Optional<RootRegion> of(ComplexEquation equation, Atom atom, Facts facts) {
        Relation relation = atom.relation();
        Polynomial side =
                relation.holds(1) ? atom.polynomial() : atom.polynomial().negate();
        RootRegion region = new RootRegion(equation, side, relation.holds(0), facts);
        return relation.isOrder() && region.isCircular() ? Optional.of(region) : Optional.empty();
    }

    private Polynomial part(int inX, int inY) {
        return side.coefficient(z, inX).coefficient(equation.y, inY);
    }

    private boolean isCircular() {
        Polynomial x = Polynomial.of(z);
        Polynomial y = Polynomial.of(equation.y);
        Polynomial circle = Polynomial.sum(List.of(
                part(2, 0).multiply(x.pow(2).add(y.pow(2))),
                part(1, 0).multiply(x),
                part(0, 1).multiply(y),
                part(0, 0)));
        return side.equals(circle)
                && (part(2, 0).isZero()
                        ? facts.isNonzero(part(1, 0)) || facts.isNonzero(part(0, 1))
                        : facts.signs(part(2, 0)) == Signs.POSITIVE || facts.signs(part(2, 0)) == Signs.NEGATIVE);
    }

    /** The condition for a root. Unless the radius is a polynomial, it has a quantifier for that. */
    public Formula hasRoot() {
        Polynomial s = Polynomial.of(z);
        if (part(2, 0).isZero()) {
            // The side is the real part of s = (b - i*c)*z + d.
            ComplexPolynomial moved = equation.f.substitute(
                    z,
                    ComplexPolynomial.of(s.subtract(part(0, 0))),
                    new ComplexPolynomial(part(1, 0), part(0, 1).negate()));
            return byDegree(moved, this::onTheRight);
        }
        // With w = 2*a*z + b + i*c, the side times 4*a is |w|^2 less the square of a radius.
        ComplexPolynomial centred = equation.f.substitute(
                z,
                new ComplexPolynomial(s.subtract(part(1, 0)), part(0, 1).negate()),
                ComplexPolynomial.of(part(2, 0).multiply(2)));
        Polynomial square = part(1, 0)
                .pow(2)
                .add(part(0, 1).pow(2))
                .subtract(part(2, 0).multiply(part(0, 0)).multiply(4));
        boolean outside = facts.signs(part(2, 0)) == Signs.POSITIVE;
        Polynomial radius = squareRoot(square).orElse(Polynomial.of(equation.y));
        Formula proper = outside
                ? byDegree(centred, (g, degree) -> onTheRight(mobius(g, radius, 1), degree))
                : onTheRight(mobius(centred, radius, -1), centred.degree(z));
        Formula anyRadius = Formula.and(
                Formula.atom(radius.pow(2).subtract(square), Relation.EQ),
                radius.contains(equation.y) ? Formula.atom(radius, Relation.GT) : Formula.atom(radius, Relation.NE));
        Formula anywhere = byDegree(centred, (g, degree) -> Truth.TRUE);
        return Formula.or(
                Formula.exists(List.of(equation.y), Formula.and(anyRadius, proper)),
                Formula.and(Formula.atom(square, Relation.EQ), besidePoint(centred, outside, anywhere)),
                Formula.and(Formula.atom(square, Relation.LT), outside ? anywhere : Truth.FALSE));
    }

    /** Puts {@code w = radius*(1 + s)/(1 - s)}, or with -s for s. The point at infinity of s is on the circle. */
    private ComplexPolynomial mobius(ComplexPolynomial g, Polynomial radius, int direction) {
        Polynomial s = Polynomial.of(z).multiply(direction);
        return g.substitute(
                z,
                ComplexPolynomial.of(Polynomial.ONE.add(s).multiply(radius)),
                ComplexPolynomial.of(Polynomial.ONE.subtract(s)));
    }

    /** A fall below the degree counts as a root on the boundary. */
    private Formula onTheRight(ComplexPolynomial h, int degree) {
        Set<Variable> taken = new HashSet<>(h.re().variables());
        taken.addAll(h.im().variables());
        HurwitzCriterion criterion = new HurwitzCriterion(z, Infinitesimal.beside(taken), facts);
        return (closed ? criterion.strict(h, degree) : criterion.weak(h)).negate();
    }

    /** For the radius zero. All roots are at the centre if the polynomial has just one term. */
    private Formula besidePoint(ComplexPolynomial g, boolean outside, Formula anywhere) {
        if (closed || !outside) {
            return outside ? anywhere : closed ? g.coefficient(z, 0).vanishes() : Truth.FALSE;
        }
        return byDegree(
                g,
                (h, degree) -> Formula.or(IntStream.range(0, degree)
                        .mapToObj(power -> h.coefficient(z, power).vanishes().negate())
                        .toList()));
    }

    /** By cases on the true degree. A constant has a root, and then every root, only if it is zero. */
    private Formula byDegree(ComplexPolynomial g, BiFunction<ComplexPolynomial, Integer, Formula> exact) {
        int degree = g.degree(z);
        Formula drops = Simplifier.under(g.coefficient(z, degree).vanishes(), facts);
        if (degree == 0) {
            return drops;
        }
        return Formula.or(
                Formula.and(drops.negate(), exact.apply(g, degree)),
                drops == Truth.FALSE ? drops : Formula.and(drops, byDegree(g.without(z, degree), exact)));
    }

    private static Optional<Polynomial> squareRoot(Polynomial square) {
        Factorization factors = Factorization.of(square);
        Polynomial root = Polynomial.of(factors.unit().abs().sqrt());
        for (Factorization.Factor factor : factors.factors()) {
            root = root.multiply(factor.base().pow(factor.multiplicity() / 2));
        }
        return Optional.of(root).filter(found -> found.pow(2).equals(square));
    }
}
