package org.realqe.cgs.internal.triangular;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Solves equations a block at a time, as a figure is drawn, so that later ones are met already reduced. */
final class BlockSolver {
    private final List<Variable> unknowns;
    private final List<Polynomial> nonZero;
    private final List<Polynomial> nonZeroFactors = new ArrayList<>();
    private final List<Proviso> provisos;
    private final List<RegularChain> chains = new ArrayList<>();

    /** What is assumed about independent variables is added to the provisos. */
    BlockSolver(List<Variable> unknowns, List<Polynomial> nonZero, List<Proviso> provisos) {
        this.unknowns = unknowns;
        this.nonZero = nonZero;
        this.provisos = provisos;
        for (Polynomial polynomial : nonZero) {
            if (unknowns.stream().anyMatch(polynomial::contains)) {
                nonZeroFactors.addAll(Factorization.of(polynomial).bases());
            }
        }
    }

    List<RegularChain> solve(List<Polynomial> equations) {
        solve(RegularChain.EMPTY, equations);
        return chains;
    }

    private void solve(RegularChain chain, List<Polynomial> equations) {
        if (equations.isEmpty()) {
            chains.addAll(without(List.of(chain), nonZero));
            return;
        }
        List<Variable> open = new ArrayList<>(unknowns);
        open.removeAll(chain.variables());
        Matching.Block block = new Matching(equations, open).firstBlock();
        List<Polynomial> waiting = new ArrayList<>(equations);
        waiting.removeAll(block.equations());
        Elimination elimination = new Elimination(unknowns, provisos);
        for (Elimination.Triangle triangle : elimination.run(chain, block.equations(), nonZeroFactors)) {
            if (waiting.isEmpty() || triangle.determines(block.unknowns())) {
                lift(triangle, waiting.isEmpty()).forEach(longer -> solve(longer, waiting));
            } else {
                // An unknown of the block is still free, and the later equations may bind it.
                List<Polynomial> all = new ArrayList<>(waiting);
                triangle.pivots().forEach(pivot -> all.add(pivot.polynomial()));
                for (Elimination.Triangle whole : elimination.run(triangle.chain(), all, triangle.nonZero())) {
                    lift(whole, true).forEach(longer -> solve(longer, List.of()));
                }
            }
        }
    }

    /** Adjoins the pivots to the chain, the last one first. */
    private List<RegularChain> lift(Elimination.Triangle triangle, boolean last) {
        List<RegularChain> lifted = List.of(triangle.chain());
        for (int i = triangle.pivots().size() - 1; i >= 0; i--) {
            Link pivot = triangle.pivots().get(i);
            List<RegularChain> longer = new ArrayList<>();
            for (RegularChain base : without(lifted, List.of(pivot.initial()))) {
                longer.addAll(adjoin(base, pivot));
            }
            lifted = longer;
        }
        // An unknown that a later equation will bind must not be taken for a parameter.
        List<Polynomial> settled = triangle.nonZero().stream()
                .filter(p -> last
                        || triangle.determines(
                                unknowns.stream().filter(p::contains).toList()))
                .toList();
        return without(lifted, settled);
    }

    private static List<RegularChain> adjoin(RegularChain base, Link pivot) {
        if (pivot.degree() == 1) {
            return base.extend(pivot);
        }
        List<RegularChain> longer = new ArrayList<>();
        List<Polynomial> earlier = new ArrayList<>();
        for (Polynomial factor :
                Factorization.of(base.reduce(pivot.polynomial())).bases()) {
            if (factor.contains(pivot.variable())) {
                longer.addAll(without(base.extend(new Link(pivot.variable(), factor)), earlier));
                earlier.add(factor);
            }
        }
        return longer;
    }

    private static List<RegularChain> without(List<RegularChain> chains, List<Polynomial> polynomials) {
        List<RegularChain> left = chains;
        for (Polynomial polynomial : polynomials) {
            left = left.stream()
                    .flatMap(chain -> chain.without(polynomial).stream())
                    .toList();
        }
        return left;
    }
}
