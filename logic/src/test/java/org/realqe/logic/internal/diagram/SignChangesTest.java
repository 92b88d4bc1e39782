package org.realqe.logic.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.SharedParts;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.simplify.Simplifier;

class SignChangesTest {
    private static List<Polynomial> sequence(int length) {
        List<Polynomial> members = new ArrayList<>(List.of(Polynomial.ONE));
        for (int i = 1; i <= length; i++) {
            members.add(Polynomial.parse("c" + i));
        }
        return members;
    }

    @Test
    void theSignatureIsRightForPolynomialsBuiltFromTheirRoots() {
        SignSpace space = new SignSpace(Facts.of());
        SignDiagram signature = SignChanges.signature(space, sequence(7));
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Polynomial product = Polynomial.ONE;
            int expected = 0;
            for (int i = 0; i < 7; i++) {
                int root = random.nextInt(5) - 2;
                product = product.multiply(Polynomial.parse("x").subtract(Polynomial.of(root)));
                expected += Integer.signum(root);
            }
            Map<Variable, Polynomial> point = new HashMap<>();
            for (int i = 1; i <= 7; i++) {
                point.put(Variable.of("c" + i), product.coefficient(Variable.of("x"), 7 - i));
            }
            int bound = expected + random.nextInt(2);
            assertEquals(
                    Truth.of(expected >= bound),
                    space.where(signature, value -> value >= bound).substitute(point));
        }
    }

    @Test
    void aConditionOnSixtySignsStaysSmallThroughEveryOperation() {
        Budget.unlimited().child(200_000_000).run(() -> {
            SignSpace space = new SignSpace(Facts.of());
            Formula half = space.where(SignChanges.variations(space, sequence(60)), changes -> changes == 30);
            assertEquals(Integer.MAX_VALUE, half.size());
            Formula moved = Simplifier.simplify(half.negate())
                    .rename(Map.of(Variable.of("c1"), Variable.of("d")))
                    .rename(Map.of(Variable.of("d"), Variable.of("c1")));
            assertTrue(moved.negate().equals(half));
            assertTrue(SharedParts.of(moved).size() < 20_000);
            for (int last : new int[] {29, 30, 31}) {
                assertEquals(last != 30, moved.holds(member -> {
                    int index = Integer.parseInt(member.toString().substring(1));
                    return index > last ? 0 : 1 - 2 * (index % 2);
                }));
            }
            return moved;
        });
    }
}
