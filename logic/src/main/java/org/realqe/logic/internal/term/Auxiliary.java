package org.realqe.logic.internal.term;

import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** A variable that stands for a value: on the domain, the definition holds for exactly one value of it. */
sealed interface Auxiliary {
    Variable variable();

    Formula domain();

    Formula definition();

    /** A formula without the variable that means the same as the atom on the domain, if one is easy to give. */
    Optional<Formula> remove(Atom atom, Expansion expansion);

    /** Whether {@link #remove} leaves the atom no harder than it was. */
    boolean leavesCheaply(Atom atom);

    /** The non-negative square root of a polynomial. */
    record Radical(Variable variable, Formula domain, Polynomial radicand) implements Auxiliary {
        @Override
        public Formula definition() {
            Polynomial root = Polynomial.of(variable);
            return Formula.and(
                    Formula.atom(root, Relation.GE),
                    Formula.atom(root.multiply(root).subtract(radicand), Relation.EQ));
        }

        @Override
        public boolean leavesCheaply(Atom atom) {
            List<Polynomial> coefficients = atom.polynomial().coefficients(variable);
            return coefficients.size() <= 3
                    && (coefficients.get(1).isZero()
                            || (coefficients.size() == 2
                                    && (coefficients.get(0).isZero()
                                            || atom.polynomial().variables().size() == 1)));
        }

        /** Whether the atom, once squared, still says that the radicand is not negative. */
        boolean staysDefined(Atom atom) {
            List<Polynomial> coefficients = atom.polynomial().coefficients(variable);
            if (coefficients.size() != 2 || !coefficients.get(1).isConstant()) {
                return false;
            }
            Polynomial rest = coefficients.get(0);
            int sign = coefficients.get(1).leadingSign();
            boolean fromBelow = !atom.relation().holds(-sign) && rest.isConstant() && rest.leadingSign() == -sign;
            return atom.relation() == Relation.EQ || fromBelow;
        }

        /** The sign of {@code a + b*sqrt(c)} follows from those of a, b and {@code a^2 - b^2*c}. */
        @Override
        public Optional<Formula> remove(Atom atom, Expansion expansion) {
            List<Polynomial> coefficients = atom.polynomial().coefficients(variable);
            Polynomial[] parts = {Polynomial.ZERO, Polynomial.ZERO};
            for (int power = coefficients.size() - 1; power >= 0; power--) {
                parts[power % 2] =
                        expansion.multiply(parts[power % 2], radicand).add(coefficients.get(power));
            }
            Polynomial a = parts[0];
            Polynomial b = parts[1];
            if (b.isZero()) {
                return Optional.of(Formula.atom(a, atom.relation()));
            }
            Polynomial norm = expansion.multiply(a, a).subtract(expansion.multiply(expansion.multiply(b, b), radicand));
            return Optional.of(
                    switch (atom.relation()) {
                        case EQ -> zero(a, b, norm, expansion);
                        case NE -> zero(a, b, norm, expansion).negate();
                        case LE -> notPositive(a, b, norm);
                        case GT -> notPositive(a, b, norm).negate();
                        case GE -> notPositive(a.negate(), b.negate(), norm);
                        case LT -> notPositive(a.negate(), b.negate(), norm).negate();
                    });
        }

        private Formula zero(Polynomial a, Polynomial b, Polynomial norm, Expansion expansion) {
            return a.isZero()
                    ? Formula.or(Formula.atom(b, Relation.EQ), Formula.atom(radicand, Relation.EQ))
                    : Formula.and(Formula.atom(expansion.multiply(a, b), Relation.LE), Formula.atom(norm, Relation.EQ));
        }

        private Formula notPositive(Polynomial a, Polynomial b, Polynomial norm) {
            if (a.isZero()) {
                return Formula.or(Formula.atom(b, Relation.LE), Formula.atom(radicand, Relation.EQ));
            }
            Formula first = Formula.atom(a, Relation.LE);
            if (b.isConstant() && b.leadingSign() < 0) {
                return Formula.or(first, Formula.atom(norm, Relation.LE));
            }
            Formula firstDominates = Formula.and(first, Formula.atom(norm, Relation.GE));
            return Formula.or(
                    firstDominates, Formula.and(Formula.atom(b, Relation.LE), Formula.atom(norm, Relation.LE)));
        }
    }

