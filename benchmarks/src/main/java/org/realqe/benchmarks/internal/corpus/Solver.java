package org.realqe.benchmarks.internal.corpus;

import java.util.Locale;

/** realqe under each of its methods, and QEPCAD. */
enum Solver {
    AUTO,
    CGS,
    VS,
    CAD,
    QEPCAD;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return switch (this) {
            case AUTO -> "realqe";
            case QEPCAD -> "QEPCAD";
            case CGS, VS, CAD -> "realqe --method " + key();
        };
    }
}
