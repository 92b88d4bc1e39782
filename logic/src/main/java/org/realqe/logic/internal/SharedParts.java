package org.realqe.logic.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Walks over formulas whose parts occur many times. Written out, such a formula can be exponentially longer than it is
 * in memory, so each distinct part is visited once.
 */
public final class SharedParts {
    /** Up to this size, walking a formula as a tree is cheaper than remembering its parts. */
    static final int SMALL = 64;

    private static final int LONG = 5000;
    private static final int MANY_TIMES = 8;

    private SharedParts() {}

    /** The distinct parts at all depths, the formula included, each after its own parts. */
    public static List<Formula> of(Formula formula) {
        List<Formula> order = new ArrayList<>();
        collect(formula, new HashSet<>(), order);
        return order;
    }

    /** Whether the formula is long, and only because its compound parts repeat. */
    public static boolean dominate(Formula formula) {
        if (formula.size() < LONG) {
            return false;
        }
        long links = 0;
        for (Formula part : of(formula)) {
            links += part instanceof Junction junction ? junction.parts().size() : 0;
        }
        return formula.size() > MANY_TIMES * links;
    }

    /** The value of a recursive function, which is given a part and the means to call itself. */
    public static <T> T fold(Formula formula, BiFunction<Formula, Function<Formula, T>, T> step) {
        boolean remembering = formula.size() > SMALL;
        return new Function<Formula, T>() {
            private final Map<Formula, T> values = new HashMap<>();

            @Override
            public T apply(Formula part) {
                if (!remembering) {
                    return step.apply(part, this);
                }
                Budget.spend(3);
                T value = values.get(part);
                if (value == null) {
                    value = step.apply(part, this);
                    values.put(part, value);
                }
                return value;
            }
        }.apply(formula);
    }

    private static void collect(Formula formula, Set<Formula> seen, List<Formula> order) {
        Budget.spend(2);
        if (seen.add(formula)) {
            if (formula instanceof Junction junction) {
                for (Formula part : junction.parts()) {
                    collect(part, seen, order);
                }
            } else if (formula instanceof Quantified quantified) {
                collect(quantified.body(), seen, order);
            }
            order.add(formula);
        }
    }
}
