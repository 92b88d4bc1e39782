package org.realqe.logic.internal.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** Gives one variable to each distinct numbered root of a polynomial with parameters, and to each n-th root. */
public final class NumberedRoots {
    public static final int MAX_DEGREE = 200;

    private static final Variable SLOT = Variable.of("r%%0");

    private record Numbered(Polynomial polynomial, Formula domain, int index, boolean repeated) {}

    private record Pure(List<Term.Piece> radicand, Formula domain, int degree) {}

    private final Lowering lowering;
    private final Auxiliaries auxiliaries;
    private final Map<Record, Term> known = new HashMap<>();

    NumberedRoots(Lowering lowering, Auxiliaries auxiliaries) {
        this.lowering = lowering;
        this.auxiliaries = auxiliaries;
    }

    /**
     * The k-th real root in x, from 1 for the least or -1 for the greatest. It is undefined where there are fewer, and
     * where p vanishes for every x. Empty unless p is a polynomial in x of degree at most {@link #MAX_DEGREE}.
     *
     * @param repeated whether a multiple root counts as often as it is one
     */
    public Optional<Term> root(Term p, Variable x, int k, boolean repeated) {
        RationalFunction value = p.pieces.get(0).value();
        Set<Variable> others = new HashSet<>(value.numerator().variables());
        others.remove(x);
        others.addAll(p.domain.freeVariables());
        value.divisors().keySet().forEach(divisor -> others.addAll(divisor.variables()));
        int degree = value.numerator().degree(x);
        if (p.pieces.size() > 1 || auxiliaries.support(others).contains(x) || degree > MAX_DEGREE) {
            return Optional.empty();
        }
        if (Math.abs(k) > degree) {
            return Optional.of(Term.UNDEFINED);
        }
        if (others.isEmpty()) {
            return Optional.of(number(value.numerator(), x, k, repeated));
        }
        // The k-th least root of p(x) is the opposite of the k-th greatest of p(-x).
        Polynomial turned = value.numerator().substitute(x, Polynomial.of(SLOT).multiply(k > 0 ? -1 : 1));
        Numbered key = new Numbered(turned.normalized(), p.domain, Math.abs(k), repeated);
        Term root = known.get(key);
        if (root == null) {
            root = fromTop(key);
            known.put(key, root);
        }
        return Optional.of(k > 0 ? root.negate() : root);
    }

    private Term number(Polynomial p, Variable x, int k, boolean repeated) {
        List<RealAlgebraic> roots = new ArrayList<>();
        for (RealAlgebraic root : RealAlgebraic.roots(p)) {
            roots.add(root);
            for (Polynomial d = p.derivative(x); repeated && root.signOf(d) == 0; d = d.derivative(x)) {
                roots.add(root);
            }
        }
        return Math.abs(k) > roots.size()
                ? Term.UNDEFINED
                : lowering.algebraic(roots.get(k > 0 ? k - 1 : roots.size() + k));
    }

    private Term fromTop(Numbered root) {
        Variable r = auxiliaries.next();
        Polynomial p = root.polynomial.rename(Map.of(SLOT, r));
        Optional<RootCases> cases = RootCases.of(p, r, root.repeated);
        Formula exists;
        Formula above;
        Formula notBelow;
        if (cases.isPresent()) {
            exists = cases.get().atLeast(root.index);
            above = cases.get().above(root.index, false);
            notBelow = cases.get().above(root.index, true);
        } else {
            Formula proper = Formula.or(p.coefficients(r).stream()
                    .map(coefficient -> Formula.atom(coefficient, Relation.NE))
                    .toList());
            exists = Formula.and(proper, descending(p, r, root, Optional.empty()));
            above = descending(p, r, root, Optional.of(Relation.GT));
            notBelow = descending(p, r, root, Optional.of(Relation.GE));
        }
        Formula domain = Lowering.bounded(Formula.and(root.domain, exists));
        if (domain == Truth.FALSE) {
            return Term.UNDEFINED;
        }
        Polynomial zero = p.normalized();
        Formula placed = Lowering.bounded(Formula.and(notBelow, above.negate()))
                .mapAtoms(atom -> atom.polynomial().equals(zero)
                        ? Truth.of(atom.relation().holds(0))
                        : atom);
        Formula definition = Formula.and(Formula.atom(p, Relation.EQ), placed);
        auxiliaries.add(new Auxiliary.Ordered(r, domain, definition, above, notBelow));
        return Term.of(domain, RationalFunction.of(Polynomial.of(r), BigInteger.ONE));
    }

