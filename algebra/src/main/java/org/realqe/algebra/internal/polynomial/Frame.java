package org.realqe.algebra.internal.polynomial;

import org.realqe.algebra.internal.budget.Budget;

/** Sorted variables and a layout for them: the common ground on which the operands of one operation meet. */
final class Frame {
    final Variable[] variables;
    final ExponentLayout layout;

    Frame(Variable[] variables, long maxDegree) {
        this.variables = variables;
        this.layout = ExponentLayout.of(variables.length, maxDegree);
    }

    /** The terms of a polynomial whose variables and degrees fit this frame. They must not be changed. */
    PackedTerms pack(Polynomial p) {
        PackedTerms terms = p.terms;
        if (terms.layout.matches(layout)) {
            return terms;
        }
        int[] places = Variables.places(p.variables, variables);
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
