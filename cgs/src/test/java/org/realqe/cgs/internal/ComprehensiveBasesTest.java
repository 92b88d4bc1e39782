package org.realqe.cgs.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.cgs.internal.Samples.polynomials;
import static org.realqe.cgs.internal.Samples.variables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.ComprehensiveBases.Branch;

class ComprehensiveBasesTest {
    private static final MonomialOrder XY = MonomialOrder.grevlex(variables("x y"));

    @Test
    void aLinearEquationHasThreeCases() {
        List<Branch> system = ComprehensiveBases.of(polynomials("a*x+b"), MonomialOrder.lex(variables("x")));
        assertEquals(List.of(0, -1, 1), system.stream().map(Branch::dimension).toList());
        assertEquals(
                new Segment(polynomials("a"), polynomials("b"), List.of()),
                system.get(1).segment());
    }

    @Test
    void aSegmentThatIsNotWantedIsLeftOut() {
        List<Branch> kept = new ArrayList<>();
        ComprehensiveBases.visit(
                polynomials("(a^2+1)*x-y"),
                XY,
                Segment.EVERYWHERE,
                segment -> !segment.zero().contains(Polynomial.parse("a^2+1")),
                kept::add);
        assertEquals(1, kept.size());
    }

    @Test
    void eachPointLiesInOneSegmentWhoseBasisSpecialisesToAGroebnerBasis() {
        Random random = new Random(2);
        int onEquations = 0;
        for (int round = 0; round < 60; round++) {
            List<Polynomial> generators = Samples.random(random, variables("x y a b"), 2 + round % 2, 3, 2);
            MonomialOrder order = round % 3 == 0 ? MonomialOrder.lex(variables("x y")) : XY;
            List<Branch> system = ComprehensiveBases.of(generators, order);
            system.forEach(branch -> assertFalse(branch.segment().isEmpty()));
            for (int i = 0; i < 49; i++) {
                Map<Variable, BigFraction> point = Map.of(
                        Variable.of("a"), new BigFraction(i / 7 - 3, 1 + round % 2),
                        Variable.of("b"), new BigFraction(i % 7 - 3));
                List<Branch> holding = system.stream()
                        .filter(branch -> contains(branch.segment(), point))
                        .toList();
                assertEquals(1, holding.size(), () -> generators + " at " + point);
                checkSpecialisation(generators, holding.get(0).basis(), order, point);
                onEquations += holding.get(0).segment().zero().isEmpty() ? 0 : 1;
            }
        }
        assertTrue(onEquations > 200);
    }

    private static void checkSpecialisation(
            List<Polynomial> generators,
            List<Polynomial> basis,
            MonomialOrder order,
            Map<Variable, BigFraction> point) {
        GroebnerBasis expected = GroebnerBasis.of(
                generators.stream().map(p -> p.specialize(point)).toList(), order);
        assertEquals(expected.polynomials().size(), basis.size());
        for (int i = 0; i < basis.size(); i++) {
            assertTrue(expected.contains(basis.get(i).specialize(point)));
            assertFalse(vanishes(order.leadingCoefficient(basis.get(i)), point));
            int[] lead = order.terms(expected.polynomials().get(i)).firstKey();
            assertEquals(0, order.compare(lead, order.terms(basis.get(i)).firstKey()));
        }
    }

    private static boolean contains(Segment segment, Map<Variable, BigFraction> point) {
        return segment.zero().stream().allMatch(p -> vanishes(p, point))
                && segment.nonZero().stream().noneMatch(p -> vanishes(p, point))
                && (segment.notAllZero().isEmpty()
                        || !segment.notAllZero().stream().allMatch(p -> vanishes(p, point)));
    }

    private static boolean vanishes(Polynomial polynomial, Map<Variable, BigFraction> point) {
        return polynomial.specialize(point).isZero();
    }
}
