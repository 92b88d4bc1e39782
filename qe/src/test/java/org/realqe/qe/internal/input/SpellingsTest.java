package org.realqe.qe.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.input.Source;

class SpellingsTest {
    static List<Arguments> spellings() throws IOException {
        List<Arguments> rows = new ArrayList<>();
        Syntax syntax = Syntax.TEXT;
        try (InputStream in = SpellingsTest.class.getResourceAsStream("spellings.txt")) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                int mark = line.indexOf(" § ");
                if (line.matches("\\[[A-Z]+]")) {
                    syntax = Syntax.valueOf(line.substring(1, line.length() - 1));
                } else if (mark > 0 && !line.startsWith("#")) {
                    rows.add(
                            Arguments.of(syntax, line.substring(0, mark).replace('¶', '\n'), line.substring(mark + 3)));
                }
            }
        }
        return rows;
    }

    private static Problem problem(Syntax syntax, String text) {
        List<Problem> problems = syntax.read(Source.of("input", text));
        assertEquals(1, problems.size(), text);
        return problems.get(0);
    }

    private static void assertRefused(String cause, Syntax syntax, String text) {
        InputError error = assertThrows(InputError.class, () -> problem(syntax, text), text);
        assertTrue(error.reason().contains(cause) && error.line() > 0, error.getMessage());
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void whatPeopleWriteHasItsMeaningOrIsRefusedByItsCause(Syntax syntax, String marked, String meaning) {
        String text = marked.replaceFirst("^\\* ", "");
        if (meaning.startsWith("!")) {
            assertRefused(meaning.substring(1), syntax, text);
            return;
        }
        Meaning.assertEquivalent(meaning, problem(syntax, text).formula());
        if (marked.startsWith("* ")) {
            assertEquals(
                    problem(syntax, text).formula(),
                    problem(Syntax.detect(Source.of("input", text)), text).formula(),
                    text);
        }
    }

    @Test
    void declaredSignsAreAssumptions() {
        assertEquals(
                Formulas.parse("a > 0"),
                problem(Syntax.SYMPY, "a, c = symbols('a c', positive=True)\na*b > 0")
                        .assumption());
        assertEquals(
                Formulas.parse("a > 0"),
                problem(Syntax.REDLOG, "rlposqe ex(x, x < a);").assumption());
    }

    @Test
    void aScriptSaysWhatItAsks() {
        assertInstanceOf(
                Request.GenericElimination.class,
                problem(Syntax.REDLOG, "rlgqe ex(x, a*x = 1);").request());
        assertInstanceOf(
                Request.WitnessByCases.class,
                problem(Syntax.REDLOG, "s := rlqea ex(x, a*x = 1);").request());
        Request instances = problem(Syntax.MATHEMATICA, "FindInstance[x > y, {x, y}, Reals, 3] // Timing")
                .request();
        assertEquals(3, assertInstanceOf(Request.Instances.class, instances).count());
        assertRefused("statement of its own", Syntax.REDLOG, "rlqe(b > 0 and rlgqe ex(x, a*x = 1));");
    }

    @Test
    void eachDisplayOfADocumentIsAProblem() {
        assertEquals(
                2,
                Syntax.LATEX
                        .read(Source.of("input", "\\[ a > 0 \\]\n$$ b > 0 $$"))
                        .size());
    }
}
