package org.realqe.geometry.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.qe.internal.task.Settings;

class TextbookTest {
    private static Script read(String text) {
        return Script.read(Source.of("q.geo", text));
    }

    private static String answer(Script script) {
        return AnswerText.plain(new Inquiry(script, Settings.DEFAULT).answer())
                .lines()
                .findFirst()
                .orElseThrow();
    }

    private static void answers(String expected, String text) {
        Script script = read(text);
        assertEquals(expected, answer(script));
        assertEquals(List.of(), script.warnings());
    }

    private static void means(String expected, String claim) {
        Script script = read("triangle ABC; points P, O, R, F1, A'; let k = circle(O, 1); prove " + claim);
        assertEquals(expected, Trees.text(((Question.Prove) script.question()).claim()));
    }

    private static void refused(String words, String text) {
        InputError error = assertThrows(
                InputError.class,
                () -> Part.read(Source.of("q.geo", text))
                        .forEach(part -> new Inquiry(part.script(), Settings.DEFAULT)));
        assertTrue(error.reason().contains(words), error.reason());
    }

    @Test
    void aTriangleIsSolvedAsATextbookStatesIt() {
        answers("AC = sqrt(13)", "triangle ABC; given AB = 3, BC = 4, ∠ABC = 60°; find AC");
        answers("area(A, B, C) = 6", "△ABC; given AB = 3, BC = 4, AB ⊥ BC; find area(ABC)");
        answers("AC^2 = 13", "triangle ABC, AB = 3, BC = 4, B = pi/3; find AC^2");
        answers("BC = 3", "acute triangle ABC; given AB = 3, AC = 2, cos A = 1/3; find BC");
        answers("AC = 1", "ΔABC; given BC/sin A = AC/sin B = 2, angle ABC = 30°; find AC");
        refused("'C' is not a point", "triangle ABD; given ∠BAC = 60°; find BD");
        answers("CD = 2", "square ABCD; given AB = 2; find CD");
        answers("AP = 1", "points A, B, P; given P ∈ AB, AP : PB = 1 : 2, AB = 3; find AP");
    }

    @Test
    void twoPointsAreWhatTheirPlaceWants() {
        means("on(P, segment(A, B))", "on(P, AB)");
        means("on(P, line(A, B))", "P ∈ line AB");
        means("parallel(line(A, B), line(O, R))", "AB ∥ OR");
        means("perpendicular(line(P, F1), line(A', B)) or false", "PF1 ⊥ A'B or ⊥");
        means("dist(P, line(A, B)) = OP + 2*OR", "dist(P, AB) = |OP| + 2*OR");
        means("dot(vector(A, B) + AC*vector(B, C)/2, vector(O, P)) > 0", "dot(AB + AC*BC/2, OP) > 0");
        means("tangent(line(A, B), circle(O, OP))", "tangent(AB, circle(O, OP))");
        means("inside(P, polygon(A, B, C))", "inside(P, ABC)");
        means("forall Q: QA + QB >= AB", "forall Q: QA + QB >= AB");
        means("exists Q: parallel(pp_line(A, Q), line(B, C))", "exists Q: AQ ∥ BC");
    }

    @Test
    void aVertexNamesTheAngleOfItsOneTriangle() {
        means("sin(angle(B, A, C) + angle(A, B, C)) = sin(angle(A, C, B))", "sin(A + B) = sin C");
        means("BC/sin(angle(B, A, C)) = 2*sin(angle(A, B, P))^2", "BC/sin A = 2sin^2 ∠ABP");
        means("angle(A, B, C) = 2*angle(A, C, B)", "∠B = 2∠C");
        means("area(triangle(A, B, P)) = area(triangle(A, B, C))", "S△ABP = area △ABC");
        refused("'B' is a vertex of ABC and ABD", "triangle ABC; triangle ABD; find cos(B)");
        refused("'B' is a vertex of no triangle", "points A, B, C; find cos(B)");
        refused("in brackets", "triangle ABC; range of sin A/2");
    }

    @Test
    void aNameThatTheFileDefinesKeepsItsMeaning() {
        String points = "let A = (4, 0), B = (1, 0); ";
        answers("AB = -7", points + "let AB = -7; find AB");
        answers("t = -7", points + "given exists AB: AB = -7 and t = AB; find t");
        answers("AB = -7", points + "given \"AB\" = -7; find \"AB\"");
        assertEquals("AB = -3", answer(read(points + "given AB = B.x - A.x; find AB")));
        assertEquals("AB = -7", answer(read("let A = (0, 0), B = (AB, 0); given B.x = -7; find AB")));
        assertEquals("AB = -7", answer(read("let A = 2, B = dist((0, 0), (0, 1)); given AB = -7; find AB")));
        answers("AB = -7", "given AB = -7; find AB");
        answers("least = 3", "given least + 1 = 4; find least");
    }

    @Test
    void laterQuestionsAreAboutTheFiguresWhereAQuantityIsExtreme() {
        answers(
                "x = 1 and y = 0",
                "let A = (0, 1), B = (3, 2), P = point_on(line(y = 0)); given least PA + PB; find P");
        answers("BC = 5", "triangle ABC; given AB = 3, AC = 4; given greatest area(ABC); find BC");
        answers("t = 2", "let A = (0, 1), B = (0, 4), P = (t, 0); given t > 0; given greatest ∠APB; find t");
        answers("t = a", "given least (t - a)^2 + a; find t in terms of a");
        answers("a = 3", "let m = (t - a)^2 + a; given least m in terms of a; given m = 3; find a");
        refused("does not occur above", "given least t^2 in terms of a; find t");
    }

    @Test
    void aGivenBelowAnExtremumOnlyChoosesAmongItsFigures() {
        answers("t = 1", "given least (t^2 - 1)^2; given t > 0; find t");
        answers("t = 2", "given t >= 2; given least (t^2 - 1)^2; find t");
        assertTrue(answer(read("given least (t^2 - 1)^2; given t >= 2; find t")).startsWith("No such figure"));
    }

    @Test
    void eachPartSeesTheCommonStatementsAndItsOwn() {
        List<Part> parts = Part.read(Source.of("q.geo", """
                given s = 2*t
                (1) given t = 1
                    find s
                (2) find t; given s = 6
                (3) given 1 <= t <= 2; minimum of s; given t = 2; find s
                """));
        assertEquals(
                List.of(
                        "(1) find s: s = 2",
                        "(2) find t: t = 3",
                        "(3) minimum of s: The minimum is s = 2",
                        "(3) find s: s = 4"),
                parts.stream()
                        .map(part -> part.heading() + ": " + answer(part.script()))
                        .toList());
        refused("has no question", "given t = 1; (a) given s = 1; (b) find t");
        refused("no question follows", "given t > 1; find t; range of t; given t < 2");
    }
}
