package org.realqe.qe.internal.squares;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.positivity.HomogeneousFormulas;
import org.realqe.qe.internal.task.Subsets;

/**
 * Seeks to write a thesis, perhaps times a multiplier, as a sum of squares times products of the hypotheses, modulo the
 * equations among them. The degree rises until the problems grow too large. Floating point proposes; only an identity
 * that has been multiplied out counts.
 */
public final class SquareSearch {
    private static final int MOST_EXTRA_DEGREE = 4;
    private static final int MOST_PRODUCTS = 70;
    private static final int MOST_MONOMIALS = 130;
    private static final int MOST_ENTRIES = 12_000;
    private static final int MOST_EQUATIONS = 800;
    private static final int MOST_REDUCTIONS = 8;
    /** Coarse ones give short proofs, and fine ones survive where there is little room. */
    private static final long[] DENOMINATORS = {1, 2, 6, 60, 1 << 10, 1 << 16, 1 << 24, 1L << 32, 1L << 44};

    private final Inequality thesis;
    private final List<Inequality> hypotheses;
    private final List<Polynomial> equations;
    private final List<Variable> variables;
    private final GroebnerBasis ideal;
    private final boolean homogeneous;
    private int reductions;

    private SquareSearch(Inequality thesis, Formula given) {
        this.thesis = thesis;
        hypotheses = Inequality.among(given);
        equations = given.conjuncts().stream()
                .flatMap(part -> part instanceof Atom atom && atom.relation() == Relation.EQ
                        ? Stream.of(atom.polynomial())
                        : Stream.empty())
                .toList();
        List<Polynomial> all = new ArrayList<>(equations);
        all.add(thesis.polynomial());
        hypotheses.forEach(each -> all.add(each.polynomial()));
        variables = all.stream()
                .flatMap(each -> each.variables().stream())
                .distinct()
                .sorted()
                .toList();
        ideal = GroebnerBasis.of(equations, MonomialOrder.grevlex(variables));
        homogeneous = all.stream().allMatch(HomogeneousFormulas::isHomogeneous);
    }

    /** A proof of the thesis from the conjuncts that are equations or inequalities. That none is found means nothing. */
    public static Optional<SquareSumProof> prove(Inequality thesis, Formula hypotheses) {
        return new SquareSearch(thesis, hypotheses).search();
    }

    /** Whether the other conjuncts are shown to contradict the most complex inequality among them. */
    public static boolean refutes(Formula formula) {
        return Inequality.among(formula).stream()
                .max(Ordering.comparing(Inequality::polynomial))
                .flatMap(last -> prove(
                        last.negate(),
                        Formula.and(formula.conjuncts().stream()
                                .filter(part -> !part.equals(last.formula()))
                                .toList())))
                .isPresent();
    }

