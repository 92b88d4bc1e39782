package org.realqe.qe.internal.sat;

import org.jspecify.annotations.Nullable;

/** What the literals of a {@link ClauseSolver} mean. A conflict is a valid clause whose literals are all false. */
public interface TheorySolver {
    /** Takes the literal at this place of the trail as true, and gives a conflict if one is plain. */
    int @Nullable [] accept(int literal, int place);

    /** A conflict, or null if the accepted literals can hold together. */
    int @Nullable [] check();

    /** Forgets the literals from this place on. */
    void retract(int place);

    /** The literal of the same variable that is cheapest to accept; the given one if there is no preference. */
    int prefer(int literal);
}
