package org.realqe.cad.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/**
 * Orders the variables: the free ones first, then each block of quantifiers before those within it. Orders are ranked
 * by simulating the projection on degrees alone, with a beam search from the last variable down.
 */
final class VariableOrder {
    private static final int BEAM = 8;
    private static final int MANY_VARIABLES = 30;
    private static final int MAX_OUTLINES = 24;

    /** The degrees of a polynomial in each variable and, in the last place, its total degree. */
    private static final class Outline {
        final double[] degrees;
        final boolean equation;

        Outline(double[] degrees, boolean equation) {
            this.degrees = degrees;
            this.equation = equation;
        }

        double total() {
            return degrees[degrees.length - 1];
        }
    }

    /** Variables in the order of their projection, what is left after it, and the logarithm of the guessed work. */
    private record Plan(List<Integer> projected, List<Outline> outlines, double cost) {}

    private final List<Variable> variables = new ArrayList<>();
    private final List<Integer> blockOf = new ArrayList<>();
    private final List<Outline> outlines = new ArrayList<>();

    private VariableOrder() {}

    /** The bound variables must be distinct from each other and from the free ones. */
    static List<Variable> of(Formula formula, int variant) {
        VariableOrder order = new VariableOrder();
        order.addBlock(formula.freeVariables());
        order.addBlocks(formula);
        if (order.variables.size() < 2) {
            return order.variables;
        }
        order.addOutlines(formula, true, new HashSet<>());
        return order.choose(variant);
    }

    private void addBlock(Collection<Variable> block) {
        int start = variables.size();
        for (Variable v : block) {
            variables.add(v);
            blockOf.add(start);
        }
    }

    private void addBlocks(Formula formula) {
        if (formula instanceof Quantified quantified) {
            addBlock(quantified.variables());
            addBlocks(quantified.body());
        } else if (formula instanceof Junction junction && !formula.isQuantifierFree()) {
            junction.parts().forEach(this::addBlocks);
        }
    }

    /** An equation constrains under an existential quantifier, and a disequation under a universal one. */
    private void addOutlines(Formula formula, boolean existential, Set<Formula> seen) {
        if (!seen.add(formula)) {
            return;
        }
        if (formula instanceof Quantified quantified) {
            addOutlines(quantified.body(), quantified.quantifier() == Quantifier.EXISTS, seen);
        } else if (formula instanceof Junction junction) {
            junction.parts().forEach(part -> addOutlines(part, existential, seen));
        } else if (formula instanceof Atom atom) {
            Polynomial p = atom.polynomial();
            double[] degrees = new double[variables.size() + 1];
            for (Variable v : p.variables()) {
                degrees[variables.indexOf(v)] = p.degree(v);
            }
            degrees[variables.size()] = p.totalDegree();
            outlines.add(new Outline(degrees, atom.relation() == (existential ? Relation.EQ : Relation.NE)));
        }
    }

    /**
     * The first real choice matters most, so each variant makes it differently. When all have been made, the variants go
     * on with the second best plan for each, and so on.
     */
    private List<Variable> choose(int variant) {
        int fork = variables.size() - 1;
        while (fork > 0 && blockOf.get(fork) == fork) {
            fork--;
        }
        int choices = fork - blockOf.get(fork) + 1;
        Set<Integer> taken = new HashSet<>();
        List<Plan> plans = plans(fork, taken);
        for (int i = 0; i < variant % choices; i++) {
            taken.add(plans.get(0).projected.get(variables.size() - 1 - fork));
            plans = plans(fork, taken);
        }
        int rank = variant / choices;
        int choice = plans.get(0).projected.get(variables.size() - 1 - fork);
        List<Plan> alike = new ArrayList<>();
        for (Plan plan : plans) {
            if (plan.projected.get(variables.size() - 1 - fork) == choice) {
                alike.add(plan);
            }
        }
        List<Variable> order = new ArrayList<>();
        for (int v : alike.get(rank % alike.size()).projected) {
            order.add(0, variables.get(v));
        }
        return order;
    }

    /** The best plans that put none of the avoided variables in the given place. */
    private List<Plan> plans(int fork, Set<Integer> avoided) {
        List<Plan> plans = List.of(new Plan(List.of(), outlines, 0));
        for (int place = variables.size() - 1; place >= 0; place--) {
            List<Plan> next = new ArrayList<>();
            for (Plan plan : plans) {
                for (int v = variables.size() - 1; v >= 0; v--) {
                    if (blockOf.get(v).equals(blockOf.get(place))
                            && !plan.projected.contains(v)
                            && !(place == fork && avoided.contains(v))) {
                        next.add(project(plan, v));
                    }
                }
            }
            next.sort(Ordering.comparingDouble(Plan::cost));
            plans = next.subList(0, Math.min(next.size(), variables.size() > MANY_VARIABLES ? 1 : BEAM));
        }
        return plans;
    }

    private static Plan project(Plan plan, int v) {
        List<Outline> kept = new ArrayList<>();
        List<Outline> involved = new ArrayList<>();
        Outline pivot = null;
        double roots = 0;
        for (Outline p : plan.outlines) {
            (p.degrees[v] > 0 ? involved : kept).add(p);
            roots += p.degrees[v];
            if (p.equation
                    && p.degrees[v] > 0
                    && (pivot == null || p.degrees[v] * p.total() < pivot.degrees[v] * pivot.total())) {
                pivot = p;
            }
        }
        involved.sort(Ordering.comparingDouble(p -> -p.total()));
        for (int i = 0; i < Math.min(involved.size(), MAX_OUTLINES); i++) {
            Outline p = involved.get(i);
            if (pivot == null || p.equals(pivot)) {
                kept.add(discriminant(p, v));
            } else {
                kept.add(resultant(pivot, p, v, p.equation));
            }
            for (int j = 0; j < i && pivot == null && i < 6; j++) {
                kept.add(resultant(p, involved.get(j), v, false));
            }
        }
        double size = 1;
        for (Outline p : kept) {
            Budget.spend(p.degrees.length);
            for (int i = 0; i < p.degrees.length - 1; i++) {
                size += p.degrees[i];
            }
        }
        List<Integer> projected = new ArrayList<>(plan.projected);
        projected.add(v);
        return new Plan(projected, kept, plan.cost + Math.log(size) + Math.log(1 + roots) / 2);
    }

    /** Stands for the leading coefficient too. */
    private static Outline discriminant(Outline p, int v) {
        double d = p.degrees[v];
        double[] degrees = new double[p.degrees.length];
        double total = Math.max(p.total() - d, (d - 1) * (2 * p.total() - d));
        for (int i = 0; i < degrees.length; i++) {
            degrees[i] = i == v ? 0 : Math.min(total, Math.max(1, 2 * d - 2) * p.degrees[i]);
        }
        return new Outline(degrees, false);
    }

    private static Outline resultant(Outline p, Outline q, int v, boolean equation) {
        double[] degrees = new double[p.degrees.length];
        double total = p.degrees[v] * q.total() + q.degrees[v] * (p.total() - p.degrees[v]);
        for (int i = 0; i < degrees.length; i++) {
            degrees[i] = i == v ? 0 : Math.min(total, p.degrees[v] * q.degrees[i] + q.degrees[v] * p.degrees[i]);
        }
        return new Outline(degrees, equation);
    }
}
