package org.realqe.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The records of the releases: a folder for each, which never changes once it is made. */
final class Releases {
    private static final Path ALL = Path.of("src/test/releases").toAbsolutePath();

    private Releases() {}

    /** The files directly in any release's folder whose names end so. */
    static List<Path> files(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(ALL, 2)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** A terminal whose working folder is a copy of the release that the file belongs to. */
    static Terminal terminal(Path file, Path folder) throws IOException {
        Path release = file.getParent();
        List<Path> originals = new ArrayList<>();
        try (Stream<Path> files = Files.walk(release)) {
            files.filter(Files::isRegularFile).forEach(originals::add);
        }
        for (Path original : originals) {
            Path copy = folder.resolve(release.relativize(original));
            Files.createDirectories(copy.getParent());
            Files.copy(original, copy);
        }
        return new Terminal(folder, folder);
    }
}
