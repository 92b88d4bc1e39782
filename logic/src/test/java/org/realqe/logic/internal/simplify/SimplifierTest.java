package org.realqe.logic.internal.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.logic.internal.testing.RandomFormulas;

class SimplifierTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x >= 0 and x != 0                                   ; x > 0
            x > 0 or x = 0                                      ; x >= 0
            x > 0 and x < 0                                     ; false
            x > 0 or x <= 0                                     ; true
            x > 1 and 2*x > 1                                   ; x > 1
            x > 1 or 2*x > 1                                    ; 2*x > 1
            x + y >= 1 and 2*x + 2*y < 1                        ; false
            x^2 + y^2 + 1 > 0                                   ; true
            x^2 - 2*x*y + 2*y^2 <= 0                            ; x^2 - 2*x*y + 2*y^2 = 0
            x^3*(y^2 + 1) > 0                                   ; x > 0
            x^2*y > 0                                           ; x != 0 and y > 0
            x^2*y >= 0                                          ; x = 0 or y >= 0
            x*y = 0                                             ; x = 0 or y = 0
            x < 0 and x*(y - 1) > 0                             ; x < 0 and y < 1
            x > 0 and y >= 0 and x + y^3 > 0                    ; x > 0 and y >= 0
            x = 2 and x*y > 4                                   ; x = 2 and y > 2
            x != 2 or x*y > 4                                   ; x != 2 or y > 2
            x = y and x^2 + z > y^2                             ; x = y and z > 0
            x = y + z and x^2 > (y + z)^2                       ; false
            x*y > 0 and (x = 0 or z > 0)                        ; x*y > 0 and z > 0
            x > 0 and (x < 0 or y > 0) and (y < 0 or z > 0)     ; x > 0 and y > 0 and z > 0
            (x > 0 or y > 0) and (x > 0 or y > 0 or z > 0)      ; x > 0 or y > 0
            (x > 0 or y > 0) and (x <= 0 or y > 0)              ; y > 0
            x > 0 and y > 0 or x > 0 and z > 0                  ; x > 0 and (y > 0 or z > 0)
            x > 0 and (exists y: x > 0 and y^2 = x)             ; x > 0 and (exists y: y^2 = x)
            x > 0 and (exists x: x < 0)                         ; x > 0 and (exists x: x < 0)
            x > 0 and (y > 0 or (exists x: x < 0))              ; x > 0 and (y > 0 or (exists x: x < 0))
            (x - y)^3 > 0                                       ; x > y
            """)
    void aFormulaLosesWhatItsOwnPartsDecide(String text, String simple) {
        Formula formula = FormulaText.formula(text);
        Formula simplified = Simplifier.simplify(formula);
        DyadicGrid.assertAgree(formula, simplified, Truth.TRUE);
        assertEquals(Set.copyOf(FormulaText.formula(simple).atoms()), Set.copyOf(simplified.atoms()));
        assertEquals(FormulaText.formula(simple).size(), simplified.size());
    }

    @Test
    void degenerateFormulasKeepTheirMeaningUnderAContext() {
        for (int seed = 0; seed < 300; seed++) {
            RandomFormulas random = new RandomFormulas(seed, "x", "y");
            Formula formula = seed % 5 == 0 ? random.nested(3) : random.matrix(2 + seed % 7);
            Formula context = seed % 2 == 0 ? Truth.TRUE : random.matrix(2);
            DyadicGrid.assertAgree(formula, Simplifier.simplify(formula, context), context);
        }
    }

    @Test
    void clausesOverFewLiteralsKeepTheirMeaning() {
        List<Formula> literals = Stream.of("x > 0", "x <= 0", "y > 0", "y <= 0", "z > 0", "z <= 0", "x > y and z > 1")
                .map(FormulaText::formula)
                .toList();
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            List<Formula> clauses = new ArrayList<>();
            for (int i = 2 + round % 3; i > 0; i--) {
                clauses.add(Formula.or(random.ints(2 + random.nextInt(2), 0, literals.size())
                        .mapToObj(literals::get)
                        .toList()));
            }
            Formula formula =
                    round % 2 == 0 ? Formula.and(clauses) : Formula.and(clauses).negate();
            DyadicGrid.assertAgree(formula, Simplifier.simplify(formula), Truth.TRUE);
        }
    }

    @Test
    void anAtomKeepsItsMeaningWhateverIsKnownOfItsFactors() {
        for (String product : List.of("x*y", "x^2*y", "x^3*y^2", "x*(x - 1)*y", "x + y", "x^2 - y")) {
            for (Relation relation : Relation.values()) {
                for (String known :
                        List.of("x < 0", "x <= 0 and y >= 0", "x = 0", "x >= 1 and y < 0", "x != 0", "2*x = -y")) {
                    Formula atom = Formula.atom(Polynomial.parse(product), relation);
                    Formula context = FormulaText.formula(known);
                    DyadicGrid.assertAgree(atom, Simplifier.simplify(atom, context), context);
                }
            }
        }
    }
}
