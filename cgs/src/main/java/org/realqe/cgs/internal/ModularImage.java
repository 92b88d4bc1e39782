package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Gröbner bases modulo one prime, where coefficients cannot grow. If the prime divides no leading coefficient of a basis
 * over the rationals, the image is a basis too, and normal forms commute with taking images. That makes some facts about
 * the image proofs.
 */
final class ModularImage {
    private ModularImage() {}

    /**
     * True only if the polynomial is no zero divisor modulo the ideal. Were p * g in the ideal for a primitive normal form
     * g, the image of g would be a new member of the saturation of the image.
     */
    static boolean provesRegular(GroebnerBasis ideal, Polynomial polynomial) {
        if (!ideal.hasImage()) {
            return false;
        }
        MonomialOrder order = ideal.order().covering(List.of(polynomial));
        Variable inverse = Variable.fresh("w", new HashSet<>(order.variables()));
        Packing packing = new Packing(MonomialOrder.lex(List.of(inverse)).above(order), true);
        List<Row> known = GroebnerBasis.pack(packing, ideal.polynomials());
        List<Row> extra = GroebnerBasis.pack(packing, List.of(Ideals.inverting(inverse, polynomial)));
        for (Row row : Completion.of(packing, known, extra)) {
            if (packing.exponents(row.lead, 0)[0] == 0 && Reduction.divisorOf(packing, known, row.lead, 0) == null) {
                return false;
            }
        }
        return true;
    }

    /** True only if the ideal has a zero at which none of these vanishes: no power of their product is in the image. */
    static boolean provesZeroOutside(GroebnerBasis ideal, List<Polynomial> polynomials) {
        if (!ideal.hasImage()) {
            return false;
        }
        MonomialOrder order = ideal.order().covering(polynomials);
        Variable inverse = Variable.fresh("w", new HashSet<>(order.variables()));
        Packing packing = new Packing(MonomialOrder.lex(List.of(inverse)).above(order), true);
        List<Row> rows = GroebnerBasis.pack(packing, ideal.polynomials());
        for (Polynomial polynomial : polynomials) {
            List<Row> extra = GroebnerBasis.pack(packing, List.of(Ideals.inverting(inverse, polynomial)));
            rows = new ArrayList<>(Completion.of(packing, rows, extra));
            rows.removeIf(row -> packing.exponents(row.lead, 0)[0] > 0);
        }
        return rows.stream().allMatch(row -> packing.degree(row.lead, 0) > 0);
    }

    /** True only if the polynomial vanishes at no zero of the ideal. In dimension zero a regular element is a unit. */
    static boolean provesInvertible(GroebnerBasis ideal, Polynomial polynomial) {
        return ideal.reduce(polynomial).isConstant()
                ? !ideal.contains(polynomial)
                : ideal.dimension() == 0
                        && ideal.order().variables().containsAll(polynomial.variables())
                        && provesRegular(ideal, polynomial);
    }
}
