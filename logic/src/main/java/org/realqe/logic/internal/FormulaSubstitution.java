package org.realqe.logic.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Substitution for the free occurrences of variables. */
final class FormulaSubstitution {
    private FormulaSubstitution() {}

    static Formula of(Formula formula, Map<Variable, Polynomial> values) {
        return SharedParts.<Formula>fold(formula, (part, image) -> of(part, values, image));
    }

    static Formula at(Formula formula, Map<Variable, BigFraction> point) {
        return SharedParts.<Formula>fold(formula, (part, image) -> at(part, point, image));
    }

    private static Formula of(Formula formula, Map<Variable, Polynomial> values, Function<Formula, Formula> image) {
        if (untouched(formula, values.keySet())) {
            return formula;
        }
        if (formula instanceof Atom atom) {
            return Formula.atom(atom.polynomial().substitute(values), atom.relation());
        }
        if (formula instanceof Junction junction) {
            return junction.map(image::apply);
        }
        Quantified quantified = (Quantified) formula;
        Map<Variable, Polynomial> inner = new HashMap<>(values);
        inner.keySet().retainAll(quantified.freeVariables());
        Set<Variable> incoming = new HashSet<>();
        inner.values().forEach(value -> incoming.addAll(value.variables()));
        Quantified safe = quantified.avoiding(incoming);
        return safe.with(of(safe.body(), inner));
    }

    private static Formula at(Formula formula, Map<Variable, BigFraction> point, Function<Formula, Formula> image) {
        if (untouched(formula, point.keySet())) {
            return formula;
        }
        if (formula instanceof Atom atom) {
            return Formula.atom(atom.polynomial().specialize(point), atom.relation());
        }
        if (formula instanceof Junction junction) {
            return junction.map(image::apply);
        }
        Quantified quantified = (Quantified) formula;
        Map<Variable, BigFraction> inner = new HashMap<>(point);
        inner.keySet().retainAll(quantified.freeVariables());
        return quantified.with(at(quantified.body(), inner));
    }

    private static boolean untouched(Formula formula, Set<Variable> variables) {
        Set<Variable> free = formula.freeVariables();
        return free.size() < variables.size()
                ? Collections.disjoint(variables, free)
                : Collections.disjoint(free, variables);
    }
}
