package org.realqe.cgs.internal.triangular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Brings equations to triangular form, splitting on factors and on vanishing initials. An equation in one open unknown
 * extends the chain; otherwise an unknown is divided out of all equations but one, its pivot.
 */
final class Elimination {
    private final List<Variable> unknowns;
    private final List<Proviso> provisos;
    private final Deque<Branch> branches = new ArrayDeque<>();
    private final List<Triangle> triangles = new ArrayList<>();

    /** No pivot holds the variable of an earlier one, and the pivots' initials are not zero. */
    record Triangle(RegularChain chain, List<Link> pivots, List<Polynomial> nonZero) {
        boolean determines(List<Variable> variables) {
            List<Variable> known = new ArrayList<>(chain.variables());
            pivots.forEach(pivot -> known.add(pivot.variable()));
            return known.containsAll(variables);
        }
    }

    /** One case. The {@code ready} equations are reduced and irreducible, the {@code raw} ones not yet. */
    private static final class Branch {
        private RegularChain chain;
        private final List<Polynomial> raw = new ArrayList<>();
        private final List<Polynomial> ready = new ArrayList<>();
        private final List<Polynomial> nonZero = new ArrayList<>();
        private final List<Link> pivots = new ArrayList<>();

        /** The unknown being divided out. Keeping to one until it is gone makes the degrees fall. */
        private @Nullable Variable focus;

        Branch(RegularChain chain) {
            this.chain = chain;
        }
    }

    /** What is assumed about independent variables is added to the provisos. */
    Elimination(List<Variable> unknowns, List<Proviso> provisos) {
        this.unknowns = unknowns;
        this.provisos = provisos;
    }

    List<Triangle> run(RegularChain chain, List<Polynomial> equations, List<Polynomial> nonZero) {
        Branch root = new Branch(chain);
        root.raw.addAll(equations);
        root.nonZero.addAll(nonZero);
        assumeInitials(chain);
        triangles.clear();
        branches.push(root);
        while (!branches.isEmpty()) {
            Budget.spend(200);
            Branch branch = branches.pop();
            if (!branch.raw.isEmpty()) {
                prepare(branch);
            } else if (branch.ready.isEmpty()) {
                triangles.add(new Triangle(branch.chain, branch.pivots, branch.nonZero));
            } else {
                eliminate(branch);
            }
        }
        return List.copyOf(triangles);
    }

    /** Reduces the simplest raw equation, and splits on its content and factors. */
    private void prepare(Branch branch) {
        branch.raw.sort(Ordering.comparingInt((Polynomial p) -> open(branch, p).size())
                .thenComparing(Comparator.naturalOrder()));
        Polynomial equation = branch.raw.remove(0);
        Polynomial reduced = open(branch, equation).isEmpty() ? equation : branch.chain.reduce(equation);
        List<Variable> open = open(branch, reduced);
        Polynomial content = content(reduced, open);
        for (RegularChain.Part part : split(branch.chain, content)) {
            if (part.zero()) {
                fork(branch, part.chain(), next -> {});
            } else if (!open.isEmpty()) {
                List<Polynomial> factors = newFactors(branch, reduced.divideExact(content));
                boolean met = factors.stream().anyMatch(branch.ready::contains);
                if (met) {
                    fork(branch, part.chain(), next -> {});
                }
                for (int i = 0; i < factors.size() && !met; i++) {
                    int chosen = i;
                    fork(branch, part.chain(), next -> {
                        (next.chain == branch.chain ? next.ready : next.raw).add(factors.get(chosen));
                        next.nonZero.addAll(factors.subList(0, chosen));
                    });
                }
            }
        }
    }

