package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * The complex parameter values at which every polynomial of {@code zero} vanishes, none of {@code nonZero} does, and
 * not all of {@code notAllZero} do unless that list is empty. The members of {@code nonZero} are irreducible and
 * normalized.
 */
public record Segment(List<Polynomial> zero, List<Polynomial> nonZero, List<Polynomial> notAllZero) {
    public static final Segment EVERYWHERE = new Segment(List.of(), List.of(), List.of());

    public Segment {
        zero = List.copyOf(zero);
        nonZero = List.copyOf(nonZero);
        notAllZero = List.copyOf(notAllZero);
    }

    public Segment withZero(Polynomial polynomial) {
        List<Polynomial> more = new ArrayList<>(zero);
        more.add(polynomial);
        return new Segment(more, nonZero, notAllZero);
    }

    /** The part where none of these polynomials, none of which is 0, vanishes. */
    public Segment withNonZero(Collection<Polynomial> polynomials) {
        TreeSet<Polynomial> more = new TreeSet<>(nonZero);
        for (Polynomial polynomial : polynomials) {
            more.addAll(Factorization.of(polynomial).bases());
        }
        return new Segment(zero, List.copyOf(more), notAllZero);
    }

    /** Whether no complex point belongs to the segment. */
    public boolean isEmpty() {
        GroebnerBasis ideal = GroebnerBasis.of(zero);
        for (Polynomial one : notAllZero.isEmpty() ? List.of(Polynomial.ONE) : notAllZero) {
            List<Polynomial> all = new ArrayList<>(nonZero);
            all.add(one);
            if (!ideal.contains(one)
                    && (zero.isEmpty()
                            || ModularImage.provesZeroOutside(ideal, all)
                            || closure(ideal, all).isPresent())) {
                return false;
            }
        }
        return true;
    }

    /** An ideal whose zeros are the closure of this one's outside the hypersurfaces, unless there are none. */
    static Optional<GroebnerBasis> closure(GroebnerBasis ideal, List<Polynomial> nonZero) {
        GroebnerBasis closure = ideal;
        for (Polynomial polynomial : nonZero) {
            closure = Ideals.saturate(closure, polynomial);
        }
        return closure.isUnit() ? Optional.empty() : Optional.of(closure);
    }
}
