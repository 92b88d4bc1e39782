package org.realqe.formats.internal.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;

class XmlReadersTest {
    private static final String X = "<OMV name='x'/>";
    private static final String Y = "<OMV name='y'/>";
    private static final String POSITIVE = apply("relation1.gt", X, "<OMI>0</OMI>");

    @Test
    void arithmeticRelationsAndQuantifiersMeanWhatTheyDoInText() {
        String square = apply("arith1.power", X, "<OMI> 2 </OMI>");
        String sum = apply("arith1.plus", square, apply("arith1.times", "<OMI>-x1F</OMI>", Y), "<OMF dec='0.1'/>");
        String body = apply(
                "logic1.implies",
                apply("relation1.leq", apply("arith1.abs", X), apply("arith1.divide", Y, "<OMI>2</OMI>")),
                apply("relation1.neq", sum, apply("arith1.unary_minus", apply("arith1.minus", X, Y))));
        assertEquals(
                Formulas.parse("forall x: abs(x) <= y/2 -> x^2 - 31*y + 1/10 != -(x - y)"),
                read("<OMBIND><OMS cd='quant1' name='forall'/><OMBVAR>" + X + "</OMBVAR>" + body + "</OMBIND>"));
    }

    @Test
    void exclusiveOrIsTheNegatedEquivalence() {
        assertEquals(
                Formulas.parse("not (x > 0 <-> y < x)"),
                read(apply("logic1.xor", POSITIVE, apply("relation1.lt", Y, X))));
    }

    @Test
    void encodingsPrefixesAndDocumentTypesChangeNothing() {
        String text = "\uFEFF\r\n<?xml version='1.0' encoding='UTF-16'?>\r\n<!DOCTYPE om:OMOBJ SYSTEM 'absent.dtd'>"
                + "<om:OMOBJ xmlns:om='urn:om'>" + POSITIVE.replaceAll("<(/?)", "<$1om:") + "</om:OMOBJ>";
        Source source = Source.of("a.xml", text.getBytes(StandardCharsets.UTF_16LE));
        assertEquals(
                Formulas.parse("x > 0"),
                Syntax.detect(source).read(source).get(0).formula());
    }

    @Test
    void anExternalEntityIsRefusedAndNotRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("number.txt"), "4711");
        Source source =
                Source.of("a.xml", "<!DOCTYPE OMI [<!ENTITY n SYSTEM '" + file.toUri() + "'>]>\n<OMI>&n;</OMI>");
        InputError error = assertThrows(InputError.class, () -> Element.read(source));
        assertTrue(error.reason().startsWith("entities are not read"));
        assertFalse(error.toString().contains("4711"));
    }

    @Test
    void theRuntimesLowerLimitsDoNotApply() {
        String deep = "<a>".repeat(150) + "&lt;".repeat(150_000) + "</a>".repeat(150);
        assertEquals("a", Element.read(Source.of("deep.xml", deep)).name());
    }

    @Test
    void errorsPointAtTheirElement() {
        InputError unknown = assertThrows(InputError.class, () -> read("\n " + apply("transc1.sin", X)));
        assertEquals(List.of(2, 7), List.of(unknown.line(), unknown.column()));
        assertTrue(unknown.reason().contains("transc1.sin"));
        assertEquals(
                3, assertThrows(InputError.class, () -> read("<OMA>\n\n</OMS>")).line());
        assertTrue(assertThrows(InputError.class, () -> read("<OMA>".repeat(5000)))
                .reason()
                .contains("nested"));
    }

    @Test
    void extendedInKeepsItsPolynomialsAsWritten() {
        Source source = Source.of(
                "a.xml",
                apply(
                        "polygb2.extended_in",
                        apply("list1.list", X, Y),
                        apply("list1.list", apply("arith1.minus", Y, X)),
                        apply("list1.list", X)));
        OpenMath.Membership lists =
                new OpenMath(source, Element.read(source)).membership().orElseThrow();
        assertEquals(List.of(Polynomial.parse("y - x")), lists.hypotheses());
        assertEquals(List.of(Polynomial.parse("x")), lists.theses());
    }

    @Test
    void aSchemeMustDefineItsNamesAndConclude() {
        String point = "<parameters>u</parameters><Points><Point id='$A'>Point[u, 0]</Point></Points>\n";
        InputError undefined = assertThrows(
                InputError.class, () -> scheme(point + "<Conclusions><prop>is_equal[$A, $B]</prop></Conclusions>"));
        assertEquals(List.of(2, 33), List.of(undefined.line(), undefined.column()));
        assertTrue(undefined.reason().startsWith("undefined name $B"));
        assertTrue(assertThrows(InputError.class, () -> scheme(point)).reason().contains("no conclusion"));
    }

    @Test
    void aMisspeltSectionIsNotPassedOver() {
        InputError error = assertThrows(InputError.class, () -> scheme("<Propertys><prop>1</prop></Propertys>"));
        assertTrue(error.reason().contains("<Propertys>"));
    }

    private static Scheme scheme(String body) {
        Source source = Source.of("a.xml", "<Construction>" + body + "</Construction>");
        return Scheme.read(source, Element.read(source));
    }

    private static Formula read(String object) {
        return OpenMath.read(Source.of("a.xml", "<OMOBJ>" + object + "</OMOBJ>"))
                .get(0)
                .formula();
    }

    private static String apply(String symbol, String... arguments) {
        int dot = symbol.indexOf('.');
        return "<OMA><OMS cd='" + symbol.substring(0, dot) + "' name='" + symbol.substring(dot + 1) + "'/>"
                + String.join("", arguments) + "</OMA>";
    }
}
