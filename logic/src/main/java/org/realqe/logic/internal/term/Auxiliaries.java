package org.realqe.logic.internal.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * The auxiliary variables of one input, and the step that binds them.
 *
 * <p>Invariant: where an auxiliary is undefined, a formula has the same truth whether all its atoms with that variable
 * are made true or all false, because each stands beside its domain. A value is unique where it is defined, so either
 * quantifier may bind it, and the one that merges with the enclosing block is used.
 */
final class Auxiliaries {
    private static final int SHORT_DEFINITION = 3;

    private final Expansion expansion;
    private final List<Auxiliary> all = new ArrayList<>();
    private final Map<Variable, Integer> positions = new HashMap<>();

    /** For each auxiliary, the ordinary variables that it depends on, directly or not. */
    private final List<Set<Variable>> supports = new ArrayList<>();

    Auxiliaries(Expansion expansion) {
        this.expansion = expansion;
    }

    /** The second sign keeps these names apart from those of {@link Variable#fresh}. */
    Variable next() {
        return Variable.of("r%%" + (all.size() + 1));
    }

    void add(Auxiliary auxiliary) {
        Set<Variable> direct = new HashSet<>(auxiliary.definition().freeVariables());
        direct.addAll(auxiliary.domain().freeVariables());
        direct.remove(auxiliary.variable());
        supports.add(support(direct));
        positions.put(auxiliary.variable(), all.size());
        all.add(auxiliary);
    }

    Set<Variable> support(Collection<Variable> variables) {
        Set<Variable> support = new HashSet<>();
        for (Variable variable : variables) {
            Integer position = positions.get(variable);
            support.addAll(position == null ? List.of(variable) : supports.get(position));
        }
        Budget.spend(support.size());
        return support;
    }

    /** Where all auxiliaries among these variables are defined. */
    Formula domain(Collection<Variable> variables) {
        List<Formula> domains = new ArrayList<>();
        for (int position : among(variables)) {
            domains.add(all.get(position).domain());
        }
        return Formula.and(domains);
    }

    Set<Integer> among(Collection<Variable> variables) {
        Set<Integer> found = new TreeSet<>();
        for (Variable variable : variables) {
            Integer position = positions.get(variable);
            if (position != null) {
                found.add(position);
            }
        }
        return found;
    }

    /** Binds those that depend on these variables. */
    Formula bind(Quantifier quantifier, Collection<Variable> variables, Formula formula) {
        if (all.isEmpty()) {
            return formula;
        }
        Set<Variable> bound = new HashSet<>(variables);
        return quantifier == Quantifier.EXISTS
                ? bind(formula, Optional.of(bound))
                : bind(formula.negate(), Optional.of(bound)).negate();
    }

    Formula bindAll(Formula formula) {
        if (all.isEmpty()) {
            return formula;
        }
        return formula instanceof Quantified outer && outer.quantifier() == Quantifier.FORALL
                ? bind(formula.negate(), Optional.empty()).negate()
                : bind(formula, Optional.empty());
    }

    /** Later auxiliaries go first, since their definitions mention earlier ones. Each touches only its own conjuncts. */
    private Formula bind(Formula formula, Optional<Set<Variable>> bound) {
        Set<Formula> parts = new LinkedHashSet<>();
        TreeMap<Integer, List<Formula>> users = new TreeMap<>();
        index(formula, parts, users);
        boolean avoidQuantifier = bound.isEmpty() && formula.isQuantifierFree();
        while (!users.isEmpty()) {
            Map.Entry<Integer, List<Formula>> last = users.pollLastEntry();
            if (bound.isEmpty() || !Collections.disjoint(bound.get(), supports.get(last.getKey()))) {
                Auxiliary auxiliary = all.get(last.getKey());
                List<Formula> taken = new ArrayList<>();
                for (Formula part : auxiliary.domain().conjuncts()) {
                    if (auxiliary instanceof Auxiliary.Radical && parts.remove(part)) {
                        taken.add(part);
                    }
                }
                for (Formula part : last.getValue()) {
                    if (parts.remove(part)) {
                        taken.add(part);
                    }
                }
                index(bind(auxiliary, Formula.and(taken), avoidQuantifier), parts, users);
            }
        }
        return Formula.and(parts);
    }

    private void index(Formula formula, Set<Formula> parts, Map<Integer, List<Formula>> users) {
        for (Formula part : formula.conjuncts()) {
            parts.add(part);
            for (int position : among(part.freeVariables())) {
                users.computeIfAbsent(position, _ -> new ArrayList<>()).add(part);
            }
        }
    }

