package org.realqe.geometry.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.geometry.internal.space.SpaceWords;
import org.realqe.qe.internal.task.Settings;

/** Questions in space. Each word is also held against drawn figures, in the geometry campaign. */
class SpaceTest {
    private static Inquiry inquiry(String text) {
        return new Inquiry(Script.read(Source.of("q.geo", text)), Settings.DEFAULT);
    }

    private static String answer(String text) {
        return Budget.unlimited().run(() -> AnswerText.plain(inquiry(text).answer()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cube ABCDEFGH; let t = angle(AF, BG); find t                                        | t = pi/3
            regular_tetrahedron ABCD; let q = circumradius(ABCD)/inradius(ABCD); find q         | q = 3
            regular_octahedron PABCDQ; given AB = 3; let d = dist(plane PAB, plane QCD); find d | d = sqrt(6)
            let V = volume(cone(3, 4)); find V                                                  | V = 12*pi
            given volume(cuboid(5, 4, h)) = 60; find h                                          | h = 3
            let r = radius(section(sphere((0, 0, 0), 5), plane(z = 3))); find r                 | r = 4
            given meet(line(x = y = z), line((1, 0, k), vector(0, 1, 1))); find k               | k = 0
            let P = intersection(line((1, 1, 1), (2, 3, 0)), plane(z = 2)); find P              | x = 0 and y = -1 and z = 2
            """)
    void aQuestionHasItsKnownAnswer(String question, String firstLine) {
        assertEquals(firstLine, answer(question).lines().findFirst().orElseThrow());
    }

    @Test
    void theDistanceOfLinesJumpsWhereTheyBecomeParallel() {
        String lines = "let d = dist(line(y = 0 and z = 0), line((0, 3, 4), vector(1, t, 0))); ";
        assertEquals("d = 5", answer(lines + "given t = 0; find d"));
        assertEquals("d = 4", answer(lines + "given t != 0; find d"));
    }

    @Test
    void zIsANumberUnlessTheFileSpeaksOfSpace() {
        assertEquals("z >= 2", answer("given on((1, 1), region(x^2 + y^2 <= z)); find z"));
        assertEquals("h >= 2", answer("given on((1, 1, h), region(x^2 + y^2 <= z)); find h"));
    }

    @Test
    void aCylinderIsNotCalledACircle() {
        assertEquals("x^2 + y^2 = 1", answer("locus of surface(x^2 + y^2 = 1)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cube ABCDEFGH; find AG                                           | 1
            points A, B, C, D, E, F, G, H in space; find volume(cuboid(A, B, C, D, E, F, G, H)) | 3
            regular_pyramid PABCDEF; find PA                                 | 2
            tetrahedron ABCD; given AB = 2, BC = 3, CA = 4, AD = 3, BD = 3; find CD | 2
            """)
    void givensAreSolvedForTheCoordinates(String question, int unknowns) {
        assertEquals(
                unknowns,
                Budget.unlimited()
                        .run(() -> inquiry(question).translations().stream()
                                .mapToInt(translation ->
                                        translation.figure().unknowns().size())
                                .min()
                                .orElseThrow()));
    }

    @Test
    void bothHandsOfASolidOccurWhereTheFileTellsThemApart() {
        assertEquals(
                "s = -1 or s = 1",
                answer("cube ABCDEFGH; given AB = 1; let s = dot(cross(B - A, D - A), E - A); find s"));
    }

    @Test
    void onlyOnePointIsPutAboveTheBase() {
        String apexes = "regular_tetrahedron ABCD; regular_tetrahedron ABCE; given AB = 3; let q = DE^2; find q";
        assertEquals("q = 0 or q = 24", answer(apexes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            points A; points B in space; find dist(A, B)              | 1:35: A is a point of the plane, but B is in space
            points P in space; given on(P, line(y = x)); find P.z     | line(y = x) is a line of the plane, but P is in space
            let P = (1, 2) + (1, 2, 3); find P                        | the left side is a point of the plane
            points A, B, C in space; given clockwise(A, B, C); find AB | 1:32: 'clockwise' is a word of the plane
            points A, B, C, D; find volume(A, B, C, D)                | 'volume' is a word of space
            locus of plane(x*y = z)                                   | a plane has one equation
            points A, B, C, D, E, F, G in space; given prism(A, B, C, D, E, F, G); find AB | as many of the top
            """)
    void aMistakeIsRefusedWhereItStands(String question, String message) {
        String said = String.valueOf(
                assertThrows(InputError.class, () -> answer(question)).getMessage());
        assertTrue(said.contains(message), said);
    }

    @Test
    void theManualListsEveryWord() throws IOException {
        String manual = Files.readString(Path.of("../docs/space.md"));
        assertEquals(
                List.of(),
                SpaceWords.all().stream()
                        .map(word -> word.names().getFirst())
                        .filter(name -> !manual.contains("`" + name + "`") && !manual.contains("`" + name + "("))
                        .toList());
    }
}
