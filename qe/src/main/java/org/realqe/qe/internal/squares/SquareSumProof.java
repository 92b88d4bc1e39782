package org.realqe.qe.internal.squares;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * The identity {@code scale * multiplier * thesis = sum of squares + sum of cofactors[i] * equations[i]}, where the
 * scale is positive. So the thesis is at least 0 where the equations hold, the squares' factors are not negative, and
 * the multiplier is positive. None exists that has not been multiplied out.
 */
public record SquareSumProof(
        Inequality thesis,
        BigInteger scale,
        Polynomial multiplier,
        List<Square> squares,
        List<Polynomial> equations,
        List<Polynomial> cofactors) {

    /** {@code weight * product(factors) * root^2}, with a positive weight. The factors are hypotheses. */
    public record Square(BigInteger weight, List<Inequality> factors, Polynomial root) {
        Polynomial value() {
            return Inequality.product(factors).multiply(root.pow(2)).multiply(weight);
        }
    }

    public SquareSumProof {
        List<Polynomial> right = new ArrayList<>();
        squares.forEach(square -> right.add(square.value()));
        for (int i = 0; i < equations.size(); i++) {
            right.add(cofactors.get(i).multiply(equations.get(i)));
        }
        if (scale.signum() <= 0
                || squares.stream().anyMatch(square -> square.weight().signum() <= 0)
                || !thesis.polynomial().multiply(multiplier).multiply(scale).equals(Polynomial.sum(right))) {
            throw new IllegalArgumentException("a sum of squares does not multiply out");
        }
    }

    /** The hypotheses that the squares use. */
    public List<Inequality> factors() {
        return squares.stream()
                .flatMap(square -> square.factors().stream())
                .distinct()
                .toList();
    }
}
