package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Relation;

/**
 * The literals worth choosing; by its index, the rows where any literal holds; and the rows inside and outside the set
 * to be described.
 */
record SignTable(List<Shape.Literal> literals, List<Rows> holding, Rows inside, Rows outside) {
    /** A pattern has a character for each column, its sign plus one, and is inside or not. */
    static SignTable of(List<Column> columns, Map<String, Boolean> patterns) {
        int words = (patterns.size() + 63) / 64;
        long[][][] bySign = new long[columns.size()][3][words];
        long[][] byTruth = new long[2][words];
        int row = 0;
        for (Map.Entry<String, Boolean> entry : patterns.entrySet()) {
            for (int c = 0; c < columns.size(); c++) {
                bySign[c][entry.getKey().charAt(c)][row >> 6] |= 1L << row;
            }
            byTruth[entry.getValue() ? 1 : 0][row >> 6] |= 1L << row;
            row++;
        }
        Map<Rows, Shape.Literal> cheapest = new LinkedHashMap<>();
        List<Rows> rows = new ArrayList<>();
        for (Column column : columns) {
            for (Relation relation : Relation.values()) {
                Rows holding = new Rows(new long[words]);
                for (int sign = -1; sign <= 1; sign++) {
                    holding = relation.holds(sign) ? holding.or(new Rows(bySign[column.index()][sign + 1])) : holding;
                }
                cheapest.merge(holding, new Shape.Literal(column, relation), (a, b) -> b.cost() < a.cost() ? b : a);
                rows.add(holding);
            }
        }
        return new SignTable(new ArrayList<>(cheapest.values()), rows, new Rows(byTruth[1]), new Rows(byTruth[0]));
    }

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
