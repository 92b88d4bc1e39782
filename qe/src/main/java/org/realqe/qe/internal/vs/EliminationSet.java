package org.realqe.qe.internal.vs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;

/**
 * The test points of a quantifier-free formula, each with the part of the formula that it has to satisfy.
 *
 * <p>If the formula holds somewhere, so does one conjunction of its disjunctive normal form, on an interval. That
 * interval is unbounded, or begins at or just after a root of one of the conjunction's own atoms. So a test point
 * need not try the rivals of the disjuncts that it came from.
 */
public final class EliminationSet {
    private final Variable variable;
    private final Facts facts;
    private final int side;
    private final Map<TestPoint, Formula> points = new LinkedHashMap<>();

    private EliminationSet(Variable variable, Facts facts, int side) {
        this.variable = variable;
        this.facts = facts;
        this.side = side;
    }

    /**
     * The lower or the upper ends, whichever are fewer; nothing if a factor that matters has a degree above two. The
     * facts must follow from the formula and what surrounds it.
     */
    public static Optional<EliminationSet> of(Formula formula, Variable variable, Facts facts) {
        EliminationSet best = null;
        for (int side = 1; side >= -1; side -= 2) {
            EliminationSet set = new EliminationSet(variable, facts, side);
            set.points.put(new TestPoint(null, side), formula);
            if (!set.collect(formula, part -> part, formula)) {
                return Optional.empty();
            }
            if (best == null || set.cost() < best.cost()) {
                best = set;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The formula for all sufficiently negative values of the variable. */
    public static Formula atInfinity(Formula formula, Variable variable) {
        return new TestPoint(null, 1).into(formula, variable);
    }

    /** A guess at how many times larger the atoms with the variable become. */
    public int cost() {
        int cost = 0;
        for (TestPoint point : points.keySet()) {
            RootExpression root = point.root();
            cost += root == null ? 1 : (root.branch() == 0 ? 2 : 8) * (point.side() == 0 ? 2 : 3) / 2;
        }
        return cost;
    }

    /** A formula equivalent to {@code exists variable: formula}. */
    public Formula substitute() {
        List<Formula> cases = new ArrayList<>();
        points.forEach((point, formula) -> cases.add(point.into(formula, variable)));
        return Formula.or(cases);
    }

    private boolean collect(Formula part, UnaryOperator<Formula> around, Formula whole) {
        if (!part.freeVariables().contains(variable)) {
            return true;
        }
        if (part instanceof Atom atom) {
            return addEnds(atom, around.apply(atom), whole);
        }
        Junction junction = (Junction) part;
        if (junction instanceof Or) {
            return junction.parts().stream().allMatch(inner -> collect(inner, around, whole));
        }
        Atom equation = finiteEquation(junction);
        if (equation != null) {
            return addEnds(equation, around.apply(junction), whole);
        }
        for (Formula inner : junction.parts()) {
            UnaryOperator<Formula> within = inner instanceof Atom
                    ? kept -> around.apply(junction)
                    : kept -> around.apply(junction.map(each -> each.equals(inner) ? kept : each));
            if (!collect(inner, within, whole)) {
                return false;
            }
        }
        return true;
    }

    /** A conjunct of least degree that has finitely many solutions, so that no other conjunct need supply points. */
    private @Nullable Atom finiteEquation(Junction conjunction) {
        Atom best = null;
        int least = 3;
        for (Formula part : conjunction.parts()) {
            if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                int degree = atom.polynomial().degree(variable);
                if (degree > 0 && degree < least && Equation.neverVanishes(atom.polynomial(), variable, facts)) {
                    best = atom;
                    least = degree;
                }
            }
        }
        return best;
    }

    private boolean addEnds(Atom atom, Formula condensed, Formula whole) {
        Relation relation = atom.relation();
        List<Polynomial> factors = List.of(atom.polynomial());
        int slopes = relation.signs() & Signs.NONZERO;
        if (atom.polynomial().degree(variable) > 2) {
            factors = Factorization.of(atom.polynomial()).bases();
            slopes = Signs.NONZERO;
        }
        slopes = slopes == Signs.NONE ? Signs.NONZERO : side > 0 ? slopes : Signs.mirror(slopes);
        for (Polynomial factor : factors) {
            if (factor.degree(variable) > 2) {
                return false;
            }
            for (RootExpression root : RootExpression.of(factor, variable, slopes, facts)) {
                TestPoint point = new TestPoint(root, relation.isStrict() ? side : 0);
                points.merge(point, condensed, (first, second) -> first.equals(second) ? first : whole);
            }
        }
        return true;
    }
}
