package org.realqe.formats.internal.smt;

import java.math.BigInteger;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;

/** Quotients and powers, made total by {@link OpenFunctions}, at a place where these variables are quantified. */
record PartialOperations(Lowering lowering, OpenFunctions functions, Set<Variable> bound) {
    Term divide(Term numerator, Term divisor) {
        return divisor.constant().filter(value -> value.signum() != 0).isPresent()
                ? lowering.divide(numerator, divisor)
                : lowering.divideOr(numerator, divisor, functions.apply("/ 0", numerator, bound));
    }

    /** As in Z3, an odd root is the real one, and the zeroth power of zero is open. */
    Term power(Term base, BigFraction exponent) {
        if (exponent.signum() < 0) {
            return divide(Term.of(1), power(base, exponent.negate()));
        }
        if (exponent.signum() == 0) {
            return where(lowering.compare(base, Relation.NE, Term.of(0)), Term.of(1), "^ 0", Term.of(0));
        }
        BigInteger top = exponent.getNumerator().abs();
        int degree = exponent.getDenominator().abs().intValueExact();
        Term power = lowering.power(degree == 1 ? base : lowering.roots().pure(base, degree), top);
        return degree % 2 == 1
                ? power
                : where(lowering.compare(base, Relation.GE, Term.of(0)), power, "^ " + exponent, base);
    }

    private Term where(Formula defined, Term value, String function, Term argument) {
        return defined == Truth.TRUE
                ? value
                : lowering.choose(defined, value, functions.apply(function, argument, bound));
    }
}
