package org.realqe.cgs.internal;

import java.util.List;

/** A way to a Gröbner basis that is taken a step at a time, so that two can race. */
interface Route {
    /** Does a little work, and says whether more is left. */
    boolean step();

    /** The coefficient length of the latest row. */
    int bits();

    /** Does what is left, and returns the reduced basis in ascending order. */
    List<Row> finish();
}
