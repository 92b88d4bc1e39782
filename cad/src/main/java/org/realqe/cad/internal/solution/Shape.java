package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.cad.internal.covering.Factor;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;

/** A quantifier-free formula over the columns of a {@link SignTable}. */
sealed interface Shape {
    Shape negate();

    /** The atoms weigh most, then the factors within an atom, then their size. */
    int cost();

    Formula formula(Projection projection);

    void collectFactors(Set<Factor> into);

    static Shape constant(boolean truth) {
        return new Group(truth, List.of());
    }

    /** The conjunction or disjunction, flattened. */
    static Shape group(boolean conjunction, List<? extends Shape> parts) {
        List<Shape> flat = new ArrayList<>();
        for (Shape part : parts) {
            if (part instanceof Group group && group.conjunction == conjunction) {
                flat.addAll(group.parts);
            } else if (part instanceof Group group && group.parts.isEmpty()) {
                return part;
            } else {
                flat.add(part);
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Group(conjunction, flat);
    }

    /** A relation between zero and the product of a column's factors. */
    record Literal(Column column, Relation relation) implements Shape {
        @Override
        public Literal negate() {
            return new Literal(column, relation.negate());
        }

        @Override
        public int cost() {
            return column.cost();
        }

        @Override
        public Formula formula(Projection projection) {
            return column.formula(relation, projection);
        }

        @Override
        public void collectFactors(Set<Factor> into) {
            into.addAll(column.factors());
        }

        /** Its place among the literals of a table. */
        int index() {
            return 6 * column.index() + relation.signs() - 1;
        }
    }

    /** Constant if it has no parts. */
    record Group(boolean conjunction, List<Shape> parts) implements Shape {
        @Override
        public Shape negate() {
            List<Shape> negated = new ArrayList<>();
            for (Shape part : parts) {
                negated.add(part.negate());
            }
            return new Group(!conjunction, negated);
        }

        @Override
        public int cost() {
            int cost = 0;
            for (Shape part : parts) {
                cost += part.cost();
            }
            return cost;
        }

        @Override
        public Formula formula(Projection projection) {
            List<Shape> sorted = new ArrayList<>(parts);
            sorted.sort(Ordering.comparingInt(Shape::cost));
            List<Formula> formulas = new ArrayList<>();
            for (Shape part : sorted) {
                formulas.add(part.formula(projection));
            }
            return Junction.of(conjunction, formulas);
        }

        @Override
        public void collectFactors(Set<Factor> into) {
            for (Shape part : parts) {
                part.collectFactors(into);
            }
        }
    }
}
