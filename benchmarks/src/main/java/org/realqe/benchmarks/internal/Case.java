package org.realqe.benchmarks.internal;

import java.util.List;
import java.util.function.LongSupplier;

/**
 * A computation to time. The work returns a number that describes its result, such as a count of terms. Each repetition
 * runs under a budget of its own, so nothing is remembered from one to the next.
 */
record Case(String name, LongSupplier work, List<Peer> peers) {
    /**
     * The same computation in Singular.
     *
     * @param setup statements that run once: libraries, the ring, the operands and a variable for the result
     * @param work statements that are timed, again and again
     * @param check an integer expression that must equal the number from our work; empty if none compares
     * @param target the most that our time may be, as a multiple of Singular's; infinite if there is no target
     */
    record Peer(String setup, String work, String check, double target) {}

    static Case alone(String name, LongSupplier work) {
        return new Case(name, work, List.of());
    }

    static Case beside(String name, LongSupplier work, Peer peer) {
        return new Case(name, work, List.of(peer));
    }
}
