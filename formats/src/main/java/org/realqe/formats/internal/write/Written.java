package org.realqe.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.realqe.formats.internal.input.Typography;

/**
 * A formula in some syntax, with no line break at its end.
 *
 * @param renamings from each name that the syntax forbids or reserves to the name written for it
 */
public record Written(String text, Map<String, String> renamings) {
    /** One sentence for each renaming. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        renamings.forEach((from, to) -> notes.add(Typography.quote(from) + " is written as " + Typography.quote(to)));
        return notes;
    }
}
