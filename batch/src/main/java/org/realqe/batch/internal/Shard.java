package org.realqe.batch.internal;

/**
 * Part {@code index}, counted from 1, of {@code count}. A problem's part depends on nothing but its file's own name and
 * its number, so it is the same on every machine, in every working folder, and after files are added.
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    boolean owns(String file, int problem) {
        // Java specifies the hash of a string; the multiplication scatters similar names.
        long scattered = (file.substring(file.lastIndexOf('/') + 1).hashCode() * 0x9E3779B97F4A7C15L) >>> 32;
        return (scattered + problem) % count == index - 1;
    }
}
