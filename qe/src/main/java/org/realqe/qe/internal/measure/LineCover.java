package org.realqe.qe.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Locality;
import org.realqe.qe.internal.elementary.Stretch;

/**
 * Covers a line, but for finitely many points, by stretches on each of which one computation holds. It is done at a
 * sample, and reaches to the nearest roots of its walls. The outer locality keeps those roots from crossing the ends.
 */
record LineCover(Locality locality, Variable variable) {
    private record Attempt<T>(Stretch<T> reach, Set<Polynomial> walls) {}

    <T> List<Stretch<T>> of(Function<Locality, T> body) {
        List<Stretch<T>> stretches = new ArrayList<>();
        List<Attempt<T>> attempts = new ArrayList<>();
        TreeSet<RealAlgebraic> ends = new TreeSet<>();
        Optional<Crossing> from = Optional.empty();
        do {
            Optional<RealAlgebraic> start = from.map(Crossing::value);
            Optional<Attempt<T>> found = attempts.stream()
                    .filter(each -> reachesBack(each.reach(), start))
                    .findFirst();
            while (found.isEmpty()) {
                Optional<RealAlgebraic> next = start.isPresent()
                        ? Optional.ofNullable(ends.higher(start.get()))
                        : ends.stream().findFirst();
                Optional<Attempt<T>> attempt = attempt(inside(start, next), body, ends);
                attempt.ifPresent(attempts::add);
                found = attempt.filter(each -> reachesBack(each.reach(), start));
            }
            Stretch<T> reach = found.get().reach();
            keep(found.get().walls(), from);
            keep(found.get().walls(), reach.to());
            stretches.add(new Stretch<>(variable, from, reach.to(), reach.sample(), reach.value()));
            from = reach.to();
        } while (from.isPresent());
        return stretches;
    }

    /** What holds on one side of an end, as near to it as need be. The side is that of the end, seen from the start. */
    <T> T beside(Optional<Crossing> end, int side, BigFraction start, Function<Locality, T> body) {
        TreeSet<RealAlgebraic> ends = new TreeSet<>(List.of(RealAlgebraic.of(start)));
        Optional<RealAlgebraic> goal = end.map(Crossing::value);
        while (true) {
            BigFraction sample = side > 0
                    ? inside(Optional.ofNullable(goal.isPresent() ? ends.lower(goal.get()) : ends.last()), goal)
                    : inside(goal, Optional.ofNullable(goal.isPresent() ? ends.higher(goal.get()) : ends.first()));
            Optional<Attempt<T>> found = attempt(sample, body, ends)
                    .filter(attempt -> attempt.reach()
                            .end(side)
                            .map(own -> goal.isPresent()
                                    && Integer.signum(own.value().compareTo(goal.get())) * side >= 0)
                            .orElse(true));
            if (found.isPresent()) {
                keep(found.get().walls(), end);
                return found.get().reach().value();
            }
        }
    }

    /** Whether the stretch has the points just above the start, and its sample is one of those above. */
    private static boolean reachesBack(Stretch<?> reach, Optional<RealAlgebraic> start) {
        return start.isEmpty()
                ? reach.from().isEmpty()
                : reach.from()
                                .map(end -> end.value().compareTo(start.get()) <= 0)
                                .orElse(true)
                        && RealAlgebraic.of(reach.sample()).compareTo(start.get()) > 0;
    }

    private void keep(Set<Polynomial> walls, Optional<Crossing> end) {
        for (Polynomial wall : walls) {
            locality.keepRoots(wall, variable);
            end.ifPresent(at -> locality.keep(wall, at));
        }
    }

    /** Nothing if the sample lies on a wall. Adds the nearest roots to the ends. */
    private <T> Optional<Attempt<T>> attempt(BigFraction sample, Function<Locality, T> body, Set<RealAlgebraic> ends) {
        Budget.spend(1000);
        Locality inner = locality.with(variable, sample);
        T value = body.apply(inner);
        RealAlgebraic here = RealAlgebraic.of(sample);
        TreeMap<RealAlgebraic, Crossing> roots = new TreeMap<>();
        for (Polynomial wall : inner.walls()) {
            for (Crossing root : locality.roots(wall, variable)) {
                roots.merge(root.value(), root, (old, other) -> degree(other) < degree(old) ? other : old);
            }
        }
        if (roots.containsKey(here)) {
            ends.add(here);
            return Optional.empty();
        }
        Optional<Crossing> from = Optional.ofNullable(roots.lowerEntry(here)).map(Map.Entry::getValue);
        Optional<Crossing> to = Optional.ofNullable(roots.higherEntry(here)).map(Map.Entry::getValue);
        from.ifPresent(end -> ends.add(end.value()));
        to.ifPresent(end -> ends.add(end.value()));
        return Optional.of(new Attempt<>(new Stretch<>(variable, from, to, sample, value), inner.walls()));
    }

    private int degree(Crossing root) {
        return root.polynomial().degree(variable);
    }

    /** Not the simplest rational, which is the likeliest to be special. */
    static BigFraction inside(Optional<RealAlgebraic> low, Optional<RealAlgebraic> high) {
        BigFraction first = low.isPresent() && high.isPresent()
                ? RealAlgebraic.between(low.get(), high.get())
                : low.map(RealAlgebraic::integerAbove)
                        .or(() -> high.map(RealAlgebraic::integerBelow))
                        .orElse(BigFraction.ZERO);
        BigFraction second = low.map(end -> RealAlgebraic.between(end, RealAlgebraic.of(first)))
                .orElse(first.subtract(1));
        return first.multiply(4).add(second.multiply(7)).divide(11);
    }
}
