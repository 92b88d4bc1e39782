package org.realqe.qe.internal.squares;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;

/**
 * Rounds Gram matrices to rational ones that meet their equations exactly (Peyrl and Parrilo, 2008). What rounding
 * leaves over is put on a few entries, found by sparse elimination. An orthogonal projection would change all entries,
 * and give them long denominators.
 */
final class Rounding {
    private final GramSystem system;
    /** By their last rows. */
    private final Map<Integer, Combination> pivots = new HashMap<>();

    private final Deque<Integer> unseen = new ArrayDeque<>();

    /** Multiples of some entries, and what they add to the equations. */
    private record Combination(Map<Integer, BigFraction> entries, NavigableMap<Integer, BigFraction> image) {}

    Rounding(GramSystem system) {
        this.system = system;
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, system.entries.size()).boxed().toList());
        // Neighbours mostly depend on the same pivots.
        Collections.shuffle(order, new Random(0));
        order.sort(
                Ordering.comparingInt(index -> system.entries.get(index).image().size()));
        Budget.spend(30L * order.size());
        for (int index : order) {
            NavigableMap<Integer, BigFraction> image = system.entries.get(index).image();
            if (!image.isEmpty() && pivots.putIfAbsent(image.lastKey(), single(index)) != null) {
                unseen.add(index);
            }
        }
    }

    /** Empty if the equations have no solution. */
    Optional<List<BigFraction[][]>> of(List<double[][]> matrices, long denominator) {
        Combination rest = new Combination(new HashMap<>(), new TreeMap<>());
        addMultiple(rest.image(), BigFraction.MINUS_ONE, system.target);
        for (int index = 0; index < system.entries.size(); index++) {
            GramSystem.Entry entry = system.entries.get(index);
            double value = Math.rint(matrices.get(entry.block())[entry.row()][entry.column()] * denominator);
            if (!Double.isFinite(value)) {
                return Optional.empty();
            }
            BigFraction rounded =
                    new BigFraction(new BigDecimal(value).toBigInteger(), BigInteger.valueOf(denominator));
            rest.entries().put(index, rounded);
            addMultiple(rest.image(), rounded, entry.image());
        }
        while (!reduce(rest)) {
            if (unseen.isEmpty()) {
                return Optional.empty();
            }
            Combination next = single(unseen.remove());
            if (!reduce(next)) {
                pivots.put(next.image().lastKey(), next);
            }
        }
        List<BigFraction[][]> exact = system.blocks.stream()
                .map(block ->
                        new BigFraction[block.basis().size()][block.basis().size()])
                .toList();
        for (int index = 0; index < system.entries.size(); index++) {
            GramSystem.Entry entry = system.entries.get(index);
            BigFraction value = rest.entries().getOrDefault(index, BigFraction.ZERO);
            exact.get(entry.block())[entry.row()][entry.column()] = value;
            exact.get(entry.block())[entry.column()][entry.row()] = value;
        }
        return Optional.of(exact);
    }

    private Combination single(int index) {
        return new Combination(
                new HashMap<>(Map.of(index, BigFraction.ONE)),
                new TreeMap<>(system.entries.get(index).image()));
    }

    /** Whether the pivots take its whole image away. */
    private boolean reduce(Combination combination) {
        while (!combination.image().isEmpty()) {
            Map.Entry<Integer, BigFraction> last = combination.image().lastEntry();
            Combination pivot = pivots.get(last.getKey());
            if (pivot == null) {
                return false;
            }
            BigFraction factor =
                    last.getValue().divide(pivot.image().lastEntry().getValue()).negate();
            addMultiple(combination.image(), factor, pivot.image());
            addMultiple(combination.entries(), factor, pivot.entries());
        }
        return true;
    }

    private static void addMultiple(
            Map<Integer, BigFraction> sum, BigFraction factor, Map<Integer, BigFraction> added) {
        long bits = (long) factor.getNumerator().bitLength()
                + factor.getDenominator().bitLength();
        added.forEach((key, value) -> {
            Budget.spend(40 + bits + bits * bits / 200);
            BigFraction next = sum.getOrDefault(key, BigFraction.ZERO).add(value.multiply(factor));
            if (next.signum() == 0) {
                sum.remove(key);
            } else {
                sum.put(key, next);
            }
        });
    }
}
