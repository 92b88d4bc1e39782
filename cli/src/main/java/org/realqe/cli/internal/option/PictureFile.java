package org.realqe.cli.internal.option;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.realqe.Source;
import org.realqe.cli.internal.process.Correspondence;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;

/**
 * Where a picture is to be saved. It is checked before the work starts, and written only once it is complete. A
 * correspondence takes the picture in place of the file.
 */
public record PictureFile(String option, Path path, Optional<Correspondence> correspondence) {

    public static PictureFile of(String option, String name, Source input, Session session) {
        if (session.correspondence().isPresent()) {
            return new PictureFile(option, Path.of(name), session.correspondence());
        }
        Path path;
        try {
            path = Path.of(name);
            if (input.file().isPresent()
                    && Files.exists(path)
                    && Files.isSameFile(path, input.file().get())) {
                throw new UsageError(option + " names the input file, which would be lost");
            }
        } catch (IOException | InvalidPathException unusable) {
            throw new UsageError(option + " cannot use '" + name + "': " + unusable.getMessage());
        }
        Path folder = path.toAbsolutePath().getParent();
        if (Files.isDirectory(path) || folder == null || !Files.isDirectory(folder)) {
            throw new UsageError(option + " needs a file in a folder that exists, not '" + name + "'");
        }
        String lower = name.toLowerCase(Locale.ROOT);
        if (!lower.endsWith(".svg") && (lower.matches(".*\\.(png|jpe?g|pdf|gif)") || Files.isRegularFile(path))) {
            throw new UsageError(option + " writes SVG; give a name that ends in .svg, not '" + name + "'");
        }
        return new PictureFile(option, path, Optional.empty());
    }

    public void save(String svg) {
        if (correspondence.isPresent()) {
            correspondence.get().attach("figure", svg);
            return;
        }
        try {
            Files.writeString(path, svg + "\n");
        } catch (IOException failure) {
            String reason = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
            throw new UsageError(option + " cannot write '" + path + "': " + reason);
        }
    }
}
