package org.realqe.cli.internal.shell;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.realqe.Source;
import org.realqe.SyntaxException;

/** The entries of a pipe or a file. Each is given as soon as its last line has come. */
final class StreamEntries implements EntrySupply {
    /** More than a source takes, so that it refuses a line without end. */
    private static final int TOO_LONG = 17 << 20;

    private final String origin;
    private final InputStream in;
    private final Deque<String> lines = new ArrayDeque<>();
    private int given;

    StreamEntries(String origin, InputStream in) {
        this.origin = origin;
        this.in = new BufferedInputStream(in);
    }

    StreamEntries(Source whole) {
        this(whole.name(), InputStream.nullInputStream());
        lines.addAll(whole.text().lines().toList());
    }

    @Override
    public Optional<Entry> next() {
        if (!hasLine()) {
            return Optional.empty();
        }
        int first = ++given;
        StringBuilder text = new StringBuilder(lines.remove());
        while (Entry.goesOn(text.toString()) && hasLine()) {
            text.append('\n').append(lines.remove());
            given++;
        }
        return Optional.of(new Entry(origin, first, text.toString()));
    }

    private boolean hasLine() {
        try {
            if (lines.isEmpty()) {
                lines.addAll(read());
            }
            return !lines.isEmpty();
        } catch (IOException failure) {
            throw new SyntaxException(origin, failure);
        }
    }

    /** Up to a line feed. Zero bytes show UTF-16 or UTF-32, where that byte ends no line, so all is read then. */
    private List<String> read() throws IOException {
        var bytes = new ByteArrayOutputStream();
        boolean wide = false;
        for (int octet = in.read(); octet >= 0 && bytes.size() < TOO_LONG; octet = in.read()) {
            bytes.write(octet);
            wide |= given == 0 && (octet == 0 || (octet == 0xFF && bytes.size() == 1));
            if (octet == '\n' && !wide) {
                break;
            }
        }
        return Source.read(origin, new ByteArrayInputStream(bytes.toByteArray()))
                .text()
                .lines()
                .toList();
    }
}
