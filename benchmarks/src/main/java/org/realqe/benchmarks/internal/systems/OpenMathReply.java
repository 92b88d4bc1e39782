package org.realqe.benchmarks.internal.systems;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.realqe.benchmarks.internal.drawing.Expr;

/** The campaign's own reader of an answer in OpenMath. */
final class OpenMathReply {
    private OpenMathReply() {}

    static Expr read(String text) {
        try {
            XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(text));
            xml.nextTag();
            xml.require(XMLStreamConstants.START_ELEMENT, "http://www.openmath.org/OpenMath", "OMOBJ");
            return children(xml).getFirst();
        } catch (XMLStreamException malformed) {
            throw new IllegalArgumentException(text, malformed);
        }
    }

    private static List<Expr> children(XMLStreamReader xml) throws XMLStreamException {
        List<Expr> children = new ArrayList<>();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            children.add(element(xml));
        }
        return children;
    }

    private static Expr element(XMLStreamReader xml) throws XMLStreamException {
        return switch (xml.getLocalName()) {
            case "OMI" -> Expr.parse(xml.getElementText());
            case "OMV" -> leaf(xml.getAttributeValue(null, "name"), xml);
            case "OMS" ->
                leaf(
                        InputSyntax.operator(
                                xml.getAttributeValue(null, "cd") + "." + xml.getAttributeValue(null, "name")),
                        xml);
            case "OMA" -> {
                List<Expr> parts = children(xml);
                yield parts.stream()
                        .skip(1)
                        .reduce((left, right) -> Expr.of(parts.getFirst().head(), left, right))
                        .orElseThrow();
            }
            default -> throw new XMLStreamException("an answer has no " + xml.getLocalName());
        };
    }

    private static Expr leaf(String head, XMLStreamReader xml) throws XMLStreamException {
        xml.nextTag();
        return Expr.of(head);
    }
}
