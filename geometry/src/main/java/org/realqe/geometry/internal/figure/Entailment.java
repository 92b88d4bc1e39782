package org.realqe.geometry.internal.figure;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/** Signs that follow from what a construction assumes, though not at a glance: that of a^2 - b^2 where a > b > 0. */
public final class Entailment {
    /** The questions are as small as those that a reader settles unasked. One that is not only goes unanswered. */
    private static final long STEPS = 1_500_000;

    private static final int MOST_VARIABLES = 5;
    private static final int MOST_TERMS = 12;

    private Entailment() {}

    /** The {@link Signs} that the value may have. The construction keeps what is found. */
    public static int signs(Construction c, Ratio value) {
        Ratio reduced = c.reduce(value);
        int plain = c.signs(reduced);
        Polynomial product = reduced.numerator().multiply(reduced.denominator());
        if (Integer.bitCount(plain) <= 1
                || reduced.numerator().size() > MOST_TERMS
                || reduced.variables().size() > MOST_VARIABLES) {
            return plain;
        }
        Formula premises = premises(c, reduced.variables());
        int possible = plain;
        for (int sign : List.of(Signs.NEGATIVE, Signs.ZERO, Signs.POSITIVE)) {
            Formula claim = sign == Signs.ZERO ? Formula.sign(reduced.numerator(), sign) : Formula.sign(product, sign);
            if ((plain & sign) != 0 && isRefuted(Formula.and(premises, claim))) {
                possible &= ~sign;
            }
        }
        // With no sign left there is no figure, and what was plain is as true as anything.
        if (possible == plain || possible == Signs.NONE) {
            return plain;
        }
        c.known(reduced, possible);
        return possible;
    }

    /** Whether the value is known to have one of these signs. */
    public static boolean has(Construction c, Ratio value, int signs) {
        return Signs.within(c.signs(value), signs) || Signs.within(signs(c, value), signs);
    }

    /** The value, with the signs that it is known to have. */
    public static Ratio settled(Construction c, Ratio value) {
        return c.reduce(value).within(signs(c, value));
    }

    /** As {@link Roots#sign}, with no new unknown where the sign is known. */
    public static Ratio sign(Construction c, Ratio value) {
        if (has(c, value, Signs.NONNEGATIVE)) {
            return Ratio.ONE;
        }
        return has(c, value, Signs.NONPOSITIVE) ? Ratio.of(-1) : Roots.sign(c, value);
    }

    /** The small assumptions about these variables and a few that stand beside them. Leaving others out is sound. */
    private static Formula premises(Construction c, Set<Variable> about) {
        List<Formula> small = c.assumptions().stream()
                .filter(known -> known.isQuantifierFree()
                        && known.atoms().stream()
                                .allMatch(atom -> atom.polynomial().size() <= MOST_TERMS))
                .toList();
        Set<Variable> near = new HashSet<>(about);
        for (Formula known : small) {
            Set<Variable> wider = new HashSet<>(near);
            wider.addAll(known.freeVariables());
            if (wider.size() <= MOST_VARIABLES && !Collections.disjoint(about, known.freeVariables())) {
                near = wider;
            }
        }
        Set<Variable> kept = near;
        return Formula.and(small.stream()
                .filter(known -> kept.containsAll(known.freeVariables()))
                .toList());
    }

    private static boolean isRefuted(Formula formula) {
        Engine engine = new Engine(new Settings(MethodChoice.AUTO, 1, Truth.TRUE, Trace.SILENT));
        return Budget.memo(
                Entailment.class,
                formula,
                key -> Budget.attempt(STEPS, () -> !engine.decide(Formula.exists(key.freeVariables(), key)))
                        .orElse(false));
    }
}
