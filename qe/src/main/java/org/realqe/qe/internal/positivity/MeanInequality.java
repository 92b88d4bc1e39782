package org.realqe.qe.internal.positivity;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Shows that a form has one sign although a few terms have the other. Each of those lies between two terms of the
 * right sign, and shares of these outweigh it by the inequality of the arithmetic and geometric means. No term is used
 * up, so the form is nonzero wherever one of the right sign is. This ends searches along curved valleys, which
 * subdivision alone would follow for ever.
 */
final class MeanInequality {
    /** Shares are whole numbers of these parts. */
    private static final int PARTS = 1 << 20;

    private static final int MOST_PAIRS = 3;

    private final DenseForm form;
    private final int[] donors;
    private final int[] left;
    /** The logarithm of what is left of a term, in parts. */
    private final double[] logLeft;

    private MeanInequality(DenseForm form, int sign) {
        this.form = form;
        donors = IntStream.range(0, form.coefficients.length)
                .filter(index -> form.coefficients[index].signum() == sign)
                .toArray();
        left = new int[form.coefficients.length];
        logLeft = new double[left.length];
        Budget.spend(left.length + 5L * donors.length);
        for (int donor : donors) {
            take(donor, 1 - PARTS);
        }
    }

    /** Whether the terms of this sign are shown to outweigh all others where no variable is negative. */
    static boolean outweighs(DenseForm form, int sign) {
        MeanInequality shares = new MeanInequality(form, sign);
        return IntStream.range(0, form.coefficients.length)
                .filter(index -> form.coefficients[index].signum() == -sign)
                .allMatch(shares::absorb);
    }

    private boolean absorb(int term) {
        BigInteger debt = form.coefficients[term].abs().multiply(BigInteger.valueOf(PARTS));
        int owed = PARTS;
        for (int round = 0; round < MOST_PAIRS && owed > 0; round++) {
            Pair pair = strongest(term);
            if (pair == null) {
                return false;
            }
            double needed = StrictMath.exp(form.log(term) - pair.logReach()) * owed * 1.00001;
            int paid = needed < 1 ? owed : (int) (owed * 0.8 / needed);
            double share = needed < 1 ? needed : 0.81;
            int near = (int) (left[pair.near()] * share) + 1;
            int far = (int) (left[pair.far()] * share) + 1;
            if (near > left[pair.near()] || far > left[pair.far()]) {
                return false;
            }
            // For weights w and 1: A + B >= (w + 1) * ((A / w)^w * B)^(1 / (w + 1)). All is in parts of parts.
            int weight = pair.weight();
            Budget.spend(100 + debt.bitLength() / 2);
            BigInteger product = part(pair.near(), near)
                    .pow(weight)
                    .multiply(part(pair.far(), far))
                    .multiply(BigInteger.valueOf(weight + 1L).pow(weight + 1));
            BigInteger due = debt.multiply(BigInteger.valueOf(paid))
                    .pow(weight + 1)
                    .multiply(BigInteger.valueOf(weight).pow(weight));
            if (product.compareTo(due) < 0) {
                return false;
            }
            take(pair.near(), near);
            take(pair.far(), far);
            owed -= paid;
        }
        return owed == 0;
    }

    private BigInteger part(int donor, int parts) {
        return form.coefficients[donor].abs().multiply(BigInteger.valueOf((long) parts * PARTS));
    }

    private void take(int donor, int parts) {
        left[donor] -= parts;
        logLeft[donor] = form.log(donor) + StrictMath.log(left[donor]);
    }

    private @Nullable Pair strongest(int term) {
        Budget.spend(3 + donors.length);
        Pair best = null;
        for (int near : donors) {
            for (int weight = 1; weight <= 2; weight++) {
                int far = form.grid.beyond(near, term, weight);
                if (far < 0) {
                    break;
                }
                // The logarithms of 2 and of 3 / 2^(2/3).
                double reach =
                        (weight * logLeft[near] + logLeft[far]) / (weight + 1) + (weight == 1 ? 0.693147 : 0.636514);
                if (left[near] > 0 && left[far] > 0 && (best == null || reach > best.logReach())) {
                    best = new Pair(near, far, weight, reach);
                }
            }
        }
        return best;
    }

    /** The far term is as many times further away as the weight says. Together they reach so large a coefficient. */
    private record Pair(int near, int far, int weight, double logReach) {}
}
