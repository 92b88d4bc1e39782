package org.realqe.formats.internal.smt;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Optional;
import org.realqe.formats.internal.input.Encoding;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;

/** Cuts a stream into commands, never waiting for a character beyond the one that closes a command. */
public final class CommandStream {
    private static final int NONE = -2;

    private final String name;
    private final Reader reader;
    private int line = 1;
    private int column = 1;
    private int previous = NONE;
    private int unread = NONE;

    public CommandStream(String name, InputStream stream) {
        this.name = name;
        try {
            InputStream in = new BufferedInputStream(stream);
            in.mark(4);
            byte[] beginning = in.readNBytes(4);
            in.reset();
            this.reader = new BufferedReader(new InputStreamReader(in, Encoding.detect(beginning)));
        } catch (IOException e) {
            throw Source.unreadable(name, e);
        }
    }

    /** The text of the next command, or of the stray word or bracket that stands in its place. */
    public Optional<Source> next() {
        int c = read();
        for (boolean comment = false; c >= 0; c = read()) {
            comment = plain(c) == ';' || (comment && c != '\n');
            if (!comment && plain(c) != ' ' && c != '\n') {
                break;
            }
        }
        if (c < 0) {
            return Optional.empty();
        }
        int firstLine = line;
        int firstColumn = column - 1;
        StringBuilder text = new StringBuilder();
        int depth = 0;
        int closing = NONE;
        for (; c >= 0 && text.length() <= Source.MAX_BYTES; c = read()) {
            char sign = plain(c);
            if (depth == 0 && closing == NONE && text.length() > 0 && " \n(;".indexOf(sign) >= 0) {
                unread = c;
                break;
            }
            text.append((char) c);
            if (closing != NONE) {
                closing = c == closing || (closing > 0x7F && sign == plain(closing)) ? NONE : closing;
            } else if (sign == '"' || sign == '|' || sign == ';') {
                closing = sign == ';' ? '\n' : c;
            } else if (sign == '(') {
                depth++;
            } else if (sign == ')' && --depth <= 0) {
                break;
            }
        }
        return Optional.of(Source.of(name, text.toString(), firstLine, firstColumn));
    }

    private static char plain(int c) {
        return Typography.plain((char) c);
    }

    /** Every kind of line ending is read as one {@code \n}. */
    private int read() {
        int c = unread;
        if (c != NONE) {
            unread = NONE;
            return c;
        }
        try {
            c = reader.read();
            if ((c == '\n' && previous == '\r') || (c == '\uFEFF' && previous == NONE)) {
                c = reader.read();
            }
        } catch (IOException e) {
            throw Source.unreadable(name, e);
        }
        previous = c;
        boolean ending = c == '\n' || c == '\r';
        line += ending ? 1 : 0;
        column = ending ? 1 : column + 1;
        return ending ? '\n' : c;
    }
}
