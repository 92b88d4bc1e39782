package org.realqe.qe.internal.symmetric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;

/** The permutations of variables that keep a quantifier-free formula, up to the order of the parts of its junctions. */
public final class Permutations {
    private static final int MOST_TRIES = 300;

    private final Formula formula;
    private final Object shape;
    private final List<Variable> variables;
    /** A hash of how two variables occur together. Every symmetry keeps it. */
    private final long[][] links;

    private int tries;

    private Permutations(Formula formula) {
        this.formula = formula;
        shape = shape(formula);
        variables = List.copyOf(formula.freeVariables());
        links = new long[variables.size()][variables.size()];
        formula.atoms().forEach(atom -> link(atom.polynomial()));
    }

    /**
     * Inequalities between variables that some image of every point meets, so the formula has a solution just when it
     * has one among them. The least coordinate of an orbit is moved to its first variable, and the same is done in the
     * subgroup that fixes that variable. A symmetry that is missed only loses an inequality that is not needed.
     */
    public static Formula ordering(Formula formula) {
        Permutations group = new Permutations(formula);
        List<Formula> order = new ArrayList<>();
        int size = group.variables.size();
        for (int second = 1; second < size; second++) {
            // The nearest is enough: an earlier variable with this one in its orbit has the nearest in it too.
            for (int first = second - 1; first >= 0; first--) {
                int[] images = IntStream.range(0, size).toArray();
                images[first] = second;
                group.tries = 0;
                if (group.extend(images, first)) {
                    Polynomial least = Polynomial.of(group.variables.get(first));
                    order.add(Formula.atom(
                            Polynomial.of(group.variables.get(second)).subtract(least), Relation.GE));
                    break;
                }
            }
        }
        return Formula.and(order);
    }

    /** Whether the images, which are chosen up to the given place, can be completed to a symmetry. */
    private boolean extend(int[] images, int last) {
        Budget.spend(3 + last);
        for (int i = 0; i <= last; i++) {
            if ((i < last && images[i] == images[last]) || links[i][last] != links[images[i]][images[last]]) {
                return false;
            }
        }
        if (last + 1 == images.length) {
            tries += MOST_TRIES / 10;
            Map<Variable, Variable> names = new HashMap<>();
            for (int i = 0; i < images.length; i++) {
                names.put(variables.get(i), variables.get(images[i]));
            }
            return shape(formula.rename(names)).equals(shape);
        }
        tries++;
        for (int image = 0; image < images.length && tries < MOST_TRIES; image++) {
            images[last + 1] = image;
            if (extend(images, last + 1)) {
                return true;
            }
        }
        return false;
    }

    private void link(Polynomial polynomial) {
        int[] places =
                polynomial.variables().stream().mapToInt(variables::indexOf).toArray();
        for (int term = 0; term < polynomial.size(); term++) {
            Budget.spend(3 + (long) places.length * places.length);
            long seed = polynomial.coefficient(term).abs().hashCode() * 31L + polynomial.size();
            for (int i = 0; i < places.length; i++) {
                for (int j = 0; j < places.length; j++) {
                    long hash = ((seed * 61 + polynomial.exponent(term, i)) * 67 + polynomial.exponent(term, j))
                            * 0x9E3779B97F4A7C15L;
                    links[places[i]][places[j]] += hash * (hash >>> 29);
                }
            }
        }
    }

    private static Object shape(Formula formula) {
        return formula instanceof Junction junction
                ? List.of(
                        junction instanceof And,
                        junction.parts().stream().map(Permutations::shape).collect(Collectors.toSet()))
                : formula;
    }
}