    /** The one root of an irreducible polynomial in the variable at which {@code above} and {@code below} hold. */
    record Root(Variable variable, Polynomial minimal, Polynomial above, Polynomial below, int slope)
            implements Auxiliary {
        @Override
        public Formula domain() {
            return Truth.TRUE;
        }

        @Override
        public Formula definition() {
            return Formula.and(List.of(
                    Formula.atom(minimal, Relation.EQ),
                    Formula.atom(above, Relation.GT),
                    Formula.atom(below, Relation.GT)));
        }

        @Override
        public boolean leavesCheaply(Atom atom) {
            return false;
        }

        /** Inside the isolating interval, the polynomial times its slope has the sign of the distance from the root. */
        @Override
        public Optional<Formula> remove(Atom atom, Expansion expansion) {
            List<Polynomial> coefficients = atom.polynomial().coefficients(variable);
            if (coefficients.size() != 2
                    || !coefficients.get(1).isConstant()
                    || coefficients.get(0).size() > 2
                    || coefficients.get(0).totalDegree() > 1) {
                return Optional.empty();
            }
            // The atom compares sign * (root - t) with zero, where t = top / bottom and bottom is positive.
            int sign = coefficients.get(1).leadingSign();
            Polynomial top = coefficients.get(0).multiply(-sign);
            Polynomial bottom = coefficients.get(1).multiply(sign);
            Formula pastLower = Formula.atom(above.substitute(variable, top, bottom), Relation.GT);
            Formula beforeUpper = Formula.atom(below.substitute(variable, top, bottom), Relation.GT);
            Formula inside = Formula.atom(
                    minimal.substitute(variable, top, bottom).multiply((long) -sign * slope), atom.relation());
            Formula onLeft = Formula.atom(Polynomial.of(sign), atom.relation());
            Formula onRight = Formula.atom(Polynomial.of(-sign), atom.relation());
            return Optional.of(Formula.or(List.of(
                    Formula.and(onLeft, pastLower.negate()),
                    Formula.and(onRight, beforeUpper.negate()),
                    Formula.and(List.of(pastLower, beforeUpper, inside)))));
        }
    }

    /**
     * A value with formulas that say, on the domain, that it is above the variable, and that it is not below it. With a
     * term for the variable, they compare the value with that term.
     */
    record Ordered(Variable variable, Formula domain, Formula definition, Formula above, Formula notBelow)
            implements Auxiliary {
        /** Substitution raises the other side to the degree of the definition, so that side must be short. */
        private static final int MOST_TERMS = 6;

        @Override
        public boolean leavesCheaply(Atom atom) {
            return atom.polynomial().totalDegree() == 1;
        }

        @Override
        public Optional<Formula> remove(Atom atom, Expansion expansion) {
            List<Polynomial> coefficients = atom.polynomial().coefficients(variable);
            if (coefficients.size() != 2
                    || !coefficients.get(1).isConstant()
                    || coefficients.get(0).size() > MOST_TERMS
                    || !definition.isQuantifierFree()) {
                return Optional.empty();
            }
            int sign = coefficients.get(1).leadingSign();
            Polynomial top = coefficients.get(0).multiply(-sign);
            Polynomial bottom = coefficients.get(1).multiply(sign);
            Formula compared =
                    switch (sign > 0 ? atom.relation() : atom.relation().mirror()) {
                        case GT -> above;
                        case GE -> notBelow;
                        case EQ -> definition;
                        case LE -> above.negate();
                        case LT -> notBelow.negate();
                        case NE -> definition.negate();
                    };
            return Optional.of(compared.mapAtoms(part ->
                    Formula.atom(expansion.substitute(part.polynomial(), variable, top, bottom), part.relation())));
        }
    }

    /** Any other value: the root of a quotient, or a term with too many pieces. */
    record Named(Variable variable, Formula domain, Formula definition) implements Auxiliary {
        @Override
        public boolean leavesCheaply(Atom atom) {
            return false;
        }

        @Override
        public Optional<Formula> remove(Atom atom, Expansion expansion) {
            return Optional.empty();
        }
    }
}
