package org.realqe.batch.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.realqe.formats.internal.input.Source;

/**
 * A file of a batch.
 *
 * @param name its path, with forward slashes, from the working folder if it is inside that
 * @param sha256 of its bytes and then, if answers are checked, those of its answer file; empty if it cannot be read
 */
public record Input(String name, String sha256) implements Serializable {
    public static Input of(Path file, boolean withAnswer) {
        try {
            List<byte[]> contents = new ArrayList<>(List.of(bytes(file)));
            Optional<Path> answer = withAnswer ? answerFile(file) : Optional.empty();
            if (answer.isPresent()) {
                contents.add(bytes(answer.get()));
            }
            return new Input(nameOf(file), sha256(contents));
        } catch (IOException unreadable) {
            // The worker meets the same failure, and that becomes the file's result.
            return new Input(nameOf(file), "");
        }
    }

    public static String nameOf(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = file.toAbsolutePath().normalize();
        Path path = absolute.startsWith(here) ? here.relativize(absolute) : absolute;
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    static String sha256(List<byte[]> contents) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            contents.forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A longer file is refused whatever else it holds. */
    private static byte[] bytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Source.MAX_BYTES + 1);
        }
    }

    /** The {@code .out} beside an {@code .in}, as Tarski's regression suite keeps its answers. */
    public static Optional<Path> answerFile(Path file) {
        return answerName(file.toString()).map(Path::of).filter(Files::isRegularFile);
    }

    /** What the {@link #answerFile} would be called. */
    public static Optional<String> answerName(String name) {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".in")) {
            return Optional.empty();
        }
        return Optional.of(name.substring(0, name.length() - "in".length()) + (name.endsWith("IN") ? "OUT" : "out"));
    }
}
