package org.realqe.qe.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;

/** Linear equations and inequalities in a step, and a shortest step that meets them as well as it can. */
final class NewtonStep {
    private static final int MOST_ACTIVE = 600;
    private static final int ROUNDS = 6;

    private final int dimension;
    private final List<Row> rows = new ArrayList<>();

    NewtonStep(int dimension) {
        this.dimension = dimension;
    }

    /** Asks that the step's product with a unit normal, whose entries are at the given places, reach the target. */
    void add(int[] places, double[] normal, double target, boolean exactly) {
        rows.add(new Row(places, normal, target, exactly));
    }

    /** Minimises the squares of what is missed plus the damping times that of the step, by guessing the rows that bind. */
    double[] step(double damping) {
        double[] step = new double[dimension];
        List<Row> active = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            List<Row> next = new ArrayList<>();
            for (Row row : rows) {
                Budget.spend(1 + row.places.length / 4);
                if ((row.exactly || row.times(step) < row.target) && next.size() < MOST_ACTIVE) {
                    next.add(row);
                }
            }
            if (next.equals(active)) {
                break;
            }
            active = next;
            step = active.size() > dimension ? byUnknowns(active, damping) : byRows(active, damping);
        }
        return step;
    }

    /** The normal equations, one for each coordinate. */
    private double[] byUnknowns(List<Row> active, double damping) {
        double[][] products = new double[dimension][dimension];
        double[] targets = new double[dimension];
        Budget.spend(3 + (long) dimension * dimension / 20);
        for (Row row : active) {
            Budget.spend(2 + (long) row.places.length * row.places.length / 6);
            row.addTo(targets, row.target);
            for (int k = 0; k < row.places.length; k++) {
                row.addTo(products[row.places[k]], row.normal[k]);
            }
        }
        for (int i = 0; i < dimension; i++) {
            products[i][i] += damping;
        }
        return Cholesky.of(products).map(factor -> factor.solve(targets)).orElseGet(() -> new double[dimension]);
    }

    /** The same step from one equation for each row. */
    private double[] byRows(List<Row> active, double damping) {
        double[][] products = new double[active.size()][];
        double[] targets = new double[active.size()];
        double[] dense = new double[dimension];
        for (int i = 0; i < products.length; i++) {
            Row row = active.get(i);
            row.addTo(dense, 1);
            products[i] = new double[i + 1];
            long work = 0;
            for (int j = 0; j <= i; j++) {
                products[i][j] = active.get(j).times(dense);
                work += 3 + active.get(j).places.length;
            }
            Budget.spend(3 + work / 12);
            products[i][i] += damping;
            targets[i] = row.target;
            row.addTo(dense, -1);
        }
        Cholesky.of(products).ifPresent(factor -> {
            double[] multipliers = factor.solve(targets);
            for (int i = 0; i < multipliers.length; i++) {
                active.get(i).addTo(dense, multipliers[i]);
            }
        });
        return dense;
    }

    private static final class Row {
        final int[] places;
        final double[] normal;
        final double target;
        final boolean exactly;

        Row(int[] places, double[] normal, double target, boolean exactly) {
            this.places = places;
            this.normal = normal;
            this.target = target;
            this.exactly = exactly;
        }

        double times(double[] vector) {
            double sum = 0;
            for (int k = 0; k < places.length; k++) {
                sum += normal[k] * vector[places[k]];
            }
            return sum;
        }

        void addTo(double[] vector, double factor) {
            for (int k = 0; k < places.length; k++) {
                vector[places[k]] += factor * normal[k];
            }
        }
    }
}
