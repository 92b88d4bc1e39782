package org.realqe.algebra.internal.resultant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.realqe.algebra.internal.polynomial.Polynomial.parse;
import static org.realqe.algebra.internal.polynomial.RandomPolynomials.x;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.RandomPolynomials;
import org.realqe.algebra.internal.polynomial.Variable;

class ResultantsTest {
    private final RandomPolynomials source = new RandomPolynomials(2);

    /** Subresultant j by its definition: Sylvester's matrix cut down, with the rows' polynomials as last column. */
    private static Polynomial byDefinition(Polynomial p, Polynomial q, Variable v, int j) {
        int n = p.degree(v);
        int m = q.degree(v);
        int size = n + m - 2 * j;
        Polynomial[][] matrix = new Polynomial[size][size];
        for (int row = 0; row < size; row++) {
            Polynomial shifted = row < m - j
                    ? p.multiply(Polynomial.of(v).pow(m - j - 1 - row))
                    : q.multiply(Polynomial.of(v).pow(size - 1 - row));
            for (int column = 0; column < size; column++) {
                matrix[row][column] = column == size - 1 ? shifted : shifted.coefficient(v, n + m - j - 1 - column);
            }
        }
        return Determinants.byMinors(matrix);
    }

    @Test
    void subresultantsAreTheirDeterminants() {
        for (int round = 0; round < 400; round++) {
            Polynomial common = round % 7 == 0 ? source.next(2, 1, 2, 2) : Polynomial.ONE;
            Polynomial p = source.next(1 + round % 2, 5, 4, 2).multiply(common);
            Polynomial q = source.next(1 + round % 2, 5, 4, 2).multiply(common);
            List<Polynomial> chain = Resultants.subresultants(p, q, x(0));
            for (int j = 0; j < Math.min(p.degree(x(0)), q.degree(x(0))); j++) {
                assertEquals(byDefinition(p, q, x(0), j), chain.get(j), p + ", " + q + ", " + j);
            }
            List<Polynomial> principal = Resultants.principalSubresultants(p, q, x(0));
            for (int j = 0; j < chain.size(); j++) {
                assertEquals(chain.get(j).coefficient(x(0), j), principal.get(j), p + ", " + q + ", " + j);
            }
            assertEquals(chain.get(0), Resultants.resultant(p, q, x(0)));
        }
    }

    @Test
    void interpolationAgreesWithTheSymbolicWays() {
        for (int round = 0; round < 300; round++) {
            int variables = 1 + round % 4;
            Polynomial p = source.next(variables, 7 - variables, 8, round % 5 == 0 ? 70 : 2);
            Polynomial q = source.next(variables, 6 - variables, 8, round % 3 == 0 ? 40 : 1);
            if (round % 8 == 1) {
                p = p.substitute(x(1), parse("x1^2"));
                q = q.substitute(x(1), parse("x1^2"));
            }
            if (p.degree(x(0)) >= q.degree(x(0)) && q.contains(x(0))) {
                Polynomial expected = Resultants.subresultants(p, q, x(0)).get(0);
                assertEquals(expected, Resultants.symbolic(p, q, x(0)));
                assertEquals(expected, Resultants.resultant(p, q, x(0)));
                assertEquals(
                        expected,
                        ModularResultant.plan(p, q, x(0)).orElseThrow().compute(),
                        p + ", " + q);
            }
        }
    }

    @Test
    void theDiscriminantIsTheResultantWithTheDerivative() {
        assertEquals(parse("-4*p^3 - 27*q^2"), Resultants.discriminant(parse("x0^3 + p*x0 + q"), x(0)));
        for (int round = 0; round < 200; round++) {
            Polynomial p = source.next(2, 6, 6, 3);
            int n = p.degree(x(0));
            if (n > 0) {
                assertEquals(
                        Resultants.resultant(p, p.derivative(x(0)), x(0)).multiply(n % 4 < 2 ? 1 : -1),
                        Resultants.discriminant(p, x(0)).multiply(p.leadingCoefficient(x(0))));
            }
        }
    }

    @Test
    void eliminationAndInterpolationAgreeWithExpansionByMinors() {
        for (int round = 0; round < 210; round++) {
            int n = round % 7;
            Polynomial[][] matrix = new Polynomial[n][n];
            for (int i = 0; i < n * n; i++) {
                Polynomial entry = source.next(1 + round % 3, 1, 2, round % 5 == 0 && i % n < 2 ? 90 : 3);
                entry = round % 4 == 0 ? entry.multiply(parse("x0 + 1").pow(i / n + i % n)) : entry;
                matrix[i / n][i % n] = source.random.nextInt(3) == 0 ? Polynomial.ZERO : entry;
            }
            Polynomial expected = Determinants.byMinors(matrix);
            assertEquals(expected, Determinants.byElimination(matrix));
            assertEquals(expected, Determinants.of(matrix));
            if (n > 0) {
                assertEquals(
                        expected,
                        ModularDeterminant.plan(matrix, new Variable[0])
                                .orElseThrow()
                                .compute());
                assertEquals(
                        Determinants.byBerkowitz(matrix).subList(0, n),
                        ModularDeterminant.plan(new ModularCharacteristic(n), matrix, new Variable[0])
                                .orElseThrow()
                                .computeAll());
                assertEquals(
                        expected.multiply(n % 2 == 0 ? 1 : -1),
                        Determinants.characteristic(matrix).get(0));
            }
        }
    }
}
