package org.realqe.qe.internal.squares;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.formats.internal.Formulas;

class SquareSearchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    (a^2 + b^2 + c^2)^2 < 3*(a^3*b + b^3*c + c^3*a) | true
                    (a^2 + b^2 + c^2)^2 < 3.000000001*(a^3*b + b^3*c + c^3*a) | false
                    x^4*y^2 + x^2*y^4 + 1 < 3*x^2*y^2 | true
                    x^4*y^2 + x^2*y^4 + 1 <= 3*x^2*y^2 | false
                    x^4 + y^4 + 2 <= 3*x*y | true
                    (a^2 + b^2 + c^2)*(x^2 + y^2 + z^2) < (a*x + b*y + c*z)^2 | true
                    a^2 + b^2 <= 1 and x^2 + y^2 <= 1 and a*x + b*y + a*x*y*b > 5/4 | true
                    a^2 + b^2 = 1 and x^2 + y^2 = 1 and a*x + b*y > 1 | true
                    a^2 + b^2 = 1 and x^2 + y^2 = 1 and a*x + b*y >= 1 | false
                    a > 0 and b > 0 and c > 0 and a*b*c = 1 and a + b + c < 3 | true
                    a > 0 and a*b*c = 1 and a + b + c < 3 | false
                    a >= 0 and a*(x^2 + y^2 + 1) <= a*x*y | false
                    a > 0 and a*(x^2 + y^2 + 1) <= a*x*y | true
                    """)
    void onlyWhatHasNoSolutionIsRefuted(String text, boolean refuted) {
        assertEquals(refuted, SquareSearch.refutes(Formulas.parse(text)));
    }

    @Test
    void aProofThatDoesNotMultiplyOutCannotBeMade() {
        Inequality thesis = new Inequality(Polynomial.parse("x^2 - 3*x*y + y^2"), false);
        List<SquareSumProof.Square> squares =
                List.of(new SquareSumProof.Square(BigInteger.ONE, List.of(), Polynomial.parse("x - y")));
        assertThrows(
                IllegalArgumentException.class,
                () -> new SquareSumProof(thesis, BigInteger.ONE, Polynomial.ONE, squares, List.of(), List.of()));
    }
}
