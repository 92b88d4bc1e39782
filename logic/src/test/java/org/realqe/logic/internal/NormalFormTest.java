package org.realqe.logic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.logic.internal.testing.RandomFormulas;

class NormalFormTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2 - 4*x > 0                               ; 2*x - 1 < 0
            -3*x*y != 0                               ; x*y != 0
            x + 1 > x                                 ; true
            x < x                                     ; false
            x > 0 and (y > 0 and x > 0) and true      ; x > 0 and y > 0
            x > 0 or (y > 0 or z > 0) or false        ; x > 0 or y > 0 or z > 0
            x > 0 and false                           ; false
            x > 0 or true                             ; true
            not (x > 0 and (y = 0 or z <= 0))         ; x <= 0 or (y != 0 and z > 0)
            x > 0 -> y > 0                            ; x <= 0 or y > 0
            exists y: x > 0                           ; x > 0
            exists x: exists z: exists y: x > y       ; exists x, y: x - y > 0
            exists x: exists x: x > y                 ; exists x: x - y > 0
            not (forall x: exists y: x > y)           ; exists x: forall y: x - y <= 0
            """)
    void aFormulaIsBuiltInNormalForm(String text, String normal) {
        assertEquals(normal, FormulaText.formula(text).toString());
    }

    @Test
    void formulasAreEqualOnlyIfTheyAreBuiltAlike() {
        List<String> texts = List.of(
                "x > 0",
                "x >= 0",
                "y > 0",
                "x > 0 and y > 0",
                "x > 0 or y > 0",
                "x > 0 and y < 0",
                "exists x: x > y",
                "forall x: x > y",
                "exists y: x > y",
                "exists x: x < y",
                "true");
        for (String left : texts) {
            assertEquals(
                    FormulaText.formula(left).hashCode(),
                    FormulaText.formula(left).hashCode());
            for (String right : texts) {
                assertEquals(left.equals(right), FormulaText.formula(left).equals(FormulaText.formula(right)));
            }
        }
    }

    @Test
    void connectivesAndNegationFollowTheirTruthTables() {
        for (int seed = 0; seed < 40; seed++) {
            RandomFormulas random = new RandomFormulas(seed, "x", "y");
            Formula p = random.nested(2);
            Formula q = random.matrix(3);
            assertEquals(p, p.negate().negate());
            for (Map<Variable, Double> point :
                    DyadicGrid.points(Set.of(random.variable(0), random.variable(1)), List.of(-1.0, 0.0, 1.0))) {
                boolean first = DyadicGrid.holds(p, point);
                boolean second = DyadicGrid.holds(q, point);
                assertEquals(!first, DyadicGrid.holds(p.negate(), point));
                assertEquals(first && second, DyadicGrid.holds(Formula.and(p, q), point));
                assertEquals(first || second, DyadicGrid.holds(Formula.or(p, q), point));
                assertEquals(first == second, DyadicGrid.holds(Formula.iff(p, q), point));
                assertEquals(second, q.holds(polynomial -> (int) Math.signum(DyadicGrid.value(polynomial, point))));
            }
        }
    }

    @Test
    void onlyAFormulaWithoutQuantifiersIsEvaluatedBySigns() {
        assertTrue(Truth.TRUE.holds(polynomial -> 0));
        assertFalse(Truth.FALSE.holds(polynomial -> 0));
        assertThrows(
                IllegalArgumentException.class,
                () -> FormulaText.formula("exists x: x > 0").holds(polynomial -> 1));
    }

    @Test
    void noSignIsFalseAndAnySignIsTrue() {
        Polynomial p = Polynomial.parse("1 - x");
        assertEquals(Truth.FALSE, Formula.sign(p, Signs.NONE));
        assertEquals(Truth.TRUE, Formula.sign(p, Signs.ANY));
        assertEquals(FormulaText.formula("x <= 1"), Formula.sign(p, Signs.NONNEGATIVE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            true                                        ; []        ; 0 ; 0 ; 0 ; 1 ; true
            false                                       ; []        ; 0 ; 0 ; 1 ; 0 ; true
            y > x                                       ; [x, y]    ; 1 ; 1 ; 1 ; 1 ; true
            z > 0 and (a > 0 or z > 0) and y > 0        ; [a, y, z] ; 4 ; 3 ; 3 ; 1 ; true
            x > 0 or (exists x, y: x > y and y > b)     ; [b, x]    ; 3 ; 3 ; 1 ; 2 ; false
            forall x: x > a or x < b                    ; [a, b]    ; 2 ; 2 ; 1 ; 1 ; false
            z > 0 and q > 0 and b > 0 and p > 0         ; [b, p, q, z] ; 4 ; 4 ; 4 ; 1 ; true
            """)
    void aFormulaKnowsItsParts(
            String text, String free, int size, int atoms, int conjuncts, int disjuncts, boolean quantifierFree) {
        Formula formula = FormulaText.formula(text);
        assertEquals(free, formula.freeVariables().toString());
        assertEquals(size, formula.size());
        assertEquals(atoms, formula.atoms().size());
        assertEquals(conjuncts, formula.conjuncts().size());
        assertEquals(disjuncts, formula.disjuncts().size());
        assertEquals(quantifierFree, formula.isQuantifierFree());
    }

    @Test
    void atomsAreReplacedUnderQuantifiersToo() {
        assertEquals(
                FormulaText.formula("a <= 0 and (exists x: x >= a or x != 1)"),
                FormulaText.formula("a > 0 and (exists x: x < a or x = 1)").mapAtoms(Atom::negate));
        assertEquals(Truth.TRUE, Truth.TRUE.mapAtoms(Atom::negate));
    }
}
