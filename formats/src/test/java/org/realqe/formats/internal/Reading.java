package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;

/** Shorthand for reading a string in some syntax. */
final class Reading {
    private Reading() {}

    static List<Problem> problems(Syntax syntax, String text) {
        return syntax.read(Source.of("input", text));
    }

    static Problem problem(Syntax syntax, String text) {
        List<Problem> problems = problems(syntax, text);
        assertEquals(1, problems.size(), text);
        return problems.get(0);
    }

    static Formula formula(Syntax syntax, String text) {
        return problem(syntax, text).formula();
    }

    static void assertReads(String expected, Syntax syntax, String text) {
        assertEquals(Formulas.parse(expected), formula(syntax, text), text);
    }

    static InputError assertRefused(String cause, Syntax syntax, String text) {
        InputError error = assertThrows(InputError.class, () -> problems(syntax, text));
        assertTrue(error.reason().contains(cause), error.getMessage());
        assertTrue(error.line() > 0 && error.column() > 0, error.getMessage());
        return error;
    }

    static void assertWarns(String cause, Syntax syntax, String text) {
        List<String> warnings = problem(syntax, text).warnings();
        assertTrue(warnings.stream().anyMatch(warning -> warning.contains(cause)), warnings.toString());
    }
}
