package org.realqe.algebra.internal.order;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * The factories of {@link Comparator}, for code on the way to an elimination. Those of the JDK return serialisable
 * lambdas, which the ahead-of-time cache cannot hold: making their classes takes a sixth of a small run.
 */
@FunctionalInterface
public interface Ordering<T> extends Comparator<T> {
    static <T, K extends Comparable<? super K>> Comparator<T> comparing(Function<? super T, ? extends K> key) {
        return (Ordering<T>) (a, b) -> key.apply(a).compareTo(key.apply(b));
    }

    static <T, K> Comparator<T> comparing(Function<? super T, ? extends K> key, Comparator<? super K> order) {
        return (Ordering<T>) (a, b) -> order.compare(key.apply(a), key.apply(b));
    }

    static <T> Comparator<T> comparingInt(ToIntFunction<? super T> key) {
        return (Ordering<T>) (a, b) -> Integer.compare(key.applyAsInt(a), key.applyAsInt(b));
    }

    static <T> Comparator<T> comparingLong(ToLongFunction<? super T> key) {
        return (Ordering<T>) (a, b) -> Long.compare(key.applyAsLong(a), key.applyAsLong(b));
    }

    static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> key) {
        return (Ordering<T>) (a, b) -> Double.compare(key.applyAsDouble(a), key.applyAsDouble(b));
    }

    @Override
    default Comparator<T> thenComparing(Comparator<? super T> next) {
        return (Ordering<T>) (a, b) -> {
            int first = compare(a, b);
            return first != 0 ? first : next.compare(a, b);
        };
    }

    @Override
    default <K extends Comparable<? super K>> Comparator<T> thenComparing(Function<? super T, ? extends K> key) {
        return thenComparing(Ordering.<T, K>comparing(key));
    }

    @Override
    default Comparator<T> thenComparingInt(ToIntFunction<? super T> key) {
        return thenComparing(comparingInt(key));
    }

    @Override
    default Comparator<T> thenComparingLong(ToLongFunction<? super T> key) {
        return thenComparing(comparingLong(key));
    }
}
