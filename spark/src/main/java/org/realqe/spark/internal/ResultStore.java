package org.realqe.spark.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.realqe.SyntaxException;
import org.realqe.batch.internal.Result;
import org.realqe.batch.internal.ResultsFile;

/**
 * The results of a batch on storage that may have no appending. Each result is at once written to a file of its own in the
 * folder {@code FILE.parts}, and at the end all are gathered in {@code FILE}. At every moment each finished result is in
 * one of the two. A task that Spark runs twice leaves two parts, of which the reader keeps one.
 */
record ResultStore(Storage storage, Path file) implements Serializable {
    private static final String ENDING = ".jsonl";

    private Path parts() {
        return file.suffix(".parts");
    }

    /** Where the results are, for messages. */
    String description() throws IOException {
        return list().isEmpty() ? Storage.name(file) : Storage.name(file) + " and " + Storage.name(parts());
    }

    /** All that earlier runs have left, repetitions included. */
    List<Result> read(Consumer<String> warnings) throws IOException {
        FileSystem files = storage.of(file);
        List<Result> results = new ArrayList<>();
        if (files.exists(file)) {
            if (!files.getFileStatus(file).isFile()) {
                throw new SyntaxException(Storage.name(file), "the results must go to a regular file");
            }
            results.addAll(read(file, warnings));
        }
        for (Path part : list()) {
            if (part.getName().endsWith(ENDING)) {
                results.addAll(read(part, warnings));
            }
        }
        return results;
    }

    private List<Result> read(Path path, Consumer<String> warnings) throws IOException {
        return ResultsFile.read(Storage.name(path), storage.read(path, Integer.MAX_VALUE), warnings);
    }

    private List<Path> list() throws IOException {
        FileSystem files = storage.of(file);
        return files.exists(parts())
                ? List.of(files.listStatus(parts())).stream()
                        .map(FileStatus::getPath)
                        .toList()
                : List.of();
    }

    /** A part has its ending only once it is whole. */
    Path add(List<Result> results) throws IOException {
        FileSystem files = storage.of(file);
        Path unfinished = new Path(parts(), "part-" + UUID.randomUUID());
        try (var out = files.create(unfinished)) {
            write(results, out);
            if (out.hasCapability("hsync")) {
                out.hsync();
            }
        }
        Path part = unfinished.suffix(ENDING);
        move(unfinished, part);
        return part;
    }

    private static void write(List<Result> results, OutputStream out) throws IOException {
        for (Result result : results) {
            out.write((result.line() + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Makes the file hold exactly these results. They are a part first, as not all storage can rename over a file. */
    void replace(List<Result> results) throws IOException {
        FileSystem files = storage.of(file);
        Path whole = add(results);
        if (!files.rename(whole, file)) {
            files.delete(file, false);
            move(whole, file);
        }
        for (Path part : list()) {
            if (part.getName().startsWith("part-")) {
                files.delete(part, false);
            }
        }
        if (list().isEmpty()) {
            files.delete(parts(), true);
        }
    }

    private void move(Path from, Path to) throws IOException {
        if (!storage.of(from).rename(from, to)) {
            throw new IOException("cannot rename " + from + " to " + to);
        }
    }
}
