package org.realqe.qe.internal.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.cad.internal.Cad;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.GenericBasis;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.cgs.internal.Segment;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.cgs.Constraints;
import org.realqe.qe.internal.cgs.CountRegions;
import org.realqe.qe.internal.cgs.Feasibility;
import org.realqe.qe.internal.cgs.FiniteCounts;
import org.realqe.qe.internal.cgs.Segments;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.method.SturmHabicht;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;

/**
 * Partitions the parameter space by the number of distinct real solutions of a formula. Each zero-dimensional
 * segment of a comprehensive Gröbner system is counted by {@link FiniteCounts}, and the others are reduced to such.
 */
public final class SolutionCounts {
    private static final long DECOMPOSING_STEPS = 20_000_000;
    private static final long EMPTINESS_STEPS = 30_000_000;

    private final List<Variable> unknowns;
    private final Formula matrix;
    private final Constraints constraints;
    private final Settings settings;
    private final Engine engine;
    private final FiniteCounts counts;
    private final SortedMap<Integer, Formula> finite = new TreeMap<>();
    private final List<Formula> infinite = new ArrayList<>();

    /** The regions with each finite count that occurs, and the region with infinitely many solutions. */
    public record Regions(SortedMap<Integer, Formula> finite, Formula infinite) {}

    private SolutionCounts(List<Variable> unknowns, Formula formula, Settings settings) {
        this.unknowns = unknowns;
        this.settings = settings;
        this.engine = new Engine(settings);
        this.matrix = Formula.and(formula.conjuncts().stream()
                .map(part -> part.isQuantifierFree() ? part : engine.eliminate(part))
                .toList());
        this.constraints = Constraints.of(matrix);
        Engine silent = new Engine(new Settings(MethodChoice.AUTO, 1, Truth.TRUE, Trace.SILENT, Switches.without()));
        Feasibility feasibility = new Feasibility(task -> silent.eliminateUnshortened(task.formula()));
        this.counts = new FiniteCounts(unknowns, constraints, settings.assumption(), feasibility, settings.trace());
    }

    /** The other free variables are the parameters. The regions partition the set where the assumption holds. */
    public static Regions of(List<Variable> unknowns, Formula formula, Settings settings) {
        if (!Collections.disjoint(unknowns, settings.assumption().freeVariables())) {
            throw new IllegalArgumentException("the assumption may mention parameters only");
        }
        SolutionCounts counts = new SolutionCounts(unknowns, formula, settings);
        String method = new SturmHabicht().name();
        if (unknowns.size() != 1
                || !SturmHabicht.suits(unknowns.get(0), counts.matrix)
                || settings.switches().off().contains(method)) {
            return counts.regions();
        }
        // With one parameter, decomposing costs no more than the subresultants do.
        long steps = settings.switches().forced().contains(method)
                ? 0
                : counts.matrix.freeVariables().size() <= 2 ? Long.MAX_VALUE : DECOMPOSING_STEPS;
        return Budget.attempt(steps, counts::regions)
                .orElseGet(() -> LineCounts.of(unknowns.get(0), counts.matrix, counts.engine));
    }

    private Regions regions() {
        visit(constraints.equations(), Segment.EVERYWHERE, Truth.TRUE);
        finite.replaceAll((count, region) -> engine.eliminate(region));
        finite.values().removeIf(region -> counts.usedSignatures() && !mayBeInhabited(region));
        Formula many = engine.eliminate(Formula.or(infinite));
        Formula none = Formula.or(Formula.or(finite.values()), many).negate();
        if (mayBeInhabited(none)) {
            finite.put(0, engine.eliminate(none));
        }
        return new Regions(finite, isInhabited(many) ? many : Truth.FALSE);
    }

    private void visit(List<Polynomial> equations, Segment start, Formula region) {
        ComprehensiveBases.visit(
                equations,
                MonomialOrder.grevlex(unknowns),
                start,
                segment -> isInhabited(Formula.and(Segments.formula(segment), region)),
                branch -> {
                    Formula part = Formula.and(Segments.formula(branch.segment()), region);
                    settings.trace().note(() -> "count: dimension " + branch.dimension() + " where " + part);
                    if (branch.dimension() == 0) {
                        count(branch.generic().orElseThrow(), part);
                    } else if (branch.dimension() > 0) {
                        confine(0, equations, branch.segment(), part);
                    }
                });
    }

    /**
     * Where the real solutions are finite although the complex ones are not, each coordinate is a root of the formula
     * for the projection to its axis. That gives one more equation for each unknown.
     */
    private void confine(int axis, List<Polynomial> equations, Segment segment, Formula region) {
        if (axis == unknowns.size()) {
            visit(equations, segment, region);
            return;
        }
        Variable unknown = unknowns.get(axis);
        Formula projection = engine.eliminate(
                Formula.exists(Variables.without(unknowns, List.of(unknown)), Formula.and(region, matrix)));
        Map<Formula, Polynomial> products = Map.of(region, Polynomial.ONE);
        for (Polynomial factor : Constraints.factors(projection)) {
            if (factor.contains(unknown)) {
                products = multiplyUnlessZero(products, factor, unknown);
            }
        }
        products.forEach((part, product) -> {
            Formula interval = engine.eliminate(Formula.exists(
                    List.of(unknown), Formula.and(part, projection, Formula.atom(product, Relation.NE))));
            infinite.add(interval);
            Formula rest = Formula.and(part, interval.negate());
            if (isInhabited(rest)) {
                List<Polynomial> more = new ArrayList<>(equations);
                more.add(product);
                confine(axis + 1, more, segment, rest);
            }
        });
    }

    private Map<Formula, Polynomial> multiplyUnlessZero(
            Map<Formula, Polynomial> products, Polynomial factor, Variable unknown) {
        Formula vanishes = Constraints.all(factor.coefficients(unknown), Relation.EQ);
        Map<Formula, Polynomial> split = new LinkedHashMap<>();
        products.forEach((part, product) -> {
            split.put(Formula.and(part, vanishes.negate()), product.multiply(factor));
            split.put(Formula.and(part, vanishes), product);
        });
        split.keySet().removeIf(part -> !isInhabited(part));
        return split;
    }

    private void count(GenericBasis basis, Formula region) {
        boolean forced = settings.switches().forced().contains("HermiteCounting");
        CountRegions regions = counts.over(basis, region, forced ? 0 : Weights.cellsForCount(counts.dimension(basis)));
        for (int count : regions.counts()) {
            finite.merge(count, regions.exactly(count), Formula::or);
        }
    }

    /** A region from signatures can be too hard to decompose. It is then listed, although it may be empty. */
    private boolean mayBeInhabited(Formula region) {
        return counts.usedSignatures()
                ? Budget.attempt(EMPTINESS_STEPS, () -> isInhabited(region)).orElse(true)
                : isInhabited(region);
    }

    private boolean isInhabited(Formula region) {
        return Cad.sample(Formula.and(region, settings.assumption())).isPresent();
    }
}
