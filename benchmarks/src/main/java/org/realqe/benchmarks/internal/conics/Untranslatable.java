package org.realqe.benchmarks.internal.conics;

/** A statement or a label that cannot be read, or that says what {@code .geo} has no words for. */
final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Untranslatable(String reason) {
        super(reason);
    }
}