    /** There are as many roots as the index, in descending order, and the last has the relation to r, if one is given. */
    private static Formula descending(Polynomial p, Variable r, Numbered root, Optional<Relation> toR) {
        Lowering.bound((long) root.index * root.index * p.size());
        Set<Variable> taken = new HashSet<>(p.variables());
        List<Variable> roots = new ArrayList<>();
        List<Formula> conditions = new ArrayList<>();
        for (int i = 0; i < root.index; i++) {
            Variable t = Variable.fresh("t%", taken);
            taken.add(t);
            Polynomial derivative = p.rename(Map.of(r, t));
            conditions.add(Formula.atom(derivative, Relation.EQ));
            for (int back = 1; back <= (root.repeated ? i : Math.min(i, 1)); back++) {
                Formula apart =
                        Formula.atom(Polynomial.of(roots.get(i - back)).subtract(Polynomial.of(t)), Relation.GT);
                derivative = derivative.derivative(t);
                Formula same = Formula.and(
                        Formula.atom(Polynomial.of(roots.get(i - back)).subtract(Polynomial.of(t)), Relation.EQ),
                        Formula.atom(derivative, Relation.EQ));
                conditions.add(root.repeated ? Formula.or(apart, same) : apart);
            }
            roots.add(t);
        }
        Polynomial gap = Polynomial.of(roots.get(root.index - 1)).subtract(Polynomial.of(r));
        toR.ifPresent(relation -> conditions.add(Formula.atom(gap, relation)));
        return Formula.exists(roots, Formula.and(conditions));
    }

    /** The real n-th root. For even n it is not negative, and is undefined where the radicand is. */
    public Term pure(Term radicand, int n) {
        if (n <= 2) {
            return n == 1 ? radicand : lowering.sqrt(radicand);
        }
        Pure key = new Pure(radicand.pieces, radicand.domain, n);
        Term root = known.get(key);
        if (root == null) {
            root = radicand.constant().isPresent()
                    ? root(lowering.subtract(power(SLOT, n), radicand), SLOT, -1, false)
                            .orElseThrow()
                    : named(radicand, n);
            known.put(key, root);
        }
        return root;
    }

    /** The n-th power increases: everywhere for odd n, and from zero on for even n. */
    private Term named(Term radicand, int n) {
        boolean even = n % 2 == 0;
        Formula domain = even ? lowering.compare(radicand, Relation.GE, Term.of(0)) : radicand.domain;
        if (domain == Truth.FALSE) {
            return Term.UNDEFINED;
        }
        Variable r = auxiliaries.next();
        Term excess = lowering.subtract(radicand, power(r, n));
        Formula negative = even ? Formula.atom(Polynomial.of(r), Relation.LT) : Truth.FALSE;
        auxiliaries.add(new Auxiliary.Ordered(
                r,
                domain,
                Formula.and(negative.negate(), lowering.holds(excess, Relation.EQ)),
                Formula.or(negative, lowering.holds(excess, Relation.GT)),
                Formula.or(negative, lowering.holds(excess, Relation.GE))));
        return Term.of(domain, RationalFunction.of(Polynomial.of(r), BigInteger.ONE));
    }

    private static Term power(Variable variable, int n) {
        return Term.of(Polynomial.of(variable).pow(n));
    }
}
