package org.realqe.algebra.internal.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.algebra.internal.polynomial.Polynomial.parse;
import static org.realqe.algebra.internal.polynomial.RandomPolynomials.x;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.integer.Integers;

class PolynomialTest {
    private final RandomPolynomials source = new RandomPolynomials(1);

    /** The value at an integer point, term by term. */
    private static BigInteger value(Polynomial p, Map<Variable, BigInteger> point) {
        BigInteger sum = BigInteger.ZERO;
        for (int t = 0; t < p.size(); t++) {
            BigInteger term = p.coefficient(t);
            for (int v = 0; v < p.variables().size(); v++) {
                term = term.multiply(point.get(p.variables().get(v)).pow(p.exponent(t, v)));
            }
            sum = sum.add(term);
        }
        return sum;
    }

    @Test
    void arithmeticAgreesWithThatOfValues() {
        for (int round = 0; round < 1200; round++) {
            int variables = new int[] {1, 2, 3, 8, 13, 40}[round % 6];
            int degree = new int[] {1, 3, 7, 8, 20}[round % 5];
            Polynomial p = source.next(variables, degree, 14);
            Polynomial q = source.next(variables, degree, 14);
            Map<Variable, BigInteger> point = new HashMap<>();
            for (int v = 0; v < variables; v++) {
                point.put(x(v), source.integer(7));
            }
            Polynomial product = p.multiply(q);
            assertEquals(value(p, point).add(value(q, point)), value(p.add(q), point));
            assertEquals(value(p, point).multiply(value(q, point)), value(product, point));
            assertEquals(p, p.add(q).subtract(q));
            assertEquals(p, product.divideExact(q));
            assertEquals(p, parse(p.toString()));
            assertEquals(p, p.primitive().multiply(p.content()));
            assertEquals(Integer.signum(p.compareTo(q)), -Integer.signum(q.compareTo(p)));
            p.tryDivide(q).ifPresent(quotient -> assertEquals(p, quotient.multiply(q)));
            if (!q.isConstant()) {
                assertEquals(Optional.empty(), product.add(Polynomial.ONE).tryDivide(q));
            }
        }
    }

    @Test
    void longProductsAgreeWithThoseOfValues() {
        for (int round = 0; round < 48; round++) {
            int variables = new int[] {1, 2, 4, 7}[round % 4];
            int degree = new int[] {150, 14, 7, 9}[round % 4];
            int bits = new int[] {9, 45, 62, 112, 280, variables > 2 ? 3 : 1400}[round / 4 % 6];
            Polynomial p = source.next(variables, degree, 300, bits);
            Polynomial q = source.next(variables, degree, 500, bits);
            Map<Variable, BigFraction> point = new HashMap<>();
            for (int v = 0; v < variables; v++) {
                point.put(x(v), new BigFraction(2 * v - 3));
            }
            Polynomial product = p.multiply(q);
            assertEquals(p.evaluate(point).multiply(q.evaluate(point)), product.evaluate(point));
            assertEquals(product, product.add(q).subtract(q));
        }
    }

    @Test
    void theTransformAgreesWithProductsTermByTerm() {
        for (int round = 0; round < 300; round++) {
            int terms = 2 + round % 31;
            Polynomial[] operands = new Polynomial[2];
            int[] places = new int[terms];
            for (int i = 0; i < 2; i++) {
                int bits = 2 + source.random.nextInt(900);
                BigInteger extreme = BigInteger.ONE.subtract(BigInteger.ONE.shiftLeft(bits));
                Polynomial.Builder builder = new Polynomial.Builder(List.of(x(0)));
                for (int t = 0; t < terms; t++) {
                    places[t] = terms - 1 - t;
                    builder.add(round % 3 > i ? extreme : source.integer(bits).setBit(0), new int[] {t});
                }
                operands[i] = builder.build();
            }
            Polynomial expected = Polynomial.ZERO;
            for (int t = 0; t < terms; t++) {
                Polynomial shifted = operands[0].multiply(Polynomial.of(x(0)).pow(places[t]));
                expected = expected.add(shifted.multiply(operands[1].coefficient(t)));
            }
            PackedTerms product = new TransformProduct(operands[0].terms, operands[1].terms, 2L * terms - 1)
                    .compute(places, places, expected.degrees);
            assertEquals(expected, Frame.polynomial(expected.variables, product));
        }
    }

