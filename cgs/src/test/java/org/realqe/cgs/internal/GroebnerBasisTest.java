package org.realqe.cgs.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.cgs.internal.Samples.polynomials;
import static org.realqe.cgs.internal.Samples.variables;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

class GroebnerBasisTest {
    private static final List<Polynomial> CYCLIC_5 = polynomials("a+b+c+d+e, a*b+b*c+c*d+d*e+e*a,"
            + "a*b*c+b*c*d+c*d*e+d*e*a+e*a*b, a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1");

    @Test
    void squareEncodingOfTwoInequalitiesHasTheKnownLexBasis() {
        GroebnerBasis basis = GroebnerBasis.of(
                polynomials("(x1^2-x2^2)*(x1+2*x2-1), (3*x1+x2-1)^2, z1^2*(x1-x2)-1, z2^2*(x1+x2)-1"),
                MonomialOrder.lex(variables("z1 z2 x1 x2")));
        assertEquals(polynomials("25*x2^2-20*x2+4, x1+2*x2-1, 9*z2^2-25*x2-5, z1^2-75*x2+35"), basis.polynomials());
    }

    @Test
    void cyclicFiveHasSeventySolutions() {
        GroebnerBasis basis = GroebnerBasis.of(CYCLIC_5);
        assertEquals(20, basis.polynomials().size());
        assertEquals(70, basis.staircase().standardMonomials().size());
    }

    @Test
    void aLexBasisOfCyclicFiveSpansTheSameIdeal() {
        GroebnerBasis lex = GroebnerBasis.of(CYCLIC_5, MonomialOrder.lex(variables("a b c d e")));
        assertEquals(11, lex.polynomials().size());
        assertEquals(70, lex.staircase().standardMonomials().size());
        assertTrue(lex.polynomials().stream().allMatch(GroebnerBasis.of(CYCLIC_5)::contains));
    }

    @Test
    void randomBasesGenerateTheirIdealAndMeetBuchbergersCriterion() {
        Random random = new Random(1);
        List<Variable> xyz = variables("x y z");
        List<MonomialOrder> orders = List.of(
                MonomialOrder.lex(xyz),
                MonomialOrder.grevlex(xyz),
                MonomialOrder.blocks(List.of(variables("z x"), variables("y"))));
        for (int round = 0; round < 150; round++) {
            MonomialOrder order = orders.get(round % 3);
            List<Polynomial> generators =
                    Samples.random(random, xyz, 2 + random.nextInt(2), 3, round % 5 == 0 ? 1_000_000_000 : 4);
            GroebnerBasis basis = GroebnerBasis.of(generators, order);
            generators.forEach(generator -> assertTrue(basis.contains(generator)));
            assertEquals(
                    basis.polynomials(),
                    GroebnerBasis.of(generators.subList(0, 1), order)
                            .with(generators)
                            .polynomials());
            for (Polynomial member : basis.polynomials()) {
                assertTrue(checkedRemainder(member, generators, orders.get(1)).isZero());
                basis.polynomials().forEach(other -> assertTrue(basis.contains(sPolynomial(member, other, order))));
            }
            Polynomial any = Samples.random(random, xyz, 1, 4, 9).get(0);
            GroebnerBasis.NormalForm form = basis.normalForm(any);
            assertTrue(basis.contains(any.multiply(form.multiplier()).subtract(form.remainder())));
            assertEquals(basis.reduce(any), basis.reduce(checkedRemainder(any, generators, orders.get(1))));
        }
    }

    @Test
    void eliminationImplicitisesTheCusp() {
        assertEquals(polynomials("x^3-y^2"), Ideals.eliminate(polynomials("x-t^2, y-t^3"), variables("t")));
    }

    @Test
    void saturationRemovesTheComponentsOnWhichThePolynomialVanishes() {
        assertEquals(polynomials("y-1"), Ideals.saturate(polynomials("x^2*(y-1), x*z*(y-1)"), Polynomial.parse("x")));
    }

    @Test
    void theRadicalHoldsMoreThanTheIdeal() {
        List<Polynomial> ideal = polynomials("x^2, y^3");
        assertFalse(GroebnerBasis.of(ideal).contains(Polynomial.parse("x+y")));
        assertTrue(Ideals.radicalContains(ideal, Polynomial.parse("x+y")));
        assertFalse(Ideals.radicalContains(ideal, Polynomial.parse("x+z")));
    }

    @Test
    void dimensionIsThatOfTheLargestComponent() {
        GroebnerBasis planeAndLine = GroebnerBasis.of(polynomials("x*z, y*z"));
        assertEquals(List.of(variables("x y")), planeAndLine.staircase().independentSets(9));
        assertEquals(2, planeAndLine.dimension());
        assertEquals(-1, GroebnerBasis.of(polynomials("x, x-1")).dimension());
    }

    @Test
    void anExponentTooLargeIsRefusedNotWrapped() {
        assertThrows(
                LimitExceeded.class,
                () -> GroebnerBasis.of(polynomials("x-y^20000, x^2-1"), MonomialOrder.lex(variables("x y"))));
    }

    @Test
    void aSmallBudgetStopsTheComputation() {
        assertTrue(Budget.attempt(1000, () -> GroebnerBasis.of(CYCLIC_5)).isEmpty());
    }

    private static Polynomial checkedRemainder(Polynomial p, List<Polynomial> generators, MonomialOrder order) {
        Cofactors identity = Cofactors.of(p, generators, order);
        Polynomial sum = identity.remainder();
        for (int i = 0; i < generators.size(); i++) {
            sum = sum.add(identity.cofactors().get(i).multiply(generators.get(i)));
        }
        assertEquals(1, identity.multiplier().signum());
        assertEquals(p.multiply(identity.multiplier()), sum);
        return identity.remainder();
    }

    private static Polynomial sPolynomial(Polynomial f, Polynomial g, MonomialOrder order) {
        return raised(f, g, order).subtract(raised(g, f, order));
    }

    private static Polynomial raised(Polynomial f, Polynomial g, MonomialOrder order) {
        int[] own = order.terms(f).firstKey();
        int[] missing = order.terms(g).firstKey().clone();
        for (int i = 0; i < own.length; i++) {
            missing[i] = Math.max(0, missing[i] - own[i]);
        }
        Polynomial.Builder monomial = new Polynomial.Builder(order.variables());
        monomial.add(BigInteger.ONE, missing);
        return f.multiply(monomial.build()).multiply(order.leadingCoefficient(g));
    }
}
