package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;

/**
 * Changes of sign and exchanges of variables that seem to keep a set, judged at the known points. They only choose
 * which formulas are tried.
 */
final class Mirrors {
    private static final int LARGEST_ORBIT = 6;

    private final List<Map<Variable, Polynomial>> maps = new ArrayList<>();

    /** The context must be kept too, where the formula says nothing outside it. */
    Mirrors(Formula formula, Formula context, List<Evidence.KnownPoint> points) {
        for (Map<Variable, Polynomial> map : candidates(List.copyOf(formula.freeVariables()))) {
            Formula image = formula.substitute(map);
            Formula around = context.substitute(map);
            if (points.stream().allMatch(known -> {
                Budget.spend(20L * image.size());
                SamplePoint point = known.sample().point();
                return image.holds(point::sign) == known.inside() && around.holds(point::sign);
            })) {
                maps.add(map);
            }
        }
    }

    private static List<Map<Variable, Polynomial>> candidates(List<Variable> variables) {
        List<Map<Variable, Polynomial>> maps = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            Variable x = variables.get(i);
            maps.add(Map.of(x, Polynomial.of(x).negate()));
            for (Variable y : variables.subList(0, i)) {
                maps.add(Map.of(x, Polynomial.of(y), y, Polynomial.of(x)));
                maps.add(
                        Map.of(x, Polynomial.of(x).negate(), y, Polynomial.of(y).negate()));
            }
        }
        return maps;
    }

    /** Whether each image of the formula is the formula itself, up to the order of its parts. */
    boolean keep(Formula formula) {
        return maps.stream().allMatch(map -> unordered(formula.substitute(map)).equals(unordered(formula)));
    }

    private static Object unordered(Formula formula) {
        return formula instanceof Junction junction
                ? junction.parts().stream().map(Mirrors::unordered).collect(Collectors.toSet())
                : formula;
    }

    /** The polynomial and its images, with their signs; none if they are too many to read. */
    Set<Polynomial> orbit(Polynomial p) {
        List<Polynomial> found = new ArrayList<>(List.of(p));
        for (int i = 0; i < found.size(); i++) {
            for (Map<Variable, Polynomial> map : maps) {
                Polynomial image = found.get(i).substitute(map);
                if (!found.contains(image)) {
                    found.add(image);
                }
            }
            if (found.size() > LARGEST_ORBIT) {
                return Set.of();
            }
        }
        return new TreeSet<>(found);
    }
}
