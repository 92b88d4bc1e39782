package org.realqe.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

class SavedFileTest {
    private static final Formula FORMULA = Formulas.parse("exists x: a*x^2 - 3*x > b and x != 1");

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OPENMATH")
    void everyWayOfSavingGivesTheCleanResult(Syntax syntax) {
        Formula formula = syntax == Syntax.SYMPY ? Formulas.parse("a*x^2 - 3*x > b and x != 1") : FORMULA;
        String comment = switch (syntax) {
            case SMT2, TARSKI -> "; TEXT\n";
            case REDLOG, LATEX -> "% TEXT\n";
            case MATHEMATICA -> "(* TEXT *)\n";
            default -> "# TEXT\n";
        };
        String clean = comment + syntax.writeScript(formula, Truth.TRUE).text() + "\n";
        List<byte[]> files = new ArrayList<>();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            files.add(clean.getBytes(Charset.forName(charset)));
            files.add(("\uFEFF" + clean).getBytes(Charset.forName(charset)));
        }
        for (String charset : List.of("Shift_JIS", "EUC-JP", "ISO-2022-JP")) {
            files.add(clean.replace("TEXT", "表示する問題").getBytes(Charset.forName(charset)));
        }
        files.add(clean.replace("TEXT", "Gröbner’s…").getBytes(Charset.forName("windows-1252")));
        for (String text : List.of(
                clean.replace("\n", "\r\n"),
                clean.replace('\n', '\r'),
                clean.replace(' ', '\t'),
                clean.replace(' ', '\u00A0'),
                clean.replace('-', '−'),
                clean.replace('-', '–').replace("fi", "ﬁ"),
                clean.strip(),
                "\n\n" + clean + "\u001A")) {
            files.add(text.getBytes(UTF_8));
        }
        for (byte[] bytes : files) {
            Source source = Source.of("input", bytes);
            assertEquals(syntax, Syntax.detect(source), source.text());
            assertEquals(
                    List.of(List.of(formula, Truth.TRUE, Optional.empty(), List.of())),
                    syntax.read(source).stream()
                            .map(read -> List.of(read.formula(), read.assumption(), read.answer(), read.warnings()))
                            .toList(),
                    source.text());
        }
    }

    @Test
    void aGuessedCodePageOutsideCommentsIsReported() {
        Problem problem = Syntax.TEXT
                .read(Source.of("input", "x² > 1".getBytes(Charset.forName("windows-1252"))))
                .get(0);
        assertEquals(Formulas.parse("x^2 > 1"), problem.formula());
        assertTrue(problem.warnings().get(0).contains("not UTF-8"));
    }

    @Test
    void aMissingFileIsNamed(@TempDir Path folder) {
        Path path = folder.resolve("absent.qe");
        assertEquals(
                path + ": no such file",
                assertThrows(InputError.class, () -> Source.read(path)).getMessage());
    }
}
