package org.realqe.algebra.internal.real;

import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;

/** Resultants and discriminants, remembered: the zero test at a sample asks for those that made the sample. */
public final class Eliminants {
    /** Smaller operands are not worth the memory. */
    private static final int MIN_TERMS = 12;

    private Eliminants() {}

    /** Up to its sign. */
    public static Polynomial resultant(Polynomial p, Polynomial q, Variable v) {
        if (p.size() + q.size() < MIN_TERMS) {
            return Resultants.resultant(p, q, v);
        }
        List<Object> key = p.compareTo(q) < 0 ? List.of(p, q, v) : List.of(q, p, v);
        return Budget.memo(Eliminants.class, key, _ -> Resultants.resultant(p, q, v));
    }

    public static Polynomial discriminant(Polynomial p, Variable v) {
        List<Object> key = List.of(p, v);
        return Budget.memo(Eliminants.class, key, _ -> Resultants.discriminant(p, v));
    }
}
