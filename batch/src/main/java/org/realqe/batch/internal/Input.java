package org.realqe.batch.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.realqe.formats.internal.input.Source;

/**
 * A file of a batch.
 *
 * @param name its path, with forward slashes, from the working folder if it is inside that
 * @param sha256 of its bytes and then, if answers are checked, those of its answer file; empty if it cannot be read
 */
public record Input(String name, String sha256) {
    public static Input of(Path file, boolean withAnswer) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = file.toAbsolutePath().normalize();
        Path path = absolute.startsWith(here) ? here.relativize(absolute) : absolute;
        String name = path.toString().replace(path.getFileSystem().getSeparator(), "/");
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(bytes(file));
            Optional<Path> answer = withAnswer ? answerFile(file) : Optional.empty();
            if (answer.isPresent()) {
                digest.update(bytes(answer.get()));
            }
            return new Input(name, HexFormat.of().formatHex(digest.digest()));
        } catch (IOException unreadable) {
            // The worker meets the same failure, and that becomes the file's result.
            return new Input(name, "");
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
        String name = file.toString();
        if (!name.toLowerCase(Locale.ROOT).endsWith(".in")) {
            return Optional.empty();
        }
        String stem = name.substring(0, name.length() - "in".length());
        return Optional.of(Path.of(stem + (name.endsWith("IN") ? "OUT" : "out")))
                .filter(Files::isRegularFile);
    }
}
