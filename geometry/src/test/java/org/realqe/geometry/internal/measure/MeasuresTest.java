package org.realqe.geometry.internal.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.geometry.internal.question.Measurement;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.measure.Magnitude;
import org.realqe.qe.internal.task.Settings;

class MeasuresTest {
    private static Answer answer(String script) {
        return Budget.unlimited()
                .run(() -> new Inquiry(Script.read(Source.of("test", script)), Settings.DEFAULT).answer());
    }

    private static void says(String script, String... phrases) {
        String text = AnswerText.plain(answer(script)) + "\n";
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), text);
        }
    }

    private static void is(String measure, String value) {
        says("let S = " + measure + "; find S", "S " + value + "\n");
    }

    private static void refused(String script, String reason) {
        InputError error = assertThrows(
                InputError.class,
                () -> Budget.unlimited().run(() -> {
                    Script read = Script.read(Source.of("test", script));
                    return script.contains("prove") ? Interpreter.run(read, Placement.GENERAL) : answer(script);
                }));
        assertTrue(String.valueOf(error.getMessage()).contains(reason), error.getMessage());
    }

    @Test
    void aMeasuredSetIsInSpaceUnlessMoreIsSaidOfZ() {
        is("area(region(x + y + z = 1 and x >= 0 and y >= 0 and z >= 0))", "= sqrt(3)/2");
        says("let k = curve(x^2 + y^2 + z^2 = 2 and z = 1), S = length(k); find S", "S = 2*pi");
        says("let S = area(region(x^2 + y^2 <= z)); find S in terms of z", "S = pi*z");
        says("given z = 4; let S = area(region(x^2 + y^2 <= z)); find S", "S = 4*pi");
    }

    @Test
    void conicsAndGraphsBoundExactAreas() {
        is("area(region(x^2 <= y <= x + 2))", "= 9/2");
        is("area(region(x^2 + x*y + y^2 <= 1))", "= 2*sqrt(3)*pi/3");
        is("area(region(x^2 - y^2 >= 1 and 0 <= x <= 2))", "= 2*sqrt(3) - log(2 + sqrt(3))");
        is("area(region(x^3 <= y and y^3 <= x and x >= 0))", "= 1/2");
        is("area(region(x^2 + y^2 <= 4 and (x - 2)^2 + y^2 <= 1))", "= 4*arccos(7/8) + arccos(1/4) - sqrt(15)/2");
    }

    @Test
    void anEllipseHasTheAreaOfItsInsideButARegionIsTakenAsItIs() {
        is("area(ellipse(x^2/9 + y^2/4 = 1))", "= 6*pi");
        is("area(region(x^2/9 + y^2/4 = 1))", "= 0");
    }

    @Test
    void anUnboundedSetMayBeInfiniteOrNot() {
        is("area(region(y >= x^2))", "is infinite");
        is("area(region(x >= 1 and x^2 - 1 <= y^2 <= x^2))", "is infinite");
        is("area(region(0 < x <= 1 and 0 <= y <= 1/x))", "is infinite");
        is("length(curve(x*y = 1 and 0 < x <= 1))", "is infinite");
        is("area(region(x >= 1 and x + 1/x <= y <= x + 1/x + 1/x^2))", "= 1");
        is("area(region(0 <= y <= 1/(1 + x^2)))", "= pi");
        is("volume(revolve(region(x >= 1 and 0 <= y <= 1/x), line(y = 0)))", "= pi");
        assertEquals(Truth.FALSE, answer("find area(region(y >= 0))").formula());
    }

    @Test
    void lengthsCountUprightEdgesAndEachCurveOnce() {
        is("perimeter(region(abs(x) <= 1 and abs(y) <= sqrt(3)))", "= 4 + 4*sqrt(3)");
        is("length(curve(abs(x - y) + abs(abs(x) - x) + abs(abs(x - 3) + x - 3) = 0))", "= 3*sqrt(2)");
        is("length(curve(y = x^2 and 0 <= x <= 1))", "= sqrt(5)/2 + log(2 + sqrt(5))/4");
        is("perimeter(region((x - sqrt(3))^2 + (y - sqrt(2))^2 <= 4 and x >= 0))", "= 10*pi/3 + 2");
        says("find length(curve((y = x or y = a*x) and 0 <= x <= 1)) in terms of a", "= sqrt(2)  for a = 1");
    }

    /** The slices of the wedge end at roots of a quartic, which are sums of square roots. */
    @Test
    void aMovingCornerIsWrittenInSquareRoots() {
        is(
                "volume(region(y >= 0 and x >= 0 and z^2 <= 1 and y^2 + z^2 <= 1 and (x - sqrt(3)*y)^2 + 4*z^2 <= 4))",
                "= 8/3 + 2*sqrt(3)/3");
    }

    @Test
    void volumesComeFromSlicesOrFromTurning() {
        is("volume(region(x >= 0 and y >= 0 and z >= 0 and x + 2*y + 3*z <= 6))", "= 6");
        is("volume(region(x^2 + z^2 <= 1 and y^2 + z^2 <= 1 and x^2 + y^2 <= 1))", "= 16 - 8*sqrt(2)");
        is("volume(revolve(circle((0, 2), 1), line(y = 0)))", "= 4*pi^2");
        is("volume(revolve(circle((0, 0), 1), line(y = x)))", "= 4*pi/3");
    }

    @Test
    void aSetInSpaceThatLiesInPlanesHasALengthOrAnArea() {
        is("length(solid(x^2 + y^2 + z^2 = 4 and x + y + z = 3))", "= 2*pi");
        is("area(solid(x + y + z = 0 and abs(x) <= 1 and abs(y) <= 1 and abs(z) <= 1))", "= 3*sqrt(3)");
        refused("find area(solid(x^2 + y^2 + z^2 = 1))", "a few planes");
    }

    @Test
    void aCurveThatLacksAPointStillEncloses() {
        is("area(enclosed(curve(x^2 + y^2 = 1 and x != 1)))", "= pi");
        is("area(enclosed(curve(x^2 + y^2 = 1 and 2*x < 1)))", "= 0");
        says("given -2 <= t <= 2; let P = (t, t^2); find area between locus of P and y = 1", "= 4/3");
    }

    @Test
    void parametersMakeCases() {
        says(
                "given r > 0; let V = volume(region(x^2 + y^2 + z^2 <= r^2 and z >= h)); find V in terms of r, h",
                "V = 0  for",
                "V = pi*(h - r)^2*(h + 2*r)/3  for",
                "V = 4*pi*r^3/3  for");
        says("given a^2 = 4; find area(region(x^2 <= y <= x + a + 2))", "= 1/6", "= 17*sqrt(17)/6");
    }

    @Test
    void twoParametersNeedOnlyFinitelyManyWalls() {
        Answer answer = answer("find area(region(x^2 <= y <= 1 and y <= a*x + b)) in terms of a, b");
        assertEquals(5, answer.findings().size());
    }

    /** The values are 8*E(3/4) and 8*Gamma(5/4)^3/Gamma(7/4). */
    @Test
    void aDecimalHasBoundsAroundTheValue() {
        encloses("perimeter(ellipse(x^2/4 + y^2 = 1))", 9.688448220547676, 1e-6);
        encloses("volume(region(x^4 + y^4 + z^4 <= 1))", 6.481987351786383, 0.1);
    }

    private static void encloses(String measure, double value, double width) {
        Measurement found = answer("find " + measure).measurement().orElseThrow();
        Measurement.Decimal decimal = found.decimal(
                        ((Magnitude.Amount) found.cases().getFirst().value()).form())
                .orElseThrow();
        assertTrue(decimal.low().doubleValue() < value && value < decimal.high().doubleValue(), decimal.toString());
        assertTrue(decimal.high().subtract(decimal.low()).doubleValue() < width, decimal.toString());
    }

    @Test
    void piIsComparedExactly() {
        says("given 113*pi*r = 355*r; given r > 0; find r", "No such figure");
        says("let k = circle((0, 0), 1); given area(k) < 355/113, r = 1; find r", "r = 1");
        says("let k = circle((0, 0), r); given r <= 2; range of area(k) - perimeter(k)", "-pi <= ", " <= 0");
    }

    @Test
    void aFigureThatDependsOnPiIsNotShown() {
        Answer answer = answer("given r > 0; let S = pi*r^2 + 2/r; minimum of S");
        assertFalse(answer.findings().isEmpty());
        assertEquals(Optional.empty(), answer.example());
    }

    @Test
    void whatCannotBeDoneIsRefusedWithItsReason() {
        refused("find area(region(x^4 + y^4 <= a)) in terms of a", "no closed form in the parameters");
        refused("given area(region(x^2 + y^2 <= 1 and x >= a)) = 1; find a", "has an arccos or a log");
        refused("find volume(curve(x^2 + y^2 = 1))", "lies in the plane");
        refused("points A, B; prove area(circle(A, B)) > 3*AB^2", "cannot use pi");
        refused("points A, B; given dist(A, B) = 60°; find dist(A, B)", "cannot compare");
    }
}
