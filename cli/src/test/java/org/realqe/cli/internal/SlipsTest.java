package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A word beside a name, and a new name made of known ones, are understood or get a message that shows what to write. */
class SlipsTest {
    private static final String SIDES = "points A, B, C; given dist(A,B) = 3 and dist(B,C) = 4";

    @Test
    void aWordTakesThePointsThatFollowIt() {
        answers("dist(A, C) = sqrt(13)", SIDES + " and angle ABC = 60°; find dist(A, C)");
        answers("dist(A, C)^2 = 13", SIDES + " and 2 angle(ABC) = 120°; find dist AC^2");
        answers("The maximum is area(A, B, C) = 6", SIDES + " and triangle ABC; maximum of area ABC");
        answers("-dist(A1, B) = -5", "let A1 = (0, 0), B = (3, 4); find -dist A1B");
    }

    @Test
    void aWordWithItsPointsIsOneDivisor() {
        answers("12/dist(A, B) = 4", SIDES + "; find 12/dist AB");
        says(0, "-e:1:27: a/b c is read as (a/b)*c", "ask", "given a = b = 2; find 1/a b");
    }

    @Test
    void anAngleWithoutItsDegreeSignIsRefused() {
        says(2, "write a fixed angle as 60°", "ask", SIDES + " and angle ABC = 60; find dist(A, C)");
    }

    @Test
    void aWordWithoutBracketsIsRefusedWithTheCallToWrite() {
        says(2, "-e:1:10: 'sin' takes its arguments in brackets: write sin(t)", "ask", "range of sin t");
        says(2, "write cos(t)^2", "ask", "range of cos^2(t)");
        says(2, "write sqrt(x)", "prove", "prove sqrt x >= 0");
        says(2, "as in sin(30...)", "ask", "find sin 30°");
        says(2, "write sin(angle(A, B, C))", "ask", SIDES + "; range of sin ABC");
        says(2, "write angle(A, B, D), and define each point", "ask", SIDES + "; range of angle ABD");
        says(2, "write radius(k)", "ask", "let k = circle((0, 0), 2); find radius k");
        says(2, "write parallel(A, B, B, C)", "prove", SIDES + "; prove AB parallel BC");
    }

    @Test
    void aWordThatIsUsedAsANumberStaysOne() {
        Run run = Run.of("ask", "-e", "given length width = 12 and length = 3; find width");
        assertEquals("width = 4", run.out().strip());
        assertTrue(run.err().contains("in the product length*width"), run.err());
        answers("angle = 2", "points A, B, C; let ABC = 3; given angle*ABC = 6; find angle");
    }

    @Test
    void aNewNameMadeOfKnownOnesIsReported() {
        says(
                0,
                "warning: -e:1:44: 'px' is read as a new unknown number; for a product write 2*p*x",
                "ask",
                "given p > 0; given on((1, 2), curve(y^2 = 2px)); find p");
        says(0, "write m*x", "ask", "given on((1, 2), line(y = mx + c)); find c");
        says(0, "write a*y", "ask", "given on((1, 2), curve(x^2 + y^2 = ax + ay + c)); find c");
        says(0, "write sin(t)", "ask", "given t > 0; range of sint + 1");
        says(0, "write pi*x", "prove", "given x > 0; prove pix > 0");
        says(0, "write angle(A, B, C)", "ask", SIDES + " and angleABC = 1; find dist(A, B)");
        says(2, "write x*y", "prove", "prove on((1, 1), curve(xy = 1))");
    }

    @Test
    void namesOfCoordinatesAndGreekLettersAreNoSlips() {
        answers("cx = 1", "given cx = 1, cy = 2, on((0, r), curve((x - cx)^2 + (y - cy)^2 = 9)); find cx");
        answers("mu = 2", "given m = 1, u = 1, mu = m + u; find mu");
        assertEquals(
                "",
                Run.of("solve", "-e", "(x - cx)^2 + (y - cy)^2 < mu + m + u").err());
    }

    @Test
    void formulasGetTheSameAdvice() {
        says(
                0,
                "-e:1:18: 'px' is read as one free variable; for a product write 2*p*x",
                "solve",
                "x > 0 and y^2 = 2px");
        says(0, "write x1*y1", "solve", "x1y1 > x1 + y1");
        says(0, "write sqrt(t)", "solve", "exists t: sqrtt > t");
        says(0, "'sin' is not algebraic", "solve", "exists t: sint > t");
        says(0, "write max(x, ...)", "solve", "max x > 0");
        says(0, "write Max[x, ...]", "solve", "Exists[x, Max x > 0]");
        says(2, "as in sqrt(x)", "solve", "sqrt x > 0");
    }

    private static void answers(String firstLine, String question) {
        Run run = Run.of("ask", "-e", question);
        assertEquals("", run.err());
        assertEquals(List.of(firstLine), run.out().lines().limit(1).toList());
    }

    /** Also with {@code --json}, whose output carries no messages. */
    private static void says(int status, String message, String command, String input) {
        Run run = Run.of(command, "--json", "-e", input);
        assertTrue(run.err().contains(message), run.err());
        assertEquals(status, run.status(), run.err());
    }
}
