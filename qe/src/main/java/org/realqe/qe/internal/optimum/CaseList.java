package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.solved.Span;

/** Gathers what was proved about regions of the parameters, and arranges it as a teacher would: each value once, in order. */
final class CaseList {
    private static final long STEPS_FOR_ONE_CHECK = 3_000_000;
    private static final int MOST_TIED_POINTS = 4;

    /** One disjunct of a region, and what holds there. */
    private record Claim(
            Attainment attainment, Bound value, Optional<Map<Variable, Bound>> point, Formula region, boolean thin) {}

    private final Regions regions;
    private final Variable value;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Optimum.Case> valueless = new ArrayList<>();

    CaseList(Regions regions, Variable value) {
        this.regions = regions;
        this.value = value;
    }

    /** A case without a closed form. */
    void add(Attainment attainment, Formula condition) {
        if (condition != Truth.FALSE && !surely(() -> regions.isEmpty(condition))) {
            Formula shorter = attainment == Attainment.INFEASIBLE ? regions.shortened(condition) : condition;
            valueless.add(new Optimum.Case(attainment, Optional.empty(), regions.readable(shorter), List.of()));
        }
    }

    void add(Attainment attainment, Bound bound, Optional<Map<Variable, Bound>> point, Formula region) {
        Optional<Map<Variable, Bound>> plain = point.map(LinkedHashMap::new);
        plain.ifPresent(coordinates -> coordinates.replaceAll((name, old) -> plain(old)));
        for (Formula part : regions.parts(region)) {
            if (!surely(() -> regions.isEmpty(part))) {
                claims.add(new Claim(attainment, plain(bound), plain, part, surely(() -> regions.isThin(part))));
            }
        }
    }

    /** A closed form without parameters as a number. */
    private Bound plain(Bound bound) {
        return bound.parameters().isEmpty()
                ? bound.at(SamplePoint.EMPTY, value)
                        .<Bound>map(Bound.Fixed::new)
                        .orElse(bound)
                : bound;
    }

    private static boolean surely(Supplier<Boolean> check) {
        return Budget.ifAffordable(STEPS_FOR_ONE_CHECK, check).orElse(false);
    }

    List<Optimum.Case> cases() {
        List<List<Claim>> groups = new ArrayList<>();
        List<Claim> needed = withoutNeedless(claims, Claim::thin);
        for (int i = 0; i < needed.size(); i++) {
            needed.set(i, trimmed(needed.get(i), needed));
        }
        needed.sort(Comparator.comparing(Claim::thin));
        for (Claim claim : needed) {
            Optional<List<Claim>> home = groups.stream()
                    .filter(group -> agrees(claim, group.get(0), false))
                    .findFirst()
                    .or(() -> groups.stream()
                            .filter(group -> agrees(claim, group.get(0), claim.thin()))
                            .findFirst());
            home.ifPresentOrElse(group -> group.add(claim), () -> groups.add(new ArrayList<>(List.of(claim))));
        }
        List<Optimum.Case> cases =
                new ArrayList<>(groups.stream().map(this::merged).toList());
        cases.addAll(valueless);
        cases.sort(Comparator.comparing(Optimum.Case::attainment).thenComparingDouble(each -> start(each.condition())));
        return cases;
    }

    /** Without those of the dispensable claims that the others cover; the later ones go first. */
    private List<Claim> withoutNeedless(List<Claim> all, Predicate<Claim> dispensable) {
        List<Claim> kept = new ArrayList<>(new LinkedHashSet<>(all));
        for (int i = kept.size() - 1; i >= 0 && kept.size() > 1; i--) {
            Claim claim = kept.remove(i);
            if (!dispensable.test(claim) || !surely(() -> regions.covers(union(kept), claim.region()))) {
                kept.add(i, claim);
            }
        }
        return kept;
    }

    /** Without the factors of its conditions that only add thin sets which other claims cover. */
    private Claim trimmed(Claim claim, List<Claim> all) {
        Formula others =
                union(all.stream().filter(other -> !other.equals(claim)).toList());
        for (Formula simpler : Regions.withoutOneFactor(claim.region())) {
            if (surely(() -> regions.covers(claim.region(), simpler)
                    && regions.covers(Formula.or(simpler, others), claim.region())
                    && regions.isThin(Formula.and(claim.region(), simpler.negate())))) {
                return new Claim(claim.attainment(), claim.value(), claim.point(), simpler, claim.thin());
            }
        }
        return claim;
    }

    /** Whether the other's value serves for the claim: it is the same form, or, on a closer look, the same function. */
    private boolean agrees(Claim claim, Claim other, boolean closely) {
        if (claim.attainment() != other.attainment()) {
            return false;
        }
        if (claim.value().equals(other.value()) || !closely) {
            return claim.value().equals(other.value());
        }
        Polynomial itself = Polynomial.of(value);
        return surely(() -> regions.covers(
                Formula.and(other.value().exists(), other.value().equalTo(itself)),
                Formula.and(claim.region(), claim.value().equalTo(itself))));
    }

    private static Formula union(List<Claim> some) {
        return Formula.or(some.stream().map(Claim::region).toList());
    }

    private Formula described(List<Claim> some) {
        Formula union = union(some);
        return regions.readable(some.size() == 1 ? union : regions.shortened(union));
    }

    private Optimum.Case merged(List<Claim> group) {
        Formula condition = described(group);
        Map<Map<Variable, Bound>, List<Claim>> byPoint = new LinkedHashMap<>();
        group.forEach(claim -> claim.point()
                .ifPresent(point ->
                        byPoint.computeIfAbsent(point, _ -> new ArrayList<>()).add(claim)));
        List<Optimum.Place> places = new ArrayList<>();
        byPoint.forEach((point, own) -> {
            boolean throughout = own.size() == group.size() || surely(() -> regions.covers(union(own), condition));
            if (throughout && places.size() < MOST_TIED_POINTS) {
                places.add(new Optimum.Place(point, condition));
            }
        });
        if (places.isEmpty()) {
            List<Claim> needed = withoutNeedless(
                    group.stream().filter(claim -> claim.point().isPresent()).toList(), claim -> true);
            byPoint.forEach((point, own) -> {
                if (!Collections.disjoint(own, needed)) {
                    places.add(new Optimum.Place(point, described(own)));
                }
            });
        }
        return new Optimum.Case(
                group.get(0).attainment(), Optional.of(group.get(0).value()), condition, places);
    }

    /** For the order of reading only: where a condition on one parameter begins. */
    private static double start(Formula condition) {
        if (condition.freeVariables().size() != 1) {
            return Double.POSITIVE_INFINITY;
        }
        return new Section(condition, condition.freeVariables().iterator().next(), SamplePoint.EMPTY)
                .spans().stream()
                        .findFirst()
                        .flatMap(Span::lower)
                        .map(end -> ((Bound.Fixed) end.bound()).value().doubleValue() + (end.closed() ? 0 : 1e-9))
                        .orElse(Double.NEGATIVE_INFINITY);
    }
}
