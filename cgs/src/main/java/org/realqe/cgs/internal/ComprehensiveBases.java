package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * Comprehensive Gröbner systems by the algorithm of Kapur, Sun and Wang (2010). The segments are disjoint, none is
 * empty over the complex numbers, and together they cover the segment that the computation starts from.
 */
public final class ComprehensiveBases {
    private final MonomialOrder main;
    private final Predicate<Segment> wanted;
    private final Consumer<Branch> consumer;

    /** A segment with its basis, which is absent where the ideal holds 1. */
    public record Branch(Segment segment, Optional<GenericBasis> generic) {
        /** At each point of the segment a minimal Gröbner basis, of which no leading coefficient vanishes. */
        public List<Polynomial> basis() {
            return generic.map(GenericBasis::primitiveMembers).orElse(List.of(Polynomial.ONE));
        }

        /** The dimension of the complex solutions at each point of the segment; -1 if there are none. */
        public int dimension() {
            return generic.map(basis -> basis.staircase().dimension()).orElse(-1);
        }
    }

    private ComprehensiveBases(MonomialOrder main, Predicate<Segment> wanted, Consumer<Branch> consumer) {
        this.main = main;
        this.wanted = wanted;
        this.consumer = consumer;
    }

    /** The system over the whole space. Every variable that the order lacks is a parameter. */
    public static List<Branch> of(Collection<Polynomial> generators, MonomialOrder main) {
        List<Branch> branches = new ArrayList<>();
        visit(generators, main, Segment.EVERYWHERE, segment -> true, branches::add);
        return branches;
    }

    /**
     * Hands over each branch as it is found, generic ones first. A part of the space that is not wanted is left out
     * before any work is spent on it. The starting segment has no {@code notAllZero} list.
     */
    public static void visit(
            Collection<Polynomial> generators,
            MonomialOrder main,
            Segment start,
            Predicate<Segment> wanted,
            Consumer<Branch> consumer) {
        if (!start.notAllZero().isEmpty()) {
            throw new IllegalArgumentException("the starting segment must be a conjunction");
        }
        List<Polynomial> all = new ArrayList<>(generators);
        all.addAll(start.zero());
        all.addAll(start.nonZero());
        new ComprehensiveBases(main, wanted, consumer)
                .branch(GroebnerBasis.of(List.of(), main.covering(all)), List.copyOf(generators), start);
    }

    private void branch(GroebnerBasis known, List<Polynomial> generators, Segment given) {
        Optional<GroebnerBasis> closure = tighten(given.zero(), given.nonZero());
        if (closure.isEmpty() || !wanted.test(given)) {
            return;
        }
        List<Polynomial> all = new ArrayList<>(generators);
        all.addAll(closure.get().polynomials());
        GroebnerBasis basis = known.with(all);
        List<Polynomial> forced = basis.without(main.variables());
        noSolutions(closure.get(), given.nonZero(), forced);
        for (closure = tighten(forced, given.nonZero()); closure.isPresent(); ) {
            if (closure.get().polynomials().stream().allMatch(basis::contains)) {
                split(basis, new Segment(forced, given.nonZero(), List.of()));
                return;
            }
            // Solvable points are dense in the segment and stay solvable, so what is forced now vanishes on all of it.
            basis = basis.with(closure.get().polynomials());
            forced = basis.without(main.variables());
            closure = tighten(forced, given.nonZero());
        }
    }

    private void noSolutions(GroebnerBasis zero, List<Polynomial> nonZero, List<Polynomial> forced) {
        List<Polynomial> witnesses = new ArrayList<>();
        for (Polynomial polynomial : forced) {
            Polynomial reduced = zero.reduce(polynomial);
            if (!reduced.isZero()) {
                witnesses.add(essential(reduced, nonZero));
            }
        }
        if (witnesses.contains(Polynomial.ONE)) {
            witnesses = List.of(Polynomial.ONE);
        }
        Segment segment = new Segment(zero.polynomials(), nonZero, witnesses);
        if (witnesses.size() == 1) {
            segment = new Segment(zero.polynomials(), nonZero, List.of()).withNonZero(witnesses);
        }
        if (!witnesses.isEmpty()) {
            offer(segment, Optional.empty());
        }
    }

    /** Each factor is outside the basis's ideal, as the basis is reduced; so the ideals grow and the recursion ends. */
    private void split(GroebnerBasis basis, Segment segment) {
        GenericBasis generic = GenericBasis.of(basis, main);
        List<Polynomial> factors = new ArrayList<>(generic.leadingFactors());
        factors.removeAll(segment.nonZero());
        offer(segment.withNonZero(factors), Optional.of(generic));
        for (int i = 0; i < factors.size(); i++) {
            branch(basis, List.of(), segment.withNonZero(factors.subList(0, i)).withZero(factors.get(i)));
        }
    }

    private void offer(Segment segment, Optional<GenericBasis> generic) {
        if (segment.isEmpty()) {
            return;
        }
        GroebnerBasis zero = GroebnerBasis.of(segment.zero());
        List<Polynomial> needed = new ArrayList<>();
        for (Polynomial polynomial : segment.nonZero()) {
            if (!ModularImage.provesInvertible(zero, polynomial)) {
                needed.add(zero.reduce(polynomial));
            }
        }
        Segment plain = new Segment(segment.zero(), List.of(), segment.notAllZero()).withNonZero(needed);
        if (wanted.test(plain)) {
            consumer.accept(new Branch(plain, generic));
        }
    }

    /** Equations of the closure of a segment, square-free, unless it is empty. */
    private static Optional<GroebnerBasis> tighten(List<Polynomial> zero, List<Polynomial> nonZero) {
        List<Polynomial> simpler = new ArrayList<>();
        for (Polynomial polynomial : zero) {
            simpler.add(polynomial.isZero() ? polynomial : essential(polynomial, nonZero));
        }
        return Segment.closure(GroebnerBasis.of(simpler), nonZero);
    }

    /** The product of the distinct factors that can vanish. */
    private static Polynomial essential(Polynomial polynomial, List<Polynomial> nonZero) {
        return Polynomial.product(
                Factorization.squareFree(Ideals.divideOut(polynomial, nonZero)).bases());
    }
}
