package org.realqe.batch.internal;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.realqe.SyntaxException;
import org.realqe.formats.internal.Syntax;

/** Finds the files of a batch. */
public final class Inputs {
    private Inputs() {}

    /** The files named, and those in the folders named that have the ending of a syntax and are not hidden, by name. */
    public static List<Input> find(List<Path> places, boolean withAnswers) {
        Map<String, Input> inputs = new TreeMap<>();
        for (Path place : places) {
            List<Path> files = Files.isDirectory(place) ? walk(place) : List.of(regular(place));
            if (files.isEmpty()) {
                throw noProblems(place.toString());
            }
            for (Path file : files) {
                Input input = Input.of(file, withAnswers);
                inputs.put(input.name(), input);
            }
        }
        return List.copyOf(inputs.values());
    }

    /** For a folder without one. */
    public static SyntaxException noProblems(String folder) {
        return new SyntaxException(folder, "no file here ends in .qe, .smt2, .mpl, .tarski, .in, .qepcad, .red or .wl");
    }

    private static Path regular(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new SyntaxException(
                    file.toString(), Files.exists(file) ? "not a regular file" : "no such file or folder");
        }
        return file;
    }

    public static List<Path> walk(Path folder) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                            return !inner.equals(folder) && isHidden(inner)
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (!attributes.isOther() && !isHidden(file) && isProblem(file.toString())) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            if (failure instanceof FileSystemLoopException || isHidden(file)) {
                                return FileVisitResult.CONTINUE;
                            }
                            throw new SyntaxException(file.toString(), failure);
                        }
                    });
        } catch (IOException failure) {
            throw new SyntaxException(folder.toString(), failure);
        }
        return files;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    public static boolean isProblem(String name) {
        return Syntax.ofFile(name).isPresent() || name.toLowerCase(Locale.ROOT).endsWith(".in");
    }
}
