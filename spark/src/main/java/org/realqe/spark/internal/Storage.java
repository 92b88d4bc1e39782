package org.realqe.spark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.realqe.SyntaxException;
import org.realqe.batch.internal.Input;
import org.realqe.batch.internal.Inputs;

/** The file systems that Spark is set up for, as the driver and the executors reach them. */
record Storage(Broadcast<SerializableConfiguration> settings) implements Serializable {
    /** Local files go without Hadoop's checksums, which would be stale once another program had written to one. */
    FileSystem of(Path path) throws IOException {
        FileSystem files = path.getFileSystem(settings.value().value());
        return files instanceof LocalFileSystem local ? local.getRaw() : files;
    }

    /** A path that the user gave, in a form that means the same on every machine. */
    Path locate(String given) throws IOException {
        try {
            Path path = new Path(given);
            return of(path).makeQualified(path);
        } catch (IllegalArgumentException | UnsupportedFileSystemException wrong) {
            throw new SyntaxException(given, "Spark cannot use this path: " + wrong.getMessage());
        }
    }

    static Optional<java.nio.file.Path> local(Path path) {
        URI uri = path.toUri();
        return "file".equals(uri.getScheme()) ? Optional.of(java.nio.file.Path.of(uri.getPath())) : Optional.empty();
    }

    /** A local file is named as {@code realqe batch} names it, so that each can resume the other's work. */
    static String name(Path path) {
        return local(path).map(Input::nameOf).orElseGet(path::toString);
    }

    byte[] read(Path file, int most) throws IOException {
        try (InputStream in = of(file).open(file)) {
            return in.readNBytes(most);
        }
    }

    /** The files that a path or pattern names, and the problem files in the folders that it names. */
    List<Path> problems(String given) throws IOException {
        Path place = locate(given);
        FileSystem files = of(place);
        FileStatus[] matches =
                files.exists(place) ? new FileStatus[] {files.getFileStatus(place)} : files.globStatus(place);
        if (matches == null || matches.length == 0) {
            throw new SyntaxException(given, "no such file or folder");
        }
        List<Path> found = new ArrayList<>();
        for (FileStatus match : matches) {
            if (!match.isDirectory()) {
                found.add(match.getPath());
            } else if (local(match.getPath()).isPresent()) {
                // Hadoop would follow a link that leads back to its own folder.
                Inputs.walk(local(match.getPath()).orElseThrow())
                        .forEach(file ->
                                found.add(new Path("file", null, file.toUri().getPath())));
            } else {
                walk(match.getPath(), found);
            }
        }
        if (found.isEmpty()) {
            throw Inputs.noProblems(given);
        }
        return found;
    }

    private void walk(Path folder, List<Path> found) throws IOException {
        for (FileStatus entry :
                of(folder).listStatus(folder, path -> !path.getName().startsWith("."))) {
            if (entry.isDirectory()) {
                walk(entry.getPath(), found);
            } else if (Inputs.isProblem(entry.getPath().getName())) {
                found.add(entry.getPath());
            }
        }
    }
}
