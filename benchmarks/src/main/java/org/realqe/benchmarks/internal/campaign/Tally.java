package org.realqe.benchmarks.internal.campaign;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Counts of what happened, which several threads may add to. */
public final class Tally {
    private final Map<String, Long> counts = new TreeMap<>();

    public synchronized void count(String event) {
        counts.merge(event, 1L, Long::sum);
    }

    Agreement count(String comparison, Agreement verdict) {
        count(comparison + ": " + verdict.name().toLowerCase(Locale.ROOT));
        return verdict;
    }

    public synchronized long of(String event) {
        return counts.getOrDefault(event, 0L);
    }

    /** A Markdown table. */
    public synchronized String table() {
        StringBuilder table = new StringBuilder("| event | count |\n| --- | --- |\n");
        counts.forEach((event, count) -> table.append("| " + event + " | " + count + " |\n"));
        return table.toString();
    }
}
