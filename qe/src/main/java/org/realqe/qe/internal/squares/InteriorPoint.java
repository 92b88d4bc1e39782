package org.realqe.qe.internal.squares;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.realqe.qe.internal.numeric.Cholesky;

/**
 * Seeks positive semidefinite solutions of linear equations, by a primal-dual method that starts outside them (the
 * direction is that of Helmberg, Kojima and Monteiro). With no objective it tends to a solution of the greatest rank.
 *
 * @param definite whether the matrices solve the equations and are definite with some room
 * @param matrices otherwise they are definite and solve the equations nearly, so any solution is likely singular
 */
record InteriorPoint(boolean definite, List<double[][]> matrices) {
    private static final int MOST_ROUNDS = 60;
    private static final double ROOM = 1e-9;
    /** Parts of the first residual: at this the search ends, and it has failed unless it gets below the next. */
    private static final double SETTLED = 1e-13;

    private static final double NEAR = 1e-7;

    static Optional<InteriorPoint> of(FloatGramSystem system) {
        List<double[][]> zero = system.zero();
        List<double[][]> identity = system.identity();
        List<double[][]> primal = Blocks.plus(zero, 3, identity);
        List<double[][]> slack = identity;
        int order = Arrays.stream(system.sizes).sum();
        double left = 1;
        double step = 1;
        for (int round = 0; round < MOST_ROUNDS && left > SETTLED && step > 0.02; round++) {
            List<double[][]> solution = system.projected(primal);
            if (Blocks.isDefinite(Blocks.plus(solution, -Math.max(ROOM, left / 10), identity))) {
                return Optional.of(new InteriorPoint(true, solution));
            }
            List<double[][]> inverse = slack.stream()
                    .flatMap(block -> Cholesky.of(block).stream())
                    .map(Cholesky::inverse)
                    .toList();
            Optional<Cholesky> schur =
                    inverse.size() < slack.size() ? Optional.empty() : Cholesky.of(system.schur(primal, inverse));
            if (schur.isEmpty()) {
                break;
            }
            // The gap and both residuals are to shrink alike. The dual residual is always a multiple of the identity.
            double kept = step > 0.9 ? 0.15 : step > 0.5 ? 0.3 : 0.6;
            double gap = Blocks.inner(primal, slack) / order;
            List<double[][]> centring = Blocks.plus(Blocks.plus(zero, kept * gap, inverse), -1, primal);
            List<double[][]> known = Blocks.plus(centring, (1 - kept) * left, Blocks.times(primal, inverse));
            double[] right = system.residual(Blocks.plus(primal, 1 / (1 - kept), known));
            List<double[][]> change = system.combined(schur.get().solve(right));
            List<double[][]> slackMove = Blocks.plus(zero, kept - 1, Blocks.plus(change, left, identity));
            List<double[][]> primalMove =
                    Blocks.plus(centring, -1, Blocks.times(Blocks.times(primal, slackMove), inverse));
            step = Math.min(reach(primal, primalMove), reach(slack, slackMove));
            primal = Blocks.plus(primal, step, primalMove);
            slack = Blocks.plus(slack, step, slackMove);
            left *= 1 - step * (1 - kept);
        }
        return left < NEAR ? Optional.of(new InteriorPoint(false, primal)) : Optional.empty();
    }

    /** A step of at most 1 that stays well inside the cone. */
    private static double reach(List<double[][]> from, List<double[][]> move) {
        for (double step = 1; step > 0.01; step *= 0.8) {
            if (Blocks.isDefinite(Blocks.plus(from, 1.1 * step, move))) {
                return step;
            }
        }
        return 0;
    }
}
