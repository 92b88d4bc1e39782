package org.realqe.benchmarks.internal.drawing.plane;

/** Drawing cannot tell: the digits do not suffice, a search is not exhaustive, or the manual leaves the case open. */
public final class Unsettled extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unsettled(String reason) {
        super(reason, null, false, false);
    }

    public static void unless(boolean settled, String reason) {
        if (!settled) {
            throw new Unsettled(reason);
        }
    }
}
