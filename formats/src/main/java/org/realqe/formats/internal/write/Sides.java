package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.write.FormulaLayout.Chain;
import org.realqe.formats.internal.write.FormulaLayout.Expanded;
import org.realqe.formats.internal.write.FormulaLayout.Product;
import org.realqe.formats.internal.write.FormulaLayout.Side;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Relation;

/** Shares the terms of an atom between two sides, as a person would: {@code b^2 >= 4*c}, not {@code b^2 - 4*c >= 0}. */
final class Sides {
    private static final int MAX_TERMS = 150;
    private static final int MAX_VARIABLES = 12;

    private Sides() {}

    /** Terms go to the side where they are positive. This needs no factorisation. */
    static Chain bySign(Atom atom) {
        Polynomial p = atom.polynomial();
        if (p.variables().size() == 1 && p.totalDegree() == 1) {
            Variable x = p.variables().get(0);
            BigFraction value = new BigFraction(p.constantTerm().negate(), p.coefficient(0));
            return Chain.of(
                    new Expanded(Polynomial.of(x)),
                    atom.relation(),
                    new FormulaLayout.Exact(RealAlgebraic.of(value), x));
        }
        return split(p, positivePart(p), atom.relation(), false);
    }

    /** The shortest of: the factored polynomial, the split by sign, and the splits that isolate a variable. */
    static Chain shortest(Atom atom) {
        Polynomial p = atom.polynomial();
        if (p.totalDegree() == 1 || p.size() > MAX_TERMS || p.variables().size() > MAX_VARIABLES) {
            return bySign(atom);
        }
        Factorization whole = Factorization.of(p);
        if (whole.factors().size() > 1 || whole.factors().get(0).multiplicity() > 1) {
            Chain factored = Chain.of(product(whole), atom.relation(), new Expanded(Polynomial.ZERO));
            Chain split = bySign(atom);
            return 2 * length(factored) <= 3 * length(split) ? factored : split;
        }
        Optional<Chain> conic = CentralConic.of(atom);
        if (conic.isPresent()) {
            return conic.get();
        }
        Chain best = split(p, positivePart(p), atom.relation(), true);
        for (Variable variable : p.variables()) {
            Polynomial rest = p.coefficient(variable, 0);
            if (!rest.isZero() && !hasTwin(p, variable)) {
                Chain isolated = split(p, p.subtract(rest), atom.relation(), true);
                best = length(isolated) < length(best) ? isolated : best;
            }
        }
        return best;
    }

    /** Whether an exchange with another variable keeps the polynomial, so that neither should be singled out. */
    private static boolean hasTwin(Polynomial p, Variable x) {
        return p.variables().stream()
                .anyMatch(y -> !y.equals(x) && p.rename(Map.of(x, y, y, x)).equals(p));
    }

    /** The terms with variables, up to a positive factor. */
    static Polynomial withoutConstant(Atom atom) {
        return atom.polynomial()
                .subtract(Polynomial.of(atom.polynomial().constantTerm()))
                .normalized();
    }

    /** A lower and an upper bound on the same {@link #withoutConstant terms}, as in {@code -1 <= a + b <= 1}. */
    static Optional<FormulaLayout> between(List<Atom> conjuncts) {
        Optional<Atom> lower = conjuncts.stream()
                .filter(atom -> atom.relation() == Relation.GT || atom.relation() == Relation.GE)
                .findFirst();
        Optional<Atom> upper = conjuncts.stream()
                .filter(atom -> atom.relation() == Relation.LT || atom.relation() == Relation.LE)
                .findFirst();
        if (conjuncts.size() != 2 || lower.isEmpty() || upper.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Chain(
                List.of(limit(lower.get()), new Expanded(withoutConstant(lower.get())), limit(upper.get())),
                List.of(lower.get().relation().mirror(), upper.get().relation())));
    }

    private static Side limit(Atom atom) {
        Polynomial p = atom.polynomial();
        BigInteger scale = p.coefficient(0).divide(withoutConstant(atom).coefficient(0));
        return new FormulaLayout.Exact(
                RealAlgebraic.of(new BigFraction(p.constantTerm().negate(), scale)),
                p.variables().get(0));
    }

