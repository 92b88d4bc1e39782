package org.realqe.formats.internal.xml;

import java.util.List;
import java.util.Map;
import org.realqe.formats.internal.input.Source;

/**
 * An XML element.
 *
 * @param name without its namespace prefix
 * @param offset of its start tag in the source
 * @param text the characters directly inside it
 * @param textOffset where those begin
 */
public record Element(
        String name, int offset, Map<String, String> attributes, List<Element> children, String text, int textOffset) {

    /** Whether the source starts as XML does. No formula starts with {@code <}. */
    public static boolean isXml(Source source) {
        return source.text().stripLeading().startsWith("<");
    }

    /** The root element. Nothing outside the source is ever read. */
    public static Element read(Source source) {
        return new XmlReader(source).read();
    }

    String attribute(String key, Source source) {
        String value = attributes.get(key);
        if (value == null || value.isBlank()) {
            throw source.error(offset, "<" + name + "> needs the attribute " + key);
        }
        return value.strip();
    }
}
