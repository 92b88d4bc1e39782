package org.realqe.cli.internal.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.realqe.Source;
import org.realqe.SyntaxException;

/** A text for the library, put together from entries. It traces each mistake back to the place where it was typed. */
record Passage(List<Piece> pieces) {
    private static final String NAME = "input";
    private static final Pattern WARNING = Pattern.compile("(?s)" + NAME + ":(\\d+):(\\d+): (.*)");

    /** If it is {@code verbatim}, the text stands in the entry from the offset on; if not, for what is there. */
    record Piece(String text, Entry entry, int offset, boolean verbatim) {}

    Passage {
        pieces = List.copyOf(pieces);
    }

    /** Both texts, with a line break between them. */
    Passage followedBy(Passage next) {
        List<Piece> all = new ArrayList<>(followedBy("").pieces);
        all.addAll(next.pieces);
        return new Passage(all);
    }

    /** With a further line that nobody typed. */
    Passage followedBy(String line) {
        Piece last = pieces.getLast();
        int end = last.offset + (last.verbatim ? last.text.length() : 0);
        List<Piece> all = new ArrayList<>(pieces);
        all.add(new Piece("\n" + line, last.entry, end, false));
        return new Passage(all);
    }

    String text() {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    /** What the library makes of the text. A mistake in it becomes a {@link Mistake}. */
    <T> T read(Function<Source, T> reader) {
        try {
            return reader.apply(Source.of(NAME, text()));
        } catch (SyntaxException wrong) {
            throw wrong.line() == 0
                    ? new Mistake(pieces.getLast().entry, pieces.getLast().offset, wrong.reason())
                    : at(wrong.line(), wrong.column(), wrong.reason());
        }
    }

    /** A warning of the library about the text, with the place where it was typed. */
    String located(String warning) {
        Matcher parts = WARNING.matcher(warning);
        return parts.matches()
                ? at(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), parts.group(3))
                        .summary()
                : warning;
    }

    private Mistake at(int line, int column, String reason) {
        String text = text();
        int offset = 0;
        for (int passed = 1; passed < line; passed++) {
            offset = text.indexOf('\n', offset) + 1;
        }
        offset = text.offsetByCodePoints(offset, Math.min(column - 1, text.codePointCount(offset, text.length())));
        int index = 0;
        while (index < pieces.size() - 1 && offset >= pieces.get(index).text.length()) {
            offset -= pieces.get(index++).text.length();
        }
        Piece piece = pieces.get(index);
        return new Mistake(piece.entry, piece.offset + (piece.verbatim ? offset : 0), reason);
    }
}
