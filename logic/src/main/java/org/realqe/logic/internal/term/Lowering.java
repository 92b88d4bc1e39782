package org.realqe.logic.internal.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Term.Piece;

/**
 * Builds the terms of one input and lowers their comparisons to polynomial formulas. Denominators are cleared, and
 * {@code abs}, {@code min} and {@code max} become sign cases; only radicals get variables, one for each distinct one.
 *
 * <p>A formula from {@link #compare} mentions those variables. Combine such formulas with any connectives, but quantify
 * them only with {@link #quantify}, and end with {@link #finish}. Any method may throw {@link LimitExceeded}.
 */
public final class Lowering {
    public static final int MAX_ATOMS = 1_000_000;

    /** Beyond this, sign cases would multiply exponentially, and a variable names the value instead. */
    private static final int MAX_PIECES = 16;

    /** Likewise for the atoms in the guards of a term, which nested cases repeat. */
    private static final int MAX_GUARDS = 200;

    private final Expansion expansion = new Expansion();
    private final Auxiliaries auxiliaries = new Auxiliaries(expansion);
    private final Radicals radicals = new Radicals(auxiliaries, expansion);
    private final NumberedRoots roots = new NumberedRoots(this, auxiliaries);
    private final Map<Term, Term> names = new HashMap<>();

    public Term add(Term a, Term b) {
        return sum(List.of(a, b));
    }

    public Term subtract(Term a, Term b) {
        return sum(List.of(a, b.plain().negate()));
    }

    public Term sum(List<Term> terms) {
        List<RationalFunction> plain = new ArrayList<>();
        List<Formula> domains = new ArrayList<>();
        List<Term> piecewise = new ArrayList<>();
        boolean squares = true;
        for (Term term : terms) {
            squares &= term.isSquares();
            if (term.pieces.size() == 1) {
                plain.add(term.pieces.get(0).value());
                domains.add(term.domain);
            } else {
                piecewise.add(term);
            }
        }
        Term sum = Term.of(bounded(Formula.and(domains)), RationalFunction.sum(plain, expansion));
        for (Term term : piecewise) {
            sum = combine(sum, term, (a, b) -> RationalFunction.sum(List.of(a, b), expansion));
        }
        return sum.withSquares(squares);
    }

    public Term multiply(Term a, Term b) {
        if (a.pieces.size() == 1 && b.pieces.size() == 1) {
            RationalFunction product =
                    a.pieces.get(0).value().multiply(b.pieces.get(0).value(), expansion);
            return Term.of(both(a.domain, b.domain), product).withSquares(a.isSquares() && b.isSquares());
        }
        return combine(a, b, (x, y) -> x.multiply(y, expansion));
    }

    public Term divide(Term a, Term b) {
        List<Piece> pieces = new ArrayList<>();
        List<Formula> cases = new ArrayList<>();
        Set<Formula> conditions = new LinkedHashSet<>();
        for (Piece piece : b.pieces) {
            Formula nonZero = Truth.FALSE;
            if (!piece.value().numerator().isZero()) {
                RationalFunction reciprocal = piece.value().reciprocal(expansion);
                nonZero = reciprocal.domain();
                pieces.add(new Piece(piece.guard(), reciprocal));
            }
            conditions.add(nonZero);
            cases.add(both(piece.guard(), nonZero));
        }
        Formula defined = conditions.size() == 1 ? conditions.iterator().next() : Formula.or(cases);
        return multiply(a, piecewise(both(b.domain, defined), pieces));
    }

