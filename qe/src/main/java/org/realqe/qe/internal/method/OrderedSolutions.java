package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.solution.ShortFormula;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.diagram.SignSpace;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.sturm.LineSolutions;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/**
 * Variables {@code t1 < ... < tk} that meet one condition say that it has at least k solutions, which one Sturm-Habicht
 * count decides. A lower bound on the first and an upper bound on the last hold for them all. Numbered roots and
 * counting quantifiers take this form.
 */
public final class OrderedSolutions implements EliminationMethod {
    @Override
    public List<Step> propose(Task task) {
        if (task.variables().size() < 2 || task.formula().freeVariables().isEmpty()) {
            return List.of();
        }
        Map<Variable, Variable> next = links(task);
        for (Variable first : next.keySet()) {
            List<Variable> chain = new ArrayList<>();
            for (Variable t = first; t != null && !chain.contains(t); t = next.get(t)) {
                chain.add(t);
            }
            for (int length = next.containsValue(first) ? 0 : chain.size(); length > 1; length--) {
                Optional<Step> step = step(task, chain.subList(0, length));
                if (step.isPresent()) {
                    return List.of(step.get());
                }
            }
        }
        return List.of();
    }

    /** For a bound variable, one that a conjunct says is greater. */
    private static Map<Variable, Variable> links(Task task) {
        Map<Variable, Variable> next = new LinkedHashMap<>();
        for (Formula part : task.matrix().conjuncts()) {
            if (part instanceof Atom atom
                    && atom.freeVariables().size() == 2
                    && atom.polynomial().size() == 2) {
                List<Variable> pair = atom.polynomial().variables();
                for (int i = 0; i < 2 && task.variables().containsAll(pair); i++) {
                    if (atom.equals(less(pair.get(i), pair.get(1 - i)))) {
                        next.putIfAbsent(pair.get(i), pair.get(1 - i));
                    }
                }
            }
        }
        return next;
    }

    private static Optional<Step> step(Task task, List<Variable> chain) {
        Variable t = chain.get(0);
        Set<Formula> rest = new LinkedHashSet<>(task.matrix().conjuncts());
        for (int i = 1; i < chain.size(); i++) {
            rest.remove(less(chain.get(i - 1), chain.get(i)));
        }
        List<Formula> bounds = new ArrayList<>();
        Set<Set<Formula>> conditions = new HashSet<>();
        for (int i = 0; i < chain.size(); i++) {
            Variable own = chain.get(i);
            Set<Formula> condition = new LinkedHashSet<>();
            for (Formula part : List.copyOf(rest)) {
                if (part.freeVariables().contains(own)) {
                    if (!part.isQuantifierFree()
                            || chain.stream()
                                            .filter(part.freeVariables()::contains)
                                            .count()
                                    > 1) {
                        return Optional.empty();
                    }
                    int side = side(part, own);
                    boolean outer = (i == 0 && side > 0) || (i == chain.size() - 1 && side < 0);
                    (outer ? bounds : condition).add(part.rename(Map.of(own, t)));
                    rest.remove(part);
                }
            }
            conditions.add(condition);
        }
        Formula each = Formula.and(Formula.and(conditions.iterator().next()), Formula.and(bounds));
        if (conditions.size() > 1 || Census.of(each).degree(t) < 3 || !SturmHabicht.suits(t, each)) {
            return Optional.empty();
        }
        return Optional.of(Step.of("counting " + chain.size() + " ordered solutions", Weights.FAVOURITE, () -> {
            SignSpace space = new SignSpace(Facts.of(task.context(), Formula.and(rest)));
            Formula enough = ShortFormula.where(space, LineSolutions.count(space, t, each), n -> n >= chain.size());
            return task.over(Formula.and(Formula.and(rest), enough));
        }));
    }

    /** 1 for a lower bound on the variable, -1 for an upper bound, and 0 for anything else. */
    private static int side(Formula part, Variable variable) {
        if (!(part instanceof Atom atom)
                || atom.polynomial().degree(variable) != 1
                || !atom.polynomial().leadingCoefficient(variable).isConstant()) {
            return 0;
        }
        int side = (atom.relation().holds(1) ? 1 : 0) - (atom.relation().holds(-1) ? 1 : 0);
        return side * atom.polynomial().leadingCoefficient(variable).leadingSign();
    }

    private static Formula less(Variable a, Variable b) {
        return Formula.atom(Polynomial.of(a).subtract(Polynomial.of(b)), Relation.LT);
    }
}
