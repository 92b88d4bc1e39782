package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.task.Subsets;
import org.realqe.qe.internal.task.Task;

/**
 * Where a sum of distances to fixed centres, with positive weights and an affine part, is least. The sum is convex, so
 * a point is a minimum as soon as zero is a subgradient there. That is checked exactly at the centres, their centroid,
 * and where lines through two of them cross; four equal weights always have their minimum at one of these.
 */
public final class ConvexMinimum {
    private static final int MOST_CENTRES = 8;

    private final Distances distances;
    private final Atom target;
    private final List<Polynomial> weights = new ArrayList<>();

    /** The values of the task's constant roots. */
    private final SamplePoint constants;

    private ConvexMinimum(Distances distances, Atom target) {
        this.distances = distances;
        this.target = target;
        SamplePoint point = SamplePoint.EMPTY;
        for (SquareRoot root : SquareRoot.of(distances.task(), distances.facts())) {
            if (root.definition().freeVariables().size() == 1) {
                point = with(point, root);
            }
        }
        this.constants = point;
        distances
                .all()
                .forEach(d ->
                        weights.add(target.polynomial().coefficient(d.root().variable(), 1)));
    }

    /** A root that is not real stays without a value. */
    private static SamplePoint with(SamplePoint point, SquareRoot root) {
        List<RealAlgebraic> values = point.roots(root.definition().polynomial(), root.variable());
        return values.isEmpty() ? point : point.with(root.variable(), values.get(values.size() - 1));
    }

    private static Optional<ConvexMinimum> of(Distances found) {
        return Optional.of(found)
                .filter(distances -> distances.all().size() <= MOST_CENTRES)
                .flatMap(distances -> distances.conditions().stream()
                        .filter(part -> part instanceof Atom
                                && distances.count(part) == distances.all().size())
                        .max(Ordering.comparingInt(part -> part.freeVariables().size()))
                        .map(part -> new ConvexMinimum(distances, (Atom) part)));
    }

    /**
     * An equivalent matrix with the point fixed, if one atom bounds such a sum from above. An equation does so too
     * where nothing confines the point, as the sum takes every value above its least.
     */
    public static Optional<Formula> fix(Distances distances) {
        return of(distances).flatMap(sum -> sum.least().flatMap(sum::fixed));
    }

    /** Equations that fix the point where the variable is least among the solutions of a formula, if they are found. */
    public static Optional<Formula> place(Formula graph, Variable value) {
        List<Variable> variables = List.copyOf(graph.freeVariables());
        return Optional.of(new Task(variables, graph, Truth.TRUE))
                .filter(Distances::mayOccur)
                // The simplifier puts in the coordinates that equations give to the centres.
                .map(task -> new Task(variables, Simplifier.simplify(graph), Truth.TRUE))
                .flatMap(Distances::of)
                .flatMap(ConvexMinimum::of)
                .flatMap(sum -> sum.least().filter(least -> sum.minimises(least, value)))
                .map(Least::place);
    }

    /** The direction is the sign of the weights; the values are those of the constants, the point and the roots. */
    private record Least(int direction, SamplePoint values, Formula place) {}

    private Optional<Formula> fixed(Least least) {
        List<Formula> parts = new ArrayList<>(distances.task().matrix().conjuncts());
        parts.add(least.place());
        if (target.relation() == Relation.EQ && others(distances.moving()).allMatch(this::isSignOfRoot)) {
            parts.remove(target);
            parts.add(Formula.atom(target.polynomial().multiply(least.direction()), Relation.LE));
            return Optional.of(Formula.and(parts));
        }
        boolean fromAbove = target.relation().holds(-least.direction())
                && !target.relation().holds(least.direction());
        return fromAbove && allows(least.values(), distances.moving())
                ? Optional.of(Formula.and(parts))
                : Optional.empty();
    }

    private boolean isSignOfRoot(Formula condition) {
        return distances.all().stream()
                .anyMatch(d ->
                        condition.equals(Formula.atom(Polynomial.of(d.root().variable()), Relation.GE)));
    }

    private boolean minimises(Least least, Variable value) {
        Polynomial p = target.polynomial();
        if (target.relation() != Relation.EQ
                || p.degree(value) != 1
                || !p.variables().stream()
                        .allMatch(v -> v.equals(value) || least.values().assigns(v))
                || !isConstant(p.coefficient(value, 1))
                || constants.sign(p.coefficient(value, 1)) != -least.direction()) {
            return false;
        }
        Set<Variable> changed = distances.moving();
        changed.add(value);
        return allows(least.values().with(value, least.values().roots(p, value).get(0)), changed);
    }

