package org.realqe.qe.internal.task;

import java.util.Set;

/**
 * For tests and measurements: methods, by the names of their classes, that are forced or switched off. A forced method
 * has no rival on a task that it takes.
 */
public record Switches(Set<String> forced, Set<String> off) {
    /** The system properties {@code realqe.force} and {@code realqe.off}, each a list with commas. Normally empty. */
    public static final Switches OF_PROCESS = new Switches(property("realqe.force"), property("realqe.off"));

    public static Switches forcing(String... methods) {
        return new Switches(Set.of(methods), Set.of());
    }

    public static Switches without(String... methods) {
        return new Switches(Set.of(), Set.of(methods));
    }

    private static Set<String> property(String key) {
        String names = System.getProperty(key, "");
        return names.isEmpty() ? Set.of() : Set.of(names.split(",", -1));
    }
}
