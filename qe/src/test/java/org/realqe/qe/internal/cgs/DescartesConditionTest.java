package org.realqe.qe.internal.cgs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.rootcount.internal.QuotientAlgebra;
import org.realqe.rootcount.internal.SquareEncoding;

class DescartesConditionTest {
    @Test
    void theConditionIsRightAtMultipleRootsAndZeroCoefficients() {
        Polynomial quartic = Polynomial.parse("x^4 + p*x^2 + q*x + r");
        QuotientAlgebra algebra = new QuotientAlgebra(
                ComprehensiveBases.of(List.of(quartic), MonomialOrder.lex(List.of(Variable.of("x"))))
                        .get(0)
                        .generic()
                        .orElseThrow());
        Polynomial weight = Polynomial.parse("7*x - 1");
        Formula any = DescartesCondition.of(SquareEncoding.blocks(algebra, List.of()), 4);
        Formula above = DescartesCondition.of(SquareEncoding.blocks(algebra, List.of(weight)), 4);
        for (int i = 0; i < 7 * 7 * 7; i++) {
            Map<Variable, BigFraction> point = Map.of(
                    Variable.of("p"), new BigFraction(i % 7 - 3),
                    Variable.of("q"), new BigFraction(i / 7 % 7 - 3),
                    Variable.of("r"), new BigFraction(i / 49 - 3));
            List<RealAlgebraic> roots = RealAlgebraic.roots(quartic.specialize(point));
            assertEquals(Truth.of(!roots.isEmpty()), any.specialize(point), point::toString);
            assertEquals(
                    Truth.of(roots.stream().anyMatch(root -> root.signOf(weight) > 0)),
                    above.specialize(point),
                    point::toString);
        }
    }
}
