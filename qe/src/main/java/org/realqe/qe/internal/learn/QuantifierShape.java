package org.realqe.qe.internal.learn;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.SharedParts;

/** What the search asks of the quantifiers of a formula. */
final class QuantifierShape {
    /** A column lists its monomial's factors one by one, and lemmas on high powers say next to nothing. */
    private static final int HIGHEST_DEGREE = 64;

    private QuantifierShape() {}

    /** The same formula, in which no variable is bound by two different parts, nor bound and among the given ones. */
    static Formula apart(Formula formula, Set<Variable> others) {
        Set<Variable> taken = new HashSet<>(others);
        taken.addAll(formula.freeVariables());
        return SharedParts.<Formula>fold(formula, (part, image) -> {
            if (part instanceof Quantified quantified) {
                Quantified renamed = quantified.avoiding(taken);
                taken.addAll(renamed.variables());
                return renamed.with(image.apply(renamed.body()));
            }
            return part instanceof Junction junction && !part.isQuantifierFree() ? junction.map(image::apply) : part;
        });
    }

    /** Whether each bound variable occurs only in terms of degree one; or each from a universal quantifier inwards. */
    static boolean bindLinearly(Formula formula, boolean outermostToo) {
        Set<Formula> blocks = new HashSet<>();
        Set<Formula> seen = new HashSet<>();
        for (Deque<Formula> open = new ArrayDeque<>(List.of(formula)); !open.isEmpty(); ) {
            Budget.spend(2);
            Formula part = open.remove();
            if (part instanceof Quantified block && (outermostToo || block.quantifier() == Quantifier.FORALL)) {
                blocks.add(block);
            } else if (part instanceof Quantified block) {
                open.add(block.body());
            } else if (part instanceof Junction junction && !part.isQuantifierFree() && seen.add(part)) {
                open.addAll(junction.parts());
            }
        }
        for (Formula block : blocks) {
            Set<Variable> bound = new HashSet<>();
            List<Formula> parts = SharedParts.of(block);
            parts.stream()
                    .filter(Quantified.class::isInstance)
                    .forEach(part -> bound.addAll(((Quantified) part).variables()));
            if (!parts.stream().allMatch(part -> !(part instanceof Atom atom) || isAffine(atom.polynomial(), bound))) {
                return false;
            }
        }
        return formula.atoms().stream().allMatch(atom -> atom.polynomial().maxDegree() <= HIGHEST_DEGREE);
    }

    private static boolean isAffine(Polynomial polynomial, Set<Variable> bound) {
        Budget.spend(polynomial.size());
        return polynomial.totalDegree() == 1
                || polynomial.variables().stream()
                        .filter(bound::contains)
                        .allMatch(variable -> polynomial.derivative(variable).isConstant());
    }
}
