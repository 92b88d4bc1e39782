package org.realqe.prover.internal.proof;

import java.math.BigInteger;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * The identity {@code scale * product(conditions) * thesis^power = sum of cofactors[i] * hypotheses[i]}. So the thesis
 * vanishes wherever the hypotheses do and the conditions do not. A condition may be repeated. No certificate exists that
 * has not been multiplied out.
 */
public record Certificate(
        Polynomial thesis,
        int power,
        BigInteger scale,
        List<Polynomial> conditions,
        List<Polynomial> hypotheses,
        List<Polynomial> cofactors) {

    /** What a certificate shows of its thesis. */
    public enum Membership {
        IDEAL,
        RADICAL,
        SATURATION
    }

    public Certificate {
        Polynomial rest = Polynomial.product(conditions).multiply(scale);
        boolean trivial = rest.isZero() || power < 1 || cofactors.size() != hypotheses.size();
        rest = rest.multiply(thesis.pow(Math.max(1, power)));
        for (int i = 0; i < hypotheses.size() && !trivial; i++) {
            rest = rest.subtract(cofactors.get(i).multiply(hypotheses.get(i)));
        }
        if (trivial || !rest.isZero()) {
            throw new IllegalArgumentException("a certificate does not multiply out");
        }
    }

    /** The factor before the thesis. */
    public Polynomial multiplier() {
        return Polynomial.product(conditions).multiply(scale);
    }

    public Membership membership() {
        return !conditions.isEmpty() ? Membership.SATURATION : power > 1 ? Membership.RADICAL : Membership.IDEAL;
    }
}
