package org.realqe.prover.internal.grassmann;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A theorem about points of an affine space. Each statement is an outer product of combinations of points whose weights
 * sum to zero, and says that this product vanishes.
 */
record AffineTheorem(int points, List<Multivector> hypotheses, List<Multivector> conclusions) {
    /**
     * Sending each point to its position vector is a homomorphism into the exterior algebra of the space, so members of
     * the ideal vanish wherever the hypotheses do. Only membership counts: every element without a constant term has a
     * power that is zero.
     *
     * <p>"All points lie in a flat of dimension d" generates every product of more than d differences and nothing of
     * lower degree. So a conclusion of degree q outside the ideal stays outside for all d from q on, and is trivial below.
     */
    AffineOutcome prove() {
        List<Multivector> generators = new ArrayList<>(hypotheses);
        // No statement changes under translation, so the first point may be the origin.
        generators.add(Multivector.generator(0));
        GrassmannBasis basis = GrassmannBasis.of(generators);
        OptionalInt limit = conclusions.stream()
                .filter(conclusion -> !basis.contains(conclusion))
                .mapToInt(conclusion -> conclusion.degree() - 1)
                .min();
        return new AffineOutcome(basis.topDegree(points), limit);
    }
}
