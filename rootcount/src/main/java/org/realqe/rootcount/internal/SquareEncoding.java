package org.realqe.rootcount.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * Counts solutions under conditions p_1 > 0, ..., p_s > 0, none of which vanishes at a solution: saturate first.
 * Adjoining Z_j with Z_j^2 = p_j gives each wanted solution 2^s real preimages and the others none. The trace form of
 * that larger algebra is block diagonal, with blocks 2^s H(p^e) for e in {0,1}^s, so only the blocks are built.
 */
public final class SquareEncoding {
    private static final int MOST_CONDITIONS = 24;

    private SquareEncoding() {}

    /** The blocks. Their signatures add up to 2^s times the number of wanted solutions. */
    public static List<HermiteMatrix> blocks(QuotientAlgebra algebra, List<Polynomial> positive) {
        if (positive.size() > MOST_CONDITIONS) {
            throw new LimitExceeded("more than " + MOST_CONDITIONS + " inequalities in one trace form");
        }
        List<HermiteMatrix> blocks = new ArrayList<>();
        for (int subset = 0; subset < 1 << positive.size(); subset++) {
            Polynomial weight = Polynomial.ONE;
            for (int j = 0; j < positive.size(); j++) {
                if ((subset >> j & 1) != 0) {
                    weight = weight.multiply(positive.get(j));
                }
            }
            blocks.add(algebra.hermite(weight));
        }
        return blocks;
    }
}
