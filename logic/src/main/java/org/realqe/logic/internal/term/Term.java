package org.realqe.logic.internal.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/**
 * A partial real function: on its domain it is, piece by piece, a rational function of variables and of the radicals
 * that a {@link Lowering} has named. Terms are immutable, and a lowering combines them.
 */
public final class Term {
    static final Term UNDEFINED =
            new Term(Truth.FALSE, List.of(new Piece(Truth.TRUE, RationalFunction.of(Polynomial.ZERO, BigInteger.ONE))));

    final Formula domain;

    /** The guards cover the domain, and where two overlap the values agree. */
    final List<Piece> pieces;

    /** If not empty, terms of which this is the greatest ({@link #greatest}) or else the least. */
    final List<Term> candidates;

    final boolean greatest;

    /** Whether this is a polynomial built from squares by sums and products, and so is nowhere negative. */
    private final boolean squares;

    record Piece(Formula guard, RationalFunction value) {}

    Term(Formula domain, List<Piece> pieces) {
        this(domain, pieces, List.of(), false);
    }

    Term(Formula domain, List<Piece> pieces, List<Term> candidates, boolean greatest) {
        this(domain, pieces, candidates, greatest, false);
    }

    private Term(Formula domain, List<Piece> pieces, List<Term> candidates, boolean greatest, boolean squares) {
        this.squares = squares;
        this.domain = domain;
        this.pieces = pieces;
        this.candidates = candidates;
        this.greatest = greatest;
    }

    static Term of(Formula domain, RationalFunction value) {
        return new Term(domain, List.of(new Piece(Truth.TRUE, value)));
    }

    public static Term of(Polynomial polynomial) {
        return of(Truth.TRUE, RationalFunction.of(polynomial, BigInteger.ONE));
    }

    public static Term of(Variable variable) {
        return of(Polynomial.of(variable));
    }

    public static Term of(long value) {
        return of(Polynomial.of(value));
    }

    public static Term of(BigFraction value) {
        BigInteger numerator = value.getNumerator().abs().multiply(BigInteger.valueOf(value.signum()));
        return of(
                Truth.TRUE,
                RationalFunction.of(
                        Polynomial.of(numerator), value.getDenominator().abs()));
    }

    public Term negate() {
        List<Piece> negated = new ArrayList<>();
        for (Piece piece : pieces) {
            negated.add(new Piece(piece.guard, piece.value.negate()));
        }
        List<Term> opposites = new ArrayList<>();
        for (Term candidate : candidates) {
            opposites.add(candidate.negate());
        }
        return new Term(domain, negated, opposites, !greatest);
    }

    /** Where no denominator is zero and no radicand negative. It may mention radicals, like any lowered atom. */
    public Formula domain() {
        return domain;
    }

    /** The value, if this is one rational number everywhere. */
    public Optional<BigFraction> constant() {
        RationalFunction value = pieces.get(0).value;
        return isPolynomial() && value.numerator().isConstant()
                ? Optional.of(new BigFraction(value.numerator().constantTerm(), value.scale()))
                : Optional.empty();
    }

    /** Whether this is, everywhere, one polynomial with rational coefficients. */
    boolean isPolynomial() {
        return domain == Truth.TRUE
                && pieces.size() == 1
                && pieces.get(0).value.divisors().isEmpty();
    }

    /** Whether this is a polynomial that is plainly nowhere negative. */
    boolean isSquares() {
        Polynomial numerator = pieces.get(0).value.numerator();
        return squares || (isPolynomial() && numerator.isConstant() && numerator.leadingSign() >= 0);
    }

    Term withSquares(boolean known) {
        return known && isPolynomial() ? new Term(domain, pieces, List.of(), false, true) : this;
    }

    /** The same function, no longer remembered as a maximum or minimum. */
    Term plain() {
        return candidates.isEmpty() ? this : new Term(domain, pieces);
    }
}
