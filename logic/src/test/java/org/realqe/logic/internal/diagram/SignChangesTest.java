package org.realqe.logic.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.FieldLUDecomposition;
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

    /** Q/P jumps at each root r of P by the sign of Q(r)*P'(r). A Q of low degree makes long runs of minors vanish. */
    @Test
    void theLeadingMinorsOfAHankelMatrixGiveTheCauchyIndex() {
        Variable x = Variable.of("x");
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int degree = 1 + trial % 11;
            List<Integer> roots =
                    random.ints(-6, 7).distinct().limit(degree).boxed().toList();
            Polynomial p = Polynomial.ONE;
            for (int root : roots) {
                p = p.multiply(Polynomial.of(x).subtract(Polynomial.of(root)));
            }
            Polynomial q = Polynomial.of(x)
                    .pow(random.nextInt(degree))
                    .multiply(random.nextInt(-2, 3))
                    .add(Polynomial.of(random.nextInt(-2, 3)));
            List<BigFraction> residues = new ArrayList<>();
            for (int root : roots) {
                Polynomial at = Polynomial.of(root);
                residues.add(new BigFraction(
                        q.substitute(x, at).constantTerm(),
                        p.derivative(x).substitute(x, at).constantTerm()));
            }
            List<Polynomial> minors = new ArrayList<>(List.of(Polynomial.ONE));
            for (int order = 1; order <= degree; order++) {
                minors.add(Polynomial.of(hankelMinor(roots, residues, order).signum()));
            }
            assertEquals(
                    Set.of(residues.stream().mapToInt(BigFraction::signum).sum()),
                    SignChanges.permanencesMinusVariations(new SignSpace(Facts.of()), minors)
                            .values(),
                    q + " over " + p);
        }
    }

    private static BigFraction hankelMinor(List<Integer> roots, List<BigFraction> residues, int order) {
        BigFraction[] moments = new BigFraction[2 * order];
        Arrays.fill(moments, BigFraction.ZERO);
        for (int i = 0; i < roots.size(); i++) {
            for (int k = 0; k < moments.length; k++) {
                moments[k] = moments[k].add(residues.get(i)
                        .multiply(BigInteger.valueOf(roots.get(i)).pow(k)));
            }
        }
        BigFraction[][] rows = new BigFraction[order][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(moments, row, row + order));
        return new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(rows)).getDeterminant();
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
