package org.realqe.geometry.internal.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;

/**
 * A family of figures: one for each real solution of {@link #hypotheses()}.
 *
 * @param unknowns coordinates, named numbers and parameters of points on objects, in order of appearance
 * @param allDefinitions the auxiliary unknowns of all the objects, each defined from earlier ones
 * @param normalisations inequalities that hold without loss of generality
 * @param conditions under which the constructions exist
 * @param givens what the author assumed
 * @param objects everything that has a name
 * @param mentioned the lines, circles and the like that the text speaks of, named or not, for a picture
 * @param claim what is to be proved, or true
 * @param symmetry the motions of the plane or of space that the text of the figure cannot tell from the identity
 */
public record Figure(
        List<Variable> unknowns,
        List<Definition> allDefinitions,
        List<Formula> normalisations,
        List<Condition> conditions,
        List<Formula> givens,
        Map<String, Value> objects,
        List<Value> mentioned,
        Formula claim,
        Symmetry symmetry) {

    /** A group of motions; each contains the next. */
    public enum Symmetry {
        ISOMETRIES,
        DIRECT_ISOMETRIES,
        NONE
    }

    /** The points among some named objects. */
    public static Map<String, Value.Point> points(Map<String, Value> objects) {
        Map<String, Value.Point> points = new LinkedHashMap<>();
        objects.forEach((name, value) -> {
            if (value instanceof Value.Point point) {
                points.put(name, point);
            }
        });
        return points;
    }

    /** Two for a point of the plane, three for a point in space, and none for any other value. */
    public static List<Ratio> coordinates(Value value) {
        return switch (value) {
            case Value.Point point -> List.of(point.x(), point.y());
            case Spatial.SpacePoint point -> point.coordinates();
            default -> List.of();
        };
    }

    /** The definitions that the conditions, givens and claim depend on. */
    public List<Definition> definitions() {
        return needed(allDefinitions, Formula.and(constraints()), claim.freeVariables());
    }

    /** The conjunction of {@link #definitions()}, normalisations, conditions and givens. */
    public Formula hypotheses() {
        return hypotheses(claim.freeVariables());
    }

    /** The hypotheses, with the definitions of these auxiliary unknowns too. */
    public Formula hypotheses(Collection<Variable> wanted) {
        List<Formula> all = constraints();
        for (Definition definition : needed(allDefinitions, Formula.and(all), wanted)) {
            all.add(definition.formula());
        }
        return Formula.and(all);
    }

    private List<Formula> constraints() {
        List<Formula> all = new ArrayList<>(normalisations);
        for (Condition condition : conditions) {
            all.add(condition.holds());
        }
        all.addAll(givens);
        return all;
    }

    static List<Definition> needed(List<Definition> definitions, Formula formula, Collection<Variable> wanted) {
        Set<Variable> used = new HashSet<>(formula.freeVariables());
        used.addAll(wanted);
        List<Definition> kept = new ArrayList<>();
        for (int i = definitions.size() - 1; i >= 0; i--) {
            Definition definition = definitions.get(i);
            if (used.contains(definition.variable())) {
                kept.add(0, definition);
                used.addAll(definition.formula().freeVariables());
            }
        }
        return kept;
    }
}