    private Stream<Formula> others(Set<Variable> about) {
        return distances.conditions().stream()
                .filter(part -> !part.equals(target) && !Collections.disjoint(part.freeVariables(), about));
    }

    /** Whether all other conditions on the variables are known to hold at the point. */
    private boolean allows(SamplePoint point, Set<Variable> variables) {
        return others(variables)
                .allMatch(part -> part.freeVariables().stream().allMatch(point::assigns) && part.holds(point::sign));
    }

    private boolean isConstant(Polynomial p) {
        return p.variables().stream().allMatch(constants::assigns);
    }

    private Optional<Least> least() {
        Polynomial rest = target.polynomial();
        for (int i = 0; i < weights.size(); i++) {
            SquareRoot root = distances.all().get(i).root();
            boolean fixedCentre = root.definition().freeVariables().stream()
                    .allMatch(v -> constants.assigns(v) || distances.moving().contains(v));
            if (!fixedCentre
                    || target.polynomial().degree(root.variable()) != 1
                    || !isConstant(weights.get(i))
                    || constants.sign(weights.get(i)) * constants.sign(weights.get(0)) <= 0) {
                return Optional.empty();
            }
            rest = rest.coefficient(root.variable(), 0);
        }
        return Site.Affine.of(rest, distances.x(), distances.y())
                .map(Site.Affine::slope)
                .filter(slope -> isConstant(slope.x().numerator())
                        && isConstant(slope.y().numerator()))
                .flatMap(slope -> candidates().stream()
                        .flatMap(site -> at(site, slope).stream())
                        .findFirst());
    }

    private Set<Site> candidates() {
        List<Site> centres =
                distances.all().stream().map(Distances.Distance::centre).toList();
        Set<Site> sites = new LinkedHashSet<>(centres);
        sites.add(centres.stream()
                .reduce(Site::plus)
                .orElseThrow()
                .times(PolynomialFraction.of(new BigFraction(1, centres.size()))));
        List<Site.Affine> lines = Subsets.of(centres, 2, Integer.MAX_VALUE).stream()
                .map(pair -> Site.Affine.through(pair.get(0), pair.get(1)))
                .toList();
        for (List<Site.Affine> pair : Subsets.of(lines, 2, Integer.MAX_VALUE)) {
            pair.get(0).meet(pair.get(1)).ifPresent(sites::add);
        }
        return sites;
    }

    /** At a centre, the subgradients of its own term fill a disc, which must hold the pull of all the others. */
    private Optional<Least> at(Site site, Site slope) {
        if (constants.sign(site.x().denominator()) == 0
                || constants.sign(site.y().denominator()) == 0) {
            return Optional.empty();
        }
        SamplePoint point = constants;
        List<Formula> place = new ArrayList<>();
        for (Variable v : List.of(distances.x(), distances.y())) {
            PolynomialFraction value = v.equals(distances.x()) ? site.x() : site.y();
            Polynomial equation = Polynomial.of(v).multiply(value.denominator()).subtract(value.numerator());
            point = point.with(v, point.roots(equation, v).get(0));
            place.add(Formula.atom(equation, Relation.EQ));
        }
        Site pull = slope;
        PolynomialFraction disc = PolynomialFraction.of(Polynomial.ZERO);
        for (int i = 0; i < weights.size(); i++) {
            Distances.Distance distance = distances.all().get(i);
            PolynomialFraction weight = PolynomialFraction.of(weights.get(i));
            point = with(point, distance.root());
            if (point.value(distance.root().variable()).signum() == 0) {
                // Of several centres at one place, the last alone gives a smaller disc, which is sound.
                disc = weight.power(2).times(distance.stretch());
            } else {
                pull = pull.plus(site.minus(distance.centre())
                        .times(weight.times(distance.stretch())
                                .times(distance.root().value().reciprocal())));
            }
        }
        boolean balanced = disc.isZero()
                ? sign(point, pull.x()) == 0 && sign(point, pull.y()) == 0
                : sign(point, disc.minus(pull.square())) >= 0;
        return balanced
                ? Optional.of(new Least(constants.sign(weights.get(0)), point, Formula.and(place)))
                : Optional.empty();
    }

    private static int sign(SamplePoint point, PolynomialFraction value) {
        return point.sign(value.numerator()) * point.sign(value.denominator());
    }
}
