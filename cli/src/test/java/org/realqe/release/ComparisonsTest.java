package org.realqe.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.Syntax;

/** The gates let through what the promises allow, and nothing else. */
class ComparisonsTest {
    private static final String RELEASED = "{'answer':'a >= 0','atoms':1,'cases':[{'kind':'values','to':null}]}";

    private static Optional<String> breach(String part, String replacement) {
        return new JsonPromise(Syntax.TEXT)
                .breach(
                        RELEASED.replace('\'', '"'),
                        RELEASED.replace(part, replacement).replace('\'', '"'));
    }

    @Test
    void anObjectMayGainFieldsAndRespellItsFormulas() {
        assertEquals(Optional.empty(), breach("'to':null", "'to':null,'more':[]"));
        assertEquals(Optional.empty(), breach("'a >= 0','atoms':1", "'a > 0 or a = 0','atoms':2"));
    }

    @Test
    void anObjectMayNotLoseAFieldOrChangeATypeOrAMeaning() {
        assertEquals(Optional.of(".cases.to is missing"), breach(",'to':null", ""));
        assertTrue(breach("'atoms':1", "'atoms':'1'").isPresent());
        assertTrue(breach("null", "false").isPresent());
        assertTrue(breach("values", "range").isPresent());
        assertTrue(breach("a >= 0", "a > 0").isPresent());
        assertTrue(breach("{'kind':'values','to':null}", "").isPresent());
        assertThrows(AssertionError.class, () -> breach("null", "null,"));
    }

    @Test
    void textMayDifferOnlyInItsGaps() {
        ShownText shown = new ShownText(List.of("2 where «a >= 0»", "  ...", "end ..."), Syntax.TEXT);
        assertTrue(shown.matches("2 where 0 <= a\none\ntwo\nend here\n"));
        assertFalse(shown.matches("2 where 0 < a\nend here\n"));
        assertFalse(shown.matches("2 where exists x: x^2 = a\nend here\n"));
        assertFalse(shown.matches("2 if a >= 0\nend here\n"));
        assertFalse(shown.matches("2 where a >= 0\nend here\nmore\n"));
    }

    @Test
    void aCommandThatCannotBeRunFails(@TempDir Path folder) {
        Terminal terminal = new Terminal(folder, folder);
        for (String command : List.of("ls", "realqe batch *.qe", "realqe --version && true", "echo a | sort")) {
            assertThrows(AssertionError.class, () -> terminal.run(command, ""), command);
        }
    }
}
