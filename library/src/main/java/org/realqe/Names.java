package org.realqe;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.qe.internal.sample.SamplePoints;

/** The library knows variables by their names. */
final class Names {
    private Names() {}

    static Variable variable(String name) {
        if (name.isEmpty() || name.indexOf('%') >= 0) {
            throw new IllegalArgumentException("a variable's name must not be empty or contain '%': '" + name + "'");
        }
        return Variable.of(name);
    }

    static List<Variable> variables(Collection<String> names) {
        return names.stream().map(Variable::of).toList();
    }

    static List<String> of(Collection<Variable> variables) {
        return variables.stream().map(Variable::name).toList();
    }

    /** The variables that are not unknowns, in natural order. */
    static List<Variable> others(Collection<Variable> variables, List<Variable> unknowns) {
        return variables.stream()
                .filter(variable -> !unknowns.contains(variable))
                .distinct()
                .sorted()
                .toList();
    }

    static Map<Variable, BigFraction> point(Map<String, BigFraction> values) {
        Map<Variable, BigFraction> point = new TreeMap<>();
        Map.copyOf(values).forEach((name, value) -> point.put(Variable.of(name), value));
        return point;
    }

    /** The point, which must give a value to each of the variables. */
    static Map<Variable, BigFraction> covering(Map<String, BigFraction> values, Collection<Variable> variables) {
        Map<Variable, BigFraction> point = point(values);
        for (Variable variable : variables) {
            if (!point.containsKey(variable)) {
                throw new IllegalArgumentException("no value is given for " + variable);
            }
        }
        return point;
    }

    /** The point's values in natural order, without those of variables that the program made up. */
    static Map<String, RealNumber> values(SamplePoint point) {
        Map<String, RealNumber> values = new LinkedHashMap<>();
        for (Variable variable : SamplePoints.named(point)) {
            values.put(variable.name(), new RealNumber(point.value(variable)));
        }
        return Collections.unmodifiableMap(values);
    }

    static Map<String, List<RealNumber>> tuples(Map<String, List<RealAlgebraic>> exact) {
        Map<String, List<RealNumber>> tuples = new LinkedHashMap<>();
        exact.forEach((name, values) ->
                tuples.put(name, values.stream().map(RealNumber::new).toList()));
        return Collections.unmodifiableMap(tuples);
    }
}
