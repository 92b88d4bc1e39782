package org.realqe.prover.internal.grassmann;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.prover.internal.free.WordPolynomial;

/**
 * The statement that some vectors are dependent. They are kept apart, since each algebra multiplies them in its own way.
 *
 * @param factors combinations of points whose weights sum to zero
 */
record OuterProduct(List<Multivector> factors) {
    OuterProduct times(Multivector factor) {
        return new OuterProduct(
                Stream.concat(factors.stream(), Stream.of(factor)).toList());
    }

    int degree() {
        return factors.size();
    }

    Multivector inGrassmannAlgebra() {
        return factors.stream().reduce(Multivector.ONE, Multivector::wedge);
    }

    WordPolynomial inFreeAlgebra() {
        return factors.stream().map(OuterProduct::linear).reduce(WordPolynomial.word(), WordPolynomial::times);
    }

    private static WordPolynomial linear(Multivector vector) {
        return vector.terms().entrySet().stream()
                .map(term -> WordPolynomial.word(Long.numberOfTrailingZeros(term.getKey()))
                        .times(new BigFraction(term.getValue())))
                .reduce(WordPolynomial.ZERO, WordPolynomial::plus);
    }
}