    @Test
    void substitutionAgreesWithEvaluation() {
        for (int round = 0; round < 300; round++) {
            int variables = round % 10 == 0 ? 30 : 3;
            Polynomial p = source.next(variables, 3, 8);
            Polynomial q = source.next(variables, 2, 3, 4);
            Map<Variable, BigFraction> point = new HashMap<>();
            Map<Variable, BigInteger> whole = new HashMap<>();
            for (int v = 0; v < variables; v++) {
                whole.put(x(v), source.integer(3));
                point.put(x(v), new BigFraction(whole.get(x(v))));
            }
            assertEquals(new BigFraction(value(p, whole)), p.evaluate(point));
            point.put(x(0), new BigFraction(source.integer(5), BigInteger.valueOf(-7)));
            assertEquals(p.evaluate(point).signum(), p.specialize(point).leadingSign());
            Map<Variable, BigFraction> moved = new HashMap<>(point);
            moved.put(x(1), q.evaluate(point).divide(3));
            assertEquals(
                    p.evaluate(moved).multiply(BigInteger.valueOf(3).pow(p.degree(x(1)))),
                    p.substitute(x(1), q, Polynomial.of(3)).evaluate(point));
            assertEquals(
                    p.rename(Map.of(x(0), x(1), x(1), x(0), x(2), x(0))),
                    p.substitute(Map.of(x(0), parse("x1"), x(1), parse("x0"), x(2), parse("x0"))));
        }
    }

    @Test
    void coefficientsDerivativesAndPseudoRemaindersObeyTheirIdentities() {
        for (int round = 0; round < 300; round++) {
            Polynomial p = source.next(3, 4, 8);
            Polynomial q = source.next(3, 2, 4);
            Variable v = x(round % 3);
            Polynomial top = p.leadingCoefficient(v).multiply(Polynomial.of(v).pow(p.degree(v)));
            assertEquals(p, Polynomial.fromCoefficients(v, p.coefficients(v)));
            assertEquals(p, top.add(p.reductum(v)));
            assertEquals(
                    p.multiply(q).derivative(v),
                    p.derivative(v).multiply(q).add(q.derivative(v).multiply(p)));
            Polynomial remainder = p.pseudoRemainder(q, v);
            Polynomial scale = q.leadingCoefficient(v).pow(Math.max(0, p.degree(v) - q.degree(v) + 1));
            assertTrue(remainder.isZero() || remainder.degree(v) < q.degree(v));
            assertTrue(p.multiply(scale).subtract(remainder).tryDivide(q).isPresent());
        }
    }

    @Test
    void aThousandVariablesCombine() {
        List<Polynomial> parts = new ArrayList<>();
        for (int v = 0; v < 1000; v++) {
            parts.add(Polynomial.of(x(v)));
        }
        Polynomial sum = Polynomial.sum(parts);
        assertEquals(sum, sum.multiply(parse("x7^9 - x500 + 2")).divideExact(parse("x7^9 - x500 + 2")));
        assertEquals(x(10), sum.variables().get(10));
    }

    @Test
    void degreesAndNumbersPastTheLimitAreRefused() {
        assertThrows(LimitExceeded.class, () -> parse("x^16000000 * x^16000000"));
        assertThrows(LimitExceeded.class, () -> parse("(x^70000)^70000"));
        assertThrows(LimitExceeded.class, () -> parse("10^999999999"));
    }

    @Test
    void aHugePowerStopsWithItsBudget() {
        assertEquals(Optional.empty(), Budget.attempt(1_000_000, () -> parse("(x + y + z + w)^100000")));
    }

    @Test
    void integerGcdAgreesWithTheJdk() {
        for (int round = 0; round < 2000; round++) {
            BigInteger common = source.integer(1 + source.random.nextInt(200));
            BigInteger a = source.integer(1 + source.random.nextInt(600)).multiply(common);
            BigInteger b = source.integer(1 + source.random.nextInt(600)).multiply(common);
            assertEquals(a.gcd(b), Integers.gcd(a, b));
        }
    }
}
