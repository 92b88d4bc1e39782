package org.realqe.qe.internal.solved;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;
import org.realqe.qe.internal.vs.RootExpression;

/** A value in closed form: a function of the parameters. */
public sealed interface Bound {
    /** Where the closed form has a meaning. */
    Formula exists();

    /** That it is greater than the term, wherever it exists. */
    Formula exceeds(Polynomial term);

    /** That it equals the term, wherever it exists. */
    Formula equalTo(Polynomial term);

    /** The variables that it depends on. */
    default Set<Variable> parameters() {
        Variable value = Variable.of("%value");
        Set<Variable> parameters = new TreeSet<>(equalTo(Polynomial.of(value)).freeVariables());
        parameters.addAll(exists().freeVariables());
        parameters.remove(value);
        return parameters;
    }

    /** Its value at a point that assigns its parameters, but not the given variable; empty where it does not exist. */
    default Optional<RealAlgebraic> at(SamplePoint point, Variable unassigned) {
        Formula graph = equalTo(Polynomial.of(unassigned));
        return exists().holds(point::sign)
                ? graph.atoms().stream()
                        .filter(atom -> atom.relation() == Relation.EQ)
                        .flatMap(atom -> point.roots(atom.polynomial(), unassigned).stream())
                        .filter(root -> graph.holds(point.with(unassigned, root)::sign))
                        .findFirst()
                : Optional.empty();
    }

    /** A number. */
    record Fixed(RealAlgebraic value) implements Bound {
        private static final Variable ROOT = Variable.of("%root");

        @Override
        public Optional<RealAlgebraic> at(SamplePoint point, Variable unassigned) {
            return Optional.of(value);
        }

        @Override
        public Formula exists() {
            return Truth.TRUE;
        }

        @Override
        public Formula exceeds(Polynomial term) {
            if (value.isRational()) {
                return compare(term, Relation.LT, value.rational());
            }
            Polynomial minimal = value.minimalPolynomial(ROOT);
            int below = minimal.evaluate(Map.of(ROOT, value.lower())).signum();
            Formula sameSide = Formula.sign(minimal.substitute(ROOT, term), Signs.of(below));
            return Formula.or(
                    compare(term, Relation.LE, value.lower()),
                    Formula.and(compare(term, Relation.LT, value.upper()), sameSide));
        }

        @Override
        public Formula equalTo(Polynomial term) {
            if (value.isRational()) {
                return compare(term, Relation.EQ, value.rational());
            }
            return Formula.and(
                    Formula.atom(value.minimalPolynomial(ROOT).substitute(ROOT, term), Relation.EQ),
                    compare(term, Relation.GT, value.lower()),
                    compare(term, Relation.LT, value.upper()));
        }

        private static Formula compare(Polynomial term, Relation relation, BigFraction value) {
            return Formula.atom(
                    PolynomialFraction.of(term)
                            .minus(PolynomialFraction.of(value))
                            .numerator(),
                    relation);
        }
    }

    /** A rational function. */
    record Quotient(PolynomialFraction value) implements Bound {
        @Override
        public Formula exists() {
            return Formula.atom(value.denominator(), Relation.NE);
        }

        @Override
        public Formula exceeds(Polynomial term) {
            return bySign(
                    value.denominator(),
                    Formula.atom(excess(term), Relation.LT),
                    Formula.atom(excess(term), Relation.GT));
        }

        @Override
        public Formula equalTo(Polynomial term) {
            return Formula.atom(excess(term), Relation.EQ);
        }

        private Polynomial excess(Polynomial term) {
            return term.multiply(value.denominator()).subtract(value.numerator());
        }
    }

    /**
     * {@code (-b + side*sqrt(b^2 - 4*a*c))/(2*a)}: the root at which the slope of the quadratic has the sign {@code side}.
     *
     * @param outside a polynomial whose square divides the discriminant, and which is written before the root: the closed
     *     form is right only where it is not negative
     */
    record Surd(Polynomial a, Polynomial b, Polynomial c, int side, Polynomial outside) implements Bound {
        /** For a discriminant other than zero; with as much before the root as is positive at the point. */
        static Surd at(SamplePoint point, List<Polynomial> k, int side) {
            Surd plain = new Surd(k.get(2), k.get(1), k.get(0), side, Polynomial.ONE);
            Polynomial outside = Polynomial.ONE;
            for (Factorization.Factor factor :
                    Factorization.of(plain.discriminant()).factors()) {
                outside = outside.multiply(factor.base().pow(factor.multiplicity() / 2));
            }
            int sign = point.sign(outside);
            return sign == 0 ? plain : new Surd(plain.a, plain.b, plain.c, side, outside.multiply(sign));
        }

