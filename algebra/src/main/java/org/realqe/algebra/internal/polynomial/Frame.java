package org.realqe.algebra.internal.polynomial;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;

/** Sorted variables and a layout for them: the common ground on which the operands of one operation meet. */
final class Frame {
    final Variable[] variables;
    final ExponentLayout layout;

    Frame(Variable[] variables, long maxDegree) {
        this.variables = variables;
        this.layout = ExponentLayout.of(variables.length, maxDegree);
    }

    /** The union of two sorted arrays: one of them, if it holds the other. */
    static Variable[] union(Variable[] a, Variable[] b) {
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
    static int[] places(Variable[] some, Variable[] all) {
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

    /** The terms of a polynomial whose variables and degrees fit this frame. They must not be changed. */
    PackedTerms pack(Polynomial p) {
        PackedTerms terms = p.terms;
        if (terms.layout.matches(layout)) {
            return terms;
        }
        int[] places = places(p.variables, variables);
        return new PackedTerms(layout, terms.layout.repack(terms.monomials, terms.size, layout, places), terms);
    }

    Polynomial polynomial(PackedTerms sorted) {
        return polynomial(variables, sorted);
    }

    /** The canonical polynomial of descending terms: unused variables dropped, in the layout that its degrees ask for. */
    static Polynomial polynomial(Variable[] variables, PackedTerms sorted) {
        if (sorted.size == 0) {
            return Polynomial.ZERO;
        }
        sorted.trim();
        ExponentLayout layout = sorted.layout;
        int[] degrees = layout.degrees(sorted.monomials, sorted.size);
        int used = 0;
        int maxDegree = 0;
        for (int degree : degrees) {
            used += degree > 0 ? 1 : 0;
            maxDegree = Math.max(maxDegree, degree);
        }
        Budget.spend(6 + variables.length / 2 + sorted.size * layout.words / 4);
        ExponentLayout canonical = ExponentLayout.of(used, maxDegree);
        if (canonical.matches(layout)) {
            return new Polynomial(variables, degrees, sorted);
        }
        Variable[] kept = new Variable[used];
        int[] keptDegrees = new int[used];
        int[] places = new int[variables.length];
        int next = 0;
        for (int v = 0; v < variables.length; v++) {
            places[v] = degrees[v] > 0 ? next : -1;
            if (degrees[v] > 0) {
                kept[next] = variables[v];
                keptDegrees[next++] = degrees[v];
            }
        }
        long[] monomials = layout.repack(sorted.monomials, sorted.size, canonical, places);
        return new Polynomial(kept, keptDegrees, new PackedTerms(canonical, monomials, sorted));
    }
}
