package org.realqe.formats.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.StatedVariables.Binding;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * A problem as conditions on unknowns and parameters. The leading existential quantifiers name the unknowns; without
 * any, all free variables are unknowns. Either kind need not occur in the formula.
 *
 * @param assumption a side condition on the parameters alone
 */
public record PosedSystem(List<Variable> unknowns, List<Variable> parameters, Formula formula, Formula assumption) {
    public static PosedSystem of(Problem problem) {
        StatedVariables stated = problem.variables();
        Formula matrix = stated.matrix().get();
        List<Binding> bindings = stated.leading().isEmpty()
                ? stated.free().stream().map(free -> new Binding(free, free)).toList()
                : apart(problem);
        List<Variable> unknowns = bindings.stream().map(Binding::name).toList();
        Map<Variable, Variable> names = new HashMap<>();
        List<Formula> conditions = new ArrayList<>();
        for (Binding binding : bindings) {
            // The innermost quantifier of a variable is the one that binds it.
            names.put(binding.variable(), binding.name());
            if (stated.booleans().contains(binding.variable())) {
                conditions.add(isZeroOrOne(binding.name()));
            }
        }
        names.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        conditions.add(0, names.isEmpty() ? matrix : matrix.rename(names));
        Formula assumption = problem.assumption();
        Set<Variable> parameters = new TreeSet<>(stated.free());
        parameters.addAll(assumption.freeVariables());
        unknowns.forEach(parameters::remove);
        if (!Collections.disjoint(assumption.freeVariables(), unknowns)) {
            conditions.add(assumption);
            assumption = Truth.TRUE;
        }
        return new PosedSystem(unknowns, List.copyOf(parameters), Formula.and(conditions), assumption);
    }

    /** The leading variables. One gets primes if an inner one has its name, or a free variable that matters. */
    private static List<Binding> apart(Problem problem) {
        List<Binding> leading = problem.variables().leading();
        Set<Variable> taken = new HashSet<>(problem.formula().freeVariables());
        taken.addAll(problem.assumption().freeVariables());
        Set<Variable> written = new HashSet<>(problem.variables().free());
        leading.forEach(binding -> written.add(binding.name()));
        List<Binding> renamed = new ArrayList<>();
        for (int i = leading.size() - 1; i >= 0; i--) {
            Variable own = leading.get(i).name();
            Variable name = own;
            while (taken.contains(name) || (!name.equals(own) && written.contains(name))) {
                name = Variable.of(name.name() + "'");
            }
            taken.add(name);
            renamed.add(new Binding(name, leading.get(i).variable()));
        }
        Collections.reverse(renamed);
        return renamed;
    }

    /** A Boolean unknown has two values, not a half-line for each. */
    private static Formula isZeroOrOne(Variable variable) {
        Polynomial p = Polynomial.of(variable);
        return Formula.atom(p.multiply(p).subtract(p), Relation.EQ);
    }

    public List<String> unknownNames() {
        return unknowns.stream().map(Variable::name).toList();
    }

    public List<String> parameterNames() {
        return parameters.stream().map(Variable::name).toList();
    }
}
