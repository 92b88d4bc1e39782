package org.realqe.plot.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotTest {
    private static final Variable X = Variable.of("x");
    private static final Variable Y = Variable.of("y");

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    /** The styles of the marks, in order, without the axes. */
    private static String marks(String svg) throws Exception {
        NodeList all = parse(svg).getElementsByTagName("*");
        List<String> styles = new ArrayList<>();
        for (int i = 0; i < all.getLength(); i++) {
            styles.add(((Element) all.item(i)).getAttribute("class"));
        }
        styles.retainAll(List.of("area", "open", "closed", "in", "out", "drawn", "point", "asked"));
        return String.join(" ", styles);
    }

    private static String plane(String formula) throws Exception {
        return marks(Plot.plane(Formulas.parse(formula), X, Y, Optional.empty()));
    }

    @Test
    void anEdgeIsSolidExactlyWhereItBelongsToTheSet() throws Exception {
        assertEquals("area closed", plane("x^2 + y^2 <= 1"));
        assertEquals("area open", plane("x^2 + y^2 < 1"));
        assertEquals("area open", plane("x > 1"));
        assertEquals("area open closed out out", plane("x^2 + y^2 <= 1 and y > 0"));
        assertEquals("area", plane("x^2 + y^2 <= 1 or x^2 + y^2 > 1/2"));
    }

    @Test
    void curvesIsolatedPointsAndPuncturesAreVisible() throws Exception {
        assertEquals("closed in", plane("y^2 = x^3 - x^2"));
        assertEquals("in in", plane("x^2 = 2 and y = x"));
        assertEquals("area out", plane("x != 0 or y != 0"));
        assertEquals("closed in out", plane("x = 1 and 0 <= y < 2"));
        assertEquals("closed", plane("x*y = 1"));
        assertEquals("", plane("x^2 + y^2 < 0"));
    }

    @Test
    void theViewHoldsEveryBranch() {
        List<Spot> landmarks = new Region(Formulas.parse("y*(x^2 - 1) = 1"), X, Y).landmarks();
        assertTrue(landmarks.stream().anyMatch(spot -> spot.x() > 1));
        assertTrue(landmarks.stream().anyMatch(spot -> spot.x() < -1));
    }

    @Test
    void aNumberLineMarksItsEnds() throws Exception {
        String svg = Plot.line(Formulas.parse("x = -1 or (x > 0 and x^2 <= 2)"), X, Optional.empty());
        assertEquals("closed area in out in", marks(svg));
        assertTrue(svg.contains(">√2<"));
    }

    @Test
    void namesStayText() throws Exception {
        Variable odd = Variable.of("<b>&\"");
        String svg = Plot.line(Formula.atom(Polynomial.of(odd), Relation.GT), odd, Optional.empty());
        assertEquals(0, parse(svg).getElementsByTagName("b").getLength());
        assertTrue(parse(svg).getDocumentElement().getTextContent().contains(odd.name()));
    }
}
