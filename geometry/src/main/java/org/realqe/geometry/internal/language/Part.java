package org.realqe.geometry.internal.language;

import java.util.List;
import org.realqe.formats.internal.input.Source;

/**
 * One of the questions of a file, with the statements that it sees.
 *
 * @param label such as {@code (2)}, or empty outside the numbered parts
 * @param asked the question as it is written, on one line
 * @param offset where the question begins
 */
public record Part(String label, String asked, int offset, Script script) {
    /** At least one, in the order of the file. The first has the warnings of all. */
    public static List<Part> read(Source source) {
        return new ScriptReader(source).parts();
    }

    /** The label and the question. */
    public String heading() {
        return (label + " " + asked).strip();
    }
}
