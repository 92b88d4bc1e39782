package org.realqe;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.realqe.formats.internal.input.InputError;

/**
 * A text to be read as problems, a question or a theorem. Its name stands in errors and warnings. The factories throw
 * {@link SyntaxException} if the text cannot be fetched or is larger than 16 MiB.
 */
public final class Source {
    private final org.realqe.formats.internal.input.Source source;

    private Source(org.realqe.formats.internal.input.Source source) {
        this.source = source;
    }

    /** A text that is named {@code input}. */
    public static Source of(String text) {
        return of("input", text);
    }

    /** A text with a name, which is never opened as a file. */
    public static Source of(String name, String text) {
        try {
            return new Source(org.realqe.formats.internal.input.Source.of(name, text));
        } catch (InputError tooLarge) {
            throw new SyntaxException(tooLarge);
        }
    }

    /** The text of a file, in the encoding that its bytes show. */
    public static Source read(Path file) {
        return LibraryCall.directly(() -> new Source(org.realqe.formats.internal.input.Source.read(file)));
    }

    /** The text of a stream up to its end, in the encoding that its bytes show. The stream stays open. */
    public static Source read(String name, InputStream in) {
        return LibraryCall.directly(() -> new Source(org.realqe.formats.internal.input.Source.read(name, in)));
    }

    /** The name, or the file's path. */
    public String name() {
        return source.name();
    }

    /** The text, without any byte-order mark and with a line feed for each line ending. */
    public String text() {
        return source.text();
    }

    /** The file that it was read from, if any. */
    public Optional<Path> file() {
        return source.path();
    }

    /** The syntax of formulas that the name's ending shows, or else the content. Without any sign it is the native one. */
    public Syntax syntax() {
        return Syntax.valueOf(org.realqe.formats.internal.Syntax.detect(source).name());
    }

    org.realqe.formats.internal.input.Source internal() {
        return source;
    }
}