    private Optional<SquareSumProof> search() {
        Set<List<Object>> tried = new HashSet<>();
        for (int extra = 0; extra <= MOST_EXTRA_DEGREE; extra++) {
            Optional<List<GramBlock>> blocks = blocks(thesis.polynomial().totalDegree() + extra);
            if (blocks.isEmpty()) {
                break;
            }
            for (Polynomial multiplier : List.of(Polynomial.ONE, multiplier(extra))) {
                if ((homogeneous && multiplier.totalDegree() < extra)
                        || !tried.add(List.of(blocks.get(), multiplier))) {
                    continue;
                }
                reductions = 0;
                Optional<SquareSumProof> proof = solve(
                                new GramSystem(blocks.get(), thesis.polynomial().multiply(multiplier), ideal))
                        .filter(squares -> !thesis.strict() || squares.isPositive())
                        .map(squares -> squares.proof(thesis, multiplier, equations, ideal.order()));
                if (proof.isPresent()) {
                    return proof;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Of at most this degree. It is never negative under the hypotheses, and it is zero only where all the variables
     * of a homogeneous thesis are, so that the thesis is zero too.
     */
    private Polynomial multiplier(int degree) {
        List<Polynomial> terms = new ArrayList<>(
                thesis.polynomial().variables().stream().map(Polynomial::of).toList());
        boolean orthant =
                hypotheses.stream().map(Inequality::polynomial).toList().containsAll(terms);
        if (!homogeneous || terms.isEmpty()) {
            terms.add(Polynomial.ONE);
        }
        return orthant
                ? Polynomial.sum(terms).pow(degree)
                : Polynomial.sum(terms.stream().map(term -> term.pow(2)).toList())
                        .pow(degree / 2);
    }

    /** Empty if they would be too large. Products of fewer hypotheses come first. */
    private Optional<List<GramBlock>> blocks(int degree) {
        List<GramBlock> blocks = new ArrayList<>();
        long entries = 0;
        for (int size = 0; size <= Math.min(degree, hypotheses.size()); size++) {
            List<List<Inequality>> products = Subsets.of(hypotheses, size, MOST_PRODUCTS + 1);
            if (size > 1 && blocks.size() + products.size() > MOST_PRODUCTS) {
                break;
            }
            for (List<Inequality> factors : products) {
                int left = degree
                        - factors.stream()
                                .mapToInt(factor -> factor.polynomial().totalDegree())
                                .sum();
                if (left >= 0 && !(homogeneous && left % 2 == 1)) {
                    List<Polynomial> basis =
                            monomials(left / 2, degree - thesis.polynomial().totalDegree());
                    entries += (long) basis.size() * (basis.size() + 1) / 2;
                    if (basis.size() > MOST_MONOMIALS || entries > MOST_ENTRIES) {
                        return Optional.empty();
                    }
                    blocks.add(new GramBlock(factors, basis));
                }
            }
        }
        return Optional.of(blocks);
    }

    /** Those that the ideal does not reduce, the highest first. It stops once there are too many. */
    private List<Polynomial> monomials(int degree, int extra) {
        List<Polynomial> layer = List.of(Polynomial.ONE);
        List<Polynomial> all = new ArrayList<>(ideal.isUnit() ? List.of() : layer);
        for (int reached = 0; reached < degree && all.size() <= MOST_MONOMIALS; reached++) {
            layer = layer.stream()
                    .flatMap(monomial -> variables.stream().map(v -> monomial.multiply(Polynomial.of(v))))
                    .distinct()
                    .filter(monomial -> isUseful(monomial, extra))
                    .toList();
            if (homogeneous) {
                all.clear();
            }
            all.addAll(0, layer);
        }
        return all;
    }

    /** Without hypotheses nothing cancels the highest power of a variable in a sum of squares. */
    private boolean isUseful(Polynomial monomial, int extra) {
        return equations.isEmpty()
                ? !hypotheses.isEmpty()
                        || monomial.variables().stream()
                                .allMatch(v -> 2 * monomial.degree(v)
                                        <= thesis.polynomial().degree(v) + extra)
                : ideal.reduce(monomial).equals(monomial);
    }

    private Optional<ExactSquares> solve(GramSystem unpruned) {
        if (unpruned.target.isEmpty()) {
            return ExactSquares.of(List.of(), List.of());
        }
        GramSystem system = unpruned.pruned();
        if (system.blocks.isEmpty() || system.equations() > MOST_EQUATIONS || reductions++ > MOST_REDUCTIONS) {
            return Optional.empty();
        }
        FloatGramSystem approximate = new FloatGramSystem(system);
        Optional<InteriorPoint> point = approximate.isConsistent() ? InteriorPoint.of(approximate) : Optional.empty();
        if (point.isEmpty()) {
            return Optional.empty();
        }
        if (point.get().definite()) {
            return rounded(system, approximate.unscaled(point.get().matrices()));
        }
        for (List<GramBlock> smaller :
                Kernels.removed(system.blocks, approximate, point.get().matrices())) {
            Optional<ExactSquares> squares = solve(system.with(smaller));
            if (squares.isPresent()) {
                return squares;
            }
        }
        return Optional.empty();
    }

    private static Optional<ExactSquares> rounded(GramSystem system, List<double[][]> matrices) {
        Rounding rounding = new Rounding(system);
        for (long denominator : DENOMINATORS) {
            Optional<ExactSquares> squares =
                    rounding.of(matrices, denominator).flatMap(exact -> ExactSquares.of(system.blocks, exact));
            if (squares.isPresent()) {
                return squares;
            }
        }
        return Optional.empty();
    }
}
