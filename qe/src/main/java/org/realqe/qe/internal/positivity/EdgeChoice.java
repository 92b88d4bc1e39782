package org.realqe.qe.internal.positivity;

import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Signs;

/** The edge of a cone whose halving should do most to leave a form with coefficients of one sign. It is only a guess. */
record EdgeChoice(int first, int second) {
    /**
     * Divided by the multinomial coefficients, and for rays of height 1, the coefficients are the Bernstein control
     * points. They differ from the values by about their second differences, which halving an edge divides by four. So
     * this takes the edge with the greatest second difference at the worst control point.
     */
    static EdgeChoice of(SimplicialCone cone, DenseForm form, int sign) {
        MonomialGrid grid = form.grid;
        double[] logHeights = cone.rays.stream()
                .mapToDouble(ray -> StrictMath.log(ray.height()))
                .toArray();
        int worst = -1;
        double depth = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < form.coefficients.length; index++) {
            if (form.coefficients[index].signum() == -sign) {
                double log = logControl(form, index, logHeights);
                if (log > depth) {
                    depth = log;
                    worst = index;
                }
            }
        }
        EdgeChoice best = new EdgeChoice(0, 1);
        double highest = Double.NEGATIVE_INFINITY;
        boolean byLength = worst < 0 || (form.signsAtVertices() & Signs.of(-sign)) != 0;
        for (int i = 0; i < grid.variables; i++) {
            for (int j = i + 1; j < grid.variables; j++) {
                double score = Double.NEGATIVE_INFINITY;
                if (byLength) {
                    score = cone.rays.get(i).distance(cone.rays.get(j));
                } else if (grid.exponents[worst][i] > 0 && grid.exponents[worst][j] > 0) {
                    score = 0;
                    for (int index : new int[] {grid.moved(worst, i, j), grid.moved(worst, j, i)}) {
                        score += sign
                                * form.coefficients[index].signum()
                                * StrictMath.exp(Math.min(500, logControl(form, index, logHeights) - depth));
                    }
                }
                if (score > highest) {
                    highest = score;
                    best = new EdgeChoice(i, j);
                }
            }
        }
        return best;
    }

    private static double logControl(DenseForm form, int index, double[] logHeights) {
        Budget.spend(6);
        double log = form.log(index) - form.grid.logMultinomials[index];
        for (int i = 0; i < logHeights.length; i++) {
            log -= form.grid.exponents[index][i] * logHeights[i];
        }
        return log;
    }
}