        public Polynomial discriminant() {
            return b.pow(2).subtract(a.multiply(c).multiply(4));
        }

        @Override
        public Formula exists() {
            return Formula.and(
                    Formula.atom(a, Relation.NE),
                    Formula.atom(outside, Relation.GE),
                    Formula.atom(discriminant().divideExact(outside.pow(2)), Relation.GE));
        }

        /** With q the slope at v: {@code v - root = side*(side*q - sqrt(D))/(2*a)}, and {@code q^2 - D = 4*a*p(v)}. */
        @Override
        public Formula exceeds(Polynomial term) {
            Formula beyond = Formula.and(
                    Formula.atom(slope(term), Relation.GT),
                    Formula.atom(valueAt(term).multiply(a), Relation.GT));
            return bySign(a.multiply(side), Formula.or(beyond, equalTo(term)).negate(), beyond);
        }

        @Override
        public Formula equalTo(Polynomial term) {
            return Formula.and(Formula.atom(valueAt(term), Relation.EQ), Formula.atom(slope(term), Relation.GE));
        }

        private Polynomial valueAt(Polynomial term) {
            return a.multiply(term).add(b).multiply(term).add(c);
        }

        private Polynomial slope(Polynomial term) {
            return a.multiply(term).multiply(2).add(b).multiply(side);
        }
    }

    /** {@code centre + spread*sqrt(radicand)}, whatever the sign of the spread. */
    record Radical(PolynomialFraction centre, PolynomialFraction spread, Polynomial radicand) implements Bound {
        private static final Variable ROOT = Variable.of("%root");

        @Override
        public Formula exists() {
            return Formula.and(
                    Formula.atom(centre.denominator(), Relation.NE),
                    Formula.atom(spread.denominator(), Relation.NE),
                    Formula.atom(radicand, Relation.GE));
        }

        @Override
        public Formula exceeds(Polynomial term) {
            return compared(Relation.GT, term);
        }

        @Override
        public Formula equalTo(Polynomial term) {
            return compared(Relation.EQ, term);
        }

        /** That it stands in this relation to the term, wherever it exists. */
        public Formula compared(Relation relation, Polynomial term) {
            Polynomial common = Gcd.of(centre.denominator(), spread.denominator());
            Polynomial scale = spread.denominator().divideExact(common);
            Polynomial below = centre.denominator().multiply(scale);
            Polynomial above = centre.numerator()
                    .multiply(scale)
                    .subtract(term.multiply(below))
                    .add(spread.numerator()
                            .multiply(centre.denominator().divideExact(common))
                            .multiply(Polynomial.of(ROOT)));
            RootExpression root = new RootExpression(Polynomial.ZERO, 1, radicand, Polynomial.ONE, Truth.TRUE);
            Formula plain = root.into(Formula.atom(above, relation), ROOT);
            return relation == relation.mirror()
                    ? plain
                    : bySign(below, plain, root.into(Formula.atom(above, relation.mirror()), ROOT));
        }
    }

    /** {@code sign*sqrt(square)} */
    record Root(Bound square, int sign) implements Bound {
        @Override
        public Formula exists() {
            return Formula.and(
                    square.exists(), Formula.or(square.exceeds(Polynomial.ZERO), square.equalTo(Polynomial.ZERO)));
        }

        @Override
        public Formula exceeds(Polynomial term) {
            Formula negative = Formula.atom(term, Relation.LT);
            Formula nearer = square.exceeds(term.pow(2));
            return sign > 0
                    ? Formula.or(negative, nearer)
                    : Formula.and(
                            negative,
                            Formula.or(nearer, square.equalTo(term.pow(2))).negate());
        }

        @Override
        public Formula equalTo(Polynomial term) {
            return Formula.and(Formula.atom(term.multiply(sign), Relation.GE), square.equalTo(term.pow(2)));
        }
    }

