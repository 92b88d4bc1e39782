package org.realqe.cad.internal.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.RandomFormulas.Family;
import org.realqe.logic.internal.testing.RootSampling;

/** The cells come from a few samples and a projection. Every point of a grid must lie in a cell with its own truth. */
class CylindricalDecompositionTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final List<Variable> ORDER = NAMES.stream().map(Variable::of).toList();
    private static final List<Double> FEW = List.of(-2.0, -1.0, 0.0, 1.0, 2.0);
    private static final long STEPS = 1_000_000;

    /** False if the decomposition takes too long. */
    private static boolean check(
            Formula formula, Formula context, int free, List<Double> values, Predicate<Map<Variable, Double>> truth) {
        Projection projection = new Projection(ORDER);
        Optional<CellTree> cells = Budget.attempt(
                STEPS,
                () -> CylindricalDecomposition.of(
                                CellCondition.of(formula, projection),
                                CellCondition.of(context, projection),
                                Sample.origin(),
                                projection,
                                (sample, value) -> true)
                        .orElseThrow());
        if (cells.isEmpty()) {
            return false;
        }
        for (Map<Variable, Double> point : DyadicGrid.points(new TreeSet<>(ORDER.subList(0, free)), values)) {
            if (DyadicGrid.holds(context, point)) {
                Sample sample = sample(point);
                CellTree part = cells.get();
                while (part instanceof CellTree.Stack stack) {
                    part = stack.parts().get(stack.locate(sample));
                }
                assertEquals(
                        truth.test(point) ? CellTree.Value.TRUE : CellTree.Value.FALSE,
                        ((CellTree.Leaf) part).value(),
                        () -> formula + " at " + point);
            }
        }
        return true;
    }

    private static Sample sample(Map<Variable, Double> point) {
        Sample sample = Sample.origin();
        for (Variable variable : ORDER.subList(0, point.size())) {
            sample = sample.extend(sample.level() + 1, variable, new BigFraction(point.get(variable)));
        }
        return sample;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aFormulaWithoutQuantifiersIsConstantOnEachCell(int free) {
        int checked = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomFormulas random =
                    new RandomFormulas(seed, NAMES.subList(0, free).toArray(new String[0]));
            Formula formula = random.matrix(2 + seed % 3);
            Formula context = seed % 4 == 0 ? random.matrix(1) : Truth.TRUE;
            checked += check(
                            formula,
                            context,
                            free,
                            free < 3 ? DyadicGrid.VALUES : FEW,
                            point -> DyadicGrid.holds(formula, point))
                    ? 1
                    : 0;
        }
        assertTrue(checked > 35, checked + " checked");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theShadowOfAFormulaIsConstantOnEachCell(int free) {
        int checked = 0;
        for (int seed = 0; seed < 80; seed++) {
            Formula matrix = new RandomFormulas(Family.SINGULAR, seed, NAMES.subList(0, free + 1)).matrix(2 + seed % 2);
            Formula formula = Formula.exists(List.of(ORDER.get(free)), seed % 3 == 0 ? matrix.negate() : matrix);
            checked += check(
                            formula,
                            Truth.TRUE,
                            free,
                            free < 2 ? DyadicGrid.VALUES : FEW,
                            point -> RootSampling.holds(formula, point))
                    ? 1
                    : 0;
        }
        assertTrue(checked > 70, checked + " checked");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exists b: b^2 + a^2 < 1                               ; a^2 < 1
            exists b: b^2 + a^2 <= 1                              ; a^2 <= 1
            exists b: a*b >= 1 and b >= 0                         ; a > 0
            exists b: a*b = 1                                     ; a != 0
            exists b: b > a and b > -a and b < 1                  ; a^2 < 1
            exists b: b >= a and b >= -a and b <= 1               ; a^2 <= 1
            forall b: b < a or b > 2*a - 1                        ; a < 1
            exists b: a*b^2 + b + 1 <= 0 and b >= 0               ; a < 0
            exists b, c: b^2 + c^2 < 1 and b + c > a              ; a < 0 or a^2 < 2
            exists b, c: b^2 + (b*c - 1)^2 <= a                   ; a > 0
            exists b: forall c: c^2 + b*c + a > 0                 ; a > 0
            forall b: exists c: c^2 = a*b^2 + a - 1               ; a >= 1
            exists b: b^2 <= a and (exists c: b*c = 1)            ; a > 0
            exists c: a*c = b                                     ; a != 0 or b = 0
            exists c, d: d^2 = a*c + b                            ; a != 0 or b >= 0
            exists c, d: a = c*d and b = c^2                      ; b > 0 or b = 0 and a = 0
            exists d: a*d^2 + b*d + c = 0                         ; a != 0 and b^2 >= 4*a*c or a = 0 and (b != 0 or c = 0)
            exists d: d^2 = a*c + b and d > 0                     ; a*c + b > 0
            exists c, b: b^2 + c^2 < 1 and b + c > a              ; a < 0 or a^2 < 2
            """)
    void boundariesBelongToTheRightSide(String text, String meaning) {
        Formula formula = FormulaText.formula(text);
        Formula expected = FormulaText.formula(meaning);
        assertTrue(check(
                formula,
                Truth.TRUE,
                formula.freeVariables().size(),
                DyadicGrid.VALUES,
                point -> DyadicGrid.holds(expected, point)));
    }

    @ParameterizedTest
    @CsvSource({"a > 0 and b > a, false", "a > 0 and b >= a, true", "a > 0, true", "false, true"})
    void aMismatchIsFoundWhereAFormulaDiffersFromTheCells(String claimed, boolean differs) {
        Projection projection = new Projection(ORDER);
        CellCondition everywhere = CellCondition.of(Truth.TRUE, projection);
        CellTree cells = CylindricalDecomposition.of(
                        CellCondition.of(FormulaText.formula("a > 0 and b > a"), projection),
                        everywhere,
                        Sample.origin(),
                        projection,
                        (sample, value) -> true)
                .orElseThrow();
        CellCondition mismatch =
                Mismatch.of(CellCondition.of(FormulaText.formula(claimed), projection), cells, everywhere, 2);
        assertEquals(
                differs,
                Budget.attempt(STEPS, () -> CylindricalDecomposition.find(mismatch, projection))
                        .orElseThrow()
                        .isPresent());
    }
}
