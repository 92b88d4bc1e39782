package org.realqe.formats.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects located remarks about input that was read, but perhaps not as its author meant. Each is made once. */
public final class Warnings {
    private static final int MAX = 20;

    private final Source source;
    private final Set<String> messages = new HashSet<>();
    private final List<String> lines = new ArrayList<>();

    public Warnings(Source source) {
        this.source = source;
    }

    public void add(int offset, String message) {
        if (messages.size() < MAX && messages.add(message)) {
            lines.add(source.warning(offset, message));
        }
    }

    /** For a name that is not written in its quantifier's scope. One that is written there and cancels does occur. */
    public void neverOccurs(int offset, String name) {
        add(offset, Typography.quote(name) + " is quantified but never occurs");
    }

    /** Those added since the last call. */
    public List<String> drain() {
        List<String> drained = List.copyOf(lines);
        lines.clear();
        return drained;
    }
}
