package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Task;

/**
 * Decides a sentence on the open cells of its base, after Yang Lu's dimension-decreasing method. Call a solution
 * regular if no initial or separant of a link vanishes there, nor the polynomial of a weak inequality. By the implicit
 * function theorem it has solutions over all base points near it. Where the norms of all those polynomials and of the
 * strict ones have no zero, the real sheets cover the base, and no atom changes sign on a sheet. So one sample of each
 * component finds a solution if there is a regular one. The others satisfy one more equation, and are left as tasks.
 */
public final class OpenSolutions {
    private static final int MOST_PERMUTED = 4;

    private final Task task;
    private final Sheets sheets;
    private final Facts facts;

    /** The sheets are those of the task, which has no free variable. */
    public OpenSolutions(Task task, Sheets sheets) {
        this.task = task;
        this.sheets = sheets;
        this.facts = task.facts();
    }

    /** An equivalent sentence whose tasks have a lower dimension; empty if some norm is zero. */
    public Optional<Formula> reduce() {
        if (hasSurface()) {
            Sheets upper = sheets.aboveFirst();
            Polynomial surface = sheets.links().get(0).polynomial();
            Optional<Boolean> found = boundaries(upper)
                    .flatMap(zeros ->
                            onSymmetricSurface(upper, zeros, surface).or(() -> onQuadric(upper, zeros, surface)));
            if (found.isPresent()) {
                List<Formula> gradient = upper.base().stream()
                        .map(v -> Formula.atom(surface.derivative(v), Relation.EQ))
                        .toList();
                Formula singular = task.over(Formula.and(task.matrix(), Formula.and(gradient)));
                return Optional.of(found.get() ? Truth.TRUE : Formula.or(singular, irregular(upper)));
            }
        }
        return boundaries(sheets).map(zeros -> inSpace(zeros) ? Truth.TRUE : irregular(sheets));
    }

    /** Whether the first link is a constraint among variables on which the others depend alike. */
    private boolean hasSurface() {
        Link first = sheets.links().get(0);
        return first.polynomial().variables().size() == sheets.base().size() + 1
                && !sheets.base().isEmpty()
                && sheets.links().stream()
                        .skip(1)
                        .anyMatch(link -> link.polynomial().contains(first.variable()));
    }

    /** The irreducible polynomials whose zeros make a solution irregular. */
    private static Set<Polynomial> singularities(Sheets over) {
        Set<Polynomial> factors = over.initials();
        for (Link link : over.links()) {
            factors.addAll(Factorization.of(link.separant()).bases());
        }
        return factors;
    }

    private Formula irregular(Sheets over) {
        Set<Polynomial> zeros = singularities(over);
        Formula.and(over.conditions()).atoms().stream()
                .filter(atom -> !atom.relation().isStrict())
                .forEach(atom -> zeros.add(atom.polynomial()));
        List<Formula> cases = new ArrayList<>();
        Formula rest = task.matrix();
        for (Polynomial zero : zeros) {
            if (!facts.isNonzero(zero)) {
                Formula vanishes = Formula.atom(zero, Relation.EQ);
                cases.add(task.over(Formula.and(rest, vanishes)));
                rest = Formula.and(rest, vanishes.negate());
            }
        }
        return Formula.or(cases);
    }

    /** The irreducible factors of all norms. */
    private static Optional<SortedSet<Polynomial>> boundaries(Sheets over) {
        Set<Polynomial> all = singularities(over);
        Formula.and(over.conditions()).atoms().forEach(atom -> all.add(atom.polynomial()));
        SortedSet<Polynomial> factors = new TreeSet<>();
        for (Polynomial p : all) {
            Polynomial norm = over.norm(p);
            if (norm.isZero()) {
                return Optional.empty();
            }
            factors.addAll(Factorization.of(norm).bases());
        }
        return Optional.of(factors);
    }

