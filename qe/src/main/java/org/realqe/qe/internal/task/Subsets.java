package org.realqe.qe.internal.task;

import java.util.ArrayList;
import java.util.List;

/** Subsets of one size, in lexicographic order. */
public final class Subsets {
    private Subsets() {}

    public static <T> List<List<T>> of(List<T> items, int size, int limit) {
        List<List<T>> subsets = new ArrayList<>();
        collect(items, size, limit, new ArrayList<>(), subsets);
        return subsets;
    }

    private static <T> void collect(List<T> items, int missing, int limit, List<T> chosen, List<List<T>> subsets) {
        if (missing == 0) {
            subsets.add(List.copyOf(chosen));
            return;
        }
        for (int i = 0; i + missing <= items.size() && subsets.size() < limit; i++) {
            chosen.add(items.get(i));
            collect(items.subList(i + 1, items.size()), missing - 1, limit, chosen, subsets);
            chosen.remove(chosen.size() - 1);
        }
    }
}