    private Formula bind(Auxiliary auxiliary, Formula formula, boolean avoidQuantifier) {
        Variable variable = auxiliary.variable();
        if (!mentions(formula, variable)) {
            return formula;
        }
        // Each disjunct gets its own copy of the definition, unless that is long.
        if (formula instanceof Or or && auxiliary.definition().size() <= SHORT_DEFINITION) {
            List<Formula> parts = new ArrayList<>();
            for (Formula part : or.parts()) {
                parts.add(bind(auxiliary, part, avoidQuantifier));
            }
            return Formula.or(parts);
        }
        Optional<Formula> removed = remove(auxiliary, formula, avoidQuantifier);
        if (removed.isPresent()) {
            return removed.get();
        }
        List<Formula> with = new ArrayList<>();
        List<Formula> without = new ArrayList<>();
        for (Formula part : formula.conjuncts()) {
            (mentions(part, variable) ? with : without).add(part);
        }
        Formula body = Formula.and(with);
        Formula definition = auxiliary.definition();
        if (!needs(body, variable)) {
            definition = Formula.or(auxiliary.domain().negate(), definition);
        } else if (auxiliary instanceof Auxiliary.Radical radical) {
            without.remove(Formula.atom(radical.radicand(), Relation.GE));
        }
        without.add(existsInside(variable, definition, body));
        return Formula.and(without);
    }

    /** Keeps the auxiliaries of one conjunction in one block. */
    private Formula existsInside(Variable variable, Formula definition, Formula body) {
        List<Variable> block = new ArrayList<>(List.of(variable));
        List<Formula> parts = new ArrayList<>(List.of(definition));
        Set<Variable> taken = new HashSet<>(body.freeVariables());
        taken.addAll(definition.freeVariables());
        for (Formula part : body.conjuncts()) {
            if (part instanceof Quantified inner
                    && isOwnBlock(inner)
                    && Collections.disjoint(taken, inner.variables())) {
                taken.addAll(inner.variables());
                block.addAll(inner.variables());
                parts.add(inner.body());
            } else {
                parts.add(part);
            }
        }
        return Formula.exists(block, Formula.and(parts));
    }

    private boolean isOwnBlock(Quantified inner) {
        return inner.quantifier() == Quantifier.EXISTS && positions.keySet().containsAll(inner.variables());
    }

    /** Squaring saves a variable but raises degrees, so it is done for a lone atom, or where it costs nothing. */
    private Optional<Formula> remove(Auxiliary auxiliary, Formula formula, boolean avoidQuantifier) {
        Variable variable = auxiliary.variable();
        List<Atom> atoms = new ArrayList<>();
        collect(formula, variable, atoms);
        for (Atom atom : atoms) {
            int radicals = among(atom.polynomial().variables()).size();
            boolean numeric = among(atom.freeVariables()).stream()
                    .allMatch(at -> supports.get(at).isEmpty());
            boolean pays = avoidQuantifier ? radicals <= (numeric ? 3 : 2) : radicals == 1 && atoms.size() == 1;
            if (!pays && !auxiliary.leavesCheaply(atom)) {
                return Optional.empty();
            }
        }
        Map<Atom, Formula> replacements = new HashMap<>();
        for (Atom atom : atoms) {
            Optional<Formula> replacement = auxiliary.remove(atom, expansion);
            if (replacement.isEmpty()) {
                return replacement;
            }
            replacements.put(atom, replacement.get());
        }
        List<Formula> parts = new ArrayList<>(formula.conjuncts());
        for (Formula part : formula.conjuncts()) {
            if (auxiliary instanceof Auxiliary.Radical radical
                    && part instanceof Atom atom
                    && among(atom.freeVariables()).size() == 1
                    && among(radical.radicand().variables()).isEmpty()
                    && radical.staysDefined(atom)) {
                parts.remove(Formula.atom(radical.radicand(), Relation.GE));
            }
        }
        return Optional.of(replace(Formula.and(parts), variable, replacements));
    }

    private static void collect(Formula formula, Variable variable, List<Atom> atoms) {
        if (!mentions(formula, variable)) {
            return;
        }
        if (formula instanceof Atom atom) {
            atoms.add(atom);
        } else if (formula instanceof Quantified quantified) {
            collect(quantified.body(), variable, atoms);
        } else if (formula instanceof Junction junction) {
            for (Formula part : junction.parts()) {
                collect(part, variable, atoms);
            }
        }
    }

    /** Stops at a quantifier that binds the variable anew. */
    private static Formula replace(Formula formula, Variable variable, Map<Atom, Formula> replacements) {
        if (!mentions(formula, variable)) {
            return formula;
        }
        if (formula instanceof Quantified quantified) {
            return quantified.with(replace(quantified.body(), variable, replacements));
        }
        if (formula instanceof Junction junction) {
            return junction.map(part -> replace(part, variable, replacements));
        }
        return formula instanceof Atom atom ? replacements.getOrDefault(atom, atom) : formula;
    }

    /** Whether the formula is plainly false once all atoms with the variable are. */
    private static boolean needs(Formula formula, Variable variable) {
        if (!mentions(formula, variable)) {
            return formula == Truth.FALSE;
        }
        if (formula instanceof Junction junction) {
            boolean conjunction = formula instanceof And;
            for (Formula part : junction.parts()) {
                if (needs(part, variable) == conjunction) {
                    return conjunction;
                }
            }
            return !conjunction;
        }
        return !(formula instanceof Quantified quantified) || needs(quantified.body(), variable);
    }

    private static boolean mentions(Formula formula, Variable variable) {
        Budget.spend(2);
        return formula instanceof Atom atom
                ? atom.polynomial().contains(variable)
                : formula.freeVariables().contains(variable);
    }
}