    /** A negative exponent divides. Anything defined, zero included, has the zeroth power 1. */
    public Term power(Term base, BigInteger exponent) {
        if (exponent.signum() < 0) {
            return power(divide(Term.of(1), base), exponent.negate());
        }
        if (exponent.signum() == 0) {
            return Term.of(base.domain, RationalFunction.of(Polynomial.ONE, BigInteger.ONE));
        }
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : base.pieces) {
            pieces.add(new Piece(piece.guard(), radicals.power(piece.value(), exponent)));
        }
        return piecewise(base.domain, pieces).withSquares(base.isPolynomial() && !exponent.testBit(0));
    }

    public Term sqrt(Term radicand) {
        List<Piece> pieces = new ArrayList<>();
        List<Formula> cases = new ArrayList<>();
        for (Piece piece : radicand.pieces) {
            Formula defined = radicand.isSquares() ? Truth.TRUE : piece.value().compare(Relation.GE, expansion);
            if (defined != Truth.FALSE) {
                pieces.add(new Piece(piece.guard(), radicals.sqrt(piece.value(), defined)));
                cases.add(both(piece.guard(), defined));
            }
        }
        return piecewise(both(radicand.domain, Formula.or(cases)), pieces);
    }

    public Term algebraic(RealAlgebraic number) {
        return number.isRational() ? Term.of(number.rational()) : Term.of(radicals.root(number));
    }

    /** Roots of higher degree. */
    public NumberedRoots roots() {
        return roots;
    }

    public Term abs(Term term) {
        Term small = tame(term, MAX_PIECES / 2).plain();
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : small.pieces) {
            Formula positive = piece.value().compare(Relation.GE, expansion);
            pieces.add(new Piece(both(piece.guard(), positive), piece.value()));
            pieces.add(new Piece(
                    both(piece.guard(), positive.negate()), piece.value().negate()));
        }
        return extreme(piecewise(small.domain, pieces), List.of(small, small.negate()), true);
    }

    public Term max(List<Term> terms) {
        Term greatest = terms.get(0);
        List<Term> candidates = new ArrayList<>();
        for (Term term : terms) {
            if (!candidates.isEmpty()) {
                Term[] pair = fit(tame(greatest, MAX_PIECES / 2), tame(term, MAX_PIECES / 2), MAX_PIECES / 2);
                Term chosen = select(holds(subtract(pair[0], pair[1]), Relation.GE), pair[0], pair[1]);
                greatest = piecewise(both(pair[0].domain, pair[1].domain), chosen.pieces);
            }
            candidates.addAll(term.greatest && !term.candidates.isEmpty() ? term.candidates : List.of(term.plain()));
        }
        return extreme(greatest, candidates, true);
    }

    public Term min(List<Term> terms) {
        return max(terms.stream().map(Term::negate).toList()).negate();
    }

    /** The first term where the condition holds, and the second elsewhere. */
    public Term choose(Formula condition, Term then, Term otherwise) {
        return tame(select(condition, then, otherwise), MAX_PIECES);
    }

    private Term select(Formula condition, Term then, Term otherwise) {
        Term first = tame(then, MAX_PIECES);
        Term second = tame(otherwise, MAX_PIECES);
        Formula opposite = condition.negate();
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : first.pieces) {
            pieces.add(new Piece(both(condition, piece.guard()), piece.value()));
        }
        for (Piece piece : second.pieces) {
            pieces.add(new Piece(both(opposite, piece.guard()), piece.value()));
        }
        Formula domain = first.domain.equals(second.domain)
                ? first.domain
                : Formula.or(both(condition, first.domain), both(opposite, second.domain));
        return piecewise(domain, pieces);
    }

    /** The quotient, but where the divisor is zero the given value, which must be defined everywhere. */
    public Term divideOr(Term a, Term b, Term atZero) {
        Term divisor = tame(b, MAX_PIECES / 2);
        Term chosen = select(holds(divisor, Relation.EQ), atZero, divide(tame(a, MAX_PIECES / 2), divisor));
        return tame(piecewise(both(a.domain, b.domain), chosen.pieces), MAX_PIECES);
    }

    /** Starts the count of expansion afresh, for the next command of a long dialogue. */
    public void renew() {
        expansion.renew();
    }

    /** True where both sides are defined and so related. */
    public Formula compare(Term left, Relation relation, Term right) {
        if (relation != Relation.EQ && relation != Relation.NE) {
            // A maximum is small if all its candidates are, and large if one is.
            Term split = left.candidates.isEmpty() ? right : left;
            if (!split.candidates.isEmpty()) {
                List<Formula> parts = new ArrayList<>();
                for (Term candidate : split.candidates) {
                    parts.add(
                            left.candidates.isEmpty()
                                    ? compare(left, relation, candidate)
                                    : compare(candidate, relation, right));
                }
                boolean leftIsSmall = relation == Relation.LT || relation == Relation.LE;
                boolean every = (leftIsSmall != left.candidates.isEmpty()) == split.greatest;
                return both(split.domain, every ? Formula.and(parts) : Formula.or(parts));
            }
        }
        Term difference = subtract(left, right);
        return both(difference.domain, holds(difference, relation));
    }

    /** Quantifies the variables, together with the radicals that depend on them. */
    public Formula quantify(Quantifier quantifier, List<Variable> variables, Formula body) {
        Formula bound = settle(quantifier, variables, body);
        return quantifier == Quantifier.EXISTS ? Formula.exists(variables, bound) : Formula.forall(variables, bound);
    }

    /** Binds the radicals that depend on these variables, and leaves the variables themselves free. */
    public Formula settle(Quantifier quantifier, Collection<Variable> variables, Formula body) {
        return auxiliaries.bind(quantifier, variables, body);
    }

    public Formula exists(List<Variable> variables, Formula body) {
        return quantify(Quantifier.EXISTS, variables, body);
    }

    public Formula forall(List<Variable> variables, Formula body) {
        return quantify(Quantifier.FORALL, variables, body);
    }

    /** The formula with no radical left free. One without quantifiers stays so if no atom has over two radicals. */
    public Formula finish(Formula formula) {
        return auxiliaries.bindAll(formula);
    }

    /** The least positive multiple of the term that has integer coefficients, if the term is a polynomial. */
    public Optional<Polynomial> polynomial(Term term) {
        Polynomial numerator = term.pieces.get(0).value().numerator();
        return term.isPolynomial() && auxiliaries.among(numerator.variables()).isEmpty()
                ? Optional.of(numerator)
                : Optional.empty();
    }

    /** The ordinary variables that the term depends on, also through its radicals. */
    public Set<Variable> variables(Term term) {
        Collection<Variable> direct = new ArrayList<>(term.domain.freeVariables());
        for (Piece piece : term.pieces) {
            direct.addAll(piece.guard().freeVariables());
            direct.addAll(piece.value().numerator().variables());
            for (Polynomial divisor : piece.value().divisors().keySet()) {
                direct.addAll(divisor.variables());
            }
        }
        return new TreeSet<>(auxiliaries.support(direct));
    }

    /** The ordinary free variables of an unfinished formula, also those under its radicals. */
    public Set<Variable> variables(Formula formula) {
        return new TreeSet<>(auxiliaries.support(formula.freeVariables()));
    }

    /** The formula, if it is within the limit on atoms. Shared parts count each time they occur. */
    public static Formula bounded(Formula formula) {
        bound(formula.size());
        return formula;
    }

    public static void bound(long atoms) {
        if (atoms > MAX_ATOMS) {
            throw new LimitExceeded("written out, this passes the limit of " + MAX_ATOMS + " atoms");
        }
    }

    /** Right on the term's domain. */
    Formula holds(Term term, Relation relation) {
        if (term.pieces.size() == 1) {
            return term.pieces.get(0).value().compare(relation, expansion);
        }
        List<Formula> cases = new ArrayList<>();
        for (Piece piece : term.pieces) {
            cases.add(both(piece.guard(), piece.value().compare(relation, expansion)));
        }
        return bounded(Formula.or(cases));
    }

    private Term combine(Term a, Term b, BinaryOperator<RationalFunction> operation) {
        Term[] pair = fit(a, b, MAX_PIECES);
        List<Piece> pieces = new ArrayList<>();
        for (Piece first : pair[0].pieces) {
            for (Piece second : pair[1].pieces) {
                if (first.guard() == Truth.TRUE
                        || !first.guard().equals(second.guard().negate())) {
                    pieces.add(new Piece(
                            both(first.guard(), second.guard()), operation.apply(first.value(), second.value())));
                }
            }
        }
        return piecewise(both(a.domain, b.domain), pieces);
    }

    private Term[] fit(Term a, Term b, int pairs) {
        if (a.pieces.size() * b.pieces.size() <= pairs || a.pieces.size() == 1 || b.pieces.size() == 1) {
            return new Term[] {a, b};
        }
        return a.pieces.size() > b.pieces.size() ? fit(named(a), b, pairs) : fit(a, named(b), pairs);
    }

    private Term tame(Term term, int pieces) {
        long guards = 0;
        for (Piece piece : term.pieces) {
            guards += piece.guard().size();
        }
        return term.pieces.size() > pieces || guards > MAX_GUARDS ? named(term) : term;
    }

    private Term named(Term term) {
        Term known = names.get(term);
        if (known == null) {
            Variable variable = auxiliaries.next();
            Formula definition = holds(subtract(Term.of(variable), term), Relation.EQ);
            auxiliaries.add(new Auxiliary.Named(variable, term.domain, both(term.domain, definition)));
            known = Term.of(term.domain, RationalFunction.of(Polynomial.of(variable), BigInteger.ONE));
            names.put(term, known);
        }
        return known;
    }

    private static Term extreme(Term value, List<Term> candidates, boolean greatest) {
        return value.isPolynomial() || candidates.size() > 4 * MAX_PIECES
                ? value.plain()
                : new Term(value.domain, value.pieces, candidates, greatest);
    }

    private static Term piecewise(Formula domain, List<Piece> pieces) {
        Budget.spend(10L * pieces.size());
        Map<RationalFunction, Formula> guards = new LinkedHashMap<>();
        for (Piece piece : pieces) {
            if (piece.guard() != Truth.FALSE) {
                Formula earlier = guards.get(piece.value());
                guards.put(piece.value(), earlier == null ? piece.guard() : Formula.or(earlier, piece.guard()));
            }
        }
        List<Piece> merged = new ArrayList<>();
        for (Map.Entry<RationalFunction, Formula> guard : guards.entrySet()) {
            merged.add(new Piece(guards.size() == 1 ? Truth.TRUE : bounded(guard.getValue()), guard.getKey()));
        }
        return merged.isEmpty() || domain == Truth.FALSE ? Term.UNDEFINED : new Term(bounded(domain), merged);
    }

    private static Formula both(Formula a, Formula b) {
        return a == Truth.TRUE ? b : b == Truth.TRUE ? a : bounded(Formula.and(a, b));
    }
}
