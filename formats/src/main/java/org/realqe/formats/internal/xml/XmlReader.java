package org.realqe.formats.internal.xml;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Builds elements with the JDK's parser. A document type is ignored, and a declared entity is refused. */
final class XmlReader extends DefaultHandler2 {
    private static final int MAX_DEPTH = 500;

    private final Source source;

    /** Blank lines before the declaration are a common slip, and harmless. */
    private final int start;

    private final List<Integer> lineStarts = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Element> roots = new ArrayList<>();
    private @Nullable Locator locator;

    private record Open(int textOffset, Map<String, String> attributes, List<Element> children, StringBuilder text) {}

    XmlReader(Source source) {
        this.source = source;
        String text = source.text();
        start = text.length() - text.stripLeading().length();
        lineStarts.add(start);
        for (int end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', end + 1)) {
            lineStarts.add(end + 1);
        }
    }

    Element read() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            // The runtime's own limits are lower than ours. Declared entities are refused, so none can swell.
            reader.setProperty("jdk.xml.maxElementDepth", 0);
            reader.setProperty("jdk.xml.totalEntitySizeLimit", 0);
            reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
            reader.setContentHandler(this);
            reader.setErrorHandler(this);
            reader.setProperty("http://xml.org/sax/properties/declaration-handler", this);
            reader.parse(new InputSource(new StringReader(source.text().substring(start))));
            return roots.get(0);
        } catch (SAXParseException malformed) {
            throw source.error(
                    offset(malformed.getLineNumber(), malformed.getColumnNumber()),
                    "this is not well-formed XML: " + malformed.getMessage());
        } catch (SAXException | IOException malformed) {
            throw source.error(here(), "this is not well-formed XML");
        } catch (ParserConfigurationException unsupported) {
            throw new IllegalStateException(unsupported);
        }
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        Budget.spend(200);
        if (open.size() >= MAX_DEPTH) {
            throw source.error(here(), "this is nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
        }
        open.push(new Open(here(), values, new ArrayList<>(), new StringBuilder()));
    }

    @Override
    public void characters(char[] characters, int from, int length) {
        open.element().text().append(characters, from, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open done = open.pop();
        Element element = new Element(
                name.substring(name.indexOf(':') + 1),
                Math.max(0, source.text().lastIndexOf('<', done.textOffset() - 1)),
                done.attributes(),
                List.copyOf(done.children()),
                done.text().toString(),
                done.textOffset());
        (open.isEmpty() ? roots : open.element().children()).add(element);
    }

    @Override
    public void internalEntityDecl(String name, String value) {
        throw entity(name);
    }

    @Override
    public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
        throw entity(name);
    }

    @Override
    public void skippedEntity(String name) {
        throw entity(name);
    }

    private InputError entity(String name) {
        return source.error(here(), "entities are not read; write out the text of '" + name + "' instead");
    }

    private int here() {
        return locator == null ? start : offset(locator.getLineNumber(), locator.getColumnNumber());
    }

    private int offset(int line, int column) {
        int end = source.text().length();
        return line < 1 || line > lineStarts.size()
                ? end
                : Math.min(end, lineStarts.get(line - 1) + Math.max(0, column - 1));
    }
}
