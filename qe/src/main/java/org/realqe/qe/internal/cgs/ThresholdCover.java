package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.rootcount.internal.QueryCombination;

/**
 * That a count is at least some number, as few conjunctions of bounds on the queries that it is a combination of. A
 * diagram of the whole sum is exponentially long when written out. Here the solutions are shared out among the sign
 * vectors in every way, so values of the queries that cannot occur together are never told apart.
 */
final class ThresholdCover {
    private static final int MOST_SHARINGS = 20_000;
    private static final int UNBOUNDED = Integer.MIN_VALUE;

    /** For each possible list of values of the queries, each times the sign of its weight, the count. */
    private final Map<List<Integer>, Integer> counts;

    private ThresholdCover(Map<List<Integer>, Integer> counts) {
        this.counts = counts;
    }

    /** There are at most so many real solutions, each with one of these vectors. Nothing if that leaves too many ways. */
    static Optional<ThresholdCover> of(QueryCombination queries, Collection<List<Integer>> vectors, int solutions) {
        List<Integer> weights = List.copyOf(queries.weights().values());
        Set<List<Integer>> steps = new LinkedHashSet<>();
        vectors.forEach(signs -> steps.add(queries.weights().entrySet().stream()
                .map(query -> Integer.signum(query.getValue()) * QueryCombination.product(signs, query.getKey()))
                .toList()));
        Map<List<Integer>, Integer> counts = new LinkedHashMap<>(Map.of(Collections.nCopies(weights.size(), 0), 0));
        for (int round = 0; round < solutions; round++) {
            for (List<Integer> values : List.copyOf(counts.keySet())) {
                for (List<Integer> step : steps) {
                    Budget.spend(10L * weights.size());
                    List<Integer> next = new ArrayList<>(values);
                    int sum = 0;
                    for (int i = 0; i < next.size(); i++) {
                        next.set(i, next.get(i) + step.get(i));
                        sum += Math.abs(weights.get(i)) * next.get(i);
                    }
                    counts.put(next, sum / queries.divisor());
                }
                if (counts.size() > MOST_SHARINGS) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new ThresholdCover(counts));
    }

    /** The function gives the formula that a query, by its number and times the sign of its weight, reaches a bound. */
    Formula atLeast(int least, BiFunction<Integer, Integer, Formula> reaches) {
        List<List<Integer>> wanted = new ArrayList<>();
        List<List<Integer>> unwanted = new ArrayList<>();
        counts.forEach((values, count) -> (count >= least ? wanted : unwanted).add(values));
        // The count rises with each value, so the values of a wanted list are bounds that no unwanted one meets.
        List<List<Integer>> cover = new ArrayList<>();
        for (List<Integer> values : wanted) {
            if (cover.stream().noneMatch(bounds -> meets(values, bounds))) {
                List<Integer> bounds = relaxed(values, unwanted);
                cover.removeIf(other -> meets(other, bounds));
                cover.add(bounds);
            }
        }
        for (List<Integer> bounds : List.copyOf(cover)) {
            cover.remove(bounds);
            if (wanted.stream()
                    .anyMatch(values ->
                            meets(values, bounds) && cover.stream().noneMatch(other -> meets(values, other)))) {
                cover.add(bounds);
            }
        }
        return nested(cover, 0, reaches);
    }

    /** Each bound in turn is lowered as far as no unwanted list then meets them all. */
    private static List<Integer> relaxed(List<Integer> values, List<List<Integer>> unwanted) {
        List<Integer> bounds = new ArrayList<>(values);
        for (int i = 0; i < bounds.size(); i++) {
            bounds.set(i, UNBOUNDED);
            int lowest = UNBOUNDED;
            for (List<Integer> other : unwanted) {
                lowest = meets(other, bounds) ? Math.max(lowest, other.get(i) + 1) : lowest;
            }
            bounds.set(i, lowest);
        }
        return bounds;
    }

    private static boolean meets(List<Integer> values, List<Integer> bounds) {
        Budget.spend(2);
        return IntStream.range(0, values.size()).allMatch(i -> values.get(i) >= bounds.get(i));
    }

    private static Formula nested(List<List<Integer>> cover, int query, BiFunction<Integer, Integer, Formula> reaches) {
        if (cover.isEmpty() || query == cover.get(0).size()) {
            return Truth.of(!cover.isEmpty());
        }
        Map<Integer, List<List<Integer>>> groups = cover.stream()
                .collect(Collectors.groupingBy(bounds -> bounds.get(query), TreeMap::new, Collectors.toList()));
        List<Formula> cases = new ArrayList<>();
        groups.forEach((bound, group) -> cases.add(Formula.and(
                bound == UNBOUNDED ? Truth.TRUE : reaches.apply(query, bound), nested(group, query + 1, reaches))));
        return Formula.or(cases);
    }
}
