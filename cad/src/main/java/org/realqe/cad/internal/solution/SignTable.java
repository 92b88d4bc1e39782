package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * The literals worth choosing; by its index, the rows where any literal holds; and the rows inside and outside the set
 * to be described.
 */
record SignTable(List<Shape.Literal> literals, List<Rows> holding, Rows inside, Rows outside) {
    Rows rows(Shape.Literal literal) {
        return holding.get(literal.index());
    }

    Rows rows(Shape shape) {
        if (shape instanceof Shape.Literal literal) {
            return rows(literal);
        }
        Shape.Group group = (Shape.Group) shape;
        return rows(group.conjunction(), group.parts());
    }

    Rows rows(boolean conjunction, List<? extends Shape> parts) {
        Rows rows = conjunction ? inside.or(outside) : inside.and(outside);
        for (Shape part : parts) {
            rows = conjunction ? rows.and(rows(part)) : rows.or(rows(part));
        }
        return rows;
    }

    /** Charges for one look at the rows of so many literals. */
    void charge(int looks) {
        Budget.spend(5 + looks * (8L + inside.words()) / 12);
    }

    /** The literals that hold on all of one set and fail somewhere on another. */
    List<Shape.Literal> necessary(Rows yes, Rows no) {
        charge(literals.size() / 2);
        List<Shape.Literal> necessary = new ArrayList<>();
        for (Shape.Literal literal : literals) {
            if (yes.within(rows(literal)) && !no.within(rows(literal))) {
                necessary.add(literal);
            }
        }
        return necessary;
    }

    /** The cheapest constant or literal that holds on one set and fails on another, or null. */
    @Nullable
    Shape separator(Rows yes, Rows no) {
        if (yes.isEmpty() || no.isEmpty()) {
            return Shape.constant(!yes.isEmpty());
        }
        charge(literals.size() / 2);
        Shape best = null;
        for (Shape.Literal literal : literals) {
            if (yes.within(rows(literal))
                    && !no.meets(rows(literal))
                    && (best == null || literal.cost() < best.cost())) {
                best = literal;
            }
        }
        return best;
    }
}
