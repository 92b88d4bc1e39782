package org.realqe.geometry.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Settings;

class ScriptTest {
    private static Script read(String text) {
        return Script.read(Source.of("q.geo", text));
    }

    private static void refused(String text, int line, int column, String words) {
        InputError error = assertThrows(InputError.class, () -> new Inquiry(read(text), Settings.DEFAULT).formula());
        assertTrue(error.reason().contains(words), error.reason());
        assertEquals(List.of("q.geo", line, column), List.of(error.file(), error.line(), error.column()), text);
    }

    @Test
    void aWrongTypeIsReportedWithWhatWasExpected() {
        refused("points A, B\nlet l = line(A, B)\nfind dist(A, l, 3)", 3, 6, "expected dist(point, point) or");
        refused("points A, B\ngiven triangle(A, B, D)\nfind dist(A, B)", 2, 7, "'D' is a number unless");
        refused("points A, B, C\ngiven angle(A, B, C) = 60\nfind dist(A, B)", 2, 22, "60° or pi/3");
        refused("points A, B\ngiven dist(A, B)\nfind A.x", 2, 7, "expected a statement");
        refused("points A, B\ngiven A < B\nfind A.x", 2, 9, "only = and !=");
        refused("let l = line(y = x^2)\nfind slope(l)", 1, 9, "degree 1");
        refused("let l = line(y = x)\nrange of l", 2, 10, "ask about its slope");
        refused("given r > 0\nfind r*60°", 2, 6, "fixed rational");
        refused("given sin(t) = 1/2\nfind t", 2, 6, "outside 0 to pi");
        refused("given t > 0\nfind t^t", 2, 7, "fixed rational");
    }

    @Test
    void aMisspeltNameGetsASuggestion() {
        refused("points A, B\nlocus of midpont(A, B)", 2, 10, "did you mean 'midpoint'");
        refused("points A, B\ngivn A = B", 2, 1, "did you mean 'given'");
        refused("points A, B\nlet size = dist(A, B)\nrange of sise", 3, 10, "did you mean 'size'");
        refused("points A, B, C\nfind ABC", 2, 6, "angle(A, B, C)");
        assertTrue(read("points A, B\ngiven AD = 3\nfind A.x").warnings().get(0).contains("define the point D"));
    }

    @Test
    void aFileHasOneQuestionAndDefinesEachNameOnceBeforeUse() {
        refused("", 1, 1, "no question");
        refused("given t > 0\nfind t\nrange of t", 3, 1, "a second");
        refused("points A, A\nfind A.x", 1, 11, "already defined");
        refused("let s = t + 1\nlet t = 2\nfind s", 1, 9, "before it is defined");
        refused("let s = s + 1\nfind s", 1, 9, "before it is defined");
        refused("let P = (x, 2)\nlocus of P in terms of x", 2, 24, "rename");
    }

    @Test
    void aFileAsPeopleSaveItReadsLikeACleanOne() {
        String clean = "points A, B\ngiven dist(A, B) <= 2 and dist(A, B) > 1\nrange of dist(A, B)^2";
        String saved =
                "\uFEFF# a (comment; with signs,\r\n  Points A B\r\n\r\n\tGiven dist(A,\r\n B)\u00A0≤ 2 and  # more\r\n"
                        + "   dist(A, B) > 1;\r\nFind the range of dist(A, B)².\r\n";
        Formula expected = new Inquiry(read(clean), Settings.DEFAULT).formula();
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Script script = Script.read(Source.of("q.geo", saved.getBytes(charset)));
            assertEquals(expected, new Inquiry(script, Settings.DEFAULT).formula());
        }
    }

    @Test
    void aDamagedScriptIsReadOrRefusedButNeverCrashes() {
        String text = "points A, B, C; let k = circle(A, r), l = line(y = m*x); given on(B, k) and not tangent(l, k);"
                + " let t = angle(A, B, C); given 2*t < 90°; maximum of area(A, B, C) + sin(t/2) in terms of r";
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            int from = random.nextInt(text.length());
            int other = random.nextInt(text.length() - 4);
            String damaged = text.substring(0, from)
                    + text.substring(other, other + random.nextInt(4))
                    + text.substring(Math.min(text.length(), from + random.nextInt(4)));
            try {
                Interpreter.run(read(damaged), Placement.GENERAL);
            } catch (InputError error) {
                assertEquals(1, error.line(), damaged);
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 300);
    }
}
