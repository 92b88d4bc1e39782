package org.realqe.cad.internal.solution;

import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cad.internal.covering.Factor;
import org.realqe.cad.internal.covering.Sample;

/** A product of distinct factors that an atom may use, and what such an atom costs. */
record Column(int index, List<Factor> factors, int cost) {
    private static final int ATOM = 1000;
    private static final int FURTHER_FACTOR = 150;
    private static final int MAX_SIZE = 250;

    static Column of(int index, List<Factor> factors) {
        int size = 0;
        for (Factor factor : factors) {
            Polynomial p = factor.polynomial();
            size += 3 * p.size() + 3 * p.totalDegree() + p.bitLength();
        }
        return new Column(index, factors, ATOM + FURTHER_FACTOR * (factors.size() - 1) + Math.min(size, MAX_SIZE));
    }

    int sign(Sample sample) {
        int sign = 1;
        for (Factor factor : factors) {
            sign *= sample.sign(factor);
        }
        return sign;
    }
}