    private boolean inSpace(SortedSet<Polynomial> zeros) {
        List<Variable> base = sheets.base();
        boolean cones = !base.isEmpty() && zeros.stream().allMatch(Sheets::isHomogeneous);
        Optional<ElementaryChart> chart = chart(base, zeros);
        if (chart.isPresent()) {
            return search(
                    base,
                    images(chart.get(), zeros),
                    region(chart.get()),
                    cones,
                    image -> chart.get().preimages(image).stream().anyMatch(sheets::holdsOver));
        }
        return search(base, zeros, region(base), cones, point -> sheets.holdsOver(exact(point)));
    }

    /** Components that a scaling keeps all meet one of the hyperplanes on which the first variable is 1 or -1. */
    private static boolean search(
            List<Variable> variables,
            Collection<Polynomial> zeros,
            List<Formula> region,
            boolean cones,
            Predicate<Map<Variable, BigFraction>> test) {
        if (!cones) {
            return new OpenDecomposition(variables, zeros, region).anyPoint(test);
        }
        return Stream.of(1, -1)
                .anyMatch(side ->
                        onGraph(variables, zeros, region, variables.get(0), Polynomial.of(side), Polynomial.ONE, test));
    }

    /** Searches where {@code v = top/bottom}, for a positive constant bottom. No boundary vanishes on all of that. */
    private static boolean onGraph(
            List<Variable> variables,
            Collection<Polynomial> zeros,
            List<Formula> region,
            Variable v,
            Polynomial top,
            Polynomial bottom,
            Predicate<Map<Variable, BigFraction>> test) {
        Formula inside = Formula.and(region)
                .mapAtoms(atom -> Formula.atom(atom.polynomial().substitute(v, top, bottom), atom.relation()));
        if (inside == Truth.FALSE) {
            return false;
        }
        List<Variable> others = variables.stream().filter(u -> !u.equals(v)).toList();
        List<Polynomial> cut =
                zeros.stream().map(p -> p.substitute(v, top, bottom)).toList();
        return new OpenDecomposition(others, cut, inside.conjuncts()).anyPoint(point -> {
            Map<Variable, BigFraction> whole = new HashMap<>(point);
            whole.put(v, top.evaluate(point).divide(bottom.constantTerm()));
            return test.test(whole);
        });
    }

    /**
     * For a symmetric surface that is a graph in the elementary functions. Near a smooth point it has the full
     * dimension, so its image meets the complement of any polynomial that does not vanish on the whole graph.
     */
    private Optional<Boolean> onSymmetricSurface(Sheets upper, SortedSet<Polynomial> zeros, Polynomial surface) {
        List<Variable> base = upper.base();
        Optional<ElementaryChart> symmetric = chart(base, zeros)
                .filter(chart ->
                        chart.keeps(surface) && surface.monomialFactor().isConstant());
        if (symmetric.isEmpty()) {
            return Optional.empty();
        }
        ElementaryChart chart = symmetric.get();
        Polynomial image = chart.zeros(surface);
        List<Polynomial> images = images(chart, zeros);
        return base.stream()
                .filter(v -> image.degree(v) == 1 && image.leadingCoefficient(v).isConstant())
                .findFirst()
                .filter(v -> images.stream()
                        .noneMatch(p -> p.tryDivide(image.normalized()).isPresent()))
                .map(v -> {
                    Polynomial graph =
                            image.multiply(image.leadingCoefficient(v).leadingSign());
                    return onGraph(
                            base,
                            images,
                            region(chart),
                            v,
                            graph.coefficient(v, 0).negate(),
                            graph.coefficient(v, 1),
                            point -> chart.preimages(point).stream().anyMatch(upper::holdsOver));
                });
    }

