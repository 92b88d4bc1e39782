package org.realqe.cad.internal.solution;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.Eliminants;
import org.realqe.cad.internal.covering.CellCondition;
import org.realqe.cad.internal.covering.CylindricalDecomposition;
import org.realqe.cad.internal.covering.Factor;
import org.realqe.cad.internal.covering.FactoredPolynomial;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.SquareSum;

/**
 * Fits a short formula again, at the {@link ReadingCost} of its atoms, and then in the symmetry of its set. Every formula
 * that is reported has been proved by {@link SolutionFormula}.
 */
public final class ReadableFormula {
    /** The mirror image of an atom costs this many hundredths of it, since a reader takes in both at once. */
    private static final int IMAGE_PERCENT = 40;

    /** A symmetric formula may cost this many hundredths of a lopsided one. */
    private static final int SYMMETRIC_PERCENT = 125;

    /** A union of cases is preferred to a formula that costs at most this much less. */
    private static final int TIE = 50;

    /** A polynomial that never changes sign hides the equations of its zeros. */
    private static final int SEMIDEFINITE_FACTOR = 4;

    private static final int MOST_FACTORS_WITH_CORNERS = 8;
    private static final int HIGHEST_DEGREE_WITH_CORNERS = 4;

    private final Formula context;
    private final Projection projection;
    private final Evidence evidence = new Evidence(this::priced);
    private final Map<Polynomial, Boolean> semidefinite = new HashMap<>();
    private final SolutionFormula solution;

    /** The order has the variables of the formula, and the context has no others. */
    public ReadableFormula(Formula formula, Formula context, List<Variable> order) {
        this.context = context;
        this.projection = new Projection(order);
        this.solution = new SolutionFormula(
                CellCondition.of(formula, projection), context, formula, true, projection, order.size(), evidence);
    }

    /** Each better formula is reported at once, so the work may be interrupted. */
    public void improve(Consumer<Formula> report) {
        solution.shorten(report);
        if (addCorners(solution.formula())) {
            solution.improve(report);
        }
        Fit fit = new Fit(solution.best(), evidence);
        List<Function<Fit, Optional<Fit>>> stages = List.of(this::opened, this::symmetric, this::inCases);
        for (Function<Fit, Optional<Fit>> stage : stages) {
            Optional<Fit> better = stage.apply(fit);
            if (better.isPresent()) {
                fit = better.get();
                report.accept(fit.shape().formula(projection));
            }
        }
        uniform(fit.shape().formula(projection)).ifPresent(report);
    }

    /** A right formula, and the evidence whose columns it uses. */
    private record Fit(Shape shape, Evidence columns) {}

    private Optional<Fit> refitted(Evidence columns, Function<Fitting, Shape> method, int mostCost) {
        return solution.over(columns, method, mostCost).map(shape -> new Fit(shape, columns));
    }

    /** A fit stops at the first atom that serves alone, however dear it is. So this one is not shown the dear ones. */
    private Optional<Fit> opened(Fit fit) {
        if (fit.shape().formula(projection).atoms().stream().noneMatch(atom -> isCompound(atom.polynomial()))) {
            return Optional.empty();
        }
        Evidence simple = new Evidence(this::priced);
        evidence.columns().stream()
                .filter(column -> !isCompound(projection.multiply(column.factors())))
                .forEach(column -> simple.column(column.factors()));
        return refitted(simple, Fitting::fresh, fit.shape().cost() - 1);
    }

    private Optional<Fit> symmetric(Fit fit) {
        Formula formula = fit.shape().formula(projection);
        if (formula instanceof Truth || formula.atoms().stream().anyMatch(ReadableFormula::tiesVariables)) {
            return Optional.empty();
        }
        Mirrors mirrors = new Mirrors(formula, context, evidence.points());
        return mirrors.keep(formula)
                ? Optional.empty()
                : refitted(invariants(mirrors), Fitting::fresh, fit.shape().cost() * SYMMETRIC_PERCENT / 100)
                        .filter(found -> found.shape().formula(projection).size() <= 2 * formula.size());
    }

    private Optional<Fit> inCases(Fit fit) {
        Formula formula = fit.shape().formula(projection);
        return formula.conjuncts().size() > 1 && formula.conjuncts().size() < formula.size()
                ? refitted(
                        fit.columns(),
                        fitting -> fitting.cases(fit.shape()),
                        fit.shape().cost() + TIE)
                : Optional.empty();
    }

