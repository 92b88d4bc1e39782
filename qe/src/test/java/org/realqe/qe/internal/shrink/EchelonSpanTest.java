package org.realqe.qe.internal.shrink;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;

class EchelonSpanTest {
    @Test
    void aDependentVectorGivesTheCombinationThatVanishes() {
        EchelonSpan span = new EchelonSpan();
        assertEquals(Optional.empty(), span.add(Polynomial.parse("2*x + y"), Polynomial.parse("a")));
        assertEquals(Optional.empty(), span.add(Polynomial.parse("3*x - z"), Polynomial.parse("b")));
        assertEquals(
                Optional.of(Polynomial.parse("3*a - 2*b - c")),
                span.add(Polynomial.parse("3*y + 2*z"), Polynomial.parse("c")));
    }

    @Test
    void aReducedBasisHasEachLeadingMonomialOnce() {
        assertEquals(
                Stream.of("x - 2*z", "y + 2*z").map(Polynomial::parse).toList(),
                EchelonSpan.reducedBasis(Stream.of("x + y", "2*x + 3*y + 2*z", "y + 2*z")
                        .map(Polynomial::parse)
                        .toList()));
    }
}
