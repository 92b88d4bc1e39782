package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;

/** Rewrites a short formula into one that is easier to read, by taking its products apart. */
public final class Unfactoring {
    private final Engine engine;

    public Unfactoring(Engine engine) {
        this.engine = engine;
    }

    /** An equivalent formula. */
    public Formula of(Formula formula) {
        if (formula instanceof Or or) {
            return Formula.or(or.parts().stream().map(this::of).toList());
        }
        Formula result = formula;
        for (Formula part : formula.conjuncts()) {
            if (part instanceof Atom atom && atom.freeVariables().size() > 1) {
                List<Polynomial> factors = Section.factors(atom);
                if (factors.size() > 1 && atom.relation() == Relation.EQ) {
                    return Formula.or(factors.stream()
                            .map(factor -> component(formula, factor))
                            .toList());
                }
                result = factors.size() > 1 ? withSignsOfFactors(result, atom, factors) : result;
            }
        }
        return result.equals(formula) ? formula : withoutRedundancy(result);
    }

    private Formula component(Formula formula, Polynomial factor) {
        Formula equation = Formula.atom(factor, Relation.EQ);
        return engine.eliminate(Simplifier.simplify(Formula.and(equation, Simplifier.simplify(formula, equation))));
    }

    /** If the formula fixes the sign of each factor of a product, those signs can stand for it. */
    private Formula withSignsOfFactors(Formula formula, Atom product, List<Polynomial> factors) {
        List<Formula> parts = new ArrayList<>(formula.conjuncts());
        parts.remove(product);
        for (Polynomial factor : factors) {
            Stream.of(Relation.GT, Relation.LT, Relation.GE, Relation.LE)
                    .map(relation -> Formula.atom(factor, relation))
                    .filter(sign -> implies(formula, sign))
                    .findFirst()
                    .ifPresent(parts::add);
        }
        return implies(Formula.and(parts), product) ? Formula.and(parts) : formula;
    }

    private Formula withoutRedundancy(Formula formula) {
        List<Formula> parts = new ArrayList<>(formula.conjuncts());
        for (Formula part : formula.conjuncts()) {
            List<Formula> others =
                    parts.stream().filter(other -> !other.equals(part)).toList();
            if (implies(Formula.and(others), part)) {
                parts.remove(part);
            }
        }
        return Formula.and(parts);
    }

    private boolean implies(Formula premise, Formula conclusion) {
        Formula implication = Formula.implies(premise, conclusion);
        return engine.decide(Formula.forall(implication.freeVariables(), implication));
    }
}
