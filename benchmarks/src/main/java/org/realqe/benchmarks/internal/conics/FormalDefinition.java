package org.realqe.benchmarks.internal.conics;

import java.util.List;

/**
 * A way to define a name by {@code let}.
 *
 * @param template its translation, with holes for the arguments
 * @param used the facts that it makes true
 */
record FormalDefinition(
        Rank rank, FormalTerm name, String template, List<FormalTerm> arguments, List<FormalTerm> used) {
    /** The order in which definitions are taken: first those that leave no choice, and last those that leave most. */
    enum Rank {
        EQUATION,
        NUMBER,
        PART,
        TERM,
        STANDARD_CONIC,
        DETERMINED,
        SECOND_END,
        COMMON_POINT,
        COORDINATES,
        ON_CURVE,
        TANGENT,
        PENCIL,
        ON_LINE,
        ONE_UNKNOWN,
        FREE_POINT,
        FREE_OBJECT
    }
}
