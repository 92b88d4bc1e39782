package org.realqe.qe.internal.measure;

import java.util.List;
import java.util.function.IntPredicate;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.Stretch;
import org.realqe.qe.internal.solved.Section;

/** A set of the plane, seen along the vertical lines. */
sealed interface PlaneSet permits DescribedSet, EnclosedSet {
    /** What an arc adds to an integral along the first coordinate. */
    interface Integrand {
        /** How often an arc counts, given whether the set has the points just below it (-1), on it (0), and above (1). */
        int weight(IntPredicate holds);

        PolynomialFraction along(Forms forms, Crossing arc);
    }

    /** The integrands of all arcs that are not vertical. */
    List<Stretch<PolynomialFraction>> arcs(Integrand integrand);

    /** Whether it holds a half-strip that runs up or down for ever. */
    boolean hasColumn();

    /** The irreducible factors of the atoms that have the variable. */
    static List<Polynomial> curves(List<Formula> formulas, Variable height) {
        return formulas.stream()
                .flatMap(formula -> Section.factors(formula).stream())
                .filter(factor -> factor.contains(height))
                .distinct()
                .sorted()
                .toList();
    }
}
