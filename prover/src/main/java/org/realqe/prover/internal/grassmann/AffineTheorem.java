package org.realqe.prover.internal.grassmann;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.realqe.prover.internal.free.FreeBasis;
import org.realqe.prover.internal.free.WordPolynomial;

/**
 * A theorem about points of an affine space.
 *
 * <p>Sending each point to its position vector is a homomorphism into the exterior algebra of the space, from each algebra
 * used here. So members of the ideal vanish wherever the hypotheses do. Only membership counts: in the Grassmann algebra
 * every element without a constant term has a power that is zero.
 */
record AffineTheorem(int points, List<OuterProduct> hypotheses, List<OuterProduct> conclusions) {
    AffineOutcome prove() {
        GrassmannBasis basis = grassmannBasis();
        return outcome(basis, conclusion -> basis.contains(conclusion.inGrassmannAlgebra()));
    }

    /** Modulo {@code X*Y + Y*X} for different points, and if asked, modulo {@code X*X}. */
    AffineOutcome proveInFreeAlgebra(boolean squares) {
        int bound = conclusions.stream().mapToInt(OuterProduct::degree).max().orElse(0);
        List<WordPolynomial> generators = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            for (int j = 0; j < (squares ? i + 1 : i); j++) {
                generators.add(WordPolynomial.word(i, j).plus(WordPolynomial.word(j, i)));
            }
        }
        hypotheses.stream()
                .filter(hypothesis -> hypothesis.degree() <= bound)
                .forEach(hypothesis -> generators.add(hypothesis.inFreeAlgebra()));
        FreeBasis basis = FreeBasis.of(generators, bound);
        return outcome(grassmannBasis(), conclusion -> basis.contains(conclusion.inFreeAlgebra()));
    }

    private GrassmannBasis grassmannBasis() {
        List<Multivector> generators = new ArrayList<>();
        hypotheses.forEach(hypothesis -> generators.add(hypothesis.inGrassmannAlgebra()));
        // No statement changes under translation, so the first point may be the origin.
        generators.add(Multivector.generator(0));
        return GrassmannBasis.of(generators);
    }

    /**
     * "All points lie in a flat of dimension d" generates every product of more than d differences and nothing of lower
     * degree. So a conclusion of degree q outside the ideal stays outside for all d from q on, and is trivial below.
     */
    private AffineOutcome outcome(GrassmannBasis basis, Predicate<OuterProduct> follows) {
        return new AffineOutcome(
                basis.topDegree(points),
                conclusions.stream()
                        .filter(follows.negate())
                        .mapToInt(conclusion -> conclusion.degree() - 1)
                        .min());
    }
}
