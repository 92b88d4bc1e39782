package org.realqe;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;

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
}
