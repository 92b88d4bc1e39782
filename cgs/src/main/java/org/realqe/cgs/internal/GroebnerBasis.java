package org.realqe.cgs.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * The reduced Gröbner basis of an ideal over the rationals. Wherever a polynomial has variables that the order lacks,
 * they form a last block.
 */
public final class GroebnerBasis {
    private final Packing packing;
    private final List<Row> rows;
    private final List<Polynomial> polynomials;

    /** {@code multiplier * p - remainder} lies in the ideal, and the multiplier is positive and least. */
    public record NormalForm(BigInteger multiplier, Polynomial remainder) {}

    private GroebnerBasis(Packing packing, List<Row> rows) {
        this.packing = packing;
        this.rows = rows;
        List<Polynomial> unpacked = new ArrayList<>();
        for (Row row : rows) {
            unpacked.add(packing.unpack(row.terms));
        }
        this.polynomials = List.copyOf(unpacked);
    }

    public static GroebnerBasis of(Collection<Polynomial> generators, MonomialOrder order) {
        Packing packing = new Packing(order.covering(generators));
        return new GroebnerBasis(packing, Completion.of(packing, List.of(), pack(packing, generators)));
    }

    /** The basis in the graded reverse lexicographic order of the variables that occur. */
    public static GroebnerBasis of(Collection<Polynomial> generators) {
        return of(generators, MonomialOrder.grevlex(List.of()));
    }

    /** Wraps polynomials that are known to be a reduced basis in this order, with positive leading coefficients. */
    static GroebnerBasis known(Collection<Polynomial> basis, MonomialOrder order) {
        Packing packing = new Packing(order.covering(basis));
        return new GroebnerBasis(packing, pack(packing, basis));
    }

    static List<Row> pack(Packing packing, Collection<Polynomial> polynomials) {
        List<Row> rows = new ArrayList<>();
        for (Polynomial polynomial : polynomials) {
            OrderedTerms terms = packing.pack(polynomial);
            if (terms.size > 0) {
                rows.add(new Row(packing, terms));
            }
        }
        return rows;
    }

    /** The basis of the ideal with further generators, in the same order. */
    public GroebnerBasis with(Collection<Polynomial> generators) {
        if (isUnit() || generators.isEmpty()) {
            return this;
        }
        Packing wide = new Packing(order().covering(generators));
        return new GroebnerBasis(wide, Completion.of(wide, pack(wide, polynomials), pack(wide, generators)));
    }

    /** Primitive, with positive leading coefficients in the order, by ascending leading monomial. */
    public List<Polynomial> polynomials() {
        return polynomials;
    }

    public MonomialOrder order() {
        return packing.order;
    }

    /** Whether the ideal holds 1, that is, has no complex zero. */
    public boolean isUnit() {
        return polynomials.size() == 1 && polynomials.get(0).isConstant();
    }

    public boolean contains(Polynomial polynomial) {
        return polynomial.isZero() || divide(polynomial).remainder().isZero();
    }

    public NormalForm normalForm(Polynomial polynomial) {
        if (polynomial.isZero() || rows.isEmpty()) {
            return new NormalForm(BigInteger.ONE, polynomial);
        }
        NormalForm form = divide(polynomial);
        if (form.multiplier().equals(BigInteger.ONE)) {
            return form;
        }
        BigInteger common = Integers.gcd(form.multiplier(), form.remainder().content());
        return new NormalForm(form.multiplier().divide(common), form.remainder().divideExact(common));
    }

    /** A primitive positive multiple of the normal form: it has the polynomial's sign at every real zero. */
    public Polynomial reduce(Polynomial polynomial) {
        if (polynomial.isZero()) {
            return polynomial;
        }
        Polynomial remainder = rows.isEmpty() ? polynomial : divide(polynomial).remainder();
        return remainder.isZero() ? remainder : remainder.primitive();
    }

    private NormalForm divide(Polynomial polynomial) {
        Packing wide = packing;
        List<Row> divisors = rows;
        if (!order().variables().containsAll(polynomial.variables())) {
            wide = new Packing(order().covering(List.of(polynomial)));
            divisors = pack(wide, polynomials);
        }
        Reduction reduction =
                new Reduction(wide, divisors, false, new long[wide.words], new Row(wide, wide.pack(polynomial)));
        Polynomial remainder = wide.unpack(reduction.remainder());
        return new NormalForm(remainder.isZero() ? BigInteger.ONE : reduction.multiplier(), remainder);
    }

    /** Whether the prime of modular images divides no leading coefficient. */
    boolean hasImage() {
        return rows.stream()
                .allMatch(
                        row -> row.leadingCoefficient.mod(OrderedTerms.MODULUS).signum() != 0);
    }

    /** The ideal of the leading monomials, over the variables of the order. */
    public Staircase staircase() {
        List<int[]> corners = new ArrayList<>();
        for (Row row : rows) {
            corners.add(packing.exponents(row.lead, 0));
        }
        return new Staircase(order().variables(), corners);
    }

    /** The dimension of the complex zero set in the space of the order's variables; -1 if it is empty. */
    public int dimension() {
        return staircase().dimension();
    }

    /** The members in which none of these variables occurs. If they fill the first blocks, that eliminates them. */
    public List<Polynomial> without(Collection<Variable> variables) {
        List<Polynomial> free = new ArrayList<>();
        for (Polynomial polynomial : polynomials) {
            if (Collections.disjoint(polynomial.variables(), variables)) {
                free.add(polynomial);
            }
        }
        return free;
    }

    @Override
    public String toString() {
        return polynomials.toString();
    }
}
