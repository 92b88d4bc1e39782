package org.realqe.qe.internal.squares;

import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** That a polynomial is positive, or if not strict, that it is at least 0. */
public record Inequality(Polynomial polynomial, boolean strict) {
    /** Empty unless the formula is an atom with an order relation. */
    public static Optional<Inequality> of(Formula formula) {
        if (formula instanceof Atom atom && atom.relation() != Relation.EQ && atom.relation() != Relation.NE) {
            Polynomial polynomial = atom.polynomial();
            return Optional.of(new Inequality(
                    atom.relation().holds(1) ? polynomial : polynomial.negate(),
                    atom.relation().isStrict()));
        }
        return Optional.empty();
    }

    /** Those among the conjuncts. */
    public static List<Inequality> among(Formula formula) {
        return formula.conjuncts().stream().flatMap(part -> of(part).stream()).toList();
    }

    public Formula formula() {
        return Formula.atom(polynomial, strict ? Relation.GT : Relation.GE);
    }

    public Inequality negate() {
        return new Inequality(polynomial.negate(), !strict);
    }

    static Polynomial product(List<Inequality> factors) {
        return Polynomial.product(factors.stream().map(Inequality::polynomial).toList());
    }
}
