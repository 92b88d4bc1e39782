package org.realqe.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named text, decoded, with every line ending a single {@code \n}. Offsets into it locate errors. */
public final class Source {
    public static final int MAX_BYTES = 16 << 20;
    public static final int MAX_TOKENS = 3_000_000;

    private static final int EXCERPT = 60;

    private final String name;
    private final String text;
    private final boolean guessed;
    private final int firstLine;
    private final int firstColumn;
    private final @Nullable Path path;

    private Source(String name, String text, boolean guessed, int firstLine, int firstColumn, @Nullable Path path) {
        if (text.length() > MAX_BYTES) {
            throw tooLarge(name);
        }
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        this.name = name;
        this.text = unmarked.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u2028', '\n')
                .replace('\u2029', '\n');
        this.guessed = guessed;
        this.firstLine = firstLine;
        this.firstColumn = firstColumn;
        this.path = path;
    }

    public static Source of(String name, String text) {
        return new Source(name, text, false, 1, 1, null);
    }

    /** A part of a longer stream, which begins at the given line and column. */
    public static Source of(String name, String text, int firstLine, int firstColumn) {
        return new Source(name, text, false, firstLine, firstColumn, null);
    }

    public static Source of(String name, byte[] bytes) {
        return decode(name, bytes, null);
    }

    public static Source read(String name, InputStream in) {
        try {
            return decode(name, in.readNBytes(MAX_BYTES + 1), null);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static Source read(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputError(path.toString(), "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return decode(path.toString(), in.readNBytes(MAX_BYTES + 1), path);
        } catch (IOException e) {
            throw unreadable(path.toString(), e);
        }
    }

    public static InputError unreadable(String name, IOException cause) {
        return new InputError(
                name,
                cause instanceof NoSuchFileException
                        ? "no such file"
                        : cause instanceof AccessDeniedException
                                ? "permission denied"
                                : "cannot be read: " + cause.getMessage());
    }

    private static Source decode(String name, byte[] bytes, @Nullable Path path) {
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(name);
        }
        Encoding.Decoded decoded = Encoding.decode(bytes);
        return new Source(name, decoded.text(), decoded.guessed(), 1, 1, path);
    }

    private static InputError tooLarge(String name) {
        return new InputError(name, "the input is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Whether the bytes were not Unicode, so that characters beyond ASCII are a guess. */
    public boolean isEncodingGuessed() {
        return guessed;
    }

    public InputError error(int offset, String message) {
        return locate(offset, message, false);
    }

    /** See {@link InputError#isUnsupported}. */
    public InputError unsupported(int offset, String message) {
        return locate(offset, message, true);
    }

    private InputError locate(int offset, String message, boolean unsupported) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int start = text.lastIndexOf('\n', at - 1) + 1;
        int newline = text.indexOf('\n', at);
        int end = newline < 0 ? text.length() : newline;
        int from = Math.max(start, at - EXCERPT);
        int to = Math.min(end, at + EXCERPT);
        String before = (from > start ? "..." : "") + printable(text.substring(from, at));
        String excerpt = "  " + before + printable(text.substring(at, to)) + (to < end ? "..." : "") + "\n  "
                + " ".repeat(before.codePointCount(0, before.length())) + "^";
        int line = firstLine;
        for (int i = text.indexOf('\n'); i >= 0 && i < at; i = text.indexOf('\n', i + 1)) {
            line++;
        }
        return new InputError(
                name,
                line,
                text.codePointCount(start, at) + (start == 0 ? firstColumn : 1),
                printable(message),
                excerpt,
                unsupported);
    }

    /** The error for the token that passes {@link #MAX_TOKENS}. */
    public InputError tooLong(int offset) {
        return unsupported(offset, "the input passes the limit of " + MAX_TOKENS + " words and signs");
    }

    /** One line: {@code file:line:column: message}. */
    public String warning(int offset, String message) {
        InputError located = error(offset, message);
        return name + ":" + located.line() + ":" + located.column() + ": " + located.reason();
    }

    /** Control characters must not reach a terminal. */
    private static String printable(String raw) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            out.append(Character.isISOControl(c) ? ' ' : c);
        }
        return out.toString();
    }
}
