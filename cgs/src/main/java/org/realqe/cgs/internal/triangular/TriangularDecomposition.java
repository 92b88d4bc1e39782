package org.realqe.cgs.internal.triangular;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * The solutions of equations and inequations over Q(u), as disjoint chains.
 *
 * <p>Every complex solution at which no proviso vanishes lies in the closure of a chain, because a triangular system is
 * flat over its parameters wherever its initials are not zero.
 */
public record TriangularDecomposition(
        List<Variable> unknowns, int slopes, List<RegularChain> chains, List<Proviso> provisos) {
    /**
     * All variables but the unknowns are independent. An unknown that is left free is a parameter of its chain. The chains
     * may have links for further variables, the slopes of {@link Pencil}s, which are functions of the unknowns.
     */
    public static TriangularDecomposition of(
            List<Polynomial> equations, List<Polynomial> nonZero, List<Variable> unknowns) {
        Set<Variable> taken = new HashSet<>(unknowns);
        Stream.concat(equations.stream(), nonZero.stream()).forEach(p -> taken.addAll(p.variables()));
        List<Variable> all = new ArrayList<>(unknowns);
        List<Proviso> provisos = new ArrayList<>();
        List<Case> cases = List.of(new Case(List.of(), nonZero));
        for (Polynomial equation : equations) {
            Optional<Pencil> pencil = Pencil.of(equation, unknowns);
            if (pencil.isEmpty()) {
                cases = cases.stream()
                        .map(each -> each.with(List.of(equation), List.of()))
                        .toList();
                continue;
            }
            Variable slope = Variable.fresh("slope", taken);
            taken.add(slope);
            all.add(0, slope);
            Pencil lines = pencil.get();
            provisos.add(new Proviso(lines.proviso(), RegularChain.EMPTY));
            cases = cases.stream()
                    .flatMap(each -> Stream.of(
                            each.with(lines.offCentre(slope), List.of(lines.run())),
                            each.with(lines.atCentre(slope), List.of())))
                    .toList();
        }
        List<RegularChain> chains = new ArrayList<>();
        for (Case each : cases) {
            chains.addAll(new BlockSolver(all, each.nonZero(), provisos).solve(each.equations()));
        }
        return new TriangularDecomposition(unknowns, all.size() - unknowns.size(), chains, provisos);
    }

    /** The number of unknowns that a chain leaves free. */
    public int freedom(RegularChain chain) {
        return unknowns.size() + slopes - chain.links().size();
    }

    private record Case(List<Polynomial> equations, List<Polynomial> nonZero) {
        Case with(List<Polynomial> moreEquations, List<Polynomial> moreNonZero) {
            return new Case(
                    Stream.concat(equations.stream(), moreEquations.stream()).toList(),
                    Stream.concat(nonZero.stream(), moreNonZero.stream()).toList());
        }
    }
}
