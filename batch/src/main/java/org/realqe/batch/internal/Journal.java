package org.realqe.batch.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.realqe.SyntaxException;

/**
 * The results file of a running batch, held by one process. It changes in two ways only: a line is appended and forced
 * to disk, or a complete new file is renamed over it. So a crash costs at most the line being written.
 */
public final class Journal implements Closeable {
    private final Path file;
    private final Path lockFile;
    private final FileChannel lock;
    private final List<Result> results = new ArrayList<>();

    private Journal(Path file) throws IOException {
        this.file = file;
        this.lockFile = file.resolveSibling(file.getFileName() + ".lock");
        this.lock = FileChannel.open(lockFile, CREATE, WRITE);
    }

    public static Journal open(Path path, Consumer<String> warnings) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            throw new SyntaxException(path.toString(), "the results must go to a regular file");
        }
        if (!Files.isDirectory(path.toAbsolutePath().resolveSibling("."))) {
            throw new SyntaxException(path.toString(), "its folder does not exist");
        }
        Journal journal = new Journal(exists ? path.toRealPath() : path);
        if (!journal.acquire()) {
            journal.lock.close();
            throw new SyntaxException(
                    path.toString(), "another batch is writing this file; give each shard its own --out");
        }
        try {
            journal.results.addAll(Files.exists(path) ? ResultsFile.read(path, warnings) : List.of());
            return journal;
        } catch (SyntaxException foreign) {
            journal.close();
            throw foreign;
        }
    }

    /** The system releases the lock when its process ends, however that happens. */
    private boolean acquire() {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException held) {
            return false;
        } catch (IOException noLocksHere) {
            // Some cluster file systems are mounted without them.
            return true;
        }
    }

    Path file() {
        return file;
    }

    synchronized List<Result> results() {
        return List.copyOf(results);
    }

    /** Makes the file hold exactly these results. Dropping a torn end needs no free space. */
    synchronized void replace(List<Result> kept) throws IOException {
        StringBuilder text = new StringBuilder();
        kept.forEach(result -> text.append(result.line()).append('\n'));
        byte[] wanted = text.toString().getBytes(StandardCharsets.UTF_8);
        byte[] present = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        if (present.length >= wanted.length && Arrays.equals(wanted, 0, wanted.length, present, 0, wanted.length)) {
            try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
                channel.truncate(wanted.length);
            }
        } else {
            rewrite(wanted);
        }
        results.clear();
        results.addAll(kept);
    }

    private void rewrite(byte[] bytes) throws IOException {
        Path next = file.resolveSibling(file.getFileName() + ".next");
        try {
            try (FileChannel channel = FileChannel.open(next, CREATE, WRITE, TRUNCATE_EXISTING)) {
                append(channel, bytes);
            }
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(next, Files.getPosixFilePermissions(file));
            }
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(next);
        }
    }

    synchronized void add(Result result) throws IOException {
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
            append(channel, (result.line() + "\n").getBytes(StandardCharsets.UTF_8));
        }
        results.add(result);
    }

    /** All of the bytes or, if the disk is full, none. */
    private static void append(FileChannel channel, byte[] bytes) throws IOException {
        long end = channel.size();
        try {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer, end + buffer.position());
            }
            channel.force(false);
        } catch (IOException failure) {
            channel.truncate(end);
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            Files.deleteIfExists(lockFile);
        }
    }
}
