package org.realqe.geometry.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.answer.AnswerFields;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

class StandardFormsTest {
    private static Answer answer(String question) {
        return new Inquiry(Script.read(Source.of("q.geo", question)), Settings.DEFAULT).answer();
    }

    /** The lines before the sentence must read back as the set. */
    private static void reads(String set, String expected) {
        Budget.unlimited().run(() -> {
            Answer answer = answer("locus of region(" + set + ")");
            assertEquals(expected.strip(), AnswerText.plain(answer));
            String form =
                    (String) Objects.requireNonNull(AnswerFields.of(answer).get("standardForm"));
            Formula same = Formula.iff(Formulas.parse(form), Formulas.parse(set));
            assertTrue(new Engine(Settings.DEFAULT).decide(Formula.forall(same.freeVariables(), same)), form);
            return answer;
        });
    }

    @Test
    void aConicIsWrittenInStandardFormWithItsFoci() {
        reads("9*x^2 = 16*y^2 + 144", """
                x^2/16 - y^2/9 = 1
                The locus is the hyperbola with foci (-5, 0) and (5, 0).""");
        reads("4*x^2 + y^2 + 4*y = 8*x - 7", """
                4*(x - 1)^2 + (y + 2)^2 = 1
                The locus is the ellipse with foci (1, (-4 - sqrt(3))/2) and (1, (sqrt(3) - 4)/2).""");
        reads("y^2 + y = -x", """
                (y + 1/2)^2 = -(x - 1/4)
                The locus is the parabola with focus (0, -1/2) and directrix x = 1/2.""");
        reads("x*y = -2", """
                x*y = -2
                The locus is the hyperbola with foci (-2, 2) and (2, -2).""");
    }

    @Test
    void aSquareRootReturnsToTheCoefficients() {
        reads("y^4 = 80*x^2 and x >= 0", """
                y^2 = 4*sqrt(5)*x
                The locus is the parabola with focus (sqrt(5), 0) and directrix x = -sqrt(5).""");
        reads("(x - sqrt(3))^2 + (y + 1)^2 = 4", """
                (x - sqrt(3))^2 + (y + 1)^2 = 4
                The locus is the circle with centre (sqrt(3), -1) and radius 2.""");
    }

    @Test
    void missingPointsAndBranchesAreNamed() {
        reads("x^2 + y^2 = 2*x and y != 0", """
                (x - 1)^2 + y^2 = 1 and y != 0
                The locus is the circle with centre (1, 0) and radius 1, less the points (0, 0) and (2, 0).""");
        reads("y = -sqrt(1 + x^2)", """
                y^2 - x^2 = 1 and y < 0
                The locus is the lower branch of the hyperbola with foci (0, -sqrt(2)) and (0, sqrt(2)).""");
        reads("y = x^2 and x^2 > x", """
                y = x^2 and (x < 0 or x > 1)
                The locus is part of the parabola with focus (0, 1/4) and directrix y = -1/4.""");
    }

    @Test
    void aPairOfLinesComesApartThoughItsEquationDoesNot() {
        reads("y^2 = 3*x^2", """
                y = -sqrt(3)*x
                or y = sqrt(3)*x
                The locus is 2 straight lines.""");
        reads("y = 2*x and 0 < x <= 1", """
                y = 2*x and 0 < x <= 1
                The locus is the segment between (0, 0) and (1, 2), less the point (0, 0).""");
    }

    @Test
    void aRegionIsMadeOfDiscsAndAPolygon() {
        reads("y >= 0 and 3*(1 - abs(x))^2 >= y^2 and x^2 <= 1", """
                y >= 0 and y <= -sqrt(3)*x + sqrt(3) and y <= sqrt(3)*x + sqrt(3)
                The locus is the inside of an equilateral triangle with vertices (-1, 0), (1, 0) and (0, sqrt(3)), \
                with its edge.""");
        reads("x^2 + 4*y^2 < 4", """
                x^2/4 + y^2 < 1
                The locus is the inside of the ellipse with foci (-sqrt(3), 0) and (sqrt(3), 0), without its edge.""");
    }

    @Test
    void aSetThatOnlyResemblesAShapeGetsNoName() {
        for (String set : List.of(
                "x >= 0 and y >= 0 and x + y < 1",
                "x^2 + y^2 <= 1 and (x != 0 or y != 0)",
                "x^2 + y^2 = 1 or y^2 = x^3")) {
            Budget.unlimited().run(() -> {
                String text = AnswerText.plain(answer("locus of region(" + set + ")"));
                assertFalse(text.contains("The locus"), text);
                return text;
            });
        }
    }

    @Test
    void theFigureOfAnExtremumIsNamed() {
        String text = Budget.unlimited()
                .run(() -> AnswerText.plain(
                        answer("points A, B, C; given perimeter(A, B, C) = 6; maximum of area(A, B, C)")));
        assertTrue(text.endsWith("Here ABC is an equilateral triangle."), text);
    }

    @Test
    void latexKeepsWordsAndFormulasApart() {
        String text = Budget.unlimited()
                .run(() -> AnswerText.latex(answer("locus of region(4*(x - 1)^2 + y^2 = 16 and y != 0)"))
                        .text());
        assertTrue(text.contains("\\frac{(x - 1)^{2}}{4} + \\frac{y^{2}}{16} = 1\\mbox{ and }y \\ne 0"), text);
    }
}
