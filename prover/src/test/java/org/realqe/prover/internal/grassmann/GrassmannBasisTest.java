package org.realqe.prover.internal.grassmann;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.prover.internal.free.FreeBasis;
import org.realqe.prover.internal.free.WordPolynomial;

/** The expected bases are those of Singular's {@code twostd} in {@code Exterior()}, in lex order with e1 least. */
class GrassmannBasisTest {
    @Test
    void theGaussLineHypothesesAreAlreadyABasis() {
        assertBasis(
                "-e3*e2+e3*e1-e2*e1, -e5*e4+e5*e3-e4*e3, -e6*e5+e6*e1-e5*e1, -e6*e4+e6*e2-e4*e2, "
                        + "2*e7-e4-e1, 2*e8-e5-e2, 2*e9-e6-e3",
                "e3*e2-e3*e1+e2*e1, e5*e4-e5*e3+e4*e3, e6*e4-e6*e2+e4*e2, e6*e5-e6*e1+e5*e1, "
                        + "2*e7-e4-e1, 2*e8-e5-e2, 2*e9-e6-e3");
    }

    @Test
    void aSingleGeneratorNeedsItsProductsWithItsLeadingVariables() {
        assertBasis("-e4*e3-e2*e1", "e3*e2*e1, e4*e2*e1, e4*e3+e2*e1");
    }

    /** With f = g + x*h, the products x*f and f*x give x*g and x*x*h apart, so no square is needed to make them so. */
    @Test
    void writtenInAscendingWordsAnIdealNeedsNoSquaresInTheFreeAlgebra() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            List<Multivector> given = List.of(element(2, random), element(2, random), element(3, random));
            List<WordPolynomial> words = new ArrayList<>();
            given.forEach(element -> words.add(inWords(element)));
            for (int i = 0; i < 5; i++) {
                for (int j = 0; j < i; j++) {
                    words.add(WordPolynomial.word(i, j).plus(WordPolynomial.word(j, i)));
                }
            }
            FreeBasis free = FreeBasis.of(words, 5);
            GrassmannBasis basis = GrassmannBasis.of(given);
            basis.members().forEach(member -> assertTrue(free.contains(inWords(member)), member::toString));
            Multivector other = element(3, random);
            assertEquals(basis.contains(other), free.contains(inWords(other)));
        }
    }

    private static Multivector element(int degree, Random random) {
        return random.longs(1, 32)
                .filter(monomial -> Long.bitCount(monomial) == degree)
                .limit(3)
                .mapToObj(
                        monomial -> Multivector.monomial(monomial).multiply(BigInteger.valueOf(random.nextInt(5) - 2)))
                .reduce(Multivector::add)
                .orElseThrow();
    }

    private static WordPolynomial inWords(Multivector element) {
        return element.terms().entrySet().stream()
                .map(term -> WordPolynomial.word(BitSet.valueOf(new long[] {term.getKey()}).stream()
                                .toArray())
                        .times(new BigFraction(term.getValue())))
                .reduce(WordPolynomial.ZERO, WordPolynomial::plus);
    }

    @Test
    void basesEqualThoseOfSingular() {
        assertBasis(
                "-e5*e2+e5*e1-e2*e1, -e5*e4+e5*e3-e4*e3, -e6*e3+e6*e1-e3*e2-e2*e1",
                "e4*e3*e2-e4*e3*e1+e4*e2*e1-e3*e2*e1, e5*e2-e5*e1+e2*e1, e5*e4-e5*e3+e4*e3, "
                        + "e6*e3-e6*e1+e3*e2+e2*e1");
        assertBasis(
                "-3*e6*e5+2*e4*e3-e2*e1, -e6*e4*e2-e5*e3*e1",
                "e4*e3*e2*e1, e5*e3*e2*e1, e5*e4*e2*e1, 2*e5*e4*e3-e5*e2*e1, e6*e3*e2*e1, "
                        + "e6*e4*e2+e5*e3*e1, 2*e6*e4*e3-e6*e2*e1, 3*e6*e5-2*e4*e3+e2*e1");
        assertBasis(
                "3*e6*e3+4*e4*e2+e2*e1, 5*e5*e1+5*e3*e2-2*e2*e1",
                "e3*e2*e1, e4*e3*e2, 5*e5*e1+5*e3*e2-2*e2*e1, e5*e3*e2, 3*e6*e3+4*e4*e2+e2*e1, "
                        + "4*e6*e4*e2+e6*e2*e1");
        assertBasis(
                "e7*e6*e2, -2*e7*e3-2*e6*e5-2*e6*e2, 5*e4+3*e1",
                "5*e4+3*e1, e6*e5*e3-e6*e3*e2, e7*e3+e6*e5+e6*e2, e7*e6*e2, e7*e6*e5");
    }

    @Test
    void aPowerInTheIdealIsNoMembership() {
        Multivector element = parse("e1*e2+e3*e4");
        GrassmannBasis basis = GrassmannBasis.of(List.of(parse("e1*e2*e3*e4")));
        assertFalse(element.wedge(element).isZero());
        assertTrue(basis.contains(element.wedge(element)));
        assertFalse(basis.contains(element));
    }

    private static void assertBasis(String generators, String expected) {
        assertEquals(parseAll(expected), GrassmannBasis.of(parseAll(generators)).members());
    }

    private static List<Multivector> parseAll(String text) {
        return Arrays.stream(text.split(", "))
                .map(item -> parse(item).normalized())
                .toList();
    }

    private static Multivector parse(String text) {
        return Arrays.stream(text.split("(?=[+-])"))
                .map(GrassmannBasisTest::term)
                .reduce(Multivector::add)
                .orElseThrow();
    }

    private static Multivector term(String text) {
        Multivector product = Multivector.ONE.multiply(BigInteger.valueOf(text.startsWith("-") ? -1 : 1));
        for (String factor : text.replaceFirst("^[+-]", "").split("[*]", -1)) {
            product = factor.startsWith("e")
                    ? product.wedge(Multivector.generator(Integer.parseInt(factor.substring(1)) - 1))
                    : product.multiply(new BigInteger(factor));
        }
        return product;
    }
}