    /** Beside an equation, the image of an atom may only repeat it. */
    private static boolean tiesVariables(Atom atom) {
        return atom.freeVariables().size() > 1 && !atom.relation().isOrder();
    }

    /** The formula with its inequalities all strict, or else weak wherever the set touches them, if that says the same. */
    private Optional<Formula> uniform(Formula formula) {
        Formula strict = formula.mapAtoms(atom -> Formula.sign(
                atom.polynomial(), atom.relation().signs() & (atom.relation().isOrder() ? Signs.NONZERO : Signs.ANY)));
        if (strict.equals(formula) || solution.isRight(strict)) {
            return Optional.of(strict);
        }
        Formula weak = formula.mapAtoms(atom -> atom.relation().isOrder()
                        && atom.relation().isStrict()
                        && !isEmpty(Formula.and(formula, Formula.atom(atom.polynomial(), Relation.EQ)))
                ? Formula.sign(atom.polynomial(), atom.relation().signs() | Signs.ZERO)
                : atom);
        return Optional.of(weak).filter(found -> !found.equals(formula) && solution.isRight(found));
    }

    private boolean isEmpty(Formula set) {
        return CylindricalDecomposition.find(CellCondition.of(set, projection), projection)
                .isEmpty();
    }

    private Column priced(int index, List<Factor> factors) {
        Polynomial product = projection.multiply(factors);
        int cost =
                ReadingCost.of(product, factors.stream().map(Factor::polynomial).toList());
        return new Column(
                index,
                factors,
                factors.size() == 1 && isSemidefinite(product) ? SEMIDEFINITE_FACTOR * cost : cost,
                List.of());
    }

    /** Whether an atom of it stands for several conditions. */
    private boolean isCompound(Polynomial p) {
        return p.variables().size() > 1 && (projection.factorize(p).factors().size() > 1 || isSemidefinite(p));
    }

    private boolean isSemidefinite(Polynomial p) {
        return p.variables().size() > 1
                && SquareSum.hasSquareEnds(p)
                && semidefinite.computeIfAbsent(p, key -> isEmpty(Formula.atom(p, Relation.LT)));
    }

    /** Offers the lines and planes through the places where boundaries meet or turn. Says whether one is new. */
    private boolean addCorners(Formula formula) {
        List<Factor> used = formula.atoms().stream()
                .flatMap(atom -> projection.factorize(atom.polynomial()).factors().stream())
                .filter(factor -> factor.polynomial().totalDegree() <= HIGHEST_DEGREE_WITH_CORNERS)
                .distinct()
                .limit(MOST_FACTORS_WITH_CORNERS)
                .toList();
        int known = evidence.columns().size();
        for (int i = 0; i < used.size(); i++) {
            Polynomial p = used.get(i).polynomial();
            for (Variable v : p.variables().size() > 1 ? p.variables() : List.<Variable>of()) {
                if (p.degree(v) > 1) {
                    offer(Eliminants.discriminant(p, v));
                }
                for (Factor other : used.subList(0, i)) {
                    if (other.polynomial().contains(v)) {
                        offer(Eliminants.resultant(p, other.polynomial(), v));
                    }
                }
            }
        }
        return evidence.columns().size() > known;
    }

    private void offer(Polynomial p) {
        for (Factor factor : projection.factorize(p).factors()) {
            if (factor.polynomial().totalDegree() <= 2) {
                evidence.column(List.of(factor));
            }
        }
    }

    /** Columns that the mirrors keep: for each known one, the least, the greatest and the product of its images. */
    private Evidence invariants(Mirrors mirrors) {
        Evidence invariants = new Evidence(this::priced);
        Set<Set<Polynomial>> seen = new HashSet<>();
        for (Column column : evidence.columns()) {
            Polynomial p = projection.multiply(column.factors());
            for (Polynomial signed : List.of(p, p.negate())) {
                Set<Polynomial> orbit = mirrors.orbit(signed);
                if (orbit.isEmpty() || !seen.add(orbit)) {
                    continue;
                }
                List<FactoredPolynomial> images =
                        orbit.stream().map(projection::factorize).toList();
                if (orbit.size() > 1 && !isCompound(p) && !orbit.contains(signed.negate())) {
                    invariants.least(images, column.cost() * (100 + IMAGE_PERCENT * (orbit.size() - 1)) / 100);
                }
                List<Factor> all = images.stream()
                        .flatMap(image -> image.odd().stream())
                        .distinct()
                        .toList();
                if (orbit.size() <= 2 && !all.isEmpty()) {
                    invariants.column(all);
                }
            }
        }
        return invariants;
    }
}
