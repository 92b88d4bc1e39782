package org.realqe.cgs.internal.triangular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.Ideals;

class TriangularDecompositionTest {
    private static final List<Variable> XYZ = List.of(Variable.of("x"), Variable.of("y"), Variable.of("z"));

    @Test
    void aZeroDivisorSplitsAChainThatNoFactorisationOverTheRationalsDoes() {
        List<RegularChain> chains = solve(2, "x^2 - u", "y^2 - u").chains();
        assertEquals(1, chains.size());
        List<RegularChain.Part> parts = chains.get(0).split(Polynomial.parse("x - y"));
        assertEquals(
                List.of(true, false),
                parts.stream().map(RegularChain.Part::zero).toList());
        assertTrue(parts.get(1).chain().reduce(Polynomial.parse("x + y")).isZero());
    }

    @Test
    void aDoubleRootOverAnExtensionCountsOnce() {
        List<RegularChain> chains = solve(2, "x^2 - u", "y^2 - 2*x*y + u").chains();
        assertEquals(2, chains.stream().mapToLong(RegularChain::degree).sum());
        assertTrue(chains.get(0).reduce(Polynomial.parse("x - y")).isZero());
    }

    @Test
    void anEquationInTheParametersLeavesNothing() {
        assertEquals(List.of(), solve(1, "x - u", "x^2 - u").chains());
    }

    @Test
    void aVanishingInitialLeavesItsUnknownFree() {
        TriangularDecomposition decomposition = solve(2, "x*(x - u)", "x*y - x");
        assertEquals(
                List.of(0, 1),
                decomposition.chains().stream()
                        .map(decomposition::freedom)
                        .sorted()
                        .toList());
    }

    /** Without parameters nothing is generic, so vanishing on every chain is membership in the radical. */
    @Test
    void vanishingOnEveryChainAgreesWithGroebnerBases() {
        Random random = new Random(7);
        int members = 0;
        for (int round = 0; round < 150; round++) {
            Polynomial a = sparse(random);
            Polynomial b = sparse(random);
            List<Polynomial> equations = new ArrayList<>(List.of(a.multiply(sparse(random)), b.multiply(b)));
            if (random.nextBoolean()) {
                equations.add(sparse(random));
            }
            Polynomial nonZero = sparse(random);
            List<RegularChain> chains =
                    TriangularDecomposition.of(equations, List.of(nonZero), XYZ).chains();
            for (Polynomial thesis : List.of(a, a.add(b), b.multiply(a), sparse(random), Polynomial.ONE)) {
                boolean expected = Ideals.radicalContains(equations, thesis.multiply(nonZero));
                boolean found =
                        chains.stream().allMatch(chain -> chain.without(thesis).isEmpty());
                assertEquals(expected, found, equations + ", " + nonZero + " != 0: " + thesis);
                members += expected ? 1 : 0;
            }
        }
        assertTrue(members > 150 && members < 600);
    }

    private static Polynomial sparse(Random random) {
        Polynomial sum = Polynomial.of(random.nextInt(3) - 1);
        for (int term = 0; term < 2; term++) {
            Polynomial product = Polynomial.of(1 + random.nextInt(2));
            for (int degree = random.nextInt(2); degree >= 0; degree--) {
                product = product.multiply(Polynomial.of(XYZ.get(random.nextInt(3))));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    private static TriangularDecomposition solve(int unknowns, String... equations) {
        return TriangularDecomposition.of(
                Arrays.stream(equations).map(Polynomial::parse).toList(), List.of(), XYZ.subList(0, unknowns));
    }
}
