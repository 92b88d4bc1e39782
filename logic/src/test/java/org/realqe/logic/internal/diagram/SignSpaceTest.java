package org.realqe.logic.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.realqe.logic.internal.testing.FormulaText.formula;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.testing.DyadicGrid;

class SignSpaceTest {
    private static final Polynomial X = Polynomial.parse("x");
    private static final Polynomial Y = Polynomial.parse("y");

    private final SignSpace space = new SignSpace(Facts.of());

    private void assertSign(String text) {
        Polynomial p = Polynomial.parse(text);
        for (Relation relation : Relation.values()) {
            DyadicGrid.assertAgree(Formula.atom(p, relation), space.where(space.sign(p), relation::holds), Truth.TRUE);
        }
    }

    @Test
    void aSignIsTheProductOfThoseOfTheFactors() {
        for (String text : List.of("-3", "1 - x*y", "(x - y)^2*(x + 1)", "-(y - 1)^3*x^2", "(x^2 + 1)*y")) {
            assertSign(text);
        }
    }

    @Test
    void aLongProductIsDividedByTheFactorsAlreadyMet() {
        assertSign("(x + y - 1)*(x - 2*y + 1)");
        assertSign("(x + y - 1)^3*(x - 2*y + 1)^4*(x*y - 2)");
    }

    @Test
    void theTruthOfAFormulaReadsBackAsThatFormula() {
        for (String text : List.of(
                "x > 0 and y <= 1",
                "x*y < 0 or (x = y and y >= 1) or x > 2",
                "(x >= 0 or y > 0) and (x != 1 or y < 0) and x*(y - 1) <= 0",
                "1 > 0",
                "1 < 0")) {
            Formula formula = formula(text);
            DyadicGrid.assertAgree(
                    formula, space.where(space.truth(formula, space::sign), value -> value == 1), Truth.TRUE);
        }
    }

    @Test
    void aSelectionTakesEachCaseWhereTheSelectorHasItsValue() {
        SignDiagram chosen = space.select(space.sign(X), sign -> space.sign(Y.subtract(Polynomial.of(sign))));
        DyadicGrid.assertAgree(
                formula("(x < 0 and y + 1 > 0) or (x = 0 and y > 0) or (x > 0 and y > 1)"),
                space.where(chosen, sign -> sign > 0),
                Truth.TRUE);
    }

    @Test
    void signsThatCannotOccurGiveNoValueAndAreNeverDrawn() {
        SignSpace narrow = new SignSpace(p -> p.equals(X) ? Signs.of(0) | Signs.of(1) : Signs.of(-1) | Signs.of(1));
        SignDiagram sum = narrow.combine(narrow.sign(X), narrow.sign(Y), (x, y) -> 10 * x + y);
        assertEquals(Set.of(-1, 1, 9, 11), sum.values());
        assertEquals(List.of(X, Y), narrow.tested(sum));
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            SignSpace.Path path = narrow.draw(sum, random);
            assertEquals(10 * path.signs().get(X) + path.signs().get(Y), path.value());
        }
    }

    @Test
    void aSignThatIsKnownNeedsNoTest() {
        for (int known = -1; known <= 1; known++) {
            int only = Signs.of(known);
            SignSpace narrow = new SignSpace(_ -> only);
            assertEquals(narrow.constant(known), narrow.sign(X));
        }
    }
}
