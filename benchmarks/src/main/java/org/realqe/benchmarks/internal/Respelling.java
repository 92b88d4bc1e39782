package org.realqe.benchmarks.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;

/** New, distinct names for variables, bound ones included. It changes how a formula is written and nothing else. */
public record Respelling(Map<Variable, Variable> names) {
    /** Names that sort as the list does. */
    public static Respelling inOrder(List<Variable> variables) {
        Map<Variable, Variable> names = new HashMap<>();
        variables.forEach(variable -> names.put(variable, Variable.of("v" + names.size())));
        return new Respelling(names);
    }

    public static Respelling atRandom(List<Formula> formulas, Random random) {
        List<Variable> variables = variables(formulas);
        Collections.shuffle(variables, random);
        return inOrder(variables);
    }

    /** The free and bound variables, sorted. */
    public static List<Variable> variables(List<Formula> formulas) {
        TreeSet<Variable> variables = new TreeSet<>();
        formulas.forEach(formula -> formula.atoms()
                .forEach(atom -> variables.addAll(atom.polynomial().variables())));
        return new ArrayList<>(variables);
    }

    /** The formula with the new names, and each block of quantifiers sorted by them. */
    public Formula apply(Formula formula) {
        if (formula instanceof Quantified block) {
            List<Variable> variables = block.variables().stream()
                    .map(variable -> names.getOrDefault(variable, variable))
                    .sorted()
                    .toList();
            return Quantified.of(block.quantifier(), variables, apply(block.body()));
        }
        return formula instanceof Junction junction ? junction.map(this::apply) : formula.rename(names);
    }

    public Respelling inverse() {
        Map<Variable, Variable> inverse = new HashMap<>();
        names.forEach((from, to) -> inverse.put(to, from));
        return new Respelling(inverse);
    }

    /** The formula with the parts of every conjunction and disjunction in a random order. */
    public static Formula shuffled(Formula formula, Random random) {
        if (formula instanceof Junction junction) {
            List<Formula> parts = new ArrayList<>();
            junction.parts().forEach(part -> parts.add(shuffled(part, random)));
            Collections.shuffle(parts, random);
            return junction instanceof And ? Formula.and(parts) : Formula.or(parts);
        }
        return formula instanceof Quantified block ? block.with(shuffled(block.body(), random)) : formula;
    }
}
