package org.realqe.qe.internal.sturm;

import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.solution.ShortFormula;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.diagram.SignSpace;
import org.realqe.logic.internal.simplify.Facts;

/** A short formula that says that some value of one variable satisfies a quantifier-free formula. */
public final class LineCondition {
    private static final long RIVAL_STEPS = 15_000_000;

    /** About what minimising gains on the formula of a diagram of moderate size. */
    private static final int EXPECTED_GAIN = 6;

    private LineCondition() {}

    /**
     * A strict inequality {@code p > 0} holds just where {@code p >= epsilon} does for some epsilon. Diagrams for weak
     * inequalities test far fewer polynomials, so theirs is minimised and the limit is taken last. But for a sparse
     * polynomial, most coefficients of epsilon can never matter, which only the diagram of the strict inequality shows.
     */
    public static Formula of(Variable x, Formula matrix, Facts facts) {
        Infinitesimal epsilon = Infinitesimal.beside(matrix.freeVariables());
        Formula weak = matrix.mapAtoms(atom -> {
            int side = atom.relation() == Relation.GT ? 1 : atom.relation() == Relation.LT ? -1 : 0;
            return side == 0 || atom.polynomial().degree(x) < 2
                    ? atom
                    : Formula.atom(atom.polynomial().multiply(side).subtract(epsilon.times(1)), Relation.GE);
        });
        SignSpace space = new SignSpace(facts);
        if (weak.equals(matrix) || LineSolutions.equation(matrix, x).isPresent()) {
            return ShortFormula.where(space, LineSolutions.any(space, x, matrix), any -> any > 0);
        }
        SignSpace moved = new SignSpace(polynomial -> epsilon.signs(polynomial, facts));
        Formula limit = epsilon.limit(ShortFormula.where(moved, LineSolutions.any(moved, x, weak), any -> any > 0));
        return Budget.attempt(RIVAL_STEPS, () -> LineSolutions.any(space, x, matrix))
                .filter(diagram -> space.where(diagram, any -> any > 0).size() / EXPECTED_GAIN <= limit.size())
                .map(diagram -> ShortFormula.where(space, diagram, any -> any > 0))
                .filter(direct -> direct.size() < limit.size())
                .orElse(limit);
    }
}
