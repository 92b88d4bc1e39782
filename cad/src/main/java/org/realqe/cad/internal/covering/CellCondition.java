package org.realqe.cad.internal.covering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;

/** Something true or false at each point, which can say why. */
public abstract class CellCondition {
    /** The highest level of a free variable. */
    final int level;

    /** Whether evaluating it may take more than signs. */
    final boolean costly;

    CellCondition(int level, boolean costly) {
        this.level = level;
        this.costly = costly;
    }

    /**
     * The value with its reason, or null if that is not yet clear. With {@code search} set, it is clear once all free
     * variables are assigned; without, only signs are used.
     */
    abstract @Nullable Justification evaluate(Sample sample, boolean search);

    /** Every bound variable must come later in the order than the variables free in its scope. */
    public static CellCondition of(Formula formula, Projection projection) {
        return of(formula, projection, new HashMap<>());
    }

    private static CellCondition of(Formula formula, Projection projection, Map<Formula, CellCondition> made) {
        CellCondition condition = made.get(formula);
        if (condition != null) {
            return condition;
        }
        if (formula instanceof Atom atom) {
            FactoredPolynomial product = projection.factorize(atom.polynomial());
            condition = new SignCondition(product, atom.relation(), projection.level(atom.freeVariables()));
        } else if (formula instanceof Junction junction) {
            List<CellCondition> parts = new ArrayList<>();
            for (Formula part : junction.parts()) {
                parts.add(of(part, projection, made));
            }
            condition = Connective.of(junction instanceof And, parts);
        } else if (formula instanceof Quantified quantified) {
            condition = of(quantified.body(), projection, made)
                    .bind(quantified.quantifier(), quantified.variables(), formula.freeVariables(), projection);
        } else {
            condition = Connective.of(formula == Truth.TRUE, List.of());
        }
        made.put(formula, condition);
        return condition;
    }

    /** Quantifies this condition, whose other variables are given. */
    public CellCondition bind(
            Quantifier quantifier, List<Variable> bound, Collection<Variable> free, Projection projection) {
        List<Variable> sorted = new ArrayList<>(bound);
        sorted.sort(Ordering.comparingInt(projection::level));
        CellCondition result = this;
        for (int i = sorted.size() - 1; i >= 0; i--) {
            int outer = i == 0 ? projection.level(free) : projection.level(sorted.get(i - 1));
            result = new QuantifierSearch(quantifier == Quantifier.EXISTS, sorted.get(i), result, outer, projection);
        }
        return result;
    }

    /**
     * This and a test, which is asked only where this holds, at points with all levels up to the given one. The test
     * must be constant on every connected set where this holds and the polynomials are sign-invariant.
     */
    public CellCondition and(
            Predicate<SamplePoint> test, List<Polynomial> polynomials, boolean orders, int top, Projection projection) {
        return Connective.of(true, List.of(this, new Oracle(test, polynomials, orders, top, projection)));
    }
}
