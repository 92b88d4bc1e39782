package org.realqe.algebra.internal.polynomial;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Sets of variables, held in order in arrays or lists. */
public final class Variables {
    private Variables() {}

    /** The variables that occur, sorted. */
    public static Variable[] of(Polynomial p) {
        return p.variables.clone();
    }

    /** The union of two sorted arrays: one of them, if it holds the other. */
    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    public static Variable[] union(Variable[] a, Variable[] b) {
        if (a == b || b.length == 0) {
            return a;
        }
        Variable[] union = new Variable[a.length + b.length];
        int i = 0;
        int j = 0;
        int count = 0;
        while (i < a.length || j < b.length) {
            int order = i == a.length ? 1 : j == b.length ? -1 : a[i].compareTo(b[j]);
            union[count++] = order <= 0 ? a[i] : b[j];
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return count == a.length ? a : count == b.length ? b : Arrays.copyOf(union, count);
    }

    /** Where each of some sorted variables stands among all. */
    public static int[] places(Variable[] some, Variable[] all) {
        int[] places = new int[some.length];
        int at = 0;
        for (int v = 0; v < some.length; v++) {
            if (all.length > 16 * some.length) {
                at = Arrays.binarySearch(all, some[v]);
            } else if (some.length != all.length) {
                while (!all[at].equals(some[v])) {
                    at++;
                }
            }
            places[v] = at++;
        }
        return places;
    }

    public static List<Variable> without(List<Variable> variables, Collection<Variable> removed) {
        return variables.stream().filter(v -> !removed.contains(v)).toList();
    }
}
