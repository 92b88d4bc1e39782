package org.realqe.benchmarks.internal.drawing.plane;

/** A construction does not exist in this figure. */
public final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Undefined() {
        super(null, null, false, false);
    }

    public static void unless(boolean exists) {
        if (!exists) {
            throw new Undefined();
        }
    }
}
