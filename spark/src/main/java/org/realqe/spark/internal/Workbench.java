package org.realqe.spark.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.realqe.batch.internal.Input;
import org.realqe.batch.internal.Recipe;
import org.realqe.batch.internal.Worker;
import org.realqe.formats.internal.input.Source;

/**
 * A batch's worker on an executor, with a folder for a copy of its file: the worker knows no storage but the local disk.
 * An executor keeps its workbenches between tasks, so that their processes stay warm. Those end when it does.
 */
final class Workbench {
    private static final Map<Recipe, Queue<Workbench>> IDLE = new ConcurrentHashMap<>();
    private static final String STEM = "problem";

    private final Recipe recipe;
    private final Worker worker;
    private final java.nio.file.Path folder;

    /** What is done at a workbench. */
    interface Use<T> {
        T at(Workbench bench) throws IOException, InterruptedException;
    }

    private Workbench(Recipe recipe) throws IOException {
        this.recipe = recipe;
        this.worker = new Worker(recipe);
        // Spark removes its folder.
        this.folder = Files.createTempDirectory(
                java.nio.file.Path.of(SparkFiles.getRootDirectory()).toAbsolutePath(), "realqe");
    }

    static <T> T use(Recipe recipe, Use<T> use) throws IOException, InterruptedException {
        Queue<Workbench> idle = IDLE.computeIfAbsent(recipe, _ -> new ConcurrentLinkedQueue<>());
        Workbench kept = idle.poll();
        Workbench bench = kept == null ? new Workbench(recipe) : kept;
        boolean finished = false;
        try {
            T result = use.at(bench);
            finished = true;
            return result;
        } finally {
            if (finished) {
                idle.add(bench);
            } else {
                // It may still owe a reply, which the next task would take for its own.
                bench.worker.close();
            }
        }
    }

    /** The hash of the file's {@link Input}; empty if it cannot be read. Other failures are for Spark to retry. */
    String hash(Storage storage, Path file) throws IOException {
        try {
            return Input.of(fetch(storage, file), recipe.check()).sha256();
        } catch (FileNotFoundException | AccessDeniedException | AccessControlException unreadable) {
            return "";
        }
    }

    /** The worker's reply on a problem, or for problem 0 on reading the file. It refuses a file that has changed. */
    Map<?, ?> ask(Storage storage, Path file, Input input, int problem) throws IOException, InterruptedException {
        Input copy = new Input(fetch(storage, file).toString(), input.sha256());
        Map<?, ?> reply = problem == 0 ? worker.read(copy) : worker.solve(copy, problem);
        String stem =
                input.name().substring(0, input.name().length() - ending(file).length());
        Map<Object, @Nullable Object> findings = new LinkedHashMap<>(reply);
        for (String field : List.of("message", "warnings")) {
            findings.computeIfPresent(field, (_, value) -> renamed(value, stem));
        }
        return findings;
    }

    /** Messages name the original, not the copy. */
    private Object renamed(Object value, String stem) {
        return value instanceof List<?> lines
                ? lines.stream().map(line -> renamed(line, stem)).toList()
                : value.toString().replace(folder.resolve(STEM).toString(), stem);
    }

    /** Copies the file, and the answer that lies beside it. The ending stays, as it names the syntax. */
    private java.nio.file.Path fetch(Storage storage, Path file) throws IOException {
        java.nio.file.Path copy = folder.resolve(STEM + ending(file));
        Files.write(copy, storage.read(file, Source.MAX_BYTES + 1));
        Optional<String> answer = Input.answerName(file.getName());
        if (answer.isPresent()) {
            Path beside = new Path(file.getParent(), new Path(null, null, answer.get()));
            java.nio.file.Path besideCopy =
                    java.nio.file.Path.of(Input.answerName(copy.toString()).orElseThrow());
            Files.deleteIfExists(besideCopy);
            if (storage.of(beside).exists(beside)
                    && storage.of(beside).getFileStatus(beside).isFile()) {
                Files.write(besideCopy, storage.read(beside, Source.MAX_BYTES + 1));
            }
        }
        return copy;
    }

    private static String ending(Path file) {
        String ending = file.getName().substring(Math.max(0, file.getName().lastIndexOf('.')));
        return ending.matches("\\.\\w+") ? ending : "";
    }
}