    private void eliminate(Branch branch) {
        Link pivot = choosePivot(branch);
        branch.ready.remove(pivot.polynomial());
        Polynomial reductum = pivot.polynomial().reductum(pivot.variable());
        if (!open(branch, pivot.initial()).isEmpty()) {
            List<Polynomial> factors = newFactors(branch, pivot.initial());
            if (!factors.isEmpty()) {
                fork(branch, branch.chain, next -> next.raw.addAll(List.of(pivot.initial(), reductum)));
            }
            branch.nonZero.addAll(factors);
            divide(branch, branch.chain, pivot);
            return;
        }
        for (RegularChain.Part part : split(branch.chain, pivot.initial())) {
            if (part.zero()) {
                fork(branch, part.chain(), next -> next.raw.add(reductum));
            } else if (open(branch, pivot.polynomial()).size() > 1) {
                divide(branch, part.chain(), pivot);
            } else {
                for (RegularChain longer : part.chain().extend(pivot)) {
                    assumeInitials(longer);
                    fork(branch, longer, next -> {});
                }
            }
        }
    }

    /** Divides the other equations by a pivot whose initial is not zero. */
    private void divide(Branch branch, RegularChain chain, Link pivot) {
        Variable v = pivot.variable();
        fork(branch, chain, next -> {
            List<Polynomial> others =
                    branch.ready.stream().filter(p -> p.contains(v)).toList();
            next.ready.removeAll(others);
            next.raw.removeAll(others);
            others.forEach(other -> next.raw.add(other.pseudoRemainder(pivot.polynomial(), v)));
            if (next.raw.stream().anyMatch(p -> p.contains(v))) {
                next.raw.add(pivot.polynomial());
                next.focus = v;
            } else {
                next.pivots.add(pivot);
                next.focus = null;
            }
        });
    }

    /** A link of least degree in its variable, in one open unknown if there is such. */
    private Link choosePivot(Branch branch) {
        List<Link> single = new ArrayList<>();
        List<Link> focused = new ArrayList<>();
        List<Link> all = new ArrayList<>();
        for (Polynomial equation : branch.ready) {
            List<Variable> open = open(branch, equation);
            for (Variable v : open) {
                (open.size() == 1 ? single : v.equals(branch.focus) ? focused : all).add(new Link(v, equation));
            }
        }
        return (single.isEmpty() ? focused.isEmpty() ? all : focused : single)
                .stream()
                        .min(Ordering.comparingInt(Link::degree)
                                .thenComparingInt(
                                        link -> open(branch, link.initial()).size())
                                .thenComparingInt(link -> link.initial().size())
                                .thenComparingInt(link -> link.polynomial().size())
                                .thenComparingInt(link -> -unknowns.indexOf(link.variable())))
                        .orElseThrow();
    }

    /** Queues a changed copy of the branch over a chain. A new chain makes all equations raw. */
    private void fork(Branch branch, RegularChain chain, Consumer<Branch> change) {
        Branch next = new Branch(chain);
        next.raw.addAll(branch.raw);
        (chain == branch.chain ? next.ready : next.raw).addAll(branch.ready);
        next.nonZero.addAll(branch.nonZero);
        next.pivots.addAll(branch.pivots);
        next.focus = branch.focus;
        change.accept(next);
        branches.push(next);
    }

    private List<RegularChain.Part> split(RegularChain chain, Polynomial polynomial) {
        List<RegularChain.Part> parts = chain.split(polynomial);
        for (RegularChain.Part part : parts) {
            if (part.chain() != chain) {
                assumeInitials(part.chain());
            }
            if (!part.zero() && !polynomial.isConstant()) {
                provisos.add(new Proviso(polynomial, part.chain()));
            }
        }
        return parts;
    }

    private void assumeInitials(RegularChain chain) {
        chain.initialFactors().forEach(factor -> provisos.add(new Proviso(factor, chain)));
    }

    /** The irreducible factors that may vanish. */
    private static List<Polynomial> newFactors(Branch branch, Polynomial polynomial) {
        return Factorization.of(polynomial).bases().stream()
                .filter(factor -> !branch.nonZero.contains(factor))
                .toList();
    }

    /** The greatest divisor that is free of these variables. */
    private static Polynomial content(Polynomial polynomial, List<Variable> variables) {
        Polynomial content = polynomial;
        for (Variable v : variables) {
            if (content.contains(v)) {
                content = Gcd.content(content, v);
            }
        }
        return content;
    }

    private List<Variable> open(Branch branch, Polynomial polynomial) {
        List<Variable> solved = branch.chain.variables();
        return polynomial.variables().stream()
                .filter(v -> unknowns.contains(v) && !solved.contains(v))
                .toList();
    }
}
