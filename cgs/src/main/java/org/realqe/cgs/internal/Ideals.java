package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Operations on ideals that come down to one Gröbner basis. */
public final class Ideals {
    private Ideals() {}

    /** Generators of the members of the ideal in which these variables do not occur. */
    public static List<Polynomial> eliminate(Collection<Polynomial> generators, List<Variable> variables) {
        return GroebnerBasis.of(generators, MonomialOrder.grevlex(variables)).without(variables);
    }

    /** The saturation, whose zeros are the closure of the ideal's zeros where the polynomial does not vanish. */
    public static List<Polynomial> saturate(Collection<Polynomial> generators, Polynomial by) {
        return saturate(GroebnerBasis.of(generators), by).polynomials();
    }

    /** The basis of the saturation in the same order. */
    public static GroebnerBasis saturate(GroebnerBasis ideal, Polynomial by) {
        if (ideal.isUnit() || (ideal.polynomials().isEmpty() && !by.isZero())) {
            return ideal;
        }
        if (ideal.contains(by)) {
            return ideal.with(List.of(Polynomial.ONE));
        }
        if (ModularImage.provesRegular(ideal, by)) {
            return ideal;
        }
        MonomialOrder order = ideal.order().covering(List.of(by));
        Variable inverse = Variable.fresh("w", new HashSet<>(order.variables()));
        List<Variable> first = List.of(inverse);
        GroebnerBasis extended = GroebnerBasis.known(
                        ideal.polynomials(), MonomialOrder.lex(first).above(order))
                .with(List.of(inverting(inverse, by)));
        return GroebnerBasis.known(extended.without(first), order);
    }

    /** Whether the polynomial vanishes at every complex zero of the generators (Rabinowitsch). */
    public static boolean radicalContains(Collection<Polynomial> generators, Polynomial polynomial) {
        Set<Variable> taken = new HashSet<>(polynomial.variables());
        for (Polynomial generator : generators) {
            taken.addAll(generator.variables());
        }
        List<Polynomial> extended = new ArrayList<>(generators);
        extended.add(inverting(Variable.fresh("w", taken), polynomial));
        return GroebnerBasis.of(extended).isUnit();
    }

    /** A non-zero polynomial divided by each of these non-constant ones as often as that is exact. */
    public static Polynomial divideOut(Polynomial polynomial, Collection<Polynomial> factors) {
        Polynomial rest = polynomial;
        for (Polynomial factor : factors) {
            for (Optional<Polynomial> next = rest.tryDivide(factor); next.isPresent(); next = rest.tryDivide(factor)) {
                rest = next.get();
            }
        }
        return rest;
    }

    static Polynomial inverting(Variable inverse, Polynomial polynomial) {
        return Polynomial.of(inverse).multiply(polynomial).subtract(Polynomial.ONE);
    }
}