    /**
     * A root of a surd, written {@code sign*(sqrt(first) + side*sqrt(second))}: its square is {@code u + side*sqrt(v)},
     * where first and second have the sum u and the product {@code v/4}.
     */
    record Denested(Root root, PolynomialFraction first, int side, PolynomialFraction second) implements Bound {
        /** The denested form if {@code u^2 - v}, which is {@code c/a}, is a square and it is real at the point. */
        static Bound ifPossible(Surd square, int sign, SamplePoint point) {
            Root root = new Root(square, sign);
            Factorization factors = Factorization.of(square.a().multiply(square.c()));
            BigInteger whole = factors.unit().abs().sqrt();
            Polynomial side = Polynomial.of(whole);
            for (Factorization.Factor factor : factors.factors()) {
                side = side.multiply(factor.base().pow(factor.multiplicity() / 2));
            }
            if (!side.pow(2).equals(square.a().multiply(square.c()))) {
                return root;
            }
            int lead = point.sign(square.a());
            PolynomialFraction gap =
                    PolynomialFraction.of(side.multiply(point.sign(side) < 0 ? -lead : lead), square.a());
            PolynomialFraction sum =
                    PolynomialFraction.of(square.b().negate(), square.a().multiply(2));
            Denested denested = new Denested(
                    root,
                    sum.plus(gap).half(),
                    square.side() * lead,
                    sum.minus(gap).half());
            return denested.exists().holds(point::sign) ? denested : root;
        }

        @Override
        public Formula exists() {
            Surd square = (Surd) root.square();
            return Formula.and(
                    root.exists(),
                    Formula.atom(square.a().multiply((long) square.side() * side), Relation.GT),
                    isNonNegative(second),
                    isNonNegative(side > 0 ? first : first.minus(second)));
        }

        private static Formula isNonNegative(PolynomialFraction value) {
            return Formula.atom(value.numerator().multiply(value.denominator()), Relation.GE);
        }

        @Override
        public Formula exceeds(Polynomial term) {
            return root.exceeds(term);
        }

        @Override
        public Formula equalTo(Polynomial term) {
            return root.equalTo(term);
        }
    }

    /**
     * A real root of a polynomial with parameters, numbered from 1 for the least.
     *
     * @param distinct its number if a multiple root counts once, which is its meaning
     * @param repeated a number that it has if a multiple root counts as often as it is one, as in Mathematica
     */
    record Numbered(Polynomial polynomial, Variable variable, int distinct, int repeated) implements Bound {
        /** For a polynomial that has the value as a root over the point, but does not vanish for all values. */
        static Numbered of(Polynomial p, Variable variable, SamplePoint point, RealAlgebraic value) {
            List<RealAlgebraic> roots = point.roots(p, variable);
            int below = roots.indexOf(value);
            int repeated = 1;
            for (RealAlgebraic root : roots.subList(0, below)) {
                repeated += multiplicity(p, variable, point.with(variable, root));
            }
            return new Numbered(p, variable, below + 1, repeated);
        }

        private static int multiplicity(Polynomial p, Variable variable, SamplePoint root) {
            int times = 1;
            for (Polynomial d = p.derivative(variable); root.sign(d) == 0; d = d.derivative(variable)) {
                times++;
            }
            return times;
        }

        @Override
        public Set<Variable> parameters() {
            return new TreeSet<>(Variables.without(polynomial.variables(), List.of(variable)));
        }

        /** Empty unless both ways to count give a root, and the same. */
        @Override
        public Optional<RealAlgebraic> at(SamplePoint point, Variable unassigned) {
            List<RealAlgebraic> roots = point.roots(polynomial, variable);
            if (roots.size() < distinct) {
                return Optional.empty();
            }
            RealAlgebraic root = roots.get(distinct - 1);
            int surplus = repeated - of(polynomial, variable, point, root).repeated;
            return surplus >= 0 && surplus < multiplicity(polynomial, variable, point.with(variable, root))
                    ? Optional.of(root)
                    : Optional.empty();
        }

        @Override
        public Formula exists() {
            return compared(Relation.EQ, Optional.empty());
        }

        @Override
        public Formula exceeds(Polynomial term) {
            return compared(Relation.GT, Optional.of(term));
        }

        @Override
        public Formula equalTo(Polynomial term) {
            return compared(Relation.EQ, Optional.of(term));
        }

        /** With the term, or else with itself. For a high degree the formula has quantifiers. */
        private Formula compared(Relation relation, Optional<Polynomial> term) {
            Lowering lowering = new Lowering();
            Term root = lowering.roots()
                    .root(Term.of(polynomial), variable, distinct, false)
                    .orElseThrow(() -> new LimitExceeded("a numbered root has too high a degree"));
            return lowering.finish(
                    lowering.compare(root, relation, term.map(Term::of).orElse(root)));
        }
    }

    private static Formula bySign(Polynomial p, Formula ifPositive, Formula ifNegative) {
        return Formula.or(
                Formula.and(Formula.atom(p, Relation.GT), ifPositive),
                Formula.and(Formula.atom(p, Relation.LT), ifNegative));
    }
}
