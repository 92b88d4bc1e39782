package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * The members of a Gröbner basis, for an order with the main variables above the parameters, whose leading monomials in
 * the main variables are minimal. Wherever the {@link #equations} vanish and no {@link #leadingFactors} does, they
 * specialise to a Gröbner basis of the specialised ideal (Kapur, Sun and Wang, 2010, theorem 4.3).
 */
public final class GenericBasis {
    private final MonomialOrder order;
    private final GroebnerBasis equations;
    private final List<Polynomial> members;
    private final Staircase staircase;

    private GenericBasis(MonomialOrder order, GroebnerBasis equations, List<Polynomial> members, Staircase staircase) {
        this.order = order;
        this.equations = equations;
        this.members = List.copyOf(members);
        this.staircase = staircase;
    }

    /** The basis's order must begin with the blocks of the main order. */
    public static GenericBasis of(GroebnerBasis basis, MonomialOrder main) {
        NavigableMap<int[], Polynomial> leaders = new TreeMap<>(main::compare);
        for (Polynomial polynomial : basis.polynomials()) {
            if (!Collections.disjoint(polynomial.variables(), main.variables())) {
                // The basis ascends, so the first with a leading monomial has the least leading coefficient.
                leaders.putIfAbsent(main.terms(polynomial).firstKey(), polynomial);
            }
        }
        List<int[]> corners = new ArrayList<>();
        List<Polynomial> members = new ArrayList<>();
        for (Map.Entry<int[], Polynomial> leader : leaders.entrySet()) {
            if (corners.stream().noneMatch(corner -> Staircase.divides(corner, leader.getKey()))) {
                corners.add(leader.getKey());
                members.add(leader.getValue());
            }
        }
        List<List<Variable>> blocks = basis.order().parts();
        MonomialOrder lower = MonomialOrder.blocks(blocks.subList(main.parts().size(), blocks.size()));
        GroebnerBasis equations = GroebnerBasis.known(basis.without(main.variables()), lower);
        return new GenericBasis(main, equations, members, new Staircase(main.variables(), corners));
    }

    /** The same members, on the part of the parameter space where these polynomials vanish too. */
    public GenericBasis restrictedTo(List<Polynomial> zero) {
        return new GenericBasis(order, equations.with(zero), members, staircase);
    }

    /** The order of the main variables. */
    public MonomialOrder order() {
        return order;
    }

    /** The part of the ideal that is free of the main variables. */
    public GroebnerBasis equations() {
        return equations;
    }

    public List<Polynomial> members() {
        return members;
    }

    /** The leading monomials, over the main variables. */
    public Staircase staircase() {
        return staircase;
    }

    /** The irreducible factors of the leading coefficients, simplest first. */
    public List<Polynomial> leadingFactors() {
        TreeSet<Polynomial> factors = new TreeSet<>();
        for (Polynomial member : members) {
            factors.addAll(Factorization.of(order.leadingCoefficient(member)).bases());
        }
        return List.copyOf(factors);
    }

    /** The members without those factors of their leading coefficients that divide them. */
    public List<Polynomial> primitiveMembers() {
        List<Polynomial> factors = leadingFactors();
        List<Polynomial> primitive = new ArrayList<>();
        for (Polynomial member : members) {
            primitive.add(Ideals.divideOut(member, factors));
        }
        return primitive;
    }
}