    /** {@code p rel 0} as {@code part rel part - p}, turned so that the more telling side is on the left. */
    private static Chain split(Polynomial p, Polynomial part, Relation relation, boolean factor) {
        Polynomial left = part;
        Polynomial right = part.subtract(p);
        if (right.isZero() && !p.isConstant()) {
            right = Polynomial.of(p.constantTerm().negate());
            left = p.add(right);
        }
        boolean turn = belongsLeft(right, left);
        Polynomial first = turn ? right : left;
        Polynomial second = turn ? left : right;
        Side leading = side(first, factor);
        boolean negate =
                startsWithMinus(leading) && (positivePart(first).isZero() || startsWithMinus(side(second, factor)));
        return Chain.of(
                positiveFirst(negate ? side(first.negate(), factor) : leading),
                turn == negate ? relation : relation.mirror(),
                positiveFirst(side(negate ? second.negate() : second, factor)));
    }

    private static boolean startsWithMinus(Side side) {
        return side instanceof Product product
                ? product.unit().signum() < 0
                : positivePart(((Expanded) side).polynomial()).isZero();
    }

    /** A minus before a product goes into a difference, as in {@code x*(1 - y)}. */
    private static Side positiveFirst(Side side) {
        if (side instanceof Product product && product.unit().signum() < 0) {
            List<Factorization.Factor> factors = new ArrayList<>(product.factors());
            for (int i = factors.size() - 1; i >= 0; i--) {
                Polynomial opposite = factors.get(i).base().negate();
                if (factors.get(i).multiplicity() == 1
                        && !positivePart(opposite).isZero()) {
                    factors.set(i, new Factorization.Factor(opposite, 1));
                    return new Product(product.unit().negate(), factors);
                }
            }
        }
        return side;
    }

    private static boolean belongsLeft(Polynomial a, Polynomial b) {
        if (a.isConstant() || b.isConstant()) {
            return b.isConstant();
        }
        if (isVariable(a) || isVariable(b)) {
            return !isVariable(b);
        }
        if (a.totalDegree() != b.totalDegree()) {
            return a.totalDegree() > b.totalDegree();
        }
        return a.size() == 1 && b.size() == 1 && length(a) < length(b);
    }

    private static boolean isVariable(Polynomial p) {
        return p.size() == 1
                && p.totalDegree() == 1
                && p.bitLength() <= 1
                && p.content().equals(BigInteger.ONE);
    }

    private static Side side(Polynomial p, boolean factor) {
        Side expanded = new Expanded(p);
        if (!factor || p.size() < 2) {
            return expanded;
        }
        Side factored = product(Factorization.of(p));
        return length(factored) < length(expanded) ? factored : expanded;
    }

    /** Bare variables come first, as in {@code 2*m*n*(m + n)}. */
    private static Product product(Factorization factorization) {
        List<Factorization.Factor> variables = new ArrayList<>();
        List<Factorization.Factor> sums = new ArrayList<>();
        for (Factorization.Factor factor : factorization.factors()) {
            (factor.base().size() == 1 ? variables : sums).add(factor);
        }
        variables.sort((a, b) ->
                a.base().variables().get(0).compareTo(b.base().variables().get(0)));
        variables.addAll(sums);
        return new Product(factorization.unit(), variables);
    }

    private static Polynomial positivePart(Polynomial p) {
        Polynomial.Builder positive = new Polynomial.Builder(p.variables());
        for (int term = 0; term < p.size(); term++) {
            Budget.spend(5L + p.variables().size());
            if (p.coefficient(term).signum() > 0) {
                int[] exponents = new int[p.variables().size()];
                for (int i = 0; i < exponents.length; i++) {
                    exponents[i] = p.exponent(term, i);
                }
                positive.add(p.coefficient(term), exponents);
            }
        }
        return positive.build();
    }

    private static int length(Chain chain) {
        return length(chain.sides().get(0)) + length(chain.sides().get(1));
    }

    private static int length(Side side) {
        if (!(side instanceof Product product)) {
            return side instanceof Expanded expanded ? length(expanded.polynomial()) : 1;
        }
        int length = product.unit().equals(BigInteger.ONE) ? 0 : 2;
        for (Factorization.Factor factor : product.factors()) {
            length += length(factor.base()) + (factor.base().size() > 1 ? 2 : 0) + (factor.multiplicity() > 1 ? 2 : 0);
        }
        return length;
    }

    /** About the number of characters. */
    private static int length(Polynomial p) {
        int length = p.leadingSign() < 0 ? 1 : 0;
        for (int term = 0; term < p.size(); term++) {
            int letters = 0;
            for (int i = 0; i < p.variables().size(); i++) {
                letters += 2 * Math.min(2, p.exponent(term, i));
            }
            BigInteger size = p.coefficient(term).abs();
            boolean shown = letters == 0 || !size.equals(BigInteger.ONE);
            length += (term > 0 ? 1 : 0) + letters + (shown ? 2 + size.bitLength() / 4 : 0);
        }
        return length;
    }
}