    /**
     * For a surface on which a quadratic form has a constant value. Its points off the hyperplane t = 0 are dense in
     * it, and are t times a point whose first coordinate is 1. That doubles no degree, as solving for a variable would.
     */
    private Optional<Boolean> onQuadric(Sheets upper, SortedSet<Polynomial> zeros, Polynomial surface) {
        Polynomial form = surface.subtract(Polynomial.of(surface.constantTerm()));
        if (form.equals(surface) || form.totalDegree() != 2 || !Sheets.isHomogeneous(form)) {
            return Optional.empty();
        }
        Variable t = upper.base().get(0);
        List<Variable> ratios = upper.base().subList(1, upper.base().size());
        Map<Variable, Polynomial> scaling = new HashMap<>();
        ratios.forEach(v -> scaling.put(v, Polynomial.of(v).multiply(Polynomial.of(t))));
        Link radius = new Link(t, surface.substitute(scaling));
        Sheets rays = new Sheets(ratios, List.of(radius), List.of());
        List<Polynomial> norms = new ArrayList<>(rays.initials());
        zeros.forEach(p -> norms.add(rays.norm(withoutPowers(p.substitute(scaling), t))));
        if (norms.contains(Polynomial.ZERO)) {
            return Optional.empty();
        }
        List<Formula> region = isPositive(upper.base()) ? positive(ratios) : List.of();
        return Optional.of(new OpenDecomposition(ratios, norms, region).anyPoint(direction -> {
            for (RealAlgebraic length : RealAlgebraic.roots(radius.polynomial().specialize(direction))) {
                SamplePoint point = SamplePoint.EMPTY.with(t, length);
                for (Map.Entry<Variable, BigFraction> ratio : new TreeMap<>(direction).entrySet()) {
                    BigFraction value = ratio.getValue();
                    point = point.with(
                            ratio.getKey(),
                            point.evaluate(
                                    Polynomial.of(t).multiply(value.getNumerator()),
                                    Polynomial.of(value.getDenominator())));
                }
                if (upper.holdsOver(point)) {
                    return true;
                }
            }
            return false;
        }));
    }

    private static Polynomial withoutPowers(Polynomial p, Variable v) {
        return p.divideExact(Polynomial.of(v).pow(p.monomialFactor().degree(v)));
    }

    /** The chart pays if it keeps the largest boundary. The others get their images added. */
    private static Optional<ElementaryChart> chart(List<Variable> base, SortedSet<Polynomial> zeros) {
        return Optional.of(new ElementaryChart(base))
                .filter(chart -> base.size() > 1
                        && base.size() <= MOST_PERMUTED
                        && !zeros.isEmpty()
                        && zeros.containsAll(chart.orbit(zeros.last())));
    }

    private static List<Polynomial> images(ElementaryChart chart, Set<Polynomial> zeros) {
        List<Polynomial> images = new ArrayList<>(List.of(chart.discriminant()));
        Set<Polynomial> done = new HashSet<>();
        for (Polynomial p : zeros) {
            if (done.addAll(chart.orbit(p))) {
                images.add(chart.zeros(p));
            }
        }
        return images;
    }

    private List<Formula> region(ElementaryChart chart) {
        List<Formula> region = new ArrayList<>(List.of(Formula.atom(chart.discriminant(), Relation.GT)));
        if (isPositive(chart.variables())) {
            region.addAll(positive(chart.variables()));
        }
        return region;
    }

    private List<Formula> region(List<Variable> base) {
        return sheets.conditions().stream()
                .filter(condition -> base.containsAll(condition.freeVariables()))
                .toList();
    }

    private boolean isPositive(List<Variable> variables) {
        return variables.stream().allMatch(v -> Signs.within(facts.signs(Polynomial.of(v)), Signs.NONNEGATIVE));
    }

    private static List<Formula> positive(List<Variable> variables) {
        return variables.stream()
                .map(v -> Formula.atom(Polynomial.of(v), Relation.GT))
                .toList();
    }

    private static SamplePoint exact(Map<Variable, BigFraction> values) {
        SamplePoint point = SamplePoint.EMPTY;
        for (Map.Entry<Variable, BigFraction> entry : new TreeMap<>(values).entrySet()) {
            point = point.with(entry.getKey(), RealAlgebraic.of(entry.getValue()));
        }
        return point;
    }
}
