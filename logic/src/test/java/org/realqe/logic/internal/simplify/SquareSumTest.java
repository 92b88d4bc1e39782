package org.realqe.logic.internal.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.polynomial.Polynomial;

class SquareSumTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x^4*y^2 + 3*z^2                 ; [x^2*y, z]
            x^2 + 1                         ; [x, 1]
            (x - y)^2 + (y - 1)^2           ; [x - y, y - 1]
            3*(x - y^2)^2 + y^2             ; [x - y^2, y]
            x^2*y^2 + (y - z)^2             ; [y - z, x*y]
            """)
    void completingSquaresFindsWhatIsSquared(String sum, String roots) {
        assertEquals(roots, SquareSum.roots(Polynomial.parse(sum)).orElseThrow().toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2 - 1",
                "x^2 + y",
                "x^2 + 3*x*y + y^2",
                "x^4 - y^2 + 1",
                "x^3 + 1",
                "x^2*y^2 + 3*x*y + 1",
                "x^4 - 3*x^2 + 1",
                "-x^2"
            })
    void whatIsSomewhereNegativeIsNoSumOfSquares(String polynomial) {
        assertEquals(Optional.empty(), SquareSum.roots(Polynomial.parse(polynomial)));
    }
}
