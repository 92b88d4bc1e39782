package org.realqe.cad.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** Gives each quantifier its own variables and its smallest scope. */
final class Scopes {
    private static final long RESULTANT_STEPS = 3_000_000;

    private Scopes() {}

    /** Renames bound variables so that each is bound once and none is among the taken ones, to which they are added. */
    static Formula renamedApart(Formula formula, Set<Variable> taken) {
        if (formula.isQuantifierFree()) {
            return formula;
        }
        if (formula instanceof Junction junction) {
            return junction.map(part -> renamedApart(part, taken));
        }
        Quantified quantified = (Quantified) formula;
        Map<Variable, Variable> names = new HashMap<>();
        List<Variable> bound = new ArrayList<>();
        for (Variable v : quantified.variables()) {
            Variable name = v;
            if (!taken.add(v)) {
                Set<Variable> avoided = new HashSet<>(taken);
                avoided.addAll(quantified.variables());
                name = Variable.fresh("b", avoided);
                taken.add(name);
                names.put(v, name);
            }
            bound.add(name);
        }
        Formula body = names.isEmpty() ? quantified.body() : quantified.body().rename(names);
        return Quantified.of(quantified.quantifier(), bound, renamedApart(body, taken));
    }

    /** Pushes the quantifiers inwards, the latest variable of the order first. */
    static Formula narrowed(Formula formula, List<Variable> order) {
        if (formula.isQuantifierFree()) {
            return formula;
        }
        if (formula instanceof Junction junction) {
            return junction.map(part -> narrowed(part, order));
        }
        Quantified quantified = (Quantified) formula;
        boolean universal = quantified.quantifier() == Quantifier.FORALL;
        Formula body = narrowed(quantified.body(), order);
        body = universal ? body.negate() : body;
        for (int i = order.size() - 1; i >= 0; i--) {
            body = quantified.variables().contains(order.get(i)) ? exists(order.get(i), body) : body;
        }
        return universal ? body.negate() : body;
    }

    private static Formula exists(Variable v, Formula body) {
        if (body instanceof Or or) {
            return or.map(part -> exists(v, part));
        }
        List<Formula> inner = new ArrayList<>();
        List<Formula> outer = new ArrayList<>();
        for (Formula part : body.conjuncts()) {
            (part.freeVariables().contains(v) ? inner : outer).add(part);
        }
        Formula scope = Formula.and(inner);
        outer.addAll(impliedEquations(v, inner));
        outer.add(scope instanceof Or ? exists(v, scope) : Formula.exists(List.of(v), scope));
        return Formula.and(outer);
    }

    /** The same formula, with the equations that follow from eliminating these variables, the last first. */
    static Formula withImpliedEquations(Formula formula, List<Variable> variables) {
        List<Formula> all = new ArrayList<>(formula.conjuncts());
        List<Formula> remaining = new ArrayList<>(all);
        for (int i = variables.size() - 1; i >= 0; i--) {
            Variable v = variables.get(i);
            List<Formula> implied = impliedEquations(v, remaining);
            remaining.removeIf(part -> part.freeVariables().contains(v));
            remaining.addAll(implied);
            all.addAll(implied);
        }
        return Formula.and(all);
    }

    /** Two equations in v imply that their resultant vanishes, which rules out sectors without any projection. */
    private static List<Formula> impliedEquations(Variable v, List<Formula> conjuncts) {
        List<Polynomial> equations = new ArrayList<>();
        for (Formula part : conjuncts) {
            if (part instanceof Atom atom
                    && atom.relation() == Relation.EQ
                    && atom.polynomial().contains(v)) {
                equations.add(atom.polynomial());
            }
        }
        equations.sort(Ordering.comparingInt((Polynomial p) -> p.degree(v)).thenComparing(Comparator.naturalOrder()));
        List<Formula> implied = new ArrayList<>();
        for (int i = 1; i < equations.size(); i++) {
            Polynomial other = equations.get(i);
            Budget.attempt(RESULTANT_STEPS, () -> radical(Resultants.resultant(equations.get(0), other, v)))
                    .ifPresent(resultant -> implied.add(Formula.atom(resultant, Relation.EQ)));
        }
        return implied;
    }

    private static Polynomial radical(Polynomial p) {
        return p.isConstant() ? p : Polynomial.product(Factorization.of(p).bases());
    }
}
