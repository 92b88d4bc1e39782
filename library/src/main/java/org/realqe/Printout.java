package org.realqe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.formats.internal.write.Written;

/** A result as it was written, and what its reader should be told besides. */
public final class Printout {
    private final String text;
    private final Map<String, String> renamings;
    private final List<String> notes;

    Printout(String text, Map<String, String> renamings, List<String> notes) {
        this.text = text;
        this.renamings = renamings;
        this.notes = List.copyOf(notes);
    }

    static Printout of(String text) {
        return new Printout(text, Map.of(), List.of());
    }

    static Printout of(Written written) {
        List<String> notes = new ArrayList<>();
        for (String note : written.notes()) {
            notes.add("note: " + note);
        }
        return new Printout(written.text(), Collections.unmodifiableMap(written.renamings()), notes);
    }

    /** Another text, with the notes and renamings of the parts that it was made from. */
    static Printout from(List<Printout> parts, String text) {
        Map<String, String> renamings = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (Printout part : parts) {
            renamings.putAll(part.renamings);
            notes.addAll(part.notes);
        }
        return new Printout(text, Collections.unmodifiableMap(renamings), notes);
    }

    /** Only a line for the reader. */
    static Printout remark(String line) {
        return new Printout("", Map.of(), List.of(line));
    }

    /** The text, with no line break at its end. */
    public String text() {
        return text;
    }

    /** The names that the syntax forbids, each with the name that was written for it. */
    public Map<String, String> renamings() {
        return renamings;
    }

    /** The lines that a command writes to standard error, such as one for each renaming. */
    public List<String> notes() {
        return notes;
    }

    /** The text. */
    @Override
    public String toString() {
        return text;
    }
}
